// What is said about the result of an LP.
import { decimalAbove, decimalBelow, formatQuantity } from '../core/numbers/format';
import type { Quantity } from '../core/numbers/rational';
import { grouped } from '../core/plural';
import { xOf } from '../schema/coordinates';
import type { LpResult, RangeResult } from '../schema/results';
import { equals, shortBound } from './phrases/quantities';
import { describeStop } from './phrases/stops';

export const CONJECTURE_NOTICE =
  'This graph refutes Conjecture 1 of Chandrasekaran, Chekuri, Fiorini, Kulkarni and Weltge: ' +
  'exact arithmetic confirms an extreme point of strong with every coordinate under 1/2. ' +
  'A preprint of Chandrasekaran, Chekuri and Kulkarni (arXiv:2609.04414) proves the conjecture, ' +
  'so either that proof or fvsg has an error. ' +
  'Keep this file, and export the result with its certificate.';

/** `1234567.8` as `1,234,567.8`. */
function withCommas(decimal: string): string {
  return decimal.replace(/^\d{4,}/, (whole) => grouped(Number(whole)));
}

/** Both ends are rounded outwards, so the statement stays true as printed. */
export function describeInterval(value: Quantity, upperBound: Quantity | null): string {
  const lower = withCommas(decimalBelow(value));
  return upperBound
    ? `between ${lower} and ${withCommas(decimalAbove(upperBound))}`
    : `at least ${lower}`;
}

/** An x that is not optimal may still move, so more than three decimals would mislead. */
export function formatX(lp: LpResult, vertex: number): string {
  if (lp.status === 'optimal') return formatQuantity(xOf(lp, vertex));
  return `≈ ${Number(lp.x[vertex].toFixed(3))}`;
}

/** What to know about the x of an LP that is not optimal. */
export function describeRoughX({ upperBound }: LpResult): string {
  return upperBound
    ? 'this x satisfies every row, but may not be optimal'
    : 'this x may violate rows';
}

/** `isRunning`: the result is a report of a solve that goes on. */
export function describeLp(lp: LpResult, isRunning = false): string {
  const { relaxation, status, value, upperBound, stopReason } = lp;
  if (status === 'infeasible') return `${relaxation} LP infeasible`;
  if (status === 'optimal') return `${relaxation} LP ${equals(value)}`;
  const interval = `${relaxation} LP ${describeInterval(value, upperBound)}`;
  if (status === 'approximate') return interval;
  if (isRunning) return `${interval} so far`;
  if (upperBound) return `${interval}, ${describeStop(stopReason)}`;
  return `${relaxation} LP ${describeStop(stopReason)}, bound ${shortBound(value)}`;
}

export function describeProblemAndLp(lp: LpResult, isRunning = false): string {
  return `${lp.problem}: ${describeLp(lp, isRunning)}`;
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
