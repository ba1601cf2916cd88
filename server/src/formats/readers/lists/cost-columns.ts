// Finds the header of a table of costs, its column of vertices and its column of costs.
import type { Instance } from '../../../core/graph/instance';
import { InputError, quote } from '../../input';
import { KIND, NUMBER, type Grid } from '../../text/grid';
import { columnKey, isIdentity, isProperty, isRowNumber } from './columns/column-names';
import { Body, range, withoutPoint } from './columns/columns';
import { findColumn, type Table } from './columns/ends';
import { MAX_TITLE_ROWS, withHeader } from './columns/header';

const COST_NAMES = ['cost', 'costs', 'weight', 'weights'];

export interface CostLayout extends Table {
  /** How many rows were skipped, not counting a header. */
  readonly titles: number;
  readonly nameColumn: number;
  readonly costColumn: number;
  readonly warning?: string;
  readonly vertexAt: (row: number) => number | undefined;
}

/** A column as names of the graph's vertices. */
interface Match {
  readonly column: number;
  /** How many different vertices it names. */
  readonly count: number;
  readonly warning?: string;
  readonly vertexAt: (row: number) => number | undefined;
}

type Lookup = ReadonlyMap<string, number>;

export function costLayoutOf(
  grid: Grid,
  instance: Instance,
  asked?: readonly [string, string],
): CostLayout {
  const lookups = lookupsOf(instance);
  const table = tableOf(grid, lookups, asked);
  const { body, header, width } = table;
  const matchOf = (column: number): Match => bestMatch(body, column, lookups);
  const layout = ({ column, warning, vertexAt }: Match, costColumn: number): CostLayout => ({
    ...table,
    nameColumn: column,
    costColumn,
    warning,
    vertexAt,
  });
  if (asked) return layout(matchOf(findColumn(table, asked[0])), findColumn(table, asked[1]));
  if (!header && width === 2) {
    const isReversed =
      !body.holdsNumbers(1) && body.holdsNumbers(0) && matchOf(1).count > matchOf(0).count;
    return isReversed ? layout(matchOf(1), 0) : layout(matchOf(0), 1);
  }

  const keys = header?.map(columnKey) ?? [];
  const named = COST_NAMES.map((name) => keys.indexOf(name)).find((column) => column >= 0);
  const matches = nameCandidates(
    table,
    range(width)
      .filter((column) => column !== named)
      .map(matchOf),
    named,
  );
  const layouts = matches.flatMap((match) =>
    (named === undefined ? costCandidates(table, match.column) : [named]).map((column) =>
      layout(match, column),
    ),
  );
  const [first] = layouts;
  if (layouts.length === 0) return layout(matchOf(0), 1);
  const differs = ({ costColumn, vertexAt }: CostLayout): boolean =>
    costColumn !== first.costColumn ||
    body.rows.some((row) => vertexAt(row) !== first.vertexAt(row));
  const other = layouts.find(differs);
  if (!other) return first;
  const flagOf = ({ nameColumn, costColumn }: CostLayout): string =>
    `--cost-columns ${nameColumn + 1},${costColumn + 1}`;
  throw new InputError(
    'More than one pair of columns could hold the vertices and their costs. ' +
      `Choose with ${flagOf(first)} or ${flagOf(other)}. Write numbers without commas.`,
    grid.line(0),
  );
}

/** A table may name the vertices by their names, or by their labels if those are distinct. */
function lookupsOf({ names, labels }: Instance): Lookup[] {
  return [names, labels ?? []]
    .map((list) => new Map(list.map((name, vertex) => [name, vertex])))
    .filter(({ size }) => size === names.length);
}

function tableOf(
  grid: Grid,
  lookups: readonly Lookup[],
  asked?: readonly string[],
): Table & { titles: number } {
  const isVertex = (row: number, column: number): boolean =>
    lookups.some((lookup) => lookup.has(grid.text(row, column)));
  const hasNumber = (row: number): boolean =>
    range(grid.width(row)).some((column) => grid.kind(row, column) & NUMBER);
  const isHeader = (row: number): boolean => {
    const cells = grid.fields(row);
    // pandas calls a series 0, and gives its index no name.
    if (cells[0] === '' && cells.length > 1 && !grid.isEmpty(row + 1, 0) && row + 1 < grid.rows)
      return true;
    if (cells.length > 1 && cells.every((name, i) => name === String(i)) && !isVertex(row, 0))
      return true;
    if (hasNumber(row)) return false;
    return (
      cells.some((name) => COST_NAMES.includes(columnKey(name)) || asked?.includes(name)) &&
      (row + 1 === grid.rows || hasNumber(row + 1) || isVertex(row + 1, 0) || isVertex(row + 1, 1))
    );
  };
  const isData = (row: number): boolean =>
    isVertex(row, 0) ||
    (row + 1 === grid.rows && row > 0) ||
    (grid.filled(row) > 1 &&
      hasNumber(row) &&
      (grid.width(row) <= grid.width(grid.rows - 1) || /^[-+.]?\d/.test(grid.text(row, 1))));
  const top = range(Math.min(grid.rows, MAX_TITLE_ROWS));
  const found = top.find((row) => isHeader(row) || isData(row)) ?? 0;
  const first = grid.rows > 0 && isHeader(found) ? found + 1 : found;
  const body = Body.below(grid, first);
  const width = body.size > 0 ? Math.max(2, grid.filled(first)) : 2;
  const above = first > 0 ? grid.fields(first - 1) : [];
  // R's write.table has no name for its row names.
  const isShort =
    above.length === width - 1 &&
    body.isDistinct(0) &&
    body.rows.every((row) => grid.filled(row) === width) &&
    (width === 2 || grid.separator !== ',' || grid.isQuoted(first, 0));
  if (first > found || isShort || (above.length >= width && grid.filled(first - 1) > 1)) {
    const header = isShort ? ['', ...above] : above;
    return { ...withHeader(grid, first - 1, false), header, width: Math.max(2, header.length) };
  }
  const isEven = body.rows.every((row) => grid.filled(row) === width);
  return { titles: first, body, width: isEven ? width : 2 };
}

