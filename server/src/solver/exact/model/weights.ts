import Fraction from 'fraction.js';
import { integerCosts } from '../../../core/graph/cost';
import type { Instance } from '../../../core/graph/instance';
import { approximately, exactly, gcd, type Quantity } from '../../../core/numbers/rational';

/** Sums of weights up to this are exact in doubles, with room to spare. */
const MAX_TOTAL = 2 ** 50;

/** Costs as whole numbers of one unit, so that the engines can add and compare them exactly. */
export interface Weights {
  readonly weight: Float64Array;
  /** Whether they were rounded down, so that their optimum is only a bound. */
  readonly rounded: boolean;
  /** The bound on cost that follows from a bound on weight. */
  boundOf(weight: number): Quantity;
}

/** `knownCost` is the cost of a feasible set. A vertex that costs more is in no optimal set. */
export function weightsOf({ cost, exactCost }: Instance, knownCost: number): Weights {
  const usable = (v: number): boolean => cost[v] < Infinity && cost[v] <= knownCost * (1 + 1e-6);
  const integers = integerCosts(exactCost.map((text, v) => (usable(v) ? text : 'inf')));
  if (integers) {
    const { numerators, denominator } = integers;
    const unit = numerators.reduce((all, each) => (all === 1n ? all : gcd(all, each)), 0n) || 1n;
    if (numerators.reduce((sum, each) => sum + each, 0n) <= unit * BigInt(MAX_TOTAL)) {
      return {
        weight: cost.map((_, v) => (usable(v) ? Number(numerators[v] / unit) : Infinity)),
        rounded: false,
        boundOf: (weight) => exactly(new Fraction(BigInt(weight) * unit, denominator)),
      };
    }
  }
  // The costs span too much: round them down to multiples of a power of two.
  const total = cost.reduce((sum, each, v) => (usable(v) ? sum + each / MAX_TOTAL : sum), 0);
  const unit = 2 ** Math.ceil(Math.log2(Math.max(total, 2 ** -900)));
  // A double may lie just above the cost that it stands for.
  const below = (value: number): number => Math.floor((value / unit) * (1 - 2 * Number.EPSILON));
  return {
    weight: cost.map((each, v) => (usable(v) ? below(each) : Infinity)),
    rounded: true,
    boundOf: (weight) => approximately(Math.min(weight * unit, Number.MAX_VALUE)),
  };
}
