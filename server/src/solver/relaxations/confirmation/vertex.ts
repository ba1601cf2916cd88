// Turns a floating-point optimum into an exact one, or finds that it cannot.
import Fraction from 'fraction.js';
import type { Budget } from '../../../core/budget';
import {
  solveExactly,
  type IntegerEquation,
  type RationalVector,
} from '../../../core/numbers/linear-system';
import { largestExactUnit, type Point } from '../../separation/point';
import type { CuttingLoop } from '../cutting/cutting-loop';
import type { DualPattern } from '../cutting/duals';
import { activityOf } from '../families/formulation';

const PRIMAL_DENOMINATOR_BITS = 50;
const DUAL_DENOMINATOR_BITS = 160;

export interface ExactOptimum {
  readonly value: Fraction;
  /** Integers over `point.one`. */
  readonly point: Point;
  /** Whether the tight rows and bounds leave no other point: it is then a vertex. */
  readonly isVertex: boolean;
  /** By row, and by column, over one denominator. */
  readonly dual: RationalVector;
  readonly reducedCosts: readonly bigint[];
}

/** The exact point on the rows that are tight at `primal`, if it satisfies all rows so far. */
function exactPrimal(
  loop: CuttingLoop,
  primal: Float64Array,
): Pick<ExactOptimum, 'point' | 'isVertex'> | undefined {
  const { rows, graph, columnCount } = loop.formulation;
  if (primal.length < columnCount) return undefined;
  let unknownCount = 0;
  const unknownOf = Int32Array.from(primal, (value) =>
    value === 0 || value === 1 ? -1 : unknownCount++,
  );
  const equations: IntegerEquation[] = [];
  for (const row of rows) {
    if (Math.abs(activityOf(row, primal) - row.rightSide) > 1e-9) continue;
    const [unknowns, coefficients]: number[][] = [[], []];
    let rightSide = row.rightSide;
    row.indices.forEach((j, k) => {
      if (unknownOf[j] < 0) {
        rightSide -= row.values[k] * primal[j];
      } else {
        unknowns.push(unknownOf[j]);
        coefficients.push(row.values[k]);
      }
    });
    if (unknowns.length > 0)
      equations.push({ unknowns, coefficients, rightSide: BigInt(rightSide) });
  }
  const solution = solveExactly(equations, unknownCount, PRIMAL_DENOMINATOR_BITS);
  if (!solution || solution.denominator > largestExactUnit(graph)) return undefined;
  const one = Number(solution.denominator);
  const values = primal.map((value, j) =>
    unknownOf[j] < 0 ? value * one : Number(solution.numerators[unknownOf[j]]),
  );
  const inBounds = values.every(
    (value, j) =>
      value >= loop.rangeOf(j).lower * one &&
      value <= (j < graph.n ? loop.rangeOf(j).upper : 2 * loop.rangeOf(j).upper) * one,
  );
  const onRows = rows.every((row, i) => {
    const slack = activityOf(row, values) - row.rightSide * one;
    return loop.isEquality(i) ? slack === 0 : slack >= 0;
  });
  return inBounds && onRows
    ? { point: { values, one, tolerance: 0 }, isVertex: solution.unique }
    : undefined;
}

/** c − Aᵀy over the dual's denominator. */
export function exactReducedCosts(
  loop: CuttingLoop,
  costs: readonly bigint[],
  { numerators, denominator }: RationalVector,
): bigint[] {
  const { rows, columnCount } = loop.formulation;
  const reduced = Array.from({ length: columnCount }, (_, j) => (costs[j] ?? 0n) * denominator);
  numerators.forEach((y, i) => {
    if (y !== 0n) rows[i].indices.forEach((j, k) => (reduced[j] -= y * BigInt(rows[i].values[k])));
  });
  return reduced;
}

/** The exact dual with the pattern's support that gives the pattern's columns no reduced cost. */
function exactDual(
  loop: CuttingLoop,
  costs: readonly bigint[],
  pattern: DualPattern,
): RationalVector | undefined {
  const { rows } = loop.formulation;
  const { support, reducedCostSign, guess } = pattern;
  const start = { numerators: rows.map(() => 0n), denominator: guess?.denominator ?? 1n };
  for (const i of support) start.numerators[i] = guess?.numerators[i] ?? 0n;
  const remaining = exactReducedCosts(loop, costs, start);
  const equations = new Map<
    number,
    { unknowns: number[]; coefficients: number[]; rightSide: bigint }
  >();
  support.forEach((i, unknown) => {
    rows[i].indices.forEach((j, k) => {
      const { lower, upper } = loop.rangeOf(j);
      if (reducedCostSign[j] !== 0 || lower === upper) return;
      const equation = equations.get(j) ?? {
        unknowns: [],
        coefficients: [],
        rightSide: remaining[j],
      };
      equations.set(j, equation);
      equation.unknowns.push(unknown);
      equation.coefficients.push(rows[i].values[k]);
    });
  });
  const change = solveExactly([...equations.values()], support.length, DUAL_DENOMINATOR_BITS);
  if (!change) return undefined;
  const { numerators } = start;
  support.forEach(
    (i, unknown) =>
      (numerators[i] = numerators[i] * change.denominator + change.numerators[unknown]),
  );
  if (numerators.some((y, i) => y < 0n && !loop.isEquality(i))) return undefined;
  return { numerators, denominator: start.denominator * change.denominator };
}

/** The point with an exact dual solution of the same value, if the pattern gives one. */
export function provedOptimum(
  loop: CuttingLoop,
  costs: readonly bigint[],
  exact: Pick<ExactOptimum, 'point' | 'isVertex'>,
  pattern: DualPattern,
): ExactOptimum | undefined {
  const dual = exactDual(loop, costs, pattern);
  if (!dual) return undefined;
  const { values, one } = exact.point;
  const cost = costs.reduce((sum, c, u) => sum + c * BigInt(values[u]), 0n);
  const reducedCosts = exactReducedCosts(loop, costs, dual);
  let bound = loop.formulation.rows.reduce(
    (sum, row, i) => sum + dual.numerators[i] * BigInt(row.rightSide),
    0n,
  );
  reducedCosts.forEach((reduced, j) => {
    const { lower, upper } = loop.rangeOf(j);
    bound += reduced * BigInt(reduced < 0n ? upper : lower);
  });
  if (bound * BigInt(one) !== cost * dual.denominator) return undefined;
  return { ...exact, value: new Fraction(cost, BigInt(one)), dual, reducedCosts };
}

/**
 * Succeeds only if, in exact arithmetic, the vertex satisfies every row of the relaxation and a dual
 * solution has the same value. `costs` are integers, one for each vertex of the graph.
 */
export function confirmVertex(
  loop: CuttingLoop,
  costs: readonly bigint[],
  primal: Float64Array,
  pattern: DualPattern,
  budget: Budget,
): ExactOptimum | undefined {
  const exact = exactPrimal(loop, primal);
  const optimum = exact && provedOptimum(loop, costs, exact, pattern);
  return optimum && !loop.separate(optimum.point, budget) && !budget.shouldStop()
    ? optimum
    : undefined;
}
