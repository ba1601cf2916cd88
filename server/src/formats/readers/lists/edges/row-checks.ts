// Whether each row of a table can be an edge.
import { counted } from '../../../../core/plural';
import { InputError, quote } from '../../../input';
import { KIND, NUMBER, type Grid } from '../../../text/grid';
import type { EdgeLayout } from './edge-rows';

/** Two names, a weight and a time. A longer line needs a header or the user to say what it holds. */
export const MAX_UNNAMED_COLUMNS = 4;
const CONNECTOR = /^(<?[-=–—]+[>|]?|[→↔:,;|])$/;

/** Throws if a row cannot be an edge. */
export function checkRows(layout: EdgeLayout, isNamed: boolean): void {
  const { body, header, ends } = layout;
  const { grid, rows } = body;
  const least = Math.max(...ends) + 1;
  if (grid.minWidth === 2 && grid.maxWidth === 2) return;
  const first = Math.max(header?.length ?? grid.width(rows[0]), least);
  const isEven =
    (grid.minWidth === first && grid.maxWidth === first) ||
    rows.every((row) => grid.width(row) === first);
  for (let i = 0; i < rows.length && !isEven; i++) {
    const row = rows[i];
    const fault = grid.separator
      ? faultOfRecord(grid, row, least, first)
      : faultOfLine(grid, row, least, header ? first : 0, first);
    if (fault) throw new InputError(fault, grid.line(row));
  }
  const [row] = rows;
  if (!isNamed && first > 2 && body.size > 0 && CONNECTOR.test(grid.text(row, ends[1]))) {
    throw new InputError(connectorFault(grid.text(row, ends[1])), grid.line(row));
  }
}

function isWeightAt(grid: Grid, row: number, column: number): boolean {
  return (grid.kind(row, column) & (NUMBER | KIND.attributes | KIND.empty)) !== 0;
}

function faultOfRecord(grid: Grid, row: number, least: number, first: number): string | undefined {
  const width = grid.width(row);
  const separator = quote(grid.separator ?? '');
  if (width < least) return `An edge needs two names separated by ${separator}.`;
  for (let column = first; column < width; column++) {
    if (isWeightAt(grid, row, column)) continue;
    return (
      `This row has ${width} columns, but the first has ${first}. ` +
      `If a name contains ${separator}, put it in double quotes.`
    );
  }
  return undefined;
}

/** Up to `known` columns are accounted for. Beyond them, a line may have only weights. */
function faultOfLine(
  grid: Grid,
  row: number,
  least: number,
  known: number,
  first: number,
): string | undefined {
  const width = grid.width(row);
  if (width === 1)
    return `An edge needs two names, but this line has only ${quote(grid.text(row, 0))}.`;
  if (width >= least && width <= Math.max(known, 2)) return undefined;
  if (CONNECTOR.test(grid.text(row, 1))) return connectorFault(grid.text(row, 1));
  for (let column = Math.max(known, 2); column < width; column++) {
    if (!isWeightAt(grid, row, column)) return extraWordFault(grid.text(row, column));
  }
  if (width >= least && (width === 3 || (width === first && width <= MAX_UNNAMED_COLUMNS))) {
    return undefined;
  }
  return width === first
    ? `Expected two names and at most a weight, but found ${width} columns. Write one edge a line.`
    : `This line has ${counted(width, 'column')}, but the first has ${first}.`;
}

function connectorFault(connector: string): string {
  return `An edge list has only spaces between two names. Remove ${quote(connector)}, or write -- in a .fvsg file.`;
}

export function extraWordFault(word: string): string {
  return (
    `Expected two names and at most a weight, but found ${quote(word)} as well. ` +
    'If names have spaces, put them in double quotes or separate them with commas or tabs.'
  );
}
