import type { Budget } from '../../core/budget';
import { ShrinkingCore } from '../../core/graph/two-core';
import { PathTree } from './path-tree';
import { hopLength, SeenSets, type Point, type SearchGraph } from './point';

/** Finds cycles C with x(C) < 1: all cycles, or only those through a terminal. */
export class CycleOracle {
  private readonly tree: PathTree;
  /** The edge by which each vertex's path leaves the root. */
  private readonly branch: Int32Array;
  private arcsScanned = 0;

  constructor(
    private readonly graph: SearchGraph,
    private readonly throughTerminals: boolean,
  ) {
    this.tree = new PathTree(graph.n);
    this.branch = new Int32Array(graph.n);
  }

  /** Violated cycles, each in order. None means that there is none, unless the budget ran out. */
  violated(point: Point, budget: Budget): number[][] {
    const { graph } = this;
    const { values: x, one, tolerance } = point;
    const core = new ShrinkingCore(graph, (u) => x[u] < one - tolerance);
    // A heavy root has a small ball to search, and leaves a smaller graph behind.
    const roots = core
      .vertices()
      .filter((u) => !this.throughTerminals || graph.terminal[u])
      .sort((u, v) => x[v] - x[u] || core.degree[u] - core.degree[v]);
    const cycles: number[][] = [];
    const seen = new SeenSets();
    const covered = new Uint8Array(graph.n);
    const ample = 200_000 + 30 * graph.ends.length;
    this.arcsScanned = 0;
    for (const [i, root] of roots.entries()) {
      if (i % 32 === 31 && budget.shouldStop()) break;
      // Once the search has grown costly, accept fewer cycles, and drop each root after its search.
      const hurried = this.arcsScanned > ample;
      if (!core.alive[root] || (hurried && covered[root])) continue;
      const cycle = this.lightestThrough(root, point, core.alive);
      if (!cycle || hurried) core.remove(root);
      if (!cycle || !seen.isNew(cycle)) continue;
      cycles.push(cycle);
      for (const u of cycle) covered[u] = 1;
    }
    return cycles;
  }

  /** An edge uv has length x_u + x_v, so a cycle is twice as long as it is heavy. */
  private lightestThrough(root: number, point: Point, alive: Uint8Array): number[] | undefined {
    const { start, neighbour, edge } = this.graph;
    const { tree, branch } = this;
    const { distance } = tree;
    const x = point.values;
    const hop = hopLength(this.graph, point);
    let shortest = 2 * (point.one - point.tolerance);
    let closing: [number, number] | undefined;
    tree.reset();
    tree.offer(root, 0);
    branch[root] = -1;
    for (let u = tree.next(); u >= 0 && 2 * distance[u] < shortest; u = tree.next()) {
      this.arcsScanned += start[u + 1] - start[u];
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        if (!alive[v] || edge[arc] === tree.parentEdge[u]) continue;
        const reach = distance[u] + x[u] + x[v] + hop;
        if (!tree.isSettled(v)) {
          if (2 * reach < shortest && tree.offer(v, reach, u, edge[arc])) {
            branch[v] = u === root ? edge[arc] : branch[u];
          }
        } else if ((branch[u] !== branch[v] || u === root) && reach + distance[v] < shortest) {
          shortest = reach + distance[v];
          closing = [u, v];
        }
      }
    }
    return (
      closing && tree.pathFrom(closing[0]).reverse().concat(tree.pathFrom(closing[1]).slice(0, -1))
    );
  }
}
