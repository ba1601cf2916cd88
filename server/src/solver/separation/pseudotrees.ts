import type { Budget } from '../../core/budget';
import { forbiddenAmong } from '../../core/graph/forbidden';
import type { Graph } from '../../core/graph/instance';
import { ShrinkingCore } from '../../core/graph/two-core';
import { UnionFind } from '../../core/graph/union-find';
import { PseudotreeSearch } from './lightest-pseudotrees';
import { PathTree } from './path-tree';
import { hopLength, searchGraph, SeenSets, type Point, type SearchGraph } from './point';

function plainGraph(n: number, ends: readonly number[]): Graph {
  return { n, ends: Int32Array.from(ends), cost: new Float64Array(n), terminal: new Uint8Array(n) };
}

/** How many cycles a ball may close before the quick search gives up on its root. */
const CLOSURES_TRIED = 4;

/** Finds 2-pseudotrees U with x(U) < 1. */
export class PseudotreeOracle {
  private readonly tree: PathTree;

  constructor(private readonly graph: SearchGraph) {
    this.tree = new PathTree(graph.n);
  }

  /** Violated minimal 2-pseudotrees. None means that there is none, unless the budget ran out. */
  violated(point: Point, budget: Budget): number[][] {
    const quick = this.quicklyFound(point, budget);
    if (quick.length > 0) return quick;
    const seen = new SeenSets();
    return this.searchExactly(point, this.coreAt(point), budget)
      .map((set) => this.minimalWithin(set))
      .filter((set) => seen.isNew(set));
  }

  /** Violated minimal 2-pseudotrees that are easy to find. */
  quicklyFound(point: Point, budget: Budget): number[][] {
    const core = this.coreAt(point);
    const seen = new SeenSets();
    const found: number[][] = [];
    const covered = new Uint8Array(this.graph.n);
    for (const root of core.vertices()) {
      if (core.degree[root] < 3 || covered[root] || budget.shouldStop()) continue;
      const ball = this.growBall(root, point, core);
      if (!ball) continue;
      const set = this.minimalWithin(ball);
      if (seen.isNew(set)) found.push(set);
      for (const u of set) covered[u] = 1;
    }
    return found;
  }

  private coreAt({ values, one, tolerance }: Point): ShrinkingCore {
    return new ShrinkingCore(this.graph, (u) => values[u] < one - tolerance);
  }

  /** The quick search: pairs of the first cycles that a shortest-path tree closes. */
  private growBall(root: number, point: Point, core: ShrinkingCore): number[] | undefined {
    const { start, neighbour, edge } = this.graph;
    const { tree } = this;
    const hop = hopLength(this.graph, point);
    const closed = new Map<number, number[]>();
    tree.reset();
    tree.offer(root, point.values[root]);
    for (let u = tree.next(); u >= 0 && tree.distance[u] < point.one; u = tree.next()) {
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        if (!core.alive[v] || edge[arc] === tree.parentEdge[u] || closed.has(edge[arc])) continue;
        if (!tree.isSettled(v)) {
          tree.offer(v, tree.distance[u] + point.values[v] + hop, u, edge[arc]);
          continue;
        }
        const cycle = tree.pathFrom(u).concat(tree.pathFrom(v));
        for (const earlier of closed.values()) {
          const union = [...new Set(cycle.concat(earlier))];
          const weight = union.reduce((sum, w) => sum + point.values[w], 0);
          if (weight < point.one - point.tolerance) return union;
        }
        closed.set(edge[arc], cycle);
        if (closed.size === CLOSURES_TRIED) return undefined;
      }
    }
    return undefined;
  }

  /** Connected vertices with x = 0 are free together, so the exact search sees them as one. */
  private searchExactly(point: Point, core: ShrinkingCore, budget: Budget): number[][] {
    const { n, ends } = this.graph;
    const x = point.values;
    const groups = new UnionFind(n);
    const keptEnds: number[] = [];
    for (let h = 0; h < ends.length; h += 2) {
      const [u, v] = [ends[h], ends[h + 1]];
      if (!core.alive[u] || !core.alive[v]) continue;
      if (x[u] === 0 && x[v] === 0 && groups.find(u) !== groups.find(v)) groups.join(u, v);
      else keptEnds.push(u, v);
    }
    const members = Array.from({ length: n }, (): number[] => []);
    for (const u of core.vertices()) members[groups.find(u)].push(u);
    const contracted = searchGraph(
      plainGraph(
        n,
        keptEnds.map((u) => groups.find(u)),
      ),
    );
    const sets: number[][] = [];
    new PseudotreeSearch(contracted, point).run(budget, (set) => {
      sets.push(set.flatMap((group) => members[group]));
      return false;
    });
    return sets;
  }

  /** `vertices` must hold a 2-pseudotree. */
  private minimalWithin(vertices: readonly number[]): number[] {
    const { start, neighbour } = this.graph;
    const index = new Map(vertices.map((u, i) => [u, i]));
    const ends: number[] = [];
    vertices.forEach((u, i) => {
      let loopEnds = 0;
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const j = index.get(neighbour[arc]) ?? Infinity;
        if (j < i || (j === i && loopEnds++ % 2 === 0)) ends.push(j, i);
      }
    });
    const all = new Uint8Array(vertices.length).fill(1);
    const minimal = forbiddenAmong(plainGraph(vertices.length, ends), 'pfds', all);
    if (!minimal) throw new Error('The search gave a set that holds no 2-pseudotree.');
    return minimal.map((i) => vertices[i]);
  }
}
