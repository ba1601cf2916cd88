// A second table, given with --costs: a vertex and its cost on each row.
import type { Instance } from '../../../core/graph/instance';
import { counted } from '../../../core/plural';
import type { Value } from '../../../language/syntax/values';
import { readCost } from '../../cost';
import { InputError, quote, type Notice, type ParsedGraph } from '../../input';
import type { Grid } from '../../text/grid';
import { commonSeparator, withoutFrame } from '../../text/separator';
import { plainSpaces } from '../../text/spaces';
import { split } from '../../text/split';
import { costLayoutOf, type CostLayout } from './cost-columns';

/**
 * The table's costs replace the instance's. The notices refer to the table's lines.
 * `columns` are those of the vertex and of the cost, where the user has named them.
 */
export function applyCostTable(
  instance: Instance,
  table: string,
  columns?: readonly [string, string],
): ParsedGraph {
  const layout = costLayoutOf(gridOfTable(plainSpaces(table)), instance, columns);
  const { body, header, titles, nameColumn, costColumn, vertexAt } = layout;
  const { grid } = body;
  const notices: Notice[] = [];
  const warn = (message: string, line?: number): void => {
    notices.push({ severity: 'warning', message, line });
  };
  if (titles > 0) warn('The rows above the first cost were skipped.', grid.line(0));
  if (layout.warning) warn(layout.warning, grid.line(body.rows[0]));

  const costs = new Map<number, Value>();
  const unknown: number[] = [];
  for (const row of body.rows) {
    const [name, line] = [grid.text(row, nameColumn), grid.line(row)];
    checkWidth(layout, row);
    const cost = readCost(
      withDecimalPoint(grid.text(row, costColumn), grid.separator, line),
      line,
      name,
    );
    const vertex = vertexAt(row);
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
    const line = grid.line(unknown[0]);
    const example = `${quote(grid.text(unknown[0], nameColumn))} is not a vertex of the graph`;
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
  const [names, values] = [nameColumn, costColumn].map((column) =>
    header?.[column] ? quote(header[column]) : column + 1,
  );
  const readAs = `costs, columns ${names} and ${values}: ${counted(costs.size, 'vertex', 'vertices')}`;
  return { instance: { ...instance, cost, exactCost }, notices, readAs };
}

function gridOfTable(text: string): Grid {
  // In `a 1,500` and `"Fox, G" 2` the comma separates nothing.
  const separator = commonSeparator(text.replace(/^(\S*[^\s,;] +\d+),(?=\d+$)/gm, '$1.'));
  return split(withoutFrame(text, separator), separator);
}

function checkWidth({ body: { grid }, width, costColumn }: CostLayout, row: number): void {
  if (grid.filled(row) > width) {
    throw new InputError(
      `Expected ${width} columns, but found ${grid.filled(row)}. Write numbers without commas, ` +
        'quote names that contain a separator, or add a header with the columns id and cost.',
      grid.line(row),
    );
  }
  if (grid.isEmpty(row, costColumn))
    throw new InputError('Expected a vertex and its cost.', grid.line(row));
}

/** Spreadsheets that separate by semicolons write 2,5 for 2.5, and may write 1.500 for 1500. */
function withDecimalPoint(text: string, separator: string | undefined, line?: number): string {
  if (separator !== ';') return text;
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    const [thousands, decimal] = [text.replace(/[.,]/, ''), `${text.replace(',', '.')}0`];
    throw new InputError(`The cost ${text} is ambiguous. Write ${thousands} or ${decimal}.`, line);
  }
  return text.replace(/^(\d+),(\d+(?:e[-+]?\d+)?)$/i, '$1.$2');
}
