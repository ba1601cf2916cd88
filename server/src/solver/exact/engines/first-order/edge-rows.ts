// Rows that count the edges that stay. Write z_e = y_{e,u} + y_{e,v}. If H is a subgraph in which at
// most α vertices are independent, each further vertex that stays brings an edge that stays:
// x(H) + z(H) ≥ |H| − α. The LP has this row for single edges. Here are cliques and odd cycles.
import FlatQueue from 'flatqueue';
import { adjacencyOf, type Adjacency } from '../../../../core/graph/adjacency';
import type { Graph } from '../../../../core/graph/instance';
import type { FirstOrderIterate } from '../../../first-order/iterate';
import type { Work } from '../../model/work';

const MIN_VIOLATION = 0.02;
const MAX_CLIQUE = 12;
/** The search for an odd cycle through one vertex reads at most this many arcs. */
const MAX_ARCS = 300;
/** Of two equally violated cycles, the shorter is better. */
const HOP = 0.01;
const VERTICES_BETWEEN_PAUSES = 64;

export class EdgeRowSeparator {
  private readonly arcs: Adjacency;
  /** 1 for an edge whose ends cannot both stay. Its z is then 0, and is left out of the rows. */
  private readonly neverStays: Uint8Array;
  private readonly edgeTo: Int32Array;
  // A shortest-path tree on two copies of the vertices: 2v for even paths, and 2v + 1 for odd ones.
  private readonly distance: Float64Array;
  private readonly reachedBy: Int32Array;
  private readonly reachedIn: Float64Array;
  private readonly queue = new FlatQueue<number>();
  private searches = 0;

  constructor(
    private readonly graph: Graph,
    cyclesAllowed: number,
    private readonly iterate: FirstOrderIterate,
    private readonly random: () => number,
  ) {
    this.arcs = adjacencyOf(graph);
    this.edgeTo = new Int32Array(graph.n).fill(-1);
    this.distance = new Float64Array(2 * graph.n);
    this.reachedBy = new Int32Array(2 * graph.n);
    this.reachedIn = new Float64Array(2 * graph.n);
    this.neverStays = new Uint8Array(graph.ends.length / 2);
    if (cyclesAllowed === 0) this.markRivals();
    iterate.rowsHaveEdges = true;
  }

  /** Adds violated rows to the iterate. */
  *separate(): Work {
    const { x } = this.iterate;
    for (let v = 0; v < x.length; v++) {
      if (v % VERTICES_BETWEEN_PAUSES === 0) yield;
      if (x[v] > 1 - MIN_VIOLATION || x[v] < MIN_VIOLATION) continue;
      this.addClique(v);
      this.addOddCycle(v);
    }
  }

