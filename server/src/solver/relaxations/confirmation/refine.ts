import type { Budget } from '../../../core/budget';
import type { CuttingLoop } from '../cutting/cutting-loop';
import { signsOf, supportOf, type DualPattern } from '../cutting/duals';
import { activityOf } from '../families/formulation';
import { exactReducedCosts } from './vertex';

/** Duals are held as integer multiples of 2^−64 of the smallest step in cost. */
const UNIT = 2 ** 64;
/** An error below this share of the smallest step in cost cannot change the optimal basis. */
const SETTLED = 1e-12;
/** A dual this many times the error is certainly positive, so its row stays tight. */
const CERTAIN = 100;
/** GLPK widens its tolerance once a cost passes this. */
const MAX_COST = 1e3;
const MAX_ROUNDS = 60;

export interface Refined {
  readonly primal: Float64Array;
  /** In the units of `costs`. */
  readonly dual: Float64Array;
  readonly pattern: DualPattern;
}

/** How far the duals are from proving `primal` optimal: the worst breach of a sign condition. */
function errorOf(
  loop: CuttingLoop,
  primal: Float64Array,
  dual: Float64Array,
  reduced: Float64Array,
): number {
  let error = 0;
  reduced.forEach((cost, j) => {
    const { lower, upper } = loop.rangeOf(j);
    if (cost > 0 ? primal[j] > lower : primal[j] < upper) error = Math.max(error, Math.abs(cost));
  });
  dual.forEach((y, i) => {
    const row = loop.formulation.rows[i];
    if (y === 0 || row.equality) return;
    if (y < 0 || activityOf(row, primal) > row.rightSide + 1e-9)
      error = Math.max(error, Math.abs(y));
  });
  return error;
}

/**
 * Iterative refinement, for costs whose range is too wide for a solver's tolerances (after Gleixner,
 * Steffy and Wolter). Each round takes the duals so far off the costs exactly, magnifies what is
 * left, and solves again. Undefined if that stalls or is stopped.
 */
export function refine(
  loop: CuttingLoop,
  costs: readonly bigint[],
  first: Pick<Refined, 'primal' | 'dual'>,
  budget: Budget,
): Refined | undefined {
  const fixedPoint = (value: number): bigint => BigInt(Math.round(value * UNIT));
  const toDoubles = (values: readonly bigint[]): Float64Array =>
    Float64Array.from(values, (value) => Number(value) / UNIT);
  const guess = { numerators: Array.from(first.dual, fixedPoint), denominator: BigInt(UNIT) };
  let { primal } = first;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const dual = toDoubles(guess.numerators);
    const reduced = toDoubles(exactReducedCosts(loop, costs, guess));
    const error = errorOf(loop, primal, dual, reduced);
    if (error <= SETTLED) {
      const pattern = {
        support: supportOf(dual, 100 * SETTLED),
        reducedCostSign: signsOf(reduced, 100 * SETTLED),
        guess,
      };
      return { primal, dual, pattern };
    }
    const isCertain = (i: number): boolean =>
      (loop.isEquality(i) ? Math.abs(dual[i]) : dual[i]) > CERTAIN * error;
    guess.numerators = guess.numerators.map((y, i) => (isCertain(i) ? y : 0n));
    const magnified = toDoubles(exactReducedCosts(loop, costs, guess)).map((cost) =>
      Math.max(-MAX_COST, Math.min(MAX_COST, cost / (CERTAIN * error))),
    );
    const face = {
      tightRows: new Set(supportOf(dual, 0).filter(isCertain)),
      fixed: new Map<number, number>(),
    };
    const correction = loop.onFace(face, () => {
      loop.setObjective(magnified);
      return loop.optimise(budget);
    });
    if (correction.status !== 'optimal') return undefined;
    primal = correction.primal;
    guess.numerators = Array.from(
      correction.dual,
      (y, i) => (guess.numerators[i] ?? 0n) + fixedPoint(y * CERTAIN * error),
    );
  }
  return undefined;
}
