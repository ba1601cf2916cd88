import FlatQueue from 'flatqueue';
import type { Budget } from '../../core/budget';
import { ShrinkingCore } from '../../core/graph/two-core';
import { hopLength, SeenSets, type Point, type SearchGraph } from './point';

/** What a sweep does with a root that lies on a violated cycle. */
export type RootAction = 'keep' | 'remove' | 'search-again';

/** A search that scans this many arcs beyond its root's has met a large region of light vertices. */
const MIN_ARCS_FOR_SPLIT = 400;

/** Finds cycles C with x(C) < 1: all cycles, or only those through a terminal. */
export class CycleOracle {
  /** A measure of the work done so far. */
  arcsScanned = 0;
  // A shortest-path tree. A distance is the weight of a path, with both its ends.
  private readonly distance: Float64Array;
  private readonly parent: Int32Array;
  private readonly parentEdge: Int32Array;
  /** The edge by which each vertex's path leaves the root. */
  private readonly branch: Int32Array;
  private readonly reachedIn: Int32Array;
  private readonly expanded: number[] = [];
  private readonly queue = new FlatQueue<number>();
  private search = 0;

  constructor(
    private readonly graph: SearchGraph,
    private readonly throughTerminals: boolean,
  ) {
    this.distance = new Float64Array(graph.n);
    this.parent = new Int32Array(graph.n);
    this.parentEdge = new Int32Array(graph.n);
    this.branch = new Int32Array(graph.n);
    this.reachedIn = new Int32Array(graph.n);
  }

  /** Violated cycles, each in order. None means that there is none, unless the budget ran out. */
  violated(point: Point, budget: Budget): number[][] {
    const cycles: number[][] = [];
    const seen = new SeenSets();
    const covered = new Uint8Array(this.graph.n);
    // Once the search has grown costly, accept fewer cycles, and drop each root after its search.
    const ample = this.arcsScanned + 200_000 + 30 * this.graph.ends.length;
    const isHurried = (): boolean => this.arcsScanned > ample;
    const note = (cycle: number[]): RootAction => {
      if (seen.isNew(cycle)) {
        cycles.push(cycle);
        for (const u of cycle) covered[u] = 1;
      }
      return isHurried() ? 'remove' : 'keep';
    };
    this.sweep(point, budget, note, (root) => isHurried() && covered[root] === 1);
    return cycles;
  }

  /**
   * Shows `onCycle` a lightest violated cycle through each root, which is the cycle's first vertex.
   * It may raise the point. A root on no violated cycle leaves the graph. False if stopped.
   */
  sweep(
    point: Point,
    budget: Budget,
    onCycle: (cycle: number[]) => RootAction,
    skips: (root: number) => boolean = () => false,
  ): boolean {
    const { graph } = this;
    const { values: x, one, tolerance } = point;
    const core = new ShrinkingCore(graph, (u) => x[u] < one - tolerance);
    const waiting = core.alive.map((alive, u) =>
      this.throughTerminals ? alive & graph.terminal[u] : alive,
    );
    // A heavy root has a small ball to search, and leaves a smaller graph behind. It goes first.
    const stack = core
      .vertices()
      .filter((u) => waiting[u])
      .sort((u, v) => x[v] - x[u] || core.degree[u] - core.degree[v])
      .reverse();
    let searches = 0;
    for (let root = stack.pop(); root !== undefined; root = stack.pop()) {
      if (!waiting[root] || !core.alive[root] || skips(root)) continue;
      if (++searches % 32 === 0 && budget.shouldStop()) return false;
      const ownArcs = graph.start[root + 1] - graph.start[root];
      const costly = this.arcsScanned + ownArcs + MIN_ARCS_FOR_SPLIT;
      const cycle = this.lightestThrough(root, point, core.alive);
      const action = cycle ? onCycle(cycle) : 'remove';
      if (action === 'search-again') stack.push(root);
      else waiting[root] = 0;
      if (action !== 'remove') continue;
      core.remove(root);
      // Each root near a large light tree would scan all of it. Removing its middle splits it.
      if (this.arcsScanned > costly) stack.push(this.centroid());
    }
    return true;
  }

  /** Weights are on vertices, so the first path that reaches a vertex is a lightest one. */
  private lightestThrough(root: number, point: Point, alive: Uint8Array): number[] | undefined {
    const { start, neighbour, edge } = this.graph;
    const { distance, parent, parentEdge, branch, reachedIn, expanded, queue } = this;
    const x = point.values;
    const hop = hopLength(this.graph, point);
    const search = ++this.search;
    // The two paths of a cycle both count the root.
    let limit = point.one - point.tolerance + x[root];
    let [near, far] = [-1, -1];
    reachedIn[root] = search;
    distance[root] = x[root];
    parent[root] = parentEdge[root] = branch[root] = -1;
    expanded.length = 0;
    queue.clear();
    for (let u: number | undefined = root; u !== undefined; u = queue.pop()) {
      const reach = distance[u];
      if (2 * reach >= limit) break;
      expanded.push(u);
      const end = start[u + 1];
      this.arcsScanned += end - start[u];
      for (let arc = start[u]; arc < end; arc++) {
        const v = neighbour[arc];
        if (!alive[v]) continue;
        if (reachedIn[v] !== search) {
          const further = reach + x[v] + hop;
          if (reach + further >= limit) continue;
          reachedIn[v] = search;
          distance[v] = further;
          parent[v] = u;
          parentEdge[v] = edge[arc];
          branch[v] = u === root ? edge[arc] : branch[u];
          if (2 * further < limit) queue.push(v, further);
        } else if (reach + distance[v] < limit && edge[arc] !== parentEdge[u]) {
          if (u !== root && branch[u] === branch[v]) continue;
          limit = reach + distance[v];
          near = u;
          far = v;
        }
      }
    }
    if (near < 0) return undefined;
    return this.pathFrom(near).reverse().concat(this.pathFrom(far).slice(0, -1));
  }

  private pathFrom(vertex: number): number[] {
    const path: number[] = [];
    for (let u = vertex; u >= 0; u = this.parent[u]) path.push(u);
    return path;
  }

  /** The lowest vertex of the last search's tree with over half of the scanned arcs below it. */
  private centroid(): number {
    const { start } = this.graph;
    // The distances are no longer needed, so their array holds the counts.
    const { expanded, parent, distance: arcsBelow } = this;
    let total = 0;
    for (const u of expanded) {
      arcsBelow[u] = start[u + 1] - start[u];
      total += arcsBelow[u];
    }
    for (let i = expanded.length - 1; i > 0; i--) {
      const u = expanded[i];
      if (2 * arcsBelow[u] > total) return u;
      arcsBelow[parent[u]] += arcsBelow[u];
    }
    return expanded[0];
  }
}
