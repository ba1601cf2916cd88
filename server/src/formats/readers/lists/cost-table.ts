// A second table, given with --costs: a vertex and its cost on each row.
import type { Instance } from '../../../core/graph/instance';
import { counted } from '../../../core/plural';
import type { Value } from '../../../language/syntax/values';
import { readCost } from '../../cost';
import { InputError, quote, type Notice, type ParsedGraph } from '../../input';
import { isNumeric, type Row } from '../../text/lines';
import { eachRecord, separatorOf } from '../../text/records';
import { plainSpaces } from '../../text/spaces';
import { WordScanner } from '../../text/words';
import { columnKey } from './preamble';

const NAME_COLUMNS = ['id', 'vertex', 'node', 'nodeid', 'vertexid', 'key', 'name', 'label'];
const COST_COLUMNS = ['cost', 'costs', 'weight', 'weights'];
const MAX_TITLE_ROWS = 10;

/** The table's costs replace the instance's. The notices refer to the table's lines. */
export function applyCostTable(instance: Instance, table: string): ParsedGraph {
  const { rows, separator } = rowsOfTable(plainSpaces(table));
  const vertexOf = new Map(instance.names.map((name, vertex) => [name, vertex]));
  const { first, nameColumn, costColumn, width } = layoutOf(rows, vertexOf);
  const notices: Notice[] = [];
  const warn = (message: string, line?: number): void => {
    notices.push({ severity: 'warning', message, line });
  };
  if (first > (width ? 1 : 0)) warn('The rows above the first cost were skipped.', rows[0].line);

  const costs = new Map<number, Value>();
  const unknown: Row[] = [];
  for (const row of rows.slice(first)) {
    const { fields, line } = row;
    const name = fields.at(nameColumn) ?? '';
    checkWidth(row, Math.max(width, 2), costColumn);
    const cost = readCost(withDecimalPoint(fields[costColumn], separator, line), line, name);
    const vertex = vertexOf.get(name);
    if (vertex === undefined) {
      unknown.push(row);
      continue;
    }
    const earlier = costs.get(vertex);
    if (earlier && earlier.exact !== cost.exact) {
      throw new InputError(
        `${quote(name)} has two costs, ${earlier.exact} and ${cost.exact}.`,
        line,
      );
    }
    costs.set(vertex, cost);
  }

  if (unknown.length > 0) {
    const { fields, line } = unknown[0];
    const example = `${quote(fields[nameColumn])} is not a vertex of the graph`;
    if (costs.size === 0) throw new InputError(`${example}. No name in this table is.`, line);
    warn(`${example}. Ignored ${counted(unknown.length, 'such row')}.`, line);
  }
  const missing = instance.names.filter((_, vertex) => !costs.has(vertex));
  if (missing.length > 0) {
    const vertices = counted(missing.length, 'vertex', 'vertices');
    warn(`No row for ${vertices}, such as ${quote(missing[0])}: the cost stays as it was.`);
  }
  const cost = instance.cost.map((old, vertex) => costs.get(vertex)?.nearest ?? old);
  const exactCost = instance.exactCost.map((old, vertex) => costs.get(vertex)?.exact ?? old);
  return { instance: { ...instance, cost, exactCost }, notices };
}

function rowsOfTable(text: string): { rows: Row[]; separator?: string } {
  const rows: Row[] = [];
  // In `a 1,500` and `"Fox, G" 2` the comma separates nothing.
  const separator = separatorOf(text.replace(/^(\S*[^\s,;] +\d+),(?=\d+$)/gm, '$1.'));
  if (separator) eachRecord(text, separator, (row) => rows.push(row));
  else for (const words = new WordScanner(text); words.next();) rows.push(words.row());
  return { rows, separator };
}

/** `width` is that of the header, or 0 without one. */
function layoutOf(
  rows: readonly Row[],
  vertexOf: ReadonlyMap<string, number>,
): { first: number; nameColumn: number; costColumn: number; width: number } {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const isData = ({ fields }: Row): boolean =>
    vertexOf.has(fields[0]) || /^[-+.]?\d/.test(fields.at(1) ?? '');
  for (const [index, row] of top.entries()) {
    const keys = row.fields.map(columnKey);
    const columnsAmong = (names: string[]): number[] =>
      names.map((name) => keys.indexOf(name)).filter((column) => column >= 0);
    const costColumn = columnsAmong(COST_COLUMNS).at(0);
    const below = rows.at(index + 1)?.fields ?? row.fields;
    if (
      costColumn !== undefined &&
      keys.length > 1 &&
      !row.fields.some(isNumeric) &&
      costColumn < below.length
    ) {
      // A table of nodes may have both ids and labels. The graph decides which it uses.
      const named = columnsAmong(NAME_COLUMNS);
      const firstOther = costColumn === 0 ? 1 : 0;
      const nameColumn =
        named.find((column) => vertexOf.has(below[column])) ?? named.at(0) ?? firstOther;
      return { first: index + 1, nameColumn, costColumn, width: keys.length };
    }
    if (isData(row)) break;
  }
  return { first: Math.max(0, top.findIndex(isData)), nameColumn: 0, costColumn: 1, width: 0 };
}

function checkWidth({ fields, line }: Row, width: number, costColumn: number): void {
  if (fields.slice(width).some((field) => field !== '')) {
    throw new InputError(
      `Expected ${width} columns, but found ${fields.length}. Write numbers without commas, ` +
        'quote names that contain a separator, or add a header with the columns id and cost.',
      line,
    );
  }
  if (!fields[costColumn]) throw new InputError('Expected a vertex and its cost.', line);
}

/** Spreadsheets that separate by semicolons write 2,5 for 2.5, and may write 1.500 for 1500. */
function withDecimalPoint(text: string, separator: string | undefined, line: number): string {
  if (separator !== ';') return text;
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    const [thousands, decimal] = [text.replace(/[.,]/, ''), `${text.replace(',', '.')}0`];
    throw new InputError(`The cost ${text} is ambiguous. Write ${thousands} or ${decimal}.`, line);
  }
  return text.replace(/^(\d+),(\d+(?:e[-+]?\d+)?)$/i, '$1.$2');
}
