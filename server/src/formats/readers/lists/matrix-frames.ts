// The ways in which a grid can be a block of numbers, with names above it or beside it.
import { checkCounts } from '../../builder';
import { KIND, NUMBER, type Grid } from '../../text/grid';
import { gridOf } from '../../text/split';
import { isTotal, namedEnds } from './columns/column-names';
import { Body, range } from './columns/columns';

export interface Entry {
  readonly row: number;
  readonly column: number;
  readonly value: number;
  readonly line?: number;
}

export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly rowNames?: readonly string[];
  readonly columnNames?: readonly string[];
  readonly hasBlankCorner: boolean;
  /** Those that are not zero. */
  readonly entries: readonly Entry[];
  /** Whether each entry is 1 or −1. */
  readonly isBinary: boolean;
  /** Whether it has the many zeros that a list of edges does not have. */
  readonly isSparse: boolean;
  readonly isSymmetric: boolean;
  /** How many entries are on the diagonal. */
  readonly diagonal: number;
}

/** A grid with more rows than this, and few columns, is a matrix only if its first rows look so. */
const SAMPLE_ROWS = 300;

export function matricesOf(whole: Grid, header?: boolean): Matrix[] {
  if (whole.rows === 0) return [];
  const grid = withoutMargins(whole);
  const top = countTitles(grid);
  const matrices = (header === undefined ? [false, true] : [header]).flatMap((hasHeader) =>
    [false, true].flatMap((hasNames) => matrixIn(grid, top, hasHeader, hasNames) ?? []),
  );
  // A symmetric matrix stays symmetric without its first row and column, which are then no names.
  const bare = matrices.at(0);
  const isWhole =
    bare?.isSymmetric && bare.rows === grid.rows - top && !bare.rowNames && !grid.isEmpty(top, 0);
  return isWhole ? [bare] : matrices;
}

/** A last row or column of totals, or the empty cells after a separator that ends each line. */
function withoutMargins(grid: Grid): Grid {
  const [lastRow, lastColumn] = [grid.rows - 1, grid.maxWidth - 1];
  if (grid.rows > 100 * grid.maxWidth || grid.minWidth < grid.maxWidth) return grid;
  const rows = range(grid.rows - Number(isTotal(grid.text(lastRow, 0))));
  const isBlank = rows.every((row) => grid.isEmpty(row, lastColumn));
  const hasMargin =
    isTotal(grid.text(0, lastColumn)) ||
    (isBlank && (grid.maxWidth !== grid.rows || grid.kind(0, 1) === KIND.word));
  if (!hasMargin && rows.length === grid.rows) return grid;
  return gridOf(rows.map((row) => grid.fields(row).slice(0, hasMargin ? -1 : undefined)));
}

/** A title, or the size of the matrix. */
function countTitles(grid: Grid): number {
  const last = grid.width(grid.rows - 1);
  const isSize = range(grid.filled(0)).every(
    (i) => grid.whole(0, i) === (i === 0 ? grid.rows - 1 : last),
  );
  const isTitle =
    grid.kind(0, 0) === KIND.word && (grid.filled(0) === 1 || grid.width(0) < last - 1);
  return Number(grid.rows > 2 && last > 2 && ((isSize && grid.filled(0) <= 2) || isTitle));
}

