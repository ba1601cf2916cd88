import FlatQueue from 'flatqueue';
import type { Budget } from '../../core/budget';
import { ShrinkingCore } from '../../core/graph/two-core';
import { PathTree } from './path-tree';
import type { SearchGraph } from './point';

interface Weighted {
  readonly weight: number;
  readonly vertices: readonly number[];
}

/** A path that leaves the root by the edge `branch` and never returns to it. */
interface Path {
  readonly end: number;
  readonly branch: number;
  /** Without the root. */
  readonly weight: number;
  readonly before?: Path;
}

function verticesOn(root: number, paths: readonly Path[]): number[] {
  const vertices = new Set([root]);
  for (const path of paths) {
    for (let at: Path | undefined = path; at; at = at.before) vertices.add(at.end);
  }
  return [...vertices];
}

/**
 * The exact search for 2-pseudotrees lighter than a limit, in two searches from each vertex.
 * A minimal one is a theta (three paths between two vertices) or two cycles joined by a path, which
 * may be a single vertex. In the second case either cycle can be swapped for a lightest cycle through
 * the vertex where it is joined. docs/mathematics.md has the argument.
 */
export class PseudotreeSearch {
  private readonly core: ShrinkingCore;
  private readonly tree: PathTree;
  private readonly lightestCycle = new Map<number, Weighted>();

  constructor(
    private readonly graph: SearchGraph,
    private readonly weight: Float64Array,
    private readonly limit: number,
  ) {
    this.core = new ShrinkingCore(graph);
    this.tree = new PathTree(graph.n);
  }

  /** Connected sets with more edges than vertices, lighter than the limit. */
  run(budget: Budget): (readonly number[])[] {
    const found: (readonly number[] | undefined)[] = [];
    for (const root of this.core.vertices()) {
      if (this.core.degree[root] > 2 && !budget.shouldStop()) found.push(this.thetaAt(root));
    }
    for (const cycle of this.lightestCycle.values()) {
      if (!budget.shouldStop()) found.push(this.secondCycle(cycle));
    }
    return found.filter((set) => set !== undefined);
  }

  /** Keeps each vertex's three lightest paths from different branches: two make a cycle. */
  private thetaAt(root: number): readonly number[] | undefined {
    const { start, neighbour, edge } = this.graph;
    const { weight } = this;
    const arrivals = new Map<number, Path[]>();
    const queue = new FlatQueue<Path>();
    let theta: Weighted | undefined;
    const limit = (): number => (theta?.weight ?? this.limit) - weight[root];
    const isWanted = (end: number, branch: number): boolean => {
      const paths = arrivals.get(end);
      return !paths || (paths.length < 3 && paths.every((path) => path.branch !== branch));
    };
    const extend = (from: number, before?: Path): void => {
      for (let arc = start[from]; arc < start[from + 1]; arc++) {
        const end = neighbour[arc];
        const reach = (before?.weight ?? 0) + weight[end];
        const branch = before?.branch ?? edge[arc];
        if (end === root && !before) this.noteCycle(root, weight[root], []);
        if (end === root || !this.core.alive[end] || reach >= limit()) continue;
        if (isWanted(end, branch)) queue.push({ end, branch, weight: reach, before }, reach);
      }
    };
    extend(root);
    for (let path = queue.pop(); path && path.weight < limit(); path = queue.pop()) {
      if (!isWanted(path.end, path.branch)) continue;
      const paths = [...(arrivals.get(path.end) ?? []), path];
      arrivals.set(path.end, paths);
      const { end } = path;
      const total = paths.reduce(
        (sum, one) => sum + one.weight - weight[end],
        weight[root] + weight[end],
      );
      if (paths.length === 2) this.noteCycle(root, total, paths);
      if (paths.length === 3 && total < (theta?.weight ?? this.limit)) {
        theta = { weight: total, vertices: verticesOn(root, paths) };
      }
      extend(end, path);
    }
    return theta?.vertices;
  }

  private noteCycle(root: number, weight: number, paths: readonly Path[]): void {
    if (weight >= (this.lightestCycle.get(root)?.weight ?? this.limit)) return;
    this.lightestCycle.set(root, { weight, vertices: verticesOn(root, paths) });
  }

  /** Grows paths from a cycle, until one closes a second cycle or reaches another light one. */
  private secondCycle(cycle: Weighted): readonly number[] | undefined {
    const { start, neighbour, edge } = this.graph;
    const { tree, weight } = this;
    const { distance } = tree;
    const onCycle = new Set(cycle.vertices);
    let lightest = this.limit - cycle.weight;
    let addition: number[] | undefined;
    let arcsWithin = 0;
    tree.reset();
    for (const u of onCycle) {
      tree.offer(u, 0);
      for (let arc = start[u]; arc < start[u + 1]; arc++)
        arcsWithin += Number(onCycle.has(neighbour[arc]));
    }
    if (arcsWithin > 2 * onCycle.size) return cycle.vertices;
    for (let u = tree.next(); u >= 0 && distance[u] < lightest; u = tree.next()) {
      const other = onCycle.has(u) ? undefined : this.lightestCycle.get(u);
      if (other && distance[u] + other.weight - weight[u] < lightest) {
        lightest = distance[u] + other.weight - weight[u];
        addition = tree.pathFrom(u).concat(other.vertices);
      }
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        if (!this.core.alive[v] || edge[arc] === tree.parentEdge[u]) continue;
        if (!tree.isSettled(v)) tree.offer(v, distance[u] + weight[v], u, edge[arc]);
        else if (distance[u] + distance[v] < lightest && !(onCycle.has(u) && onCycle.has(v))) {
          lightest = distance[u] + distance[v];
          addition = tree.pathFrom(u).concat(tree.pathFrom(v));
        }
      }
    }
    return addition && [...new Set(cycle.vertices.concat(addition))];
  }
}
