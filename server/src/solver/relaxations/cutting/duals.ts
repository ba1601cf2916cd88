// Floating-point duals: the bound that they give, and the face that they point to.
import type { CuttingLoop, Face } from './cutting-loop';

/** Which duals and reduced costs are not 0. Exact arithmetic recomputes their values from this. */
export interface DualPattern {
  readonly support: readonly number[];
  /** −1, 0 or 1 for each column that existed at the solve. */
  readonly reducedCostSign: Int8Array;
  /** A close guess at the duals, as numerators, for when the pattern leaves some freedom. */
  readonly guess?: { readonly numerators: readonly bigint[]; readonly denominator: bigint };
}

/** Drops the wrong-signed noise that a solver's tolerance lets through. */
export function cleanDual(loop: CuttingLoop, dual: Float64Array): Float64Array {
  return dual.map((y, i) => (loop.isEquality(i) || y > 0 ? y : 0));
}

/** c − Aᵀy, where columns past the end of `costs` cost nothing. */
export function reducedCosts(
  loop: CuttingLoop,
  costs: Float64Array,
  dual: Float64Array,
): Float64Array {
  const { rows, columnCount } = loop.formulation;
  const reduced = new Float64Array(columnCount);
  reduced.set(costs);
  dual.forEach((y, i) => {
    const { indices, values } = rows[i];
    for (let k = 0; k < indices.length && y !== 0; k++) reduced[indices[k]] -= y * values[k];
  });
  return reduced;
}

/**
 * A lower bound from any clean dual vector, feasible or not: an overloaded column is charged at its
 * upper bound, and the most that rounding can have added is taken off (Neumaier and Shcherbina).
 */
export function safeBound(loop: CuttingLoop, costs: Float64Array, dual: Float64Array): number {
  const { rows, columnCount } = loop.formulation;
  let [bound, magnitude] = [0, 0];
  dual.forEach((y, i) => {
    if (y === 0) return;
    bound += y * rows[i].rightSide;
    magnitude +=
      Math.abs(y) *
      rows[i].values.reduce((sum, a) => sum + Math.abs(a), Math.abs(rows[i].rightSide));
  });
  reducedCosts(loop, costs, dual).forEach((reduced, j) => {
    const { lower, upper } = loop.rangeOf(j);
    const at = reduced < 0 ? upper : lower;
    if (at === 0) return;
    bound += reduced * at;
    magnitude += Math.abs(reduced);
  });
  return Math.max(0, bound - Number.EPSILON * (rows.length + columnCount + 8) * magnitude);
}

export function signsOf(values: ArrayLike<number>, negligible: number): Int8Array {
  return Int8Array.from(values, (value) => (Math.abs(value) > negligible ? Math.sign(value) : 0));
}

export function supportOf(values: ArrayLike<number>, negligible: number): number[] {
  const support: number[] = [];
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > negligible) support.push(i);
  return support;
}

/** For an objective whose coefficients are about 1. */
export function patternOf(loop: CuttingLoop, costs: Float64Array, dual: Float64Array): DualPattern {
  return {
    support: supportOf(dual, 1e-10),
    reducedCostSign: signsOf(reducedCosts(loop, costs, dual), 1e-9),
  };
}

/** By complementary slackness, the optimal solutions are exactly the points of this face. */
export function optimalFace(loop: CuttingLoop, { support, reducedCostSign }: DualPattern): Face {
  const fixed = new Map<number, number>();
  reducedCostSign.forEach((sign, j) => {
    const { lower, upper } = loop.rangeOf(j);
    if (sign !== 0 && lower !== upper) fixed.set(j, sign > 0 ? lower : upper);
  });
  return { tightRows: new Set(support), fixed };
}
