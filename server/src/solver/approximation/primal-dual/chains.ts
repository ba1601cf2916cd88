import type { Adjacency } from '../../../core/graph/adjacency';
import type { Graph } from '../../../core/graph/instance';

export interface ChainListener {
  /** Called before a vertex's degree falls. */
  beforeDegreeFalls(vertex: number): void;
  /** A semi-disjoint cycle leaves its pivot by `halfEdge`. */
  onPetal(halfEdge: number): void;
  /** A whole component has become the cycle that starts with `halfEdge`. */
  onBareCycle(halfEdge: number): void;
}

/**
 * A shrinking 2-core that notices semi-disjoint cycles in constant time for each change.
 * Half-edge h is the end of edge h >> 1 at `ends[h]`. Each path of degree-2 vertices is held as one
 * link between its two outer half-edges, so a semi-disjoint cycle is a link from a vertex to itself.
 */
export class ChainGraph {
  readonly alive: Uint8Array;
  readonly degree: Int32Array;
  readonly order: number[] = [];
  edges: number;
  private readonly ends: Int32Array;
  private readonly farEnd: Int32Array;
  /** The XOR of each vertex's live half-edges: at degree 2, either gives the other. */
  private readonly halfEdgeXor: Int32Array;
  private readonly leaving: number[] = [];
  private readonly reachedDegreeTwo: number[] = [];

  constructor(
    graph: Graph,
    private readonly adjacency: Adjacency,
    private readonly listener: ChainListener,
  ) {
    const { n, ends } = graph;
    this.ends = ends;
    this.edges = ends.length / 2;
    this.alive = new Uint8Array(n).fill(1);
    this.degree = new Int32Array(n);
    this.halfEdgeXor = new Int32Array(n);
    this.farEnd = new Int32Array(ends.length);
    for (let h = 0; h < ends.length; h++) {
      this.farEnd[h] = h ^ 1;
      this.halfEdgeXor[ends[h]] ^= h;
      this.degree[ends[h]]++;
    }
  }

  /** The first pruning. Separate from the constructor, because it calls the listener. */
  start(): void {
    const { ends, degree } = this;
    for (let u = degree.length - 1; u >= 0; u--) {
      if (degree[u] < 2) this.leaving.push(u);
      else if (degree[u] === 2) this.reachedDegreeTwo.push(u);
    }
    this.prune();
    for (let h = 0; h < ends.length; h += 2) {
      if (ends[h] === ends[h + 1] && degree[ends[h]] > 2) this.listener.onPetal(h);
    }
    this.joinChains();
  }

  remove(vertex: number): void {
    this.leaving.push(vertex);
    this.prune();
    this.joinChains();
  }

  isLive(halfEdge: number): boolean {
    return Boolean(this.alive[this.ends[halfEdge]] & this.alive[this.ends[halfEdge ^ 1]]);
  }

  /** The vertices after the pivot on the semi-disjoint cycle that starts with `halfEdge`. */
  walk(halfEdge: number): number[] {
    const pivot = this.ends[halfEdge];
    const vertices: number[] = [];
    for (let h = halfEdge ^ 1; this.ends[h] !== pivot; h ^= this.halfEdgeXor[this.ends[h]] ^ 1) {
      vertices.push(this.ends[h]);
    }
    return vertices;
  }

  private prune(): void {
    const { start, neighbour, halfEdge } = this.adjacency;
    const { alive, degree, leaving } = this;
    for (let u = leaving.pop(); u !== undefined; u = leaving.pop()) {
      if (!alive[u]) continue;
      alive[u] = 0;
      this.order.push(u);
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        if (v === u) this.edges -= 1 / 2;
        if (!alive[v]) continue;
        this.edges--;
        this.listener.beforeDegreeFalls(v);
        this.halfEdgeXor[v] ^= halfEdge[arc] ^ 1;
        if (--degree[v] === 2) this.reachedDegreeTwo.push(v);
        else if (degree[v] === 1) leaving.push(v);
      }
    }
  }

  private joinChains(): void {
    const { start, neighbour, halfEdge } = this.adjacency;
    const { alive, farEnd, ends, reachedDegreeTwo } = this;
    for (let u = reachedDegreeTwo.pop(); u !== undefined; u = reachedDegreeTwo.pop()) {
      if (!alive[u]) continue;
      let arc = start[u];
      while (!alive[neighbour[arc]]) arc++;
      const one = halfEdge[arc];
      const other = this.halfEdgeXor[u] ^ one;
      const left = farEnd[one];
      const right = farEnd[other];
      if (left === other) {
        this.listener.onBareCycle(one);
        continue;
      }
      farEnd[left] = right;
      farEnd[right] = left;
      if (ends[left] === ends[right] && this.degree[ends[left]] > 2) this.listener.onPetal(left);
    }
  }
}
