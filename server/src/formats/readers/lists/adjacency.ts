// A vertex, then its neighbours: `a b c`, `a;b;c` or `a: b, c`. Or, on line i, the neighbours of i.
import { InputError, quote, type ParseOptions } from '../../input';
import { FIT, type Fit, type Reading } from '../../reading';
import { KIND, type Grid } from '../../text/grid';
import { isNumeric, linesOf } from '../../text/lines';
import type { PlainText } from '../../text/plain-text';
import { isColumnWord, namedEnds } from './column-names';
import { Body, range } from './columns';
import { NeighbourLists } from './neighbours';

const TITLE = 'adjacency lists';
const CHOICE = { format: 'adjlist' };
const HEADED = /^("[^"]*"|[^:"\t,;]+?)\s*(:|->|=>|→|-->)(\s*)(.*)$/;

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

/** Each line has a colon or an arrow after its vertex. */
function headedReading(text: string, options: ParseOptions): Reading | undefined {
  const rows: { head: string; rest: string; line: number }[] = [];
  let [isTight, isDirected, count] = [false, false, -1];
  for (const { content, line } of linesOf(text)) {
    if (/^(#|%|\/\/)/.test(content)) continue;
    const [, head, mark, gap, rest] = HEADED.exec(content) ?? [];
    if (head === undefined && rows.length === 0 && count < 0 && /^\d+( \d+)?$/.test(content)) {
      count = parseInt(content);
      continue;
    }
    if (head === undefined || /:(\s|$)|->/.test(rest.replace(/"[^"]*"/g, ''))) return undefined;
    if (mark === ':' && gap === '' && rest.includes(':')) return undefined;
    isTight ||= mark === ':' && gap === '' && rest !== '';
    isDirected ||= mark !== ':';
    rows.push({ head, rest: rest.replace(/[,;.]$/, '').replace(/^[[{](.*)[\]}]$/, '$1'), line });
  }
  if (rows.length === 0 || (count >= 0 && count !== rows.length)) return undefined;
  // Names may have spaces only if commas separate them.
  const hasCommas = rows.some(({ head, rest }) => /[,;]/.test(rest) || /^[^"].* /.test(head));
  const word = hasCommas ? /"[^"]*"|'[^']*'(?=\s*(?:[,;]|$))|[^\s,;][^,;]*/g : /"[^"]*"|\S+/g;
  const lists = new NeighbourLists();
  let mayHaveWeights = true;
  for (const { head, rest, line } of rows) {
    const neighbours = (rest.match(word) ?? []).map(bare);
    mayHaveWeights &&=
      neighbours.length % 2 === 0 && neighbours.every((name, i) => i % 2 === 0 || isNumeric(name));
    // `1: 2(5) 3(1)` and `1: (2, 5)` have weights, in a form that is not known.
    if (neighbours.some((name) => /^[([]|^\S*\d\)$/.test(name))) return undefined;
    lists.list(bare(head), neighbours, line);
  }
  const areNumbers = lists.builder.names.every((name) => /^\d+$/.test(name));
  let fit: Fit = FIT.possible;
  if (lists.isClosed && (!mayHaveWeights || lists.symmetry.loops + lists.symmetry.repeats === 0))
    fit = FIT.certain;
  else if (!mayHaveWeights && (lists.isJoined || areNumbers))
    fit = isTight ? FIT.plain : FIT.certain;
  return { fit, choice: CHOICE, read: () => lists.finish(options, TITLE, isDirected) };
}

/** Two columns, of which the second holds a whole list: `a,"b, c"` or `1,"[2, 3]"`. */
function cellReading(grid: Grid, options: ParseOptions): Reading | undefined {
  const isList = (row: number): boolean => /^\[|\S[,;| ]+\S/.test(grid.text(row, 1));
  if (grid.maxWidth !== 2 || !Body.below(grid, 0, 200).rows.some(isList)) return undefined;
  const body = Body.below(grid, Number(hasHeader(grid) || namedEnds(grid.fields(0)).length > 0));
  if (!body.isDistinct(0)) return undefined;
  const heads = body.values(0);
  const cells = Array.from(body.rows, (row) => grid.text(row, 1).replace(/^[[{](.*)[\]}]$/, '$1'));
  const separator = cells.some((cell) => /[,;|]/.test(cell)) ? /[,;|]/ : ' ';
  const parts = cells.map((cell) => cell.split(separator).map(bare).filter(Boolean));
  const listed = parts.filter(({ length }) => length > 1).flat();
  const known = listed.filter((name) => heads.has(name)).length;
  if (known < 2 || 2 * known < listed.length) return undefined;
  const lists = new NeighbourLists();
  body.rows.forEach((row, i) => lists.list(grid.text(row, 0), parts[i], grid.line(row)));
  // A decimal comma looks like a list of two, so only lists that are complete or longer are sure.
  const isSure = lists.isClosed || parts.some(({ length }) => length > 2);
  return {
    fit: isSure ? FIT.checked : FIT.plain,
    isGuess: !isSure,
    choice: CHOICE,
    read: () => lists.finish(options, TITLE),
  };
}

function bare(name: string): string {
  return name.trim().replace(/^(["'])(.*)\1$/, '$2');
}

function rowReading(grid: Grid, options: ParseOptions, asked: boolean): Reading | undefined {
  const titles = countTitles(grid);
  const isTitled = titles > 0;
  if (
    !asked &&
    isTitled &&
    namedEnds(grid.fields(0)).some(({ inSeries }) => !inSeries) &&
    !hasHeader(grid)
  )
    return undefined;
  const first = titles || Number(hasCountLine(grid) || hasHeader(grid));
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
    choice: CHOICE,
    read: () => lists.finish(options, TITLE),
  });
  // Numbers beside words are weights, and words beside numbers are notes.
  const hasOtherKind = (kinds[1] & ~kinds[0] & ~KIND.empty) !== 0;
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
    const fits = isClean && recurs && isSorted && body.size > 3 && body.areLinked(0, 2);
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

/** Such as `node,neighbours`. */
function hasHeader(grid: Grid): boolean {
  const cells = grid.fields(0).filter((name) => name !== '');
  return (
    grid.rows > 1 &&
    /^(node|vertex|id|name)s?$/i.test(cells[0]) &&
    cells.length > 1 &&
    cells.slice(1).every((name) => /neighbo|adjacent/i.test(name) && isColumnWord(name))
  );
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

/** Most edge lists are ruled out here, before their cells become strings. */
function headlessRows(grid: Grid, options: ParseOptions): Reading | undefined {
  const top = Number(grid.filled(0) === 1 && grid.whole(0, 0) === grid.rows - 1 && grid.rows > 3);
  const listed = new Int32Array(grid.rows + 1);
  for (let row = top; row < grid.rows; row++) {
    for (let column = grid.filled(row) - 1; column >= 0; column--) {
      const number = grid.whole(row, column);
      if (number < 0 || number > grid.rows || ++listed[number] > grid.maxWidth) return undefined;
    }
  }
  const rows = range(grid.rows).map((row) => grid.fields(row).slice(0, grid.filled(row)));
  const reading =
    headlessReading(rows, options, false) ?? headlessReading(rows.slice(top), options, false);
  // An empty line would be a vertex with no neighbours, so only lists that agree are believed.
  return reading?.fit === FIT.checked ? reading : undefined;
}

/** List i holds the neighbours of vertex i. */
export function headlessReading(
  rows: readonly (readonly string[])[],
  options: ParseOptions,
  asked: boolean,
): Reading | undefined {
  const n = rows.length;
  const readings = [0, 1].flatMap((base): Reading[] => {
    const isVertex = (cell: string): boolean =>
      /^\d+$/.test(cell) && Number(cell) >= base && Number(cell) < n + base;
    if (!rows.every((row) => row.every(isVertex))) return [];
    const lists = new NeighbourLists();
    for (const i of range(n)) lists.open(String(base + i));
    rows.forEach((row, i) => row.forEach((cell) => lists.add(i, Number(cell) - base)));
    const { kind, loops, repeats } = lists.symmetry;
    const fit = kind === 'both ways' && loops + repeats === 0 ? FIT.checked : FIT.possible;
    return [
      {
        fit,
        choice: CHOICE,
        read: () => lists.finish(options, `${TITLE}, one for each vertex from ${base}`),
      },
    ];
  });
  const agreeing = readings.find(({ fit }) => fit === FIT.checked);
  return (
    agreeing ??
    (asked || rows.some(({ length }) => length !== rows[0].length) ? readings.at(0) : undefined)
  );
}
