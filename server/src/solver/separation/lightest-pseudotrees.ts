import FlatQueue from 'flatqueue';
import type { Budget } from '../../core/budget';
import { ShrinkingCore } from '../../core/graph/two-core';
import { PathTree } from './path-tree';
import { hopLength, type Point, type SearchGraph } from './point';

interface Weighted {
  readonly weight: number;
  readonly vertices: readonly number[];
}

/** Shown a violated set, with the search's root first. True if it raised the point. */
export type PseudotreeListener = (set: readonly number[]) => boolean;

const PATHS = 3;

/**
 * The exact search for 2-pseudotrees with x(U) < 1, in two searches from each vertex.
 * A minimal one is a theta (three paths between two vertices) or two cycles joined by a path, which
 * may be a single vertex. In the second case either cycle can be swapped for a lightest cycle through
 * the vertex where it is joined. docs/mathematics.md has the argument.
 */
export class PseudotreeSearch {
  /** A measure of the work done so far. */
  arcsScanned = 0;
  private readonly core: ShrinkingCore;
  private readonly tree: PathTree;
  private readonly limit: number;
  private readonly hop: number;
  private readonly lightestCycle = new Map<number, Weighted>();
  // Path 3v + i is the i-th lightest from the root to v, among those that leave by different edges.
  private readonly pathCount: Uint8Array;
  private readonly branch: Int32Array;
  private readonly before: Int32Array;
  /** The weight of a path without its two ends. */
  private readonly inner: Float64Array;
  private readonly reachedIn: Int32Array;
  private readonly queue = new FlatQueue<number>();
  private search = 0;

  constructor(
    private readonly graph: SearchGraph,
    private readonly point: Point,
  ) {
    const { n } = graph;
    this.limit = point.one - point.tolerance;
    this.hop = hopLength(graph, point);
    this.core = new ShrinkingCore(graph, (u) => point.values[u] < this.limit);
    this.tree = new PathTree(n);
    this.pathCount = new Uint8Array(n);
    this.branch = new Int32Array(PATHS * n);
    this.before = new Int32Array(PATHS * n);
    this.inner = new Float64Array(PATHS * n);
    this.reachedIn = new Int32Array(n);
  }

  /**
   * Shows `onSet` connected sets with more edges than vertices. If it raises the point each time
   * so that the set is no longer violated, no violated set remains. False if stopped.
   */
  run(budget: Budget, onSet: PseudotreeListener): boolean {
    const { values: x } = this.point;
    const roots = this.core.vertices().filter((u) => this.core.degree[u] > 2);
    let searches = 0;
    const isStopped = (): boolean => ++searches % 16 === 0 && budget.shouldStop();
    for (const root of roots.sort((u, v) => x[v] - x[u])) {
      for (let again = true; again;) {
        if (isStopped()) return false;
        const theta = this.thetaAt(root);
        again = theta !== undefined && onSet(theta);
      }
    }
    for (const root of roots) {
      for (let again = true; again;) {
        if (isStopped()) return false;
        again = this.tryTwoCycles(root, onSet);
      }
    }
    return true;
  }

  /** True if the root must be searched again. */
  private tryTwoCycles(root: number, onSet: PseudotreeListener): boolean {
    const x = this.point.values;
    const cycle = this.lightestCycle.get(root);
    // It is enough to start from the lighter of the two cycles, which share at most the root.
    if (!cycle || 2 * cycle.weight - x[root] >= this.limit) return false;
    const found = this.secondCycle(cycle);
    if (!found) return false;
    const isViolated = found.set.reduce((sum, u) => sum + x[u], 0) < this.limit;
    if (isViolated && !onSet(found.set)) return false;
    // The point has risen since these cycles were noted, so their weights are too low.
    this.thetaAt(root);
    if (found.otherRoot !== undefined) this.thetaAt(found.otherRoot);
    return true;
  }

