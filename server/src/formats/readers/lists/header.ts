// Finds the header, and any title, above the first row of data.
import { KIND, NUMBER, type Grid } from '../../text/grid';
import { split } from '../../text/split';
import { isColumnWord, isRowNumber, namedEnds } from './column-names';
import { Body, isPlaceholder, range } from './columns';

export const MAX_TITLE_ROWS = 10;
const SAMPLE_ROWS = 200;
const MAX_JUDGED_COLUMNS = 12;
/** Fewer rows say too little about what the names of a file look like. */
const MIN_TELLING_ROWS = 4;

export interface Top {
  /** How many rows come before the header, or before the data if there is none. */
  readonly titles: number;
  readonly header?: readonly string[];
  /** Set if the header was found from the values below it, and not from its own words. */
  readonly isGuessed?: boolean;
  readonly body: Body;
}

type Verdict = 'named' | 'guessed' | 'either' | 'data';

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
  const header = grid.fields(row);
  // Tables that were joined end to end repeat their header. Numbers would be an edge.
  const telling = header.findIndex((_, column) => grid.kind(row, column) === KIND.word);
  const isRepeat = (other: number): boolean =>
    grid.holds(other, telling, header[telling]) &&
    header.every((name, i) => grid.holds(other, i, name));
  let repeat = telling < 0 ? grid.rows : row + 1;
  while (repeat < grid.rows && !isRepeat(repeat)) repeat++;
  const { rows } = Body.below(grid, row + 1);
  const body = new Body(grid, repeat < grid.rows ? rows.filter((other) => !isRepeat(other)) : rows);
  return { titles: row, header, isGuessed, body };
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
  if (titles === 0) return 0;
  // A row that names a vertex is never skipped.
  const body = Body.below(grid, titles);
  const isData = (row: number): boolean =>
    range(Math.min(2, grid.filled(row))).every((column) => body.has(row, column, [0, 1]));
  const firstData = range(titles).findIndex(isData);
  return firstData < 0 ? titles : firstData;
}

