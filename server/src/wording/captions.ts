import { ALGORITHM_DEFINITIONS } from '../catalogue/algorithms';
import { formatBound, formatQuantity, formatValue } from '../core/numbers/format';
import type { Quantity } from '../core/numbers/rational';
import type { LpResult, SolveResult } from '../schema/results';

export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

/** A decimal, rounded down, where the fraction would crowd a line. */
export function shortBound({ value, exact }: Quantity): string {
  return formatBound({ value, exact: exact?.includes('/') && exact.length > 8 ? null : exact });
}

export function describeLp({ problem, relaxation, status, value }: LpResult): string {
  const outcome = {
    optimal: () => `LP value ${formatValue(value)}`,
    stopped: () => `LP stopped with lower bound ${shortBound(value)}; x is provisional`,
    infeasible: () => 'LP infeasible',
  }[status]();
  return `${problem}, ${relaxation}: ${outcome}`;
}

export function describeRun(run: SolveResult): string {
  const title = `${ALGORITHM_DEFINITIONS[run.algorithm].title}${run.stopReason ? ', stopped' : ''}`;
  if (run.status === 'infeasible') return `${title}: infeasible`;
  const proof = run.status === 'optimal' ? 'optimal' : `lower bound ${shortBound(run.lowerBound)}`;
  const size = countOf(run.set.length, 'vertex', 'vertices');
  return `${title}: ${size}, cost ${formatQuantity(run.cost)}, ${proof}`;
}
