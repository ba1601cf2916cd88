// Finds the header, and any title, above the first row of data.
import { KIND, type Grid } from '../../../text/grid';
import { split } from '../../../text/split';
import { namedEnds } from './column-names';
import { Body, range } from './columns';
import { hasNumber, judge, MIN_TELLING_ROWS, SAMPLE_ROWS } from './header-signs';

export const MAX_TITLE_ROWS = 10;

export interface Top {
  /** How many rows come before the header, or before the data if there is none. */
  readonly titles: number;
  readonly header?: readonly string[];
  /** Set if the header was found from the values below it, and not from its own words. */
  readonly isGuessed?: boolean;
  readonly body: Body;
}

/** One way to divide the rows, or two if the first row could be either a header or an edge. */
export function topsOf(grid: Grid, hasHeader?: boolean): Top[] {
  const titles = countTitles(grid);
  if (hasHeader === false || grid.rows === 0) return [withoutHeader(grid, titles)];
  for (const row of range(Math.min(grid.rows, MAX_TITLE_ROWS + 1))) {
    const verdict = judge(grid, row, row === titles);
    if (verdict === 'data' || (verdict === 'either' && row !== titles)) continue;
    // A title may itself look like a header.
    if (row + 2 < grid.rows && judge(grid, row + 1, false) === 'named') continue;
    const top = withHeader(grid, row, verdict !== 'named' && !hasHeader);
    if (!areTitles(top, verdict === 'named')) continue;
    return verdict === 'either' && !hasHeader ? [top, withoutHeader(grid, titles)] : [top];
  }
  return [hasHeader ? withHeader(grid, titles, false) : withoutHeader(grid, titles)];
}

export function withHeader(grid: Grid, row: number, isGuessed: boolean): Top {
  return { titles: row, header: grid.fields(row), isGuessed, body: Body.belowHeader(grid, row) };
}

/** NumPy and SNAP write the header as a comment. */
function withoutHeader(grid: Grid, titles: number): Top {
  const body = Body.below(grid, titles);
  const comment = grid.comments.findLast(({ row }) => row === 0)?.text.replace(/^[#%/]+ */, '');
  if (!comment || comment.includes('"') || grid.minWidth < 3) return { titles, body };
  const names = split(comment, grid.separator);
  const header = names.rows === 1 && names.width(0) === grid.maxWidth ? names.fields(0) : [];
  const namesEnds =
    namedEnds(header).at(0)?.isSure && !header.some((name) => /^edges$/i.test(name));
  return namesEnds ? { titles, header, body } : { titles, body };
}

/** The rows at the top that have no place in the table below them. */
function countTitles(grid: Grid): number {
  const sample = Body.below(grid, 0, SAMPLE_ROWS);
  const usual = grid.width(sample.rows[sample.size - 1]);
  const isTitle = (row: number): boolean => {
    const width = grid.width(row);
    if (grid.separator) return grid.filled(row) < 2 || (width < usual - 1 && !hasNumber(grid, row));
    const hasWords = range(width).some((i) => i >= 2 && grid.kind(row, i) === KIND.word);
    return width < 2 || (hasWords && (width > usual || width < usual - 1));
  };
  let titles = 0;
  while (titles < Math.min(grid.rows - 1, MAX_TITLE_ROWS) && isTitle(titles)) titles++;
  // No title is longer than its table.
  if (titles === 0 || 2 * titles > grid.rows) return 0;
  // A row that names a vertex is never skipped.
  const body = Body.below(grid, titles);
  const isListOfNames = (row: number): boolean => {
    const below = Body.below(grid, row + 1, SAMPLE_ROWS).rows;
    const names = new Set(Array.from(below, (other) => grid.fields(other)).flat());
    const cells = grid.fields(row).filter((cell) => cell !== '');
    return 3 * cells.filter((cell) => names.has(cell)).length >= 2 * cells.length;
  };
  const isData = (row: number): boolean =>
    range(Math.min(2, grid.filled(row))).every((column) => body.has(row, column, [0, 1])) ||
    (grid.filled(row) > 2 && isListOfNames(row));
  const firstData = range(titles).findIndex(isData);
  return firstData < 0 ? titles : firstData;
}

/** Whether the rows above a header are not edges. */
function areTitles({ titles, body }: Top, isNamed: boolean): boolean {
  const { grid } = body;
  const couldBeEdges = range(titles).filter(
    (row) => grid.filled(row) === 2 || grid.filled(row) === grid.filled(titles),
  );
  const names = couldBeEdges.flatMap((row) => grid.fields(row).slice(0, 2));
  return (
    (titles === 0 || body.size > 0) &&
    (isNamed || couldBeEdges.length <= Number(body.size >= MIN_TELLING_ROWS)) &&
    new Set(names).size === names.length &&
    !couldBeEdges.some((row) => body.has(row, 0, [0, 1]) || body.has(row, 1, [0, 1]))
  );
}
