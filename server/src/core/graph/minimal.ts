import { cyclesAllowed, hasTerminals, type Problem } from '../problems';
import { adjacencyOf, type Adjacency } from './adjacency';
import type { Graph } from './instance';
import { indices } from './subgraph';
import { UnionFind } from './union-find';

/** What is left after deletion, growing as vertices are put back. */
class Remainder {
  private readonly components: UnionFind;
  /** Components of the non-terminals alone. Only in sfvs are their cycles harmless. */
  private readonly harmless: UnionFind | undefined;
  /** The number of independent cycles that count, at each component's root. */
  private readonly cycles: Int32Array;
  /** The last vertex whose test met each component, and each harmless one. */
  private readonly componentMetBy: Int32Array;
  private readonly harmlessMetBy: Int32Array;
  private readonly allowedCycles: number;

  constructor(
    private readonly graph: Graph,
    private readonly adjacency: Adjacency,
    problem: Problem,
    private readonly deleted: Uint8Array,
  ) {
    const { n, ends } = graph;
    this.components = new UnionFind(n);
    this.harmless = hasTerminals(problem) ? new UnionFind(n) : undefined;
    this.cycles = new Int32Array(n);
    this.componentMetBy = new Int32Array(n).fill(-1);
    this.harmlessMetBy = new Int32Array(this.harmless ? n : 0).fill(-1);
    this.allowedCycles = cyclesAllowed(problem);
    for (let i = 0; i < ends.length; i += 2) {
      if (!deleted[ends[i]] && !deleted[ends[i + 1]]) this.addEdge(ends[i], ends[i + 1]);
    }
  }

  /** Puts a vertex back unless that makes something forbidden. Call it once for each vertex. */
  tryToRestore(u: number): boolean {
    const cycles = this.cyclesWith(u);
    if (cycles > this.allowedCycles) return false;
    const { start, neighbour } = this.adjacency;
    this.deleted[u] = 0;
    for (let arc = start[u]; arc < start[u + 1]; arc++) {
      if (!this.deleted[neighbour[arc]]) this.addEdge(u, neighbour[arc]);
    }
    this.cycles[this.components.find(u)] = cycles;
    return true;
  }

  private cyclesWith(u: number): number {
    const { start, neighbour } = this.adjacency;
    const { terminal } = this.graph;
    let cycles = 0;
    for (let arc = start[u]; arc < start[u + 1] && cycles <= this.allowedCycles; arc++) {
      const v = neighbour[arc];
      if (this.deleted[v] && v !== u) continue;
      if (this.harmless && !terminal[u] && !terminal[v]) {
        const root = this.harmless.find(v);
        if (v === u || this.harmlessMetBy[root] === u) continue;
        this.harmlessMetBy[root] = u;
      }
      const root = this.components.find(v);
      // A loop shows as two arcs: the second meets u's own component again.
      cycles += this.componentMetBy[root] === u ? 1 : this.cycles[root];
      this.componentMetBy[root] = u;
    }
    return cycles;
  }

  private addEdge(u: number, v: number): void {
    const a = this.components.find(u);
    const b = this.components.find(v);
    const cycles = a === b ? this.allowedCycles : this.cycles[a] + this.cycles[b];
    this.cycles[this.components.join(a, b)] = cycles;
    if (this.harmless && !this.graph.terminal[u] && !this.graph.terminal[v]) {
      this.harmless.join(u, v);
    }
  }
}

/**
 * Reverse-delete: puts back each vertex of a feasible set that is not needed, last taken first.
 * Returns an inclusion-minimal set in ascending order.
 */
export function makeMinimal(
  graph: Graph,
  problem: Problem,
  taken: ArrayLike<number>,
  adjacency: Adjacency = adjacencyOf(graph),
): number[] {
  const deleted = new Uint8Array(graph.n);
  for (let i = 0; i < taken.length; i++) deleted[taken[i]] = 1;
  const remainder = new Remainder(graph, adjacency, problem, deleted);
  for (let i = taken.length - 1; i >= 0; i--) remainder.tryToRestore(taken[i]);
  const set: number[] = [];
  for (let u = 0; u < graph.n; u++) if (deleted[u]) set.push(u);
  return set;
}

/** Every deletable vertex, lowest key first: reverse-delete then puts the highest back first. */
export function deletableInOrder(graph: Graph, key: (vertex: number) => number): number[] {
  const keys = Float64Array.from(graph.cost, (cost, u) => (cost === Infinity ? 0 : key(u)));
  return indices(graph.n)
    .filter((u) => graph.cost[u] !== Infinity)
    .sort((u, v) => keys[u] - keys[v]);
}

/** The highest cost in a greedy solution. Every solution has a vertex that costs at least this. */
export function bottleneckCost(graph: Graph, problem: Problem): number {
  const byCost = deletableInOrder(graph, (u) => graph.cost[u]);
  return makeMinimal(graph, problem, byCost).reduce((most, u) => Math.max(most, graph.cost[u]), 0);
}
