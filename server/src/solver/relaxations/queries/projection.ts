import Fraction from 'fraction.js';
import type { Relaxation } from '../../../catalogue/relaxations';
import type { Budget } from '../../../core/budget';
import type { Graph } from '../../../core/graph/instance';
import { ZERO } from '../../../core/numbers/rational';
import type { Solver } from '../../lp/model';
import { leftSideAt, type Membership } from '../../separation/membership';
import { searchGraph } from '../../separation/point';
import { confirmVertex } from '../confirmation/vertex';
import { CuttingLoop } from '../cutting/cutting-loop';
import { cleanDual, patternOf } from '../cutting/duals';
import { Formulation } from '../families/formulation';

/** Larger coefficients would be beyond the exact solver's modular arithmetic. */
const MAX_DENOMINATOR = 1_000_000n;

/**
 * Tests a point of the unit cube by LP, for relaxations whose projection onto x has no oracle.
 * The least x ≥ point is the point itself if that is inside. If not, the dual weights sum the
 * relaxation's rows into an inequality on x alone that the point violates.
 */
export function membershipByLp(
  graph: Graph,
  relaxation: Relaxation,
  point: readonly Fraction[],
  solver: Solver,
  budget: Budget,
): Membership {
  if (point.some(({ d }) => d > MAX_DENOMINATOR)) return 'unknown';
  const formulation = new Formulation(searchGraph(graph), relaxation.problem);
  point.forEach(({ n, d }, u) =>
    formulation.addRow({ indices: [u], values: [Number(d)], rightSide: Number(n) }),
  );
  const loop = new CuttingLoop(formulation, relaxation, solver);
  try {
    const costs = new Float64Array(graph.n).fill(1);
    loop.setObjective(costs);
    const { status, primal, dual } = loop.optimise(budget);
    if (status !== 'optimal') return 'unknown';
    const pattern = patternOf(loop, costs, cleanDual(loop, dual));
    const exact = confirmVertex(
      loop,
      point.map(() => 1n),
      primal,
      pattern,
      budget,
    );
    if (!exact) return 'unknown';
    if (exact.value.equals(point.reduce((sum, x) => sum.add(x), ZERO))) return 'inside';
    const weights = point.map(
      ({ d }, u) => new Fraction(exact.dual.numerators[u] * d, exact.dual.denominator),
    );
    const row = {
      title: 'weighted sum of labelling and cycle rows',
      terms: weights
        .map((weight, u) => [u, new Fraction(1).sub(weight)] as const)
        .filter(([u, coefficient]) => !coefficient.equals(0) && graph.cost[u] !== Infinity),
      rightSide: weights.reduce((rest, weight, u) => rest.sub(weight.mul(point[u])), exact.value),
    };
    return leftSideAt(row, point).lt(row.rightSide) ? row : 'unknown';
  } finally {
    loop.dispose();
  }
}
