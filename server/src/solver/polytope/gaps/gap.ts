// The worst costs for one point, by the LP of Carr and Vempala: minimise c·x over c ≥ 0, with
// c(F) ≥ 1 for every solution F. The gap at x is 1 ÷ that value.
import Fraction from 'fraction.js';
import { indices } from '../../../core/graph/subgraph';
import { gcd, ONE } from '../../../core/numbers/rational';
import { Packing } from './packing';
import { denominatorOf, type Vector } from '../geometry/vectors';

/** For each coordinate, a whole number. Null forbids the vertex. */
export type Prices = readonly (bigint | null)[];

/** Finds a solution that costs less than `bound`, as a list of coordinates, if there is one. */
export type CheaperSolution = (
  prices: Prices,
  bound: bigint,
) => readonly number[] | undefined | Promise<readonly number[] | undefined>;

export interface PointGap {
  readonly gap: Fraction;
  /** Null where x = 0. */
  readonly prices: Prices;
  /** The cost of the cheapest solution. */
  readonly optimum: bigint;
}

/**
 * Only fractional coordinates enter the LP. A cost where x = 1 adds as much to c·x as it can add to
 * the optimum, so it is 0. A cost where x = 0 is free, so it is as high as needed.
 */
export async function gapAt(point: Vector, cheaper: CheaperSolution): Promise<PointGap> {
  const one = denominatorOf(point);
  const prices = point.slice(0, -1).map((x): bigint | null => (x === 0 ? null : 0n));
  const fractional = indices(prices.length).filter((i) => point[i] % one !== 0);
  const packing = new Packing(fractional.map((i) => BigInt(point[i])));
  while (fractional.length > 0) {
    const solution = await cheaper(prices, packing.scale);
    if (!solution) break;
    const set = indices(fractional.length).filter((k) => solution.includes(fractional[k]));
    if (set.length === 0) break;
    packing.enter(set);
    packing.prices.forEach((price, k) => (prices[fractional[k]] = price));
  }
  const { scale, value } = packing;
  const gap = value > 0n ? new Fraction(scale * BigInt(one), value) : ONE;
  const divisor = packing.prices.reduce(gcd, scale);
  return {
    gap: gap.gt(1) ? gap : ONE,
    prices: prices.map((price) => price && price / divisor),
    optimum: scale / divisor,
  };
}

/** Gives the forbidden vertices the least common cost that keeps the optimum. */
export async function wholeCosts(
  { prices, optimum }: Omit<PointGap, 'gap'>,
  cheaper: CheaperSolution,
): Promise<bigint[]> {
  const at = (level: bigint): bigint[] => prices.map((price) => price ?? level);
  let tooLow = -1n;
  let enough = prices.includes(null) ? optimum : 0n;
  while (enough - tooLow > 1n) {
    const level = (tooLow + enough) / 2n;
    if (await cheaper(at(level), optimum)) tooLow = level;
    else enough = level;
  }
  return at(enough);
}

/** Sets to 0 each cost of a forbidden vertex that the optimum does not need. */
export async function withFewCosts(
  costs: readonly bigint[],
  { prices, optimum }: Omit<PointGap, 'gap'>,
  cheaper: CheaperSolution,
): Promise<readonly bigint[]> {
  let fewest = costs;
  for (const [i, price] of prices.entries()) {
    if (price !== null || fewest[i] === 0n) continue;
    const fewer = fewest.with(i, 0n);
    if (!(await cheaper(fewer, optimum))) fewest = fewer;
  }
  return fewest;
}

export function costOf(set: readonly number[], prices: Prices): bigint {
  return set.reduce((sum, i) => sum + (prices[i] ?? 0n), 0n);
}

/** Negative if the first costs are smaller: by the largest, then by their sum. */
export function compareSize(first: readonly bigint[], second: readonly bigint[]): number {
  const largest = (costs: readonly bigint[]): bigint => costs.reduce((a, b) => (a > b ? a : b), 0n);
  const sum = (costs: readonly bigint[]): bigint => costs.reduce((a, b) => a + b, 0n);
  return Number(largest(first) - largest(second) || sum(first) - sum(second));
}