  /** Double edges, and edges between two neighbours of an undeletable vertex. */
  private markRivals(): void {
    const { edgeTo, neverStays } = this;
    const { start, neighbour, edge } = this.arcs;
    for (let v = 0; v < this.graph.n; v++) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const u = neighbour[arc];
        if (u === v) continue;
        if (edgeTo[u] >= 0) neverStays[edgeTo[u]] = neverStays[edge[arc]] = 1;
        edgeTo[u] = edge[arc];
      }
      for (let arc = start[v]; arc < start[v + 1] && this.graph.cost[v] === Infinity; arc++) {
        const u = neighbour[arc];
        for (let next = start[u]; next < start[u + 1] && u !== v; next++) {
          if (edgeTo[neighbour[next]] >= 0 && neighbour[next] !== u) neverStays[edge[next]] = 1;
        }
      }
      for (let arc = start[v]; arc < start[v + 1]; arc++) edgeTo[neighbour[arc]] = -1;
    }
  }

  /** An edge that is not oriented counts as whole, so that no row takes it. */
  private staying(e: number): number {
    const { y, hasNoRow } = this.iterate;
    if (hasNoRow[e]) return 1;
    return this.neverStays[e] ? 0 : y[2 * e] + y[2 * e + 1];
  }

  private addRow(vertices: readonly number[], edges: readonly number[], rightSide: number): void {
    const members = edges.filter((e) => !this.neverStays[e]).map((e) => this.graph.n + e);
    this.iterate.rows.add(vertices.concat(members), rightSide);
  }

  /** Grows a clique greedily. A vertex gains what stays of it, less what stays of its edges. */
  private addClique(v: number): void {
    const { edgeTo } = this;
    const { x } = this.iterate;
    const { start, neighbour, edge } = this.arcs;
    const vertices = [v];
    const edges: number[] = [];
    let violation = -x[v];
    let candidates: { u: number; gain: number; edges: number[] }[] = [];
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      const u = neighbour[arc];
      const gain = 1 - x[u] - this.staying(edge[arc]);
      if (u !== v && gain > MIN_VIOLATION) candidates.push({ u, gain, edges: [edge[arc]] });
    }
    while (candidates.length > 0 && vertices.length < MAX_CLIQUE) {
      let best = candidates[0];
      let bestScore = 0;
      for (const each of candidates) {
        const score = each.gain * (1 + this.random());
        if (score <= bestScore) continue;
        best = each;
        bestScore = score;
      }
      const { u } = best;
      vertices.push(u);
      edges.push(...best.edges);
      violation += best.gain;
      for (let arc = start[u]; arc < start[u + 1]; arc++) edgeTo[neighbour[arc]] = edge[arc];
      candidates = candidates.filter((each) => {
        const e = edgeTo[each.u];
        if (e < 0 || each.u === u) return false;
        each.gain -= this.staying(e);
        each.edges.push(e);
        return each.gain > MIN_VIOLATION;
      });
      for (let arc = start[u]; arc < start[u + 1]; arc++) edgeTo[neighbour[arc]] = -1;
    }
    if (vertices.length > 2 && violation > MIN_VIOLATION)
      this.addRow(vertices, edges, vertices.length - 1);
  }

  /** With the length x_u + x_v − 1 + 2z for each edge, an odd cycle is violated if it is shorter than 1. */
  private addOddCycle(root: number): void {
    const { distance, reachedBy, reachedIn, queue } = this;
    const { x } = this.iterate;
    const { start, neighbour, edge, halfEdge } = this.arcs;
    const search = ++this.searches;
    let limit = 1 - 2 * MIN_VIOLATION;
    let meeting = -1;
    let arcsLeft = MAX_ARCS + start[root + 1] - start[root];
    distance[2 * root] = 0;
    reachedIn[2 * root] = search;
    queue.clear();
    queue.push(2 * root, 0);
    for (
      let key = queue.peekValue();
      key !== undefined && 2 * key < limit;
      key = queue.peekValue()
    ) {
      const from = queue.pop() ?? 0;
      const v = from >> 1;
      if (key > distance[from]) continue;
      arcsLeft -= start[v + 1] - start[v];
      if (arcsLeft < 0) break;
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const u = neighbour[arc];
        const further = key + HOP + Math.max(0, x[u] + x[v] - 1 + 2 * this.staying(edge[arc]));
        const to = 2 * u + 1 - (from & 1);
        if (u === v || further >= limit || (reachedIn[to] === search && distance[to] <= further))
          continue;
        reachedIn[to] = search;
        distance[to] = further;
        reachedBy[to] = halfEdge[arc];
        queue.push(to, further);
        if (reachedIn[to ^ 1] !== search || further + distance[to ^ 1] >= limit) continue;
        limit = further + distance[to ^ 1];
        meeting = u;
      }
    }
    if (meeting >= 0) this.addWalk(root, meeting);
  }

  /** The even and the odd path to `meeting` make a closed walk. Adds its row if it is a cycle. */
  private addWalk(root: number, meeting: number): void {
    const { ends } = this.graph;
    const vertices: number[] = [];
    const edges: number[] = [];
    for (const parity of [0, 1]) {
      for (let at = 2 * meeting + parity; at !== 2 * root;) {
        const half = this.reachedBy[at];
        edges.push(half >> 1);
        vertices.push(ends[half ^ parity]);
        at = 2 * ends[half] + 1 - (at & 1);
      }
    }
    if (new Set(vertices).size === vertices.length)
      this.addRow(vertices, edges, (vertices.length + 1) / 2);
  }
}
