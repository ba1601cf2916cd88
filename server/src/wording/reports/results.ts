// A whole result as lines of text, for a terminal. `stoppedBy` is, for example, "the time limit".
import type { Instance } from '../../core/graph/instance';
import {
  formatBound,
  formatQuantity,
  formatRatio,
  formatValue,
  ratioOf,
} from '../../core/numbers/format';
import { counted } from '../../core/plural';
import type { CompareResult, CompareRow, LpResult, SolveResult } from '../../schema/results';
import { describeBest, describeValue, isCounterexample } from '../comparison';
import { describeObstruction } from '../phrases/graph';
import { CONJECTURE_NOTICE, describeInterval, describeRoughX, formatX } from '../lp';
import { labelledName, listInFull } from '../phrases/names';
import { describeGuarantee, onRelaxations } from '../runs';
import { describeStop } from '../phrases/stops';
import { table } from '../phrases/table';

const MAX_NAME_COLUMN_WIDTH = 30;

function listSet(instance: Instance, vertices: readonly number[]): string {
  return vertices.length > 0 ? listInFull(instance, vertices) : '(empty)';
}

function reportObstruction(instance: Instance, result: LpResult | SolveResult): string[] {
  const { problem, obstruction } = result;
  return obstruction ? [describeObstruction(instance, problem, obstruction, Infinity)] : [];
}

export function reportLp(instance: Instance, lp: LpResult, stoppedBy: string): string[] {
  const { status, value } = lp;
  const rows = [['Relaxation', lp.relaxation]];
  if (status === 'infeasible') {
    rows.push(['Status', status]);
    return [...table(rows), ...reportObstruction(instance, lp)];
  }
  if (status !== 'optimal') {
    rows.push(['Status', status === 'stopped' ? describeStop(lp.stopReason, stoppedBy) : status]);
    if (!lp.upperBound) return table([...rows, ['Value', `at least ${formatBound(value)}`]]);
    rows.push(['Value', describeInterval(value, lp.upperBound)], ['Point', describeRoughX(lp)]);
    return [...table(rows), ...reportSupport(instance, lp)];
  }
  const how = value.exact === null ? 'in floating point only' : 'verified in exact arithmetic';
  const where = lp.extremePoint ? ', at an extreme point' : '';
  rows.push(['Status', `optimal, ${how}`]);
  rows.push(['Value', formatValue(value)]);
  rows.push(['Largest x', formatQuantity(lp.maxX) + where]);
  const notice = lp.refutesConjecture ? ['', CONJECTURE_NOTICE] : [];
  return [...table(rows), ...notice, ...reportSupport(instance, lp)];
}

/** The vertices with x > 0. */
function reportSupport(instance: Instance, lp: LpResult): string[] {
  const support: string[][] = [];
  instance.names.forEach((_, u) => {
    if (lp.x[u] > 0) {
      support.push([labelledName(instance, u), formatX(lp, u)]);
    }
  });
  if (support.length === 0) return [];
  const lines = ['', ...table([['vertex', 'x'], ...support], MAX_NAME_COLUMN_WIDTH)];
  const zeros = instance.n - support.length;
  if (zeros > 0) lines.push(`x is 0 at ${counted(zeros, 'other vertex', 'other vertices')}.`);
  return lines;
}

export function reportRun(instance: Instance, run: SolveResult, stoppedBy: string): string[] {
  const { algorithm, status, stopReason, set, cost, lowerBound } = run;
  const rows = [['Algorithm', algorithm + onRelaxations(run)]];
  if (status === 'infeasible') {
    rows.push(['Status', status]);
    return [...table(rows), ...reportObstruction(instance, run)];
  }
  rows.push(
    ['Status', stopReason ? `${status}; ${describeStop(stopReason, stoppedBy)}` : status],
    ['Cost', `${formatValue(cost)}, for ${counted(set.length, 'vertex', 'vertices')}`],
    ['Lower bound', formatBound(lowerBound)],
  );
  const ratio = ratioOf(cost, lowerBound);
  if (status !== 'optimal' && ratio) {
    rows.push(['Ratio', `at most ${formatRatio(ratio)}${describeGuarantee(run)}`]);
  }
  rows.push(['Set', listSet(instance, set)]);
  return table(rows);
}

/** Always in seconds, unlike `describeTime`, so that a column of times lines up. */
function timeOf({ seconds }: CompareRow): string {
  return `${seconds.toFixed(2)} s`;
}

/** One finished row, while the others are still running. */
export function reportRow(row: CompareRow): string {
  return `${timeOf(row).padStart(8)}  ${row.name}: ${describeValue(row)}`;
}

export function reportPending({ pending }: CompareResult, stoppedBy: string): string {
  return `Stopped by ${stoppedBy} before: ${pending.join(', ')}.`;
}

export function reportComparison(
  instance: Instance,
  comparison: CompareResult,
  stoppedBy: string,
): string[] {
  const { rows, pending, best } = comparison;
  const cells = (row: CompareRow): string[] => [
    row.name,
    describeValue(row),
    row.result.stopReason ? 'stopped' : row.result.status,
    row.gap ? formatQuantity(row.gap) : '–',
    row.provedGap ?? '–',
    timeOf(row),
  ];
  const section = (kind: 'lp' | 'solve', titles: string[]): string[][] => {
    const members = rows.filter(({ result }) => result.kind === kind);
    return members.length > 0 ? [[], titles, ...members.map(cells)] : [];
  };
  const lines = table([
    ...section('lp', ['relaxation', 'value', 'status', 'gap here', 'worst case', 'time']),
    ...section('solve', ['algorithm', 'cost', 'status', 'ratio here', 'worst case', 'time']),
  ]);
  lines.push('');
  if (best) {
    lines.push(describeBest(comparison, (set) => listSet(instance, set)));
    if (!best.optimal) lines.push('Gaps and ratios refer to this cost.');
  }
  const infeasible = rows.find(({ result }) => result.status === 'infeasible');
  if (infeasible) lines.push(...reportObstruction(instance, infeasible.result));
  if (pending.length > 0) lines.push(reportPending(comparison, stoppedBy));
  if (rows.some(isCounterexample)) lines.push(CONJECTURE_NOTICE);
  return lines;
}