function hasNumber(grid: Grid, row: number): boolean {
  return range(grid.width(row)).some((column) => grid.kind(row, column) & NUMBER);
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

/** Weak signs count only for the `isFirst` row of a table. */
function judge(grid: Grid, row: number, isFirst: boolean): Verdict {
  if (grid.filled(row) < 2) return 'data';
  const cells = grid.fields(row);
  const sample = Body.below(grid, row + 1, SAMPLE_ROWS);
  const isBelowTitles = range(row).every((above) => grid.filled(above) < grid.filled(row));
  if (isBelowTitles && hasBlankCorner(sample, row)) return 'named';
  const named = namedEnds(cells).at(0);
  // Beside `from` and `to`, a column may be named by a year.
  const isSurelyNamed =
    named?.isSure && cells[named.ends[0]].length > 1 && !/\d/.test(cells[named.ends[0]]);
  if (hasNumber(grid, row) && !isSurelyNamed) return isFirst ? judgeNumbers(sample, row) : 'data';
  const ends = named?.ends ?? [0, 1];
  if (sample.size === 0) return named?.isSure && !/\d/.test(cells[ends[0]]) ? 'named' : 'data';
  // A title such as "Roads from Leeds to York" has the words too, but not the width.
  if (!sample.rows.some((other) => grid.width(other) > Math.max(...ends))) return 'data';

  const headsNumbers = (column: number): boolean =>
    sample.holdsNumbers(column) &&
    grid.kind(row, column) === KIND.word &&
    !isPlaceholder(cells[column]);
  const isOverNumbers = range(cells.length).some(headsNumbers) && cells[0] !== cells[1];
  const unlike = cells
    .slice(0, MAX_JUDGED_COLUMNS)
    .filter((cell, column) => isUnlikeNames(cell, sample, column));
  const isUnlike = unlike.length >= 2;
  const isNamed = named !== undefined && (isUnlike || !areLikeNames(cells, ends, sample));
  if (!isNamed && !isOverNumbers && !isFirst) return 'data';

  const body =
    isNamed || isOverNumbers ? withHeader(grid, row, false).body : Body.below(grid, row + 1);
  // Below a header that is one name short, the ends may be one column further.
  const isShort = grid.width(row + 1) === cells.length + 1;
  const among = isShort ? [...ends, ...ends.map((column) => column + 1)] : ends;
  // Words cannot be among numbers, and most files are long.
  const worded = among.filter((column) => body.holdsWords(column));
  if (worded.length > 0 && ends.some((column) => body.has(row, column, worded))) {
    // A flow network may have the vertices `source` and `target`.
    if (!isNamed || !named.isSure || cells[ends[0]].length === 1) return 'data';
    return isOverNumbers && cells.length > 2 ? 'named' : grid.separator ? 'either' : 'data';
  }
  if (isNamed && cells.every((name) => name.length === 1) && cells.length === 2) {
    if (isOverNumbers || (isFirst && (named.isSure || sample.size >= MIN_TELLING_ROWS)))
      return 'guessed';
    return 'data';
  }
  if (isNamed) return named.isSure || isFirst ? 'named' : isOverNumbers ? 'guessed' : 'data';
  if (isOverNumbers) return 'guessed';
  const columns = range(Math.min(cells.length, MAX_JUDGED_COLUMNS)).filter((column) =>
    sample.holdsWords(column),
  );
  if (columns.some((column) => body.has(row, column, columns))) return 'data';
  const isWorded = cells.some(isColumnWord) && !areLikeNames(cells, ends, sample);
  if (
    isWorded &&
    (cells.filter(isColumnWord).length > 1 ||
      isUnlike ||
      (cells.length > 2 && sample.size >= MIN_TELLING_ROWS))
  )
    return 'guessed';
  if (sample.size < MIN_TELLING_ROWS || hasLoneRow(body, columns)) return 'data';
  if (isUnlike) return 'guessed';
  return isWorded || (grid.separator && !areLikeNames(cells, ends, sample)) ? 'either' : 'data';
}

/** R and pandas give their index no name. */
function hasBlankCorner({ grid, rows }: Body, row: number): boolean {
  return (
    grid.isEmpty(row, 0) &&
    !(grid.width(row) === 2 && grid.whole(row, 1) > 0) &&
    2 * rows.filter((other) => grid.isEmpty(other, 0)).length <= rows.length
  );
}

/** pandas calls its columns 0, 1, 2 if they have no names. */
function judgeNumbers(sample: Body, row: number): Verdict {
  const { grid } = sample;
  const first = range(grid.width(row)).findIndex((column) => grid.whole(row, column) === 0);
  const columns = range(grid.width(row)).slice(first);
  const counts =
    columns.length > 1 && columns.every((column) => grid.whole(row, column) === column - first);
  if (sample.size === 0 || first < 0 || !counts) return 'data';
  if (first > 0) {
    const isIndex = (name: string, column: number): boolean =>
      isRowNumber(name) || (grid.kind(row, column) === KIND.word && sample.holdsNumbers(column));
    return grid.fields(row).slice(0, first).every(isIndex) ? 'named' : 'data';
  }
  const hasNoWhole = (column: number): boolean =>
    sample.rows.every((other) => grid.kind(other, column) !== KIND.whole);
  if (!columns.some((column) => hasNoWhole(column) && sample.kinds(column) !== 0)) return 'data';
  if (hasNoWhole(0) && hasNoWhole(1)) return 'guessed';
  return grid.separator && sample.size >= MIN_TELLING_ROWS ? 'either' : 'data';
}

/** `Aa` for `Ann`, `a0` for `v17`, and `.` for any single letter. */
function styleOf(name: string): string {
  return name
    .replace(/^\p{L}$/u, '.')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\d+/g, '0');
}

function namesIn(sample: Body): string[] {
  return [...sample.values(0), ...sample.values(1)];
}

/** Whether the names below have a style in common, and this one is not in it. */
function isUnlikeNames(cell: string, sample: Body, column: number): boolean {
  const names =
    column < 2 && sample.grid.maxWidth === 2 ? namesIn(sample) : [...sample.values(column)];
  const styles = new Set(names.map(styleOf));
  return styles.size > 0 && styles.size <= 2 && /^\p{L}/u.test(cell) && !styles.has(styleOf(cell));
}

/** `node1 node2` is an edge if other vertices are named like that, and so is `u v`. */
function areLikeNames(cells: readonly string[], ends: readonly number[], sample: Body): boolean {
  const stemOf = (name: string): string =>
    name.replace(/\d+$|(?<=^|[\p{Ll}_ ])\p{Lu}$|^\p{L}$/u, '*');
  const stem = stemOf(cells[ends[0]]);
  // So is `A1 A2` above `B1 B2`. R calls its columns V1 or X1.
  const isCode = /^[^VX]\d+$/.test(cells[ends[0]]) && sample.holdsWords(ends[0]);
  const isAlike = (name: string): boolean =>
    stemOf(name) === stem ||
    (isCode &&
      /^\p{L}\d+$/u.test(name) &&
      styleOf(name) === styleOf(cells[ends[0]]) &&
      sample.grid.maxWidth === 2);
  return stem.endsWith('*') && namesIn(sample).some(isAlike);
}

/** Whether a row shares no name with another. Then it is no surprise if the first does the same. */
function hasLoneRow(body: Body, columns: readonly number[]): boolean {
  const all = columns.map((column) => body.symbols(column));
  const uses = new Int32Array(body.grid.names.length);
  for (const symbols of all) for (const symbol of symbols) uses[symbol]++;
  return body.rows.some((_, i) => all.every((symbols) => uses[symbols[i]] === 1));
}
