// A vertex, then its neighbours: `a b c`, `a;b;c` or `a: b, c`. Or, on line i, the neighbours of i.
import { InputError, quote, type ParseOptions } from '../../../input';
import { FIT, type Fit, type Reading } from '../../../reading';
import { KIND, type Grid } from '../../../text/grid';
import type { PlainText } from '../../../text/plain-text';
import { isHeaderOfLists, namedEnds } from '../columns/column-names';
import { Body, range } from '../columns/columns';
import { cellReading, headedReading } from './headed';
import { headlessRows } from './headless';
import { LISTS_CHOICE, LISTS_TITLE, NeighbourLists } from './neighbours';

export function adjacencyReadings(
  input: PlainText,
  options: ParseOptions,
  asked: boolean,
): Reading[] {
  const headed = headedReading(input.text, options);
  if (headed && (asked || headed.fit >= FIT.checked)) return [headed];
  const { grid } = input;
  const readings = headed ? [headed] : [];
  if (grid.rows === 0) return readings;
  const celled = cellReading(grid, options);
  if (celled) return [celled];
  // Rows of two names are the same graph as an edge list.
  if (!asked && grid.minWidth === 2 && grid.maxWidth === 2) return readings;
  return readings.concat(rowReading(grid, options, asked) ?? [], headlessRows(grid, options) ?? []);
}

