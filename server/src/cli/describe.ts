// Results in words, for people. Scripts read the JSON.
import { edgeCount, type Instance } from '../core/graph/instance';
import {
  formatBound,
  formatQuantity,
  formatRatio,
  formatValue,
  ratioOf,
} from '../core/numbers/format';
import { PROBLEM_DEFINITIONS } from '../core/problems';
import { counted } from '../formats/input';
import { printName } from '../language/print';
import type { LpResult, SolveResult, StopReason } from '../schema/results';
import { CONJECTURE_NOTICE } from '../wording/results';
import type { InputGraph } from './graphs';

const WIDEST_NAME_COLUMN = 30;

/** The first line about a graph, after a blank line if another graph came before. */
export function heading({ instance, problem, encoded, number }: InputGraph): string {
  const size = `${counted(instance.n, 'vertex', 'vertices')} and ${counted(edgeCount(instance), 'edge')}`;
  const code = encoded && encoded.text.length <= 40 ? ` (${encoded.text})` : '';
  const which = encoded || number > 1 ? `Graph ${number}${code}: ` : '';
  return `${number > 1 ? '\n' : ''}${which}${problem} on ${size}`;
}

/** Left-aligned columns, two spaces apart. */
export function table(rows: readonly (readonly string[])[], widest = Infinity): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(
      ({ length }, i) => (widths[i] = Math.max(widths[i] ?? 0, Math.min(length, widest))),
    );
  }
  return rows.map((row) =>
    row.map((cell, i) => (i + 1 < row.length ? cell.padEnd(widths[i]) : cell)).join('  '),
  );
}

export function listOf({ names }: Instance, vertices: readonly number[]): string {
  return vertices.length > 0 ? vertices.map((u) => printName(names[u])).join(' ') : '(empty)';
}

function stopped(reason: StopReason | undefined, stoppedBy: string): string {
  return reason === 'numerical'
    ? 'stopped, as floating point could not settle it'
    : `stopped by ${stoppedBy}`;
}

export function describeInfeasible(instance: Instance, result: LpResult | SolveResult): string {
  const vertices = listOf(instance, result.obstruction ?? []);
  return `infeasible: these vertices cost inf and form a ${PROBLEM_DEFINITIONS[result.problem].forbidden}: ${vertices}`;
}

export function describeLp(instance: Instance, result: LpResult, stoppedBy: string): string[] {
  const { status, value, x, exactX } = result;
  const rows = [['Relaxation', result.relaxation]];
  if (status === 'infeasible') {
    return table([...rows, ['Status', describeInfeasible(instance, result)]]);
  }
  if (status === 'stopped') {
    rows.push(['Status', stopped(result.stopReason, stoppedBy)]);
    return table([...rows, ['Value', `at least ${formatBound(value)}`]]);
  }
  const how = value.exact === null ? 'in floating point only' : 'verified in exact arithmetic';
  rows.push(['Status', `optimal, ${how}`], ['Value', formatValue(value)]);
  rows.push([
    'Largest x',
    formatQuantity(result.maxX) + (result.extremePoint ? ', at an extreme point' : ''),
  ]);

  const support: string[][] = [];
  instance.names.forEach((name, u) => {
    if (x[u] > 0)
      support.push([printName(name), formatQuantity({ value: x[u], exact: exactX?.[u] ?? null })]);
  });
  const zeros = instance.n - support.length;
  return [
    ...table(rows),
    ...(result.refutesConjecture ? ['', CONJECTURE_NOTICE] : []),
    ...(support.length > 0
      ? ['', ...table([['vertex', 'x'], ...support], WIDEST_NAME_COLUMN)]
      : []),
    ...(zeros > 0 && support.length > 0
      ? [`x is 0 at ${counted(zeros, 'other vertex', 'other vertices')}.`]
      : []),
  ];
}

export function describeSolution(
  instance: Instance,
  result: SolveResult,
  stoppedBy: string,
): string[] {
  const { algorithm, relaxation, status, stopReason, set, cost, lowerBound, guarantee } = result;
  const rows = [['Algorithm', relaxation ? `${algorithm} on ${relaxation}` : algorithm]];
  if (status === 'infeasible') {
    return table([...rows, ['Status', describeInfeasible(instance, result)]]);
  }
  const ratio = ratioOf(cost, lowerBound);
  const worstCase = guarantee ? ` (never above ${guarantee})` : '';
  rows.push(
    ['Status', stopReason ? `${status}; ${stopped(stopReason, stoppedBy)}` : status],
    ['Cost', `${formatValue(cost)}, for ${counted(set.length, 'vertex', 'vertices')}`],
    ['Lower bound', formatBound(lowerBound)],
  );
  if (status !== 'optimal' && ratio)
    rows.push(['Ratio', `at most ${formatRatio(ratio)}${worstCase}`]);
  return table([...rows, ['Set', listOf(instance, set)]]);
}
