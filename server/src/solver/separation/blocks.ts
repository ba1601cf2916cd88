import type { Budget } from '../../core/budget';
import { edgeCount } from '../../core/graph/instance';
import { indices } from '../../core/graph/subgraph';
import { seededRandom } from '../../core/numbers/random';
import { Orientation } from './orientation';
import type { Point, SearchGraph } from './point';

export interface ViolatedBlock {
  readonly edge: number;
  readonly violation: number;
  /** With the edge's ends, these span a subgraph that is too dense. */
  readonly overloaded: readonly number[];
}

/**
 * Rows (9) to (11) for f = ab say that the other edges can be oriented within the capacities
 * 1 − x_v, with nothing pointing at a or b. Undefined if they can.
 */
function testBlock(
  { ends }: SearchGraph,
  orientation: Orientation,
  edge: number,
  tolerance: number,
): ViolatedBlock | undefined {
  const { capacity } = orientation;
  const [a, b] = ends.subarray(2 * edge, 2 * edge + 2);
  if (a === b) return undefined;
  const before = [capacity[a], capacity[b]];
  capacity[a] = capacity[b] = 0;
  const { excess, overloaded } = orientation.balance();
  [capacity[a], capacity[b]] = before;
  const violation = excess - Math.max(0, orientation.demand(edge));
  return violation > tolerance ? { edge, violation, overloaded } : undefined;
}

/** The edges for which rows (9) to (11) have no solution, worst first. */
export function violatedBlocks(graph: SearchGraph, point: Point, budget: Budget): ViolatedBlock[] {
  const orientation = new Orientation(graph, point);
  const blocks: ViolatedBlock[] = [];
  for (let edge = 0; edge < edgeCount(graph) && !budget.shouldStop(); edge++) {
    const block = testBlock(graph, orientation, edge, point.tolerance);
    if (block) blocks.push(block);
  }
  return blocks.sort((first, second) => second.violation - first.violation);
}

/**
 * Some violated blocks, and none only if there is none. The point must have an orientation.
 * Each vertex leaves once its edges are tested (as in Padberg and Wolsey's method for forests).
 * In a random order, that soon keeps every flow short, and the dense subgraphs found all differ.
 */
export function someViolatedBlocks(
  graph: SearchGraph,
  point: Point,
  budget: Budget,
  seed: number,
): ViolatedBlock[] {
  const { n, start, neighbour, edge } = graph;
  const orientation = new Orientation(graph, point);
  const { capacity } = orientation;
  const random = seededRandom(seed);
  const rank = Float64Array.from({ length: n }, random);
  const blocks: ViolatedBlock[] = [];
  for (const a of indices(n).sort((u, v) => rank[u] - rank[v])) {
    if (budget.shouldStop()) break;
    for (let arc = start[a]; arc < start[a + 1]; arc++) {
      // A violated subgraph stays violated without its edges that have no demand.
      if (capacity[neighbour[arc]] === Infinity || orientation.demand(edge[arc]) <= 0) continue;
      const block = testBlock(graph, orientation, edge[arc], point.tolerance);
      if (!block) continue;
      blocks.push(block);
      break;
    }
    capacity[a] = Infinity;
  }
  return blocks;
}
