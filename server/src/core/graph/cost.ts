import Fraction from 'fraction.js';
import { approximately, exactly, lcm, type Quantity } from '../numbers/rational';
import type { Instance } from './instance';

/** Thousands of different denominators would make exact sums take minutes. */
const MAX_DENOMINATOR = 1n << 2048n;

/** Finite costs as integers over one denominator, or undefined if that would be huge. */
export function integerCosts(
  exactCosts: readonly string[],
): { numerators: bigint[]; denominator: bigint } | undefined {
  const parts = new Map<string, readonly [bigint, bigint]>();
  let denominator = 1n;
  for (const text of exactCosts) {
    if (parts.has(text)) continue;
    const [top, bottom = '1'] = text === 'inf' ? ['0'] : text.split('/');
    parts.set(text, [BigInt(top), BigInt(bottom)]);
    denominator = lcm(denominator, BigInt(bottom));
    if (denominator > MAX_DENOMINATOR) return undefined;
  }
  const scaled = new Map<string, bigint>();
  for (const [text, [top, bottom]] of parts) scaled.set(text, top * (denominator / bottom));
  return { numerators: exactCosts.map((text) => scaled.get(text) ?? 0n), denominator };
}

/** The cost of a set of deletable vertices. */
export function costOfSet(instance: Instance, set: readonly number[]): Quantity {
  const costs = integerCosts(set.map((u) => instance.exactCost[u]));
  if (!costs) return approximately(set.reduce((sum, u) => sum + instance.cost[u], 0));
  const total = costs.numerators.reduce((sum, cost) => sum + cost, 0n);
  return exactly(new Fraction(total, costs.denominator));
}
