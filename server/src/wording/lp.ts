// What is said about the result of an LP.
import { formatQuantity } from '../core/numbers/format';
import type { LpResult, RangeResult } from '../schema/results';
import { equals, shortBound } from './quantities';
import { describeStop } from './stops';

export const UNFINISHED_X = 'this x may violate rows';

export const CONJECTURE_NOTICE =
  'This graph refutes Conjecture 1 of Chandrasekaran, Chekuri, Fiorini, Kulkarni and Weltge: ' +
  'exact arithmetic confirms an extreme point of strong with every coordinate under 1/2. ' +
  'A preprint of Chandrasekaran, Chekuri and Kulkarni (arXiv:2609.04414) proves the conjecture, ' +
  'so either that proof or fvsg has an error. ' +
  'Keep this file, and export the result with its certificate.';

export function describeLp({ relaxation, status, value, stopReason }: LpResult): string {
  if (status === 'infeasible') return `${relaxation} LP infeasible`;
  if (status === 'optimal') return `${relaxation} LP ${equals(value)}`;
  return `${relaxation} LP ${describeStop(stopReason)}, bound ${shortBound(value)}`;
}

export function describeProblemAndLp(lp: LpResult): string {
  return `${lp.problem}: ${describeLp(lp)}`;
}

/** The range of one x over all optimal solutions. Null if it could not be found. */
export type RangeAnswer = RangeResult['range'] | 'pending';

export function describeRange(range: RangeAnswer): string {
  if (range === 'pending') return 'Computing its range over all optimal solutions; hover again.';
  if (!range) return 'Its range over all optimal solutions could not be found.';
  const least = formatQuantity(range.least);
  const greatest = formatQuantity(range.greatest);
  if (least === greatest) {
    return `x ${equals(range.least, formatQuantity)} in every optimal solution`;
  }
  return `x ranges from ${least} to ${greatest} over the optimal solutions`;
}