function rowReading(grid: Grid, options: ParseOptions, asked: boolean): Reading | undefined {
  const titles = countTitles(grid);
  const isTitled = titles > 0;
  if (
    !asked &&
    isTitled &&
    namedEnds(grid.fields(0)).some(({ inSeries }) => !inSeries) &&
    !isHeaderOfLists(grid.fields(0))
  )
    return undefined;
  const first = titles || Number(hasCountLine(grid) || isHeaderOfLists(grid.fields(0)));
  const body = Body.below(grid, first);
  if (!asked && !body.isDistinct(0)) return undefined;
  const lists = new NeighbourLists();
  if (isTitled)
    lists.builder.warn(
      'The first line looks like a title or a header, and was skipped.',
      grid.line(0),
    );
  const kinds = [0, 0];
  let [narrowest, widest] = [Infinity, 0];
  for (const row of body.rows) {
    const [head, ...neighbours] = grid.fields(row);
    const listed = neighbours.filter((name) => name !== '');
    for (const column of range(grid.width(row)))
      kinds[Number(column > 1)] |= grid.kind(row, column);
    if (
      kinds[1] & KIND.attributes ||
      (kinds[1] & KIND.fraction && !(kinds[0] & (KIND.fraction | KIND.word)))
    ) {
      throw new InputError(
        'Expected a vertex and its neighbours, but found a weight.',
        grid.line(row),
      );
    }
    if (!grid.separator && listed.some((name) => /^(<?[-=]+>?)$|[,;]$/.test(name))) {
      throw new InputError(`Expected only names after ${quote(head)}.`, grid.line(row));
    }
    lists.list(head, listed, grid.line(row));
    narrowest = Math.min(narrowest, listed.length);
    widest = Math.max(widest, listed.length);
  }
  const reading = (fit: Fit, isGuess = false): Reading => ({
    fit,
    isGuess,
    choice: LISTS_CHOICE,
    read: () => lists.finish(options, LISTS_TITLE),
  });
  // Numbers beside words are weights, and words beside numbers are notes.
  const hasOtherKind =
    (kinds[1] & ~kinds[0] & ~KIND.empty) !== 0 || (body.holdsNumbers(0) && body.holdsWords(1));
  if (hasOtherKind && !lists.isClosed) return asked ? reading(FIT.possible) : undefined;

  const { kind, loops, repeats } = lists.symmetry;
  const isRagged = narrowest < widest;
  const isFromNetworkx = grid.comments.some(({ text }) => /^# GMT /.test(text));
  if (
    lists.isClosed &&
    (isFromNetworkx || (kind === 'both ways' && repeats === 0 && (loops === 0 || isRagged)))
  ) {
    return reading(FIT.certain);
  }
  // One name above an edge list is a count or a title.
  const isEdgeList = widest < 2 && body.rows.subarray(1).every((row) => grid.filled(row) === 2);
  if (
    lists.isClosed &&
    isRagged &&
    kind === 'one way' &&
    !(isEdgeList && lists.builder.names.length > 1 && !body.has(first, 0, [1]))
  ) {
    // Short lists of numbers may also be a damaged METIS file.
    return reading(widest > 1 || body.size > 3 ? FIT.checked : FIT.plain);
  }
  if (widest < 2 || namedEnds(grid.fields(0)).at(0)?.isSure) return reading(FIT.possible);
  const isClean = loops + repeats === 0;
  const recurs = furtherNamesRecur(body);
  const areWords = (kinds[0] & KIND.word) !== 0;
  if (!isRagged) {
    const isSorted = body.rows.every((row) => grid.whole(row, 1) < grid.whole(row, 2));
    const hasHeader = isTitled && grid.filled(0) >= widest;
    const fits =
      !hasHeader && isClean && recurs && isSorted && body.size > 3 && body.areLinked(0, 2);
    return reading(fits ? FIT.plain : FIT.possible, true);
  }
  if (areWords && hasNameOfTwoWords(body)) return reading(FIT.possible);
  if (isClean && recurs && lists.isJoined) return reading(FIT.checked);
  const isPadded = grid.minWidth === grid.maxWidth;
  return reading(
    areWords && isPadded && !recurs ? FIT.possible : FIT.plain,
    (areWords && !(recurs && widest > narrowest + 2)) || !isClean,
  );
}

function hasCountLine(grid: Grid): boolean {
  const n = grid.whole(0, 0);
  if (grid.filled(0) > 2 || n !== grid.rows - 1) return false;
  const body = Body.below(grid, 1);
  // In a file numbered from 0, the last vertex may come first.
  const listed = body.rows.reduce((sum, row) => sum + grid.filled(row) - 1, 0);
  const countsEdges = grid.filled(0) === 1 || [listed, listed / 2].includes(grid.whole(0, 1));
  return (
    countsEdges &&
    (body.has(0, 0, [0]) || (!body.has(0, 0, range(grid.maxWidth)) && grid.filled(0) === 1))
  );
}

function countTitles(grid: Grid): number {
  // A spreadsheet has each line of a title in one cell, and then an empty row.
  const hasGapBelow = (row: number): boolean =>
    (grid.line(row + 1) ?? 0) > (grid.line(row) ?? 0) + 1;
  const isAlone = (row: number): boolean =>
    grid.filled(row) === 1 && grid.kind(row, 0) === KIND.word;
  const isTwoLines =
    grid.rows > 4 &&
    isAlone(0) &&
    isAlone(1) &&
    hasGapBelow(1) &&
    !hasGapBelow(0) &&
    !hasGapBelow(2);
  return isTwoLines ? 2 : Number(hasTitle(grid));
}

/** Words that appear nowhere else, above numbers, a gap, or lists that are complete without them. */
function hasTitle(grid: Grid): boolean {
  if (grid.rows < 3 || grid.kind(0, 0) !== KIND.word) return false;
  const body = Body.below(grid, 1);
  if (body.holdsNumbers(0)) return true;
  const hasGap = (grid.line(1) ?? 0) > (grid.line(0) ?? 0) + 1;
  if ((grid.filled(0) < 2 && !hasGap) || !body.isDistinct(0)) return false;
  const heads = body.values(0);
  const names = new Set(Array.from(body.rows, (row) => grid.fields(row)).flat());
  names.delete('');
  return !grid.fields(0).some((word) => names.has(word)) && (hasGap || heads.size === names.size);
}

/** Whether what follows the first neighbour mostly names vertices that appear elsewhere too. */
function furtherNamesRecur({ grid, rows }: Body): boolean {
  const leading = new Set<number>();
  const further: number[] = [];
  for (const row of rows) {
    for (const column of range(grid.filled(row))) {
      if (column < 2) leading.add(grid.symbol(row, column));
      else further.push(grid.symbol(row, column));
    }
  }
  const recurring = further.filter((symbol) => leading.has(symbol)).length;
  return recurring > 1 && 2 * recurring >= further.length;
}

/** `York` is half a name if it appears twice, and always after `New`. */
function hasNameOfTwoWords({ grid, rows }: Body): boolean {
  if (grid.separator) return false;
  const before = new Map<number, number[]>();
  for (const row of rows) {
    for (const column of range(grid.width(row))) {
      const symbol = grid.symbol(row, column);
      const previous = before.get(symbol) ?? [];
      previous.push(column === 0 ? -1 : grid.symbol(row, column - 1));
      before.set(symbol, previous);
    }
  }
  return [...before.values()].some(
    (previous) =>
      previous.length > 1 && previous.every((symbol) => symbol >= 0 && symbol === previous[0]),
  );
}
