import type { Graph } from '../../core/graph/instance';
import { bottleneckCost } from '../../core/graph/minimal';
import type { Problem } from '../../core/problems';

const MAX_COST_RATIO_UNCAPPED = 100;

export interface Scales {
  /** The costs, with `Infinity` for each vertex that is too expensive for any optimum to need. */
  readonly cost: Float64Array;
  /** About how large the duals near each vertex are. */
  readonly scale: Float64Array;
}

/** Duals follow the costs, but only up to the cost that every solution must pay somewhere. */
export function scalesOf(graph: Graph, problem: Problem): Scales {
  let [least, most] = [Infinity, 0];
  for (const cost of graph.cost) {
    if (cost > 0) least = Math.min(least, cost);
    most = Math.max(most, cost);
  }
  if (most < MAX_COST_RATIO_UNCAPPED * least) return { cost: graph.cost, scale: graph.cost };
  const cap = bottleneckCost(graph, problem) || 1;
  // Spreading such a vertex's x over all the cheaper vertices would cost less.
  const useless = 2 * cap * (graph.n + graph.ends.length);
  return {
    cost: graph.cost.map((cost) => (cost > useless ? Infinity : cost)),
    scale: graph.cost.map((cost) => Math.min(cost, cap)),
  };
}
