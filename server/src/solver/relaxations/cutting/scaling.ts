import type { Graph } from '../../../core/graph/instance';
import { deletableInOrder, makeMinimal } from '../../../core/graph/minimal';
import type { Problem } from '../../../core/problems';

/**
 * Costs as a solver should see them: `objective[u]` ≤ cost ÷ `unit`, with the costs that matter near
 * 1. Every solution has a vertex that costs at least some bottleneck. That sets the unit, so
 * that one very cheap or very expensive vertex does not.
 */
export function scaledCosts(
  graph: Graph,
  problem: Problem,
): { objective: Float64Array; unit: number } {
  const byCost = deletableInOrder(graph, (u) => graph.cost[u]);
  const bottleneck = makeMinimal(graph, problem, byCost).reduce(
    (most, u) => Math.max(most, graph.cost[u]),
    0,
  );
  const typical = bottleneck || (byCost.map((u) => graph.cost[u]).find((cost) => cost > 0) ?? 1);
  // A power of two, so that scaling rounds nothing.
  const unit = 2 ** Math.floor(Math.log2(typical));
  // No optimum needs a more expensive vertex, and its true cost would only spoil the tolerances.
  const largestCost = Math.max(1000, 2 * graph.ends.length);
  const objective = graph.cost.map((cost) =>
    cost === Infinity ? 0 : Math.min(largestCost, cost / unit),
  );
  return { objective, unit };
}
