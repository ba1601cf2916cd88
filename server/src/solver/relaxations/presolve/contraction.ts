import { adjacencyOf } from '../../../core/graph/adjacency';
import { degrees, edgeCount, type Graph } from '../../../core/graph/instance';
import { PairTable } from '../../../core/graph/pair-table';
import type { Minor } from '../../../core/graph/subgraph';
import {
  forbidsCycles,
  forbidsEveryCycle,
  hasTerminals,
  type Problem,
} from '../../../core/problems';

/** A path of the whole graph. `edges[i]` follows `vertices[i]`; the last end is not listed. */
export interface Path {
  readonly vertices: number[];
  readonly edges: number[];
}

/** A smaller graph with the same LP value under orientation rows, cover rows, or both. */
export interface Contraction extends Minor {
  /** Cycles whose first vertex is their cheapest and has x = 1. Any other vertex that left has x = 0. */
  readonly forced: readonly (readonly number[])[];
  /** What an edge of the smaller graph stands for, from its end `from`. */
  pathOf(edge: number, from: number): Path;
  /** Whether that is more than one edge. */
  isPath(edge: number): boolean;
}

/** Says that the first vertex costs no more than the second. */
export type CostOrder = (u: number, v: number) => boolean;

/**
 * A link is an edge of the whole graph, or two links joined at a contracted vertex.
 * Link i has the halves 2i and 2i + 1, one at each of its ends.
 */
class Contractor {
  readonly forced: number[][] = [];
  readonly isGone: Uint8Array;
  readonly ends: Int32Array;
  readonly isLive: Uint8Array;
  linkCount: number;
  /** For a half of a joined link: the half of the shorter link that it replaced at that end. */
  private readonly replaced: Int32Array;
  /** The halves at u are `halves[start[u]]` up to `stop[u]`. Some may be of dead links. */
  private readonly start: Int32Array;
  private readonly stop: Int32Array;
  private readonly halves: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly degree: Int32Array;
  /** The number of links between two vertices. Only where every cycle is forbidden. */
  private readonly parallel: PairTable | undefined;
  private readonly loops: number[] = [];
  private readonly changed: number[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly problem: Problem,
    private readonly isNoMoreExpensive: CostOrder,
  ) {
    const { n } = graph;
    this.linkCount = edgeCount(graph);
    const maxLinks = this.linkCount + n;
    this.isGone = new Uint8Array(n);
    this.ends = new Int32Array(2 * maxLinks);
    this.ends.set(graph.ends);
    this.isLive = new Uint8Array(maxLinks).fill(1, 0, this.linkCount);
    this.replaced = new Int32Array(2 * n);
    ({ start: this.start, halfEdge: this.halves } = adjacencyOf(graph));
    this.stop = this.start.slice(1);
    this.placeOf = new Int32Array(2 * maxLinks);
    for (let place = 0; place < this.halves.length; place++)
      this.placeOf[this.halves[place]] = place;
    this.degree = degrees(graph);
    this.parallel = forbidsEveryCycle(problem) ? new PairTable(maxLinks) : undefined;
  }

  run(): void {
    const { changed, loops } = this;
    for (let link = 0; link < edgeCount(this.graph); link++) this.register(link);
    for (let u = 0; u < this.graph.n; u++) changed.push(u);
    while (loops.length + changed.length > 0) {
      const loop = loops.pop();
      if (loop === undefined) this.applyRules(changed.pop() ?? 0);
      else if (this.isLive[loop]) this.force(loop);
    }
  }

