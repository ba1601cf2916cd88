import Fraction from 'fraction.js';
import { lcm } from '../../../core/numbers/rational';

/**
 * Coprime whole numbers. A point is its numerators and then their denominator. A row a·x ≥ b is
 * a and then −b, so that its slack at a point has the sign of their dot product.
 */
export type Vector = readonly number[];

/** Within these bounds a double holds every dot product of a row and a point exactly. */
export const MAX_POINT_ENTRY = 2 ** 30;
export const MAX_ROW_ENTRY = 2 ** 18;

export function dot(row: Vector, point: Vector): number {
  let sum = 0;
  for (let i = 0; i < row.length; i++) sum += row[i] * point[i];
  return sum;
}

export function inLowestTerms(entries: Vector): number[] {
  let divisor = 0;
  for (let i = 0; i < entries.length && divisor !== 1; i++) {
    for (let rest = Math.abs(entries[i]); rest !== 0;) [divisor, rest] = [rest, divisor % rest];
  }
  // Adding 0 turns −0 into 0.
  return entries.map((entry) => entry / (divisor || 1) + 0);
}

/** The multiple of `fractions` that is a `Vector`, if its entries stay within `limit`. */
export function wholeMultiple(fractions: readonly Fraction[], limit: number): Vector | undefined {
  const common = fractions.reduce((sofar, { d }) => lcm(sofar, d), 1n);
  const entries = fractions.map(({ s, n, d }) => Number(s * n * (common / d)));
  if (!entries.every(Number.isSafeInteger)) return undefined;
  const vector = inLowestTerms(entries);
  return vector.every((entry) => Math.abs(entry) <= limit) ? vector : undefined;
}

export function denominatorOf(point: Vector): number {
  return point[point.length - 1];
}

export function coordinatesOf(point: Vector): Fraction[] {
  const denominator = BigInt(denominatorOf(point));
  return point.slice(0, -1).map((numerator) => new Fraction(BigInt(numerator), denominator));
}

/** Lexicographic order, greatest first. */
export function descending(first: Vector, second: Vector): number {
  const at = first.findIndex((entry, i) => entry !== second[i]);
  return at < 0 ? 0 : second[at] - first[at];
}
