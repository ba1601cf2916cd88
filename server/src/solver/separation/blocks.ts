import type { Budget } from '../../core/budget';
import { edgeCount } from '../../core/graph/instance';
import { Orientation } from './orientation';
import type { Point, SearchGraph } from './point';

export interface ViolatedBlock {
  readonly edge: number;
  readonly violation: number;
  /** With the edge's ends, these span a subgraph that is too dense. */
  readonly overloaded: readonly number[];
}

/**
 * The edges f = ab for which rows (9) to (11) have no solution, worst first. Those rows say that
 * the other edges can be oriented within the capacities 1 − x_v, with nothing pointing at a or b.
 */
export function violatedBlocks(graph: SearchGraph, point: Point, budget: Budget): ViolatedBlock[] {
  const orientation = new Orientation(graph, point);
  const { capacity } = orientation;
  const blocks: ViolatedBlock[] = [];
  for (let edge = 0; edge < edgeCount(graph) && !budget.shouldStop(); edge++) {
    const [a, b] = graph.ends.subarray(2 * edge, 2 * edge + 2);
    if (a === b) continue;
    const before = [capacity[a], capacity[b]];
    capacity[a] = capacity[b] = 0;
    const { excess, overloaded } = orientation.balance();
    [capacity[a], capacity[b]] = before;
    const violation = excess - Math.max(0, orientation.demand(edge));
    if (violation > point.tolerance) blocks.push({ edge, violation, overloaded });
  }
  return blocks.sort((first, second) => second.violation - first.violation);
}
