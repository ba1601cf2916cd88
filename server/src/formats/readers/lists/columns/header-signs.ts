// Whether one row of a table is its header.
import { KIND, NUMBER, type Grid } from '../../../text/grid';
import { isColumnWord, isRowNumber, namedEnds, type NamedEnds } from './column-names';
import { Body, isPlaceholder, range } from './columns';

export const SAMPLE_ROWS = 200;
/** Fewer rows say too little about what the names of a file look like. */
export const MIN_TELLING_ROWS = 4;
const MAX_JUDGED_COLUMNS = 12;

/** A header by its own words, a header by the values below it, a header or an edge, or an edge. */
type Verdict = 'named' | 'guessed' | 'either' | 'data';

/** What speaks for a row of words as the header. */
interface Signs {
  readonly row: number;
  readonly cells: readonly string[];
  /** The first rows below it. */
  readonly sample: Body;
  /** Weak signs count only for the first row of a table. */
  readonly isFirst: boolean;
  /** A word stands above a column of numbers. */
  readonly isOverNumbers: boolean;
  /** Two words are not in the style of their columns. */
  readonly isUnlike: boolean;
}

export function judge(grid: Grid, row: number, isFirst: boolean): Verdict {
  if (grid.filled(row) < 2) return 'data';
  const cells = grid.fields(row);
  const sample = Body.below(grid, row + 1, SAMPLE_ROWS);
  const isBelowTitles = range(row).every((above) => grid.filled(above) < grid.filled(row));
  if (isBelowTitles && hasBlankCorner(sample, row)) return 'named';

  const named = namedEnds(cells).at(0);
  const ends = named?.ends ?? [0, 1];
  const isSpelledOut = named?.isSure === true && !/\d/.test(cells[ends[0]]);
  // Beside `from` and `to`, a column may be named by a year.
  const hasDecimal = cells.some((_, column) => grid.kind(row, column) === KIND.fraction);
  if (hasNumber(grid, row) && (hasDecimal || !isSpelledOut || cells[ends[0]].length === 1)) {
    return isFirst ? judgeNumbers(sample, row) : 'data';
  }
  if (sample.size === 0) return isSpelledOut ? 'named' : 'data';
  // A title such as "Roads from Leeds to York" has the words too, but not the width.
  if (!sample.rows.some((other) => grid.width(other) > Math.max(...ends))) return 'data';

  const signs = signsOf(sample, row, isFirst);
  // `A,B,weight` is a header even if A and B are vertices.
  const isPairBesideNumbers =
    named && signs.isOverNumbers && ends.every((column) => sample.holdsWords(column));
  if (isPairBesideNumbers && isFirst && sample.size >= MIN_TELLING_ROWS) return 'named';
  if (named && (signs.isUnlike || !areLikeNames(cells, ends, sample)))
    return judgeNamed(signs, named);
  if ((!signs.isOverNumbers && !isFirst) || namesVertices(signs, ends)) return 'data';
  return signs.isOverNumbers ? 'guessed' : judgeWords(signs, ends);
}

function signsOf(sample: Body, row: number, isFirst: boolean): Signs {
  const { grid } = sample;
  const cells = grid.fields(row);
  const headsNumbers = (cell: string, column: number): boolean =>
    sample.holdsNumbers(column) && grid.kind(row, column) === KIND.word && !isPlaceholder(cell);
  const unlike = cells
    .slice(0, MAX_JUDGED_COLUMNS)
    .filter((cell, column) => isUnlikeNames(cell, sample, column));
  const isOverNumbers = cells.some(headsNumbers) && cells[0] !== cells[1];
  return { row, cells, sample, isFirst, isOverNumbers, isUnlike: unlike.length >= 2 };
}

/** Whether a name in these columns of the row is a vertex anywhere below it. */
function namesVertices({ row, cells, sample }: Signs, ends: readonly number[]): boolean {
  const { grid } = sample;
  // Below a header that is one name short, the ends may be one column further.
  const isShort = grid.width(row + 1) === cells.length + 1;
  const columns = isShort ? [...ends, ...ends.map((column) => column + 1)] : ends;
  const areIn = (body: Body): boolean => {
    const worded = columns.filter((column) => body.holdsWords(column));
    return worded.length > 0 && ends.some((column) => body.has(row, column, worded));
  };
  // The first rows mostly settle it. One that repeats this row would be a header again.
  const differs = (other: number): boolean => cells.some((cell, i) => !grid.holds(other, i, cell));
  return areIn(new Body(grid, sample.rows.filter(differs))) || areIn(Body.belowHeader(grid, row));
}

/** The row has a pair of names such as `from` and `to`. */
function judgeNamed(signs: Signs, { ends, isSure }: NamedEnds): Verdict {
  const { row, cells, sample, isFirst, isOverNumbers } = signs;
  const areLetters = ends.every((column) => cells[column].length === 1);
  if (namesVertices(signs, ends)) {
    // A flow network may have the vertices `source` and `target`.
    if (!isSure || areLetters || hasNumber(sample.grid, row)) return 'data';
    if (isOverNumbers && cells.length > 2) return 'named';
    return sample.grid.separator ? 'either' : 'data';
  }
  if (areLetters && cells.length === 2) {
    const isLikely = isFirst && (isSure || sample.size >= MIN_TELLING_ROWS);
    return isOverNumbers || isLikely ? 'guessed' : 'data';
  }
  if (isSure || isFirst) return 'named';
  return isOverNumbers ? 'guessed' : 'data';
}

/** The row has words above words, and no pair of names. It may be an edge that touches no other. */
function judgeWords({ row, cells, sample, isUnlike }: Signs, ends: readonly number[]): Verdict {
  const { grid } = sample;
  const body = Body.below(grid, row + 1);
  const columns = range(Math.min(cells.length, MAX_JUDGED_COLUMNS)).filter((column) =>
    sample.holdsWords(column),
  );
  if (columns.some((column) => body.has(row, column, columns))) return 'data';

  const isInSeries = areLikeNames(cells, ends, sample);
  const known = isInSeries ? 0 : cells.filter(isColumnWord).length;
  const isTelling = sample.size >= MIN_TELLING_ROWS;
  if (known > 1 || (known === 1 && (isUnlike || (cells.length > 2 && isTelling)))) return 'guessed';
  if (!isTelling || hasLoneRow(body, columns)) return 'data';
  if (isUnlike) return 'guessed';
  // A file with separators usually has a header.
  return known > 0 || (grid.separator && !isInSeries) ? 'either' : 'data';
}

export function hasNumber(grid: Grid, row: number): boolean {
  return range(grid.width(row)).some((column) => grid.kind(row, column) & NUMBER);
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

/** `Aa` for `Ann`, `a0` for `v17`, `.` for any small letter and `:` for any capital. */
function styleOf(name: string): string {
  return name
    .replace(/^\p{Lu}$/u, ':')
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
  if (styles.size === 0 || !/^\p{L}/u.test(cell)) return false;
  const lacksCapital = /^\p{Ll}/u.test(cell) && names.every((name) => /^\p{Lu}/u.test(name));
  return lacksCapital || (styles.size <= 2 && !styles.has(styleOf(cell)));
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
