import type { Quantity } from '../core/numbers/rational';
import type { EdgeShares, LpResult } from './results';

/** One coordinate of an LP's point, exact where that was confirmed. */
export function xOf({ x, exactX }: LpResult, vertex: number): Quantity {
  return { value: x[vertex], exact: exactX?.[vertex] ?? null };
}

export function yOf({ values, exact }: EdgeShares, halfEdge: number): Quantity {
  return { value: values[halfEdge], exact: exact?.[halfEdge] ?? null };
}

/** A solve that stopped before its first round has a bound, but no x. */
export function hasPoint({ status, maxX, upperBound }: LpResult): boolean {
  return status !== 'infeasible' && (upperBound !== null || maxX.value > 0);
}