  /** The path of the whole graph that starts with this half. */
  unfold(half: number): Path {
    const path: Path = { vertices: [], edges: [] };
    const firstJoined = this.graph.ends.length;
    const pending = [half];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (next < firstJoined) {
        path.vertices.push(this.ends[next]);
        path.edges.push(next >> 1);
      } else {
        const farHalf = this.replaced[(next ^ 1) - firstJoined];
        pending.push(farHalf ^ 1, this.replaced[next - firstJoined]);
      }
    }
    return path;
  }

  private register(link: number): void {
    if (!this.parallel) return;
    const u = this.ends[2 * link];
    const v = this.ends[2 * link + 1];
    const count = this.parallel.get(u, v);
    if (u === v) this.loops.push(link);
    // Two links force x_u + x_v ≥ 1, and then a third is in no row that could be violated.
    else if (count === 2) this.removeLink(link);
    else this.parallel.set(u, v, count + 1);
  }

  private force(loop: number): void {
    this.forced.push(this.unfold(2 * loop).vertices);
    this.removeVertex(this.ends[2 * loop]);
  }

  private applyRules(u: number): void {
    if (this.isGone[u] || this.degree[u] > 3) return;
    const halves = this.liveHalves(u);
    const [a, b, c] = halves.map((half) => this.ends[half ^ 1]);
    if (halves.length < 2) {
      this.removeVertex(u);
    } else if (halves.length === 3) {
      if (!this.parallel || (a !== b && a !== c && b !== c)) return;
      // Every cycle over the single link also passes both ends of the double one.
      const single = halves[a === b ? 2 : a === c ? 1 : 0];
      this.parallel.set(u, this.ends[single ^ 1], 0);
      this.removeLink(single >> 1);
    } else if (a === u) {
      if (!forbidsCycles(this.problem)) this.removeVertex(u);
    } else if (this.isNoMoreExpensive(a, u) || this.isNoMoreExpensive(b, u)) {
      // That neighbour is in every row that needs u, so it can carry u's x.
      if (!hasTerminals(this.problem) || !this.graph.terminal[u]) this.join(u, halves);
    }
  }

  private join(u: number, halves: readonly number[]): void {
    const link = this.linkCount++;
    this.isGone[u] = 1;
    this.isLive[link] = 1;
    halves.forEach((half, end) => {
      const [old, own] = [half ^ 1, 2 * link + end];
      this.isLive[half >> 1] = 0;
      this.ends[own] = this.ends[old];
      this.replaced[own - this.graph.ends.length] = old;
      this.placeOf[own] = this.placeOf[old];
      this.halves[this.placeOf[old]] = own;
      this.changed.push(this.ends[own]);
    });
    this.register(link);
  }

  /** Also drops the dead halves from the vertex's list, so that they are not scanned again. */
  private liveHalves(u: number): number[] {
    const live: number[] = [];
    for (let place = this.start[u]; place < this.stop[u]; place++) {
      const half = this.halves[place];
      if (!this.isLive[half >> 1]) continue;
      this.placeOf[half] = this.start[u] + live.length;
      this.halves[this.placeOf[half]] = half;
      live.push(half);
    }
    this.stop[u] = this.start[u] + live.length;
    return live;
  }

  private removeVertex(u: number): void {
    this.isGone[u] = 1;
    for (const half of this.liveHalves(u)) this.removeLink(half >> 1);
  }

  private removeLink(link: number): void {
    if (!this.isLive[link]) return;
    this.isLive[link] = 0;
    for (let half = 2 * link; half < 2 * link + 2; half++) {
      const u = this.ends[half];
      this.degree[u]--;
      if (this.degree[u] <= 3) this.changed.push(u);
    }
  }
}

/** The graph must be feasible. */
export function contract(whole: Graph, problem: Problem, order: CostOrder): Contraction {
  const contractor = new Contractor(whole, problem, order);
  contractor.run();
  const vertices: number[] = [];
  const index = new Int32Array(whole.n);
  for (let u = 0; u < whole.n; u++) {
    index[u] = vertices.length;
    if (!contractor.isGone[u]) vertices.push(u);
  }
  const links: number[] = [];
  for (let link = 0; link < contractor.linkCount; link++)
    if (contractor.isLive[link]) links.push(link);
  const ends = new Int32Array(2 * links.length);
  for (let h = 0; h < ends.length; h++)
    ends[h] = index[contractor.ends[2 * links[h >> 1] + (h & 1)]];
  const graph = {
    n: vertices.length,
    ends,
    cost: Float64Array.from(vertices, (u) => whole.cost[u]),
    terminal: Uint8Array.from(vertices, (u) => whole.terminal[u]),
  };
  return {
    graph,
    vertices,
    forced: contractor.forced,
    isPath: (edge) => links[edge] >= edgeCount(whole),
    pathOf: (edge, from) => contractor.unfold(2 * links[edge] + Number(ends[2 * edge] !== from)),
  };
}
