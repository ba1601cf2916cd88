// Results in a few characters, for lenses and inlay hints. A tooltip or a hover has the full text.
import { decimalAbove, decimalBelow, ratioOf } from '../core/numbers/format';
import type { Quantity } from '../core/numbers/rational';
import { xOf } from '../schema/coordinates';
import type { LpResult, SolveResult } from '../schema/results';
import { equation } from './phrases/quantities';

const DIGITS = 4;
const MAX_FRACTION_LENGTH = 6;

/** Whole numbers up to a million keep all their digits. */
function digitsOf({ value }: Quantity): number {
  return Math.max(DIGITS, Math.min(7, Math.ceil(Math.log10(value + 1))));
}

function shortFraction({ exact }: Quantity): string | undefined {
  return exact !== null && exact.length <= MAX_FRACTION_LENGTH ? exact : undefined;
}

export function briefQuantity(quantity: Quantity): string {
  return shortFraction(quantity) ?? `≈ ${Number(quantity.value.toPrecision(digitsOf(quantity)))}`;
}

export function briefLp({ status, value, upperBound }: LpResult): string {
  if (status === 'infeasible') return 'LP infeasible';
  if (status === 'optimal') return equation('LP', briefQuantity(value));
  const lower = decimalBelow(value, digitsOf(value));
  if (!upperBound) return `LP ≥ ${lower}`;
  return `LP ${lower}–${decimalAbove(upperBound, digitsOf(upperBound))}`;
}

export function briefCost({ status, cost, lowerBound }: SolveResult): string {
  if (status === 'infeasible') return 'infeasible';
  const paid = `cost ${briefQuantity(cost)}`;
  if (status === 'optimal') return `${paid}, optimal`;
  const ratio = ratioOf(cost, lowerBound);
  return ratio ? `${paid}, ratio ≤ ${decimalAbove(ratio, 3)}` : paid;
}

/** A short fraction, or else two decimals. Undefined if that is 0. */
export function briefX(lp: LpResult, vertex: number): string | undefined {
  const x = xOf(lp, vertex);
  const text = shortFraction(x) ?? `≈ ${Number(x.value.toFixed(2))}`;
  return text === '0' || text === '≈ 0' ? undefined : text;
}
