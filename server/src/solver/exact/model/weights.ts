import Fraction from 'fraction.js';
import { integerCosts } from '../../../core/graph/cost';
import type { Instance } from '../../../core/graph/instance';
import { approximately, exactly, gcd, type Quantity } from '../../../core/numbers/rational';

/** Sums of weights up to this are exact in doubles, with room to spare. */
const MAX_TOTAL = 2 ** 50;

/** Costs as whole numbers of one unit, so that the engines can add and compare them exactly. */
export interface Weights {
  readonly weight: Float64Array;
  /**
   * Present if the costs have too many digits: each is then its weight plus this, in units. Sums of
   * these are exact too. Bounds read only the weights, and sets are compared by both.
   */
  readonly fraction?: Float64Array;
  /** Whether digits were lost, so that the optimum of the weights is only a bound. */
  readonly rounded: boolean;
  /** The bound on cost that follows from a bound on weight. */
  boundOf(weight: number): Quantity;
  /** A bound on cost, raised to the next value that a set can have. */
  roundUp(bound: Quantity): Quantity;
}

/** `knownCost` is the cost of a feasible set. A vertex that costs more is in no optimal set. */
export function weightsOf({ cost, exactCost }: Instance, knownCost: number): Weights {
  const usable = (v: number): boolean => cost[v] < Infinity && cost[v] <= knownCost * (1 + 1e-6);
  const integers = integerCosts(exactCost.map((text, v) => (usable(v) ? text : 'inf')));
  if (integers) {
    const { numerators, denominator } = integers;
    const step = numerators.reduce((all, each) => (all === 1n ? all : gcd(all, each)), 0n) || 1n;
    const parts = split(step === 1n ? numerators : numerators.map((each) => each / step));
    if (parts) {
      const costOf = (steps: bigint): Quantity => exactly(new Fraction(steps * step, denominator));
      return {
        weight: parts.weight.map((weight, v) => (usable(v) ? weight : Infinity)),
        fraction: parts.fraction,
        rounded: false,
        boundOf: (weight) => costOf(BigInt(weight) * parts.unit),
        roundUp: (bound) => {
          const steps = stepsIn(bound, new Fraction(step, denominator));
          return steps === undefined ? bound : costOf(steps);
        },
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
    roundUp: (bound) => bound,
  };
}

/** The least number of steps that is sure to reach a bound. Undefined if a double cannot tell. */
function stepsIn({ exact, value }: Quantity, step: Fraction): bigint | undefined {
  if (exact !== null) return new Fraction(exact).div(step).ceil().n;
  const steps = (value / step.valueOf()) * (1 - 1e-12);
  return steps > 0 && steps < 1e9 ? BigInt(Math.ceil(steps)) : undefined;
}

interface Parts {
  /** A power of two. */
  readonly unit: bigint;
  readonly weight: Float64Array;
  readonly fraction?: Float64Array;
}

/** Writes each integer as (weight + fraction) × unit. Undefined if two doubles are not enough. */
function split(costs: readonly bigint[]): Parts | undefined {
  const total = costs.reduce((sum, each) => sum + each, 0n);
  let unit = 1n;
  while (total > unit * BigInt(MAX_TOTAL)) unit *= 2n;
  if (unit === 1n) return { unit, weight: Float64Array.from(costs, Number) };

  // Presolve compares weights, so different costs must get different weights, in the same order.
  const weights = new Map([[0n, 0n]]);
  let dearer = total;
  for (const cost of [...new Set(costs)].sort((a, b) => (a < b ? 1 : -1))) {
    if (cost === 0n) continue;
    dearer = cost / unit < dearer ? cost / unit : dearer - 1n;
    if (dearer <= 0n) return undefined;
    weights.set(cost, dearer);
  }
  const weight = Float64Array.from(costs, (cost) => Number(weights.get(cost)));
  const rests = costs.map((cost, v) => cost - BigInt(weight[v]) * unit);
  if (rests.reduce((sum, each) => sum + each, 0n) > BigInt(MAX_TOTAL)) return undefined;
  return {
    unit,
    weight,
    fraction: Float64Array.from(rests, (rest) => Number(rest) / Number(unit)),
  };
}
