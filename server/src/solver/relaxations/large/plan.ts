// When an LP goes to the first-order method, and when it goes back. Only counts decide, never time.
import type { Relaxation } from '../../../catalogue/relaxations';
import { adjacencyOf } from '../../../core/graph/adjacency';
import type { Graph } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import { simplestNear } from '../../../core/numbers/rational';
import { sparseElimination } from '../../lp/interior-point/ordering';
import { lpSizeOf } from '../sizes';
import { LargeLp } from './large-lp';

/** Up to these sizes a vertex of the LP is still in reach: with and without an interior point. */
const MAX_SIZE_FOR_CROSSOVER = 6000;
const MAX_SIZE_FOR_SIMPLEX = 16_000;
/** Past this size an interior-point method needs too much time and memory. */
const MAX_SIZE_FOR_INTERIOR_POINT = 150_000;

/** A point within this of the bound counts as optimal, as it does for the other methods. */
export const OPTIMAL_GAP = 1e-7;
/** By now the first-order method has found nearly all the cover rows that matter. */
const SEEDING_GAP = 1e-4;
/** The gap usually falls like 200 ÷ steps². Ten times that counts as slow. */
const SLOW = { fromStep: 1000, gapTimesSquare: 2000 };
/** The interior-point method's own limit, for a graph with one node for each vertex. */
const MAX_OPERATIONS_PER_ROW = 300;
const MAX_STEPS = 300_000;

/** Whether the cutting loop would soon end at a vertex, which exact arithmetic can confirm. */
export function isVertexInReach(graph: Graph, { extremePoint, families }: Relaxation): boolean {
  const needsSimplex = extremePoint || !families.includes('orientation');
  return lpSizeOf(graph) <= (needsSimplex ? MAX_SIZE_FOR_SIMPLEX : MAX_SIZE_FOR_CROSSOVER);
}

/** The gap at which the first-order method has done its part. */
export function targetGap({ contraction, relaxation }: LargeLp, tolerance = 0): number {
  // A certificate's rounded weights may prove a little less than the method's bound.
  if (tolerance > OPTIMAL_GAP) return tolerance - OPTIMAL_GAP / 10;
  return isVertexInReach(contraction.graph, relaxation) ? SEEDING_GAP : OPTIMAL_GAP;
}

/** Whether an interior-point method may now be the quicker way. */
export function isSlow({ method, gap, contraction, relaxation }: LargeLp): boolean {
  return (
    relaxation.families.includes('orientation') &&
    lpSizeOf(contraction.graph) <= MAX_SIZE_FOR_INTERIOR_POINT &&
    method.steps >= SLOW.fromStep &&
    gap * method.steps ** 2 > SLOW.gapTimesSquare
  );
}

/** Whether the sparse factorisation of the interior-point method would be cheap. */
export function hasSmallSeparators(graph: Graph): boolean {
  const { start, neighbour } = adjacencyOf(graph);
  const neighbours = indices(graph.n).map((u) => {
    const others = new Set(neighbour.subarray(start[u], start[u + 1]));
    others.delete(u);
    return [...others];
  });
  return sparseElimination(neighbours, MAX_OPERATIONS_PER_ROW * lpSizeOf(graph)) !== undefined;
}

/** Rounding needs so many solves that it leaves simplex as soon as a vertex is out of easy reach. */
export function roundsByFirstOrder(graph: Graph): boolean {
  return lpSizeOf(graph) > MAX_SIZE_FOR_CROSSOVER;
}

export function isStuck({ method }: LargeLp): boolean {
  return method.steps >= MAX_STEPS;
}

/** If x is made of a few short fractions, the optimum is probably unique, and can be confirmed. */
export function mayBeConfirmed({ method, contraction }: LargeLp): boolean {
  if (!method.point || lpSizeOf(contraction.graph) > MAX_SIZE_FOR_SIMPLEX) return false;
  return method.point.x.every((x) => simplestNear(x, 1e-5).d <= 24n);
}
