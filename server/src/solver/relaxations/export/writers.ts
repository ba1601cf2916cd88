import type { Instance } from '../../../core/graph/instance';
import { appendTo } from '../../../core/lists';
import type { Variable, WrittenRow } from '../../certificates/rows';

export interface WrittenModel {
  /** Printable ASCII, one short line each. */
  readonly comments: readonly string[];
  readonly instance: Instance;
  readonly rows: readonly WrittenRow[];
  readonly integer: boolean;
}

/** Users' names appear only in comments, so no name can break the file. */
function columnName(variable: Variable): string {
  return typeof variable === 'number' ? `x${variable}` : variable;
}

/** Each column once, as both formats ask. */
function mergedTerms({ terms }: WrittenRow): [string, number][] {
  const sums = new Map<string, number>();
  for (const [variable, coefficient] of terms) {
    sums.set(columnName(variable), (sums.get(columnName(variable)) ?? 0) + coefficient);
  }
  return [...sums].filter(([, coefficient]) => coefficient !== 0);
}

function costTerms({ cost }: Instance): [string, number][] {
  return Array.from(cost, (c, u) => [columnName(u), c === Infinity ? 0 : c]);
}

/** Readers limit the length of a line, and reject a sum with no terms. */
function sumText(terms: readonly (readonly [string, number])[]): string {
  const words = terms.map(
    ([name, c], i) =>
      `${i % 6 === 5 ? '\n  ' : ''}${c < 0 ? '-' : '+'} ${Math.abs(c) === 1 ? '' : `${Math.abs(c)} `}${name}`,
  );
  return words.join(' ') || '0 x0';
}

/** The CPLEX LP format. */
export function writeLp({ comments, instance, rows, integer }: WrittenModel): string {
  const columns = costTerms(instance).map(([name]) => name);
  const constraints = rows.length > 0 ? rows : [{ terms: [], rightSide: 0 }];
  return [
    comments.map((comment) => `\\ ${comment}`),
    ['Minimize', ` cost: ${sumText(costTerms(instance))}`, 'Subject To'],
    constraints.map(
      (row: WrittenRow, i) =>
        ` r${i + 1}: ${sumText(mergedTerms(row))} ${row.equality ? '=' : '>='} ${row.rightSide}`,
    ),
    ['Bounds'],
    columns.map((name, u) =>
      instance.cost[u] === Infinity ? ` ${name} = 0` : ` 0 <= ${name} <= 1`,
    ),
    integer && columns.length > 0 ? ['General'].concat(columns.map((name) => ` ${name}`)) : [],
    ['End', ''],
  ]
    .flat()
    .join('\n');
}

/** Free MPS. Fields keep to the fixed format's columns wherever they fit. */
export function writeMps({ comments, instance, rows, integer }: WrittenModel): string {
  const card = (code: string, first: string, second: string, value: number | string = ''): string =>
    ` ${code.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd();
  const entries = new Map(
    costTerms(instance).map(([name, cost]) => [name, [card('', name, 'cost', cost)]]),
  );
  rows.forEach((row, i) => {
    for (const [name, coefficient] of mergedTerms(row)) {
      const line = card('', name, `r${i + 1}`, coefficient);
      appendTo(entries, name, line);
    }
  });
  const columns = [...entries.values()];
  const marker = (kind: string): string[] =>
    integer && instance.n > 0 ? [card('', 'marker', "'MARKER'", `${' '.repeat(15)}'${kind}'`)] : [];
  return [
    comments.map((comment) => `* ${comment}`),
    ['NAME          fvsg', 'ROWS', card('N', 'cost', '')],
    rows.map((row, i) => card(row.equality ? 'E' : 'G', `r${i + 1}`, '')),
    ['COLUMNS', ...marker('INTORG')],
    columns.slice(0, instance.n).flat(),
    marker('INTEND'),
    columns.slice(instance.n).flat(),
    ['RHS'],
    rows.flatMap((row, i) =>
      row.rightSide === 0 ? [] : card('', 'rhs', `r${i + 1}`, row.rightSide),
    ),
    ['BOUNDS'],
    Array.from(instance.cost, (cost, u) =>
      cost === Infinity
        ? card('FX', 'bound', columnName(u), 0)
        : card('UP', 'bound', columnName(u), 1),
    ),
    ['ENDATA', ''],
  ]
    .flat()
    .join('\n');
}