function matrixIn(
  grid: Grid,
  top: number,
  hasHeader: boolean,
  hasNames: boolean,
): Matrix | undefined {
  const first = top + Number(hasHeader);
  const left = Number(hasNames);
  const rows = grid.rows - first;
  const width = grid.width(grid.rows - 1);
  const columns = width - left;
  if (rows < 1 || columns < 1) return undefined;
  const header = hasHeader ? grid.fields(top) : undefined;
  if (header && header.length !== width && header.length !== columns) return undefined;
  const columnNames = header?.slice(-columns);
  if (columnNames && !areNames(columnNames)) return undefined;
  // `1: 2 3 4` is the list of a vertex.
  if (header && [top, first].every((row) => grid.text(row, 0).endsWith(':'))) return undefined;
  if (header && header.length < 6 && namedEnds(header).at(0)?.isSure && rows !== columns)
    return undefined;

  // Numbers are names only if they count, or if the layout leaves no doubt.
  const hasCorner =
    header &&
    hasNames &&
    (header.length === columns || grid.kind(top, 0) & (KIND.empty | KIND.word));
  const counts = (names: readonly string[]): boolean =>
    /^[01]$/.test(names[0]) &&
    names.length > 2 &&
    names.every((name, i) => name === String(i + Number(names[0])));
  const isWord = (row: number, column: number): boolean => valueAt(grid, row, column) === undefined;
  const topIsNumbers = columnNames && !hasCorner && !range(width).some((i) => isWord(top, i));
  if (topIsNumbers && (rows !== columns || rows < 3)) return undefined;
  const entries = entriesOf(grid, first, left, columns);
  if (!entries || (entries.some(({ value }) => value !== 1) && arePaddedLists(grid, first, left)))
    return undefined;
  const rowNames = hasNames
    ? Array.from(Body.below(grid, first).rows, (row) => grid.text(row, 0))
    : undefined;
  if (rowNames && !areNames(rowNames)) return undefined;
  const leftIsNumbers = rowNames && !hasCorner && !rowNames.some((_, i) => isWord(first + i, 0));
  if (leftIsNumbers && (rows !== columns || rows < 3)) return undefined;
  // An empty corner belongs to a header.
  if (
    !hasHeader &&
    grid.isEmpty(top, 0) &&
    !grid.isEmpty(grid.rows - 1, 0) &&
    grid.whole(top, width - 1) > 1
  )
    return undefined;

  const hasBlankCorner =
    hasHeader && hasNames && (header?.length === columns || grid.isEmpty(top, 0));
  // A data frame of edges numbers its rows, so one that names them is no such frame.
  const namesRows = hasBlankCorner && isWord(first, 0);
  const places = new Map(entries.map(({ row, column, value }) => [row * columns + column, value]));
  const matrix = {
    rows,
    columns,
    rowNames,
    columnNames,
    hasBlankCorner,
    entries,
    isBinary: entries.every(({ value }) => Math.abs(value) === 1),
    isSparse: namesRows ? hasManyZeros(entries, rows, columns) : isSparse(entries, rows, columns),
    isSymmetric:
      rows === columns &&
      entries.every(({ row, column, value }) => places.get(column * columns + row) === value),
    diagonal: entries.filter(({ row, column }) => row === column).length,
  };
  const areSure = (!topIsNumbers || counts(columnNames)) && (!leftIsNumbers || counts(rowNames));
  return areSure || (matrix.isSymmetric && matrix.diagonal === 0 && rows > 3) ? matrix : undefined;
}

/** A spreadsheet fills short lists up with empty cells. Those of a matrix are also between entries. */
function arePaddedLists(grid: Grid, first: number, left: number): boolean {
  const { rows } = Body.below(grid, first);
  const hasGap = (row: number): boolean =>
    range(grid.filled(row)).some((column) => grid.isEmpty(row, column));
  const isTriangle = rows.every((row, i) => grid.filled(row) <= left + i + 1);
  const short = rows.filter((row) => grid.filled(row) < grid.width(row));
  return short.length > 1 && !isTriangle && !rows.some(hasGap);
}

function areNames(names: readonly string[]): boolean {
  return !names.includes('') && new Set(names).size === names.length;
}

function hasManyZeros(entries: readonly Entry[], rows: number, columns: number): boolean {
  return 4 * entries.length <= 3 * rows * columns;
}

/** Many entries are zero, and no two columns could be the ends of different edges. */
function isSparse(entries: readonly Entry[], rows: number, columns: number): boolean {
  const leading = range(rows).map(() => [0, 0]);
  for (const { row, column, value } of entries) if (column < 2) leading[row][column] = value;
  const areEdges = leading.every(([u, v]) => u !== v) && new Set(leading.map(String)).size === rows;
  return hasManyZeros(entries, rows, columns) && !(areEdges && (rows > 3 || columns < 4));
}

/** Undefined if a cell is no number. The rows may end at the diagonal. */
function entriesOf(grid: Grid, first: number, left: number, columns: number): Entry[] | undefined {
  const rows = grid.rows - first;
  const isTriangle = rows === columns && grid.width(first) === left + 1;
  const entries: Entry[] = [];
  for (let row = 0; row < rows; row++) {
    if (grid.width(first + row) !== left + (isTriangle ? row + 1 : columns)) return undefined;
    if (row === SAMPLE_ROWS && rows > columns && !isSparse(entries, row, columns)) return undefined;
    for (let column = 0; column < columns; column++) {
      const value = valueAt(grid, first + row, left + column);
      if (value === undefined) return undefined;
      if (value !== 0) entries.push({ row, column, value, line: grid.line(first + row) });
    }
    checkCounts(0, entries.length, grid.line(first + row));
  }
  // A triangle of other numbers is more likely lists of neighbours.
  return isTriangle && entries.some(({ value }) => value !== 1) ? undefined : entries;
}

/** An empty cell, a missing value and an infinite distance all mean that there is no edge. */
function valueAt(grid: Grid, row: number, column: number): number | undefined {
  const whole = grid.whole(row, column);
  if (whole >= 0) return whole;
  const text = grid.text(row, column);
  if (/^(|\.|-|false|NA|nan|inf|infinity)$/i.test(text)) return 0;
  if (/^(true|x|✓)$/i.test(text)) return 1;
  const value = Number(text.replace(',', '.').replace('−', '-'));
  return grid.kind(row, column) & NUMBER ? (Number.isNaN(value) ? 2 : value) : undefined;
}