  /** Three paths to one vertex make a theta. Two make a cycle, and the lightest is noted. */
  private thetaAt(root: number): number[] | undefined {
    const { start, neighbour, edge } = this.graph;
    const { pathCount, branch, before, inner, reachedIn, queue, hop } = this;
    const { alive } = this.core;
    const x = this.point.values;
    const search = ++this.search;
    // These two weights leave out the root.
    let theta = this.limit - x[root];
    let cycle = theta;
    let [thetaEnd, cycleEnd] = [-1, -1];
    queue.clear();
    for (let path: number | undefined = -1; path !== undefined; path = queue.pop()) {
      const u = path < 0 ? root : Math.floor(path / PATHS);
      const reach = path < 0 ? 0 : inner[path] + x[u] + hop;
      // A second path has at most half the weight, and a third at most what a cycle leaves.
      if (2 * reach >= theta && reach + cycle >= theta) break;
      const end = start[u + 1];
      this.arcsScanned += end - start[u];
      for (let arc = start[u]; arc < end; arc++) {
        const v = neighbour[arc];
        if (!alive[v]) continue;
        if (v === root) {
          if (path < 0 && cycle > 0) [cycle, cycleEnd] = [0, root];
          continue;
        }
        const whole = reach + x[v];
        if (whole >= theta) continue;
        const leavesBy = path < 0 ? edge[arc] : branch[path];
        const first = PATHS * v;
        const count = reachedIn[v] === search ? pathCount[v] : 0;
        if (count === PATHS || (count > 0 && branch[first] === leavesBy)) continue;
        if (count === 2 && branch[first + 1] === leavesBy) continue;
        reachedIn[v] = search;
        pathCount[v] = count + 1;
        branch[first + count] = leavesBy;
        before[first + count] = path;
        inner[first + count] = reach;
        queue.push(first + count, whole);
        if (count === 1 && whole + inner[first] < cycle) {
          cycle = whole + inner[first];
          cycleEnd = v;
        } else if (count === 2 && whole + inner[first] + inner[first + 1] < theta) {
          theta = whole + inner[first] + inner[first + 1];
          thetaEnd = v;
        }
      }
    }
    if (cycleEnd < 0) {
      this.lightestCycle.delete(root);
    } else {
      const vertices = cycleEnd === root ? [root] : this.verticesOn(root, cycleEnd, 2);
      this.lightestCycle.set(root, { weight: x[root] + cycle, vertices });
    }
    return thetaEnd < 0 ? undefined : this.verticesOn(root, thetaEnd, PATHS);
  }

  private verticesOn(root: number, end: number, paths: number): number[] {
    const vertices = new Set([root]);
    for (let i = 0; i < paths; i++) {
      for (let path = PATHS * end + i; path >= 0; path = this.before[path]) {
        vertices.add(Math.floor(path / PATHS));
      }
    }
    return [...vertices];
  }

  /** Grows paths from a cycle, until one closes a second cycle or reaches another light one. */
  private secondCycle(cycle: Weighted): { set: readonly number[]; otherRoot?: number } | undefined {
    const { start, neighbour, edge } = this.graph;
    const { tree } = this;
    const { distance } = tree;
    const x = this.point.values;
    const onCycle = new Set(cycle.vertices);
    let lightest = this.limit - cycle.weight;
    let addition: number[] | undefined;
    let otherRoot: number | undefined;
    let arcsWithin = 0;
    tree.reset();
    for (const u of onCycle) {
      tree.offer(u, 0);
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        arcsWithin += Number(onCycle.has(neighbour[arc]));
      }
    }
    if (arcsWithin > 2 * onCycle.size) return { set: cycle.vertices };
    for (let u = tree.next(); u >= 0 && distance[u] < lightest; u = tree.next()) {
      const other = onCycle.has(u) ? undefined : this.lightestCycle.get(u);
      if (other && distance[u] + other.weight - x[u] < lightest) {
        lightest = distance[u] + other.weight - x[u];
        addition = tree.pathFrom(u).concat(other.vertices);
        otherRoot = u;
      }
      this.arcsScanned += start[u + 1] - start[u];
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        if (!this.core.alive[v] || edge[arc] === tree.parentEdge[u]) continue;
        if (!tree.isSettled(v)) {
          if (distance[u] + x[v] < lightest) tree.offer(v, distance[u] + x[v], u, edge[arc]);
        } else if (distance[u] + distance[v] < lightest && !(onCycle.has(u) && onCycle.has(v))) {
          lightest = distance[u] + distance[v];
          addition = tree.pathFrom(u).concat(tree.pathFrom(v));
          otherRoot = undefined;
        }
      }
    }
    return addition && { set: [...new Set(cycle.vertices.concat(addition))], otherRoot };
  }
}