function bestMatch(body: Body, column: number, lookups: readonly Lookup[]): Match {
  const { grid, rows } = body;
  const matchBy = (find: (text: string) => number | undefined, warning?: string): Match => {
    const vertexAt = (row: number): number | undefined => find(grid.text(row, column));
    const vertices = new Set(Array.from(rows, vertexAt));
    vertices.delete(undefined);
    return { column, count: vertices.size, vertexAt, warning };
  };
  const warning =
    'One file writes whole numbers with a point, as a data frame does. "2.0" and "2" were read as one vertex.';
  const matches = lookups.flatMap((lookup) => [
    matchBy((text) => lookup.get(text)),
    ...(body.kinds(column) === KIND.roundFloat
      ? [matchBy((text) => lookup.get(withoutPoint(text)), warning)]
      : []),
    ...(body.kinds(column) === KIND.whole
      ? [matchBy((text) => lookup.get(`${text}.0`), warning)]
      : []),
  ]);
  return matches.reduce((best, match) => (match.count > best.count ? match : best));
}

/** The columns that name the most vertices. A row index counts only if no other column does. */
function nameCandidates(
  { body, header }: Table,
  matches: readonly Match[],
  costColumn?: number,
): Match[] {
  const nameOf = ({ column }: Match): string => header?.[column] ?? '?';
  const isWhole = ({ column, count }: Match): boolean =>
    count > 0 && 2 * count >= body.size && body.isDistinct(column);
  const isIndex = (match: Match): boolean => header !== undefined && isRowNumber(nameOf(match));
  // Under an index alone, the other column has the costs.
  const leavesCosts = (match: Match): boolean =>
    costColumn !== undefined ||
    matches.some((other) => other !== match && !isIndex(other) && body.holdsNumbers(other.column));
  const isOwn = (match: Match): boolean =>
    !isIndex(match) &&
    (isIdentity(nameOf(match)) || !isProperty(nameOf(match))) &&
    leavesCosts(match);
  const own = matches.filter(
    (match) => isOwn(match) && (isWhole(match) || (isIdentity(nameOf(match)) && match.count > 0)),
  );
  // Numbers that only count the rows must not stand in for a column of names that does not match.
  const unmatched = matches.find(
    (match) => isOwn(match) && (isIdentity(nameOf(match)) || body.isDistinct(match.column)),
  );
  const pool =
    own.length > 0
      ? own
      : matches.filter(
          (match) =>
            leavesCosts(match) && !(unmatched && isIndex(match) && body.isCounter(match.column)),
        );
  const most = Math.max(0, ...pool.map(({ count }) => count));
  const best = pool.filter(({ count }) => count === most);
  if (most === 0) return unmatched ? [unmatched] : best.slice(0, 1);
  const known = best.filter((match) => isIdentity(nameOf(match)));
  // An `id` that counts the rows may be only that.
  const rivals = own.filter(
    (match) => match !== known[0] && !isIdentity(nameOf(match)) && 4 * match.count >= 3 * most,
  );
  if (known.length > 0)
    return /^id$/i.test(nameOf(known[0])) && body.isCounter(known[0].column)
      ? [known[0], ...rivals]
      : [known[0]];
  return best;
}

function costCandidates({ body, header, width }: Table, nameColumn: number): number[] {
  const others = range(width).filter((column) => column !== nameColumn && body.kinds(column) !== 0);
  const isIndex = (column: number): boolean =>
    header
      ? isRowNumber(header[column] ?? '') || isIdentity(header[column] ?? '')
      : column < nameColumn && body.isCounter(column);
  const values = others.filter((column) => !isIndex(column));
  const numbers = values.filter((column) => body.holdsNumbers(column));
  const worded = numbers.filter((column) => /cost|weight|price/i.test(header?.[column] ?? ''));
  if (values.length === 0 && header) {
    throw new InputError(
      `This table has no column of costs beside ${quote(header[nameColumn] ?? '')}.`,
      body.grid.line(0),
    );
  }
  return [worded, numbers, values.slice(0, 1)].find((columns) => columns.length > 0) ?? [];
}
