import type Fraction from 'fraction.js';
import type { Relaxation } from '../../../catalogue/relaxations';
import type { Budget } from '../../../core/budget';
import { lcm, simplestNear } from '../../../core/numbers/rational';
import { membership } from '../../separation/membership';
import type { CuttingLoop } from '../cutting/cutting-loop';
import { reducedCosts, signsOf, supportOf, type DualPattern } from '../cutting/duals';
import { provedOptimum, type ExactOptimum } from './vertex';

const MAX_DENOMINATOR = 100_000n;
/** At an interior point, each value is either about 1e-10 or far above this. */
const NEGLIGIBLE = 1e-7;
const GUESS_DENOMINATOR = 2 ** 30;

/** The dual of an interior point is not a vertex either, so its own values pick one among many. */
export function interiorPattern(
  loop: CuttingLoop,
  objective: Float64Array,
  dual: Float64Array,
  stepsPerUnit: number,
): DualPattern {
  return {
    support: supportOf(dual, NEGLIGIBLE),
    reducedCostSign: signsOf(reducedCosts(loop, objective, dual), NEGLIGIBLE),
    guess: {
      numerators: Array.from(dual, (y) => BigInt(Math.round(y * stepsPerUnit * GUESS_DENOMINATOR))),
      denominator: BigInt(GUESS_DENOMINATOR),
    },
  };
}

/** Confirms an optimum that is not a vertex. It works where x is unique, as its fractions are then short. */
export function confirmInteriorPoint(
  loop: CuttingLoop,
  { problem, families }: Relaxation,
  costs: readonly bigint[],
  primal: Float64Array,
  pattern: DualPattern,
  budget: Budget,
): ExactOptimum | undefined {
  const { graph } = loop.formulation;
  const x: Fraction[] = [];
  let one = 1n;
  for (const value of primal.subarray(0, graph.n)) {
    const simplest = simplestNear(value, NEGLIGIBLE);
    one = lcm(one, simplest.d);
    if (one > MAX_DENOMINATOR) return undefined;
    x.push(simplest);
  }
  const point = {
    values: Float64Array.from(x, ({ n, d }) => Number((n * one) / d)),
    one: Number(one),
    tolerance: 0,
  };
  const optimum = provedOptimum(loop, costs, { point, isVertex: false }, pattern);
  return optimum && membership(graph, problem, families, x, budget) === 'inside'
    ? optimum
    : undefined;
}
