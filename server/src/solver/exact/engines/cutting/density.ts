// Edge uv stays to the extent z = 1 − x_u − x_v, and vertex v to the extent 1 − x_v. On any vertex
// set the edges that stay number at most the vertices that stay, less 1 outside pfds. Written out,
// that is the paper's density row for the edges with z > 0 (in sfvs, those at a terminal).
import { adjacencyOf, type Adjacency } from '../../../../core/graph/adjacency';
import type { Component } from '../../model/component';
import type { Work } from '../../model/work';
import { makeCut, TOLERANCE, type Cut } from './cut';

/** A round ends once its rows have this many entries for each vertex. */
const MAX_ENTRIES = 8;

export class DensitySeparator {
  private readonly arcs: Adjacency;
  private readonly ends: Int32Array;
  private readonly counted: readonly number[];
  /** How many fewer edges than vertices a component must have. */
  private readonly deficit: number;
  private readonly stays: Float64Array;
  /** `share[i]`: the part of edge `i >> 1` that is charged to `ends[i]`. */
  private readonly share: Float64Array;
  /** For each arc, the place in `ends` of its tail. */
  private readonly tailEnd: Int32Array;
  private readonly spare: Float64Array;
  private readonly reachedBy: Int32Array;
  private readonly mark: Float64Array;
  private readonly degree: Int32Array;
  private stamp = 0;

  constructor(
    { graph, multigraph }: Component,
    private readonly random: () => number,
  ) {
    const { n, ends } = graph;
    const { terminal } = multigraph;
    this.arcs = adjacencyOf(graph);
    this.ends = ends;
    this.counted = Array.from({ length: ends.length / 2 }, (_, e) => e).filter((e) =>
      ends[2 * e] === ends[2 * e + 1]
        ? multigraph.cyclesAllowed > 0
        : terminal[ends[2 * e]] || terminal[ends[2 * e + 1]],
    );
    this.deficit = 1 - multigraph.cyclesAllowed;
    this.stays = new Float64Array(ends.length / 2);
    this.share = new Float64Array(ends.length);
    this.tailEnd = this.arcs.edge.map(
      (e, arc) => 2 * e + Number(ends[2 * e] === this.arcs.neighbour[arc]),
    );
    this.spare = new Float64Array(n);
    this.reachedBy = new Int32Array(n);
    this.mark = new Float64Array(n);
    this.degree = new Int32Array(n);
  }

  /**
   * A pebble game with fractional pebbles: edges are charged to their ends one by one, and an edge
   * that does not fit shows a small violated set. It finds one whenever there is one.
   */
  *separate(x: Float64Array): Work<Cut[]> {
    const { ends, stays, share, spare } = this;
    const rank = new Float64Array(stays.length);
    for (const e of this.counted) {
      const u = ends[2 * e];
      const v = ends[2 * e + 1];
      stays[e] = u === v ? 1 - x[u] : 1 - x[u] - x[v];
      rank[e] = stays[e] + 0.3 * this.random();
    }
    const edges = this.counted
      .filter((e) => stays[e] > TOLERANCE)
      .sort((e, f) => rank[f] - rank[e]);
    const cuts = this.densestParts(x);
    share.fill(0);
    for (let v = 0; v < spare.length; v++) spare[v] = 1 - x[v];
    let entries = 0;
    let done = 0;
    for (const e of edges) {
      const u = ends[2 * e];
      const v = ends[2 * e + 1];
      const violated = this.gather(u, v, stays[e] + this.deficit);
      if (violated) {
        cuts.push(this.rowOn(violated));
        entries += violated.length;
        if (entries > MAX_ENTRIES * spare.length) break;
      } else {
        share[2 * e] = Math.min(stays[e], spare[u]);
        share[2 * e + 1] = stays[e] - share[2 * e];
        spare[u] -= share[2 * e];
        spare[v] -= share[2 * e + 1];
      }
      done++;
      if (done % 16 === 0) yield;
    }
    return cuts;
  }

  /** Moves charges away until u and v have `wanted` to spare, or returns the set that prevents it. */
  private gather(u: number, v: number, wanted: number): number[] | undefined {
    const { ends, share, spare, reachedBy, mark, tailEnd } = this;
    const { start, neighbour } = this.arcs;
    let missing = wanted - spare[u] - (u === v ? 0 : spare[v]);
    while (missing > TOLERANCE) {
      const stamp = ++this.stamp;
      const reached = u === v ? [u] : [u, v];
      mark[u] = mark[v] = stamp;
      let moved = false;
      let blocked = false;
      for (let head = 0; head < reached.length && !blocked && missing > TOLERANCE; head++) {
        const from = reached[head];
        for (let arc = start[from]; arc < start[from + 1]; arc++) {
          const to = neighbour[arc];
          if (mark[to] === stamp || share[tailEnd[arc]] <= 1e-9) continue;
          mark[to] = stamp;
          reachedBy[to] = tailEnd[arc];
          reached.push(to);
          let amount = Math.min(missing, spare[to]);
          let at = to;
          for (; amount > 1e-9 && at !== u && at !== v; at = ends[reachedBy[at]]) {
            amount = Math.min(amount, share[reachedBy[at]]);
          }
          if (amount <= 1e-9) continue;
          spare[at] += amount;
          spare[to] -= amount;
          missing -= amount;
          for (at = to; at !== u && at !== v; at = ends[reachedBy[at]]) {
            share[reachedBy[at]] -= amount;
            share[reachedBy[at] ^ 1] += amount;
          }
          moved = true;
          // Start a new search once an edge of the path has no more to give.
          blocked ||= spare[to] > 1e-9;
        }
      }
      if (!moved) return reached;
    }
    return undefined;
  }

  /** Removes each vertex whose edges stay less than it does, and gives a row for each part left. */
  private densestParts(x: Float64Array): Cut[] {
    const { stays } = this;
    const { start, neighbour, edge } = this.arcs;
    const surplus = x.map((value) => value - 1);
    const staying = (arc: number): number => Math.max(0, stays[edge[arc]]);
    const gone = new Uint8Array(x.length);
    const leaving: number[] = [];
    const peel = (v: number): void => {
      gone[v] = 1;
      leaving.push(v);
    };
    for (let v = 0; v < x.length; v++) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) surplus[v] += staying(arc);
      if (surplus[v] <= TOLERANCE) peel(v);
    }
    for (const v of leaving) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const u = neighbour[arc];
        surplus[u] -= staying(arc);
        if (!gone[u] && surplus[u] <= TOLERANCE) peel(u);
      }
    }
    const cuts: Cut[] = [];
    for (let root = 0; root < x.length; root++) {
      if (gone[root]) continue;
      gone[root] = 1;
      const part = [root];
      for (const v of part) {
        for (let arc = start[v]; arc < start[v + 1]; arc++) {
          if (gone[neighbour[arc]] || staying(arc) <= TOLERANCE) continue;
          gone[neighbour[arc]] = 1;
          part.push(neighbour[arc]);
        }
      }
      cuts.push(this.rowOn(part));
    }
    return cuts;
  }

  /** Σ (d(v) − 1)·x_v ≥ edges − vertices + deficit, on the staying edges of the set's 2-core. */
  private rowOn(set: readonly number[]): Cut {
    const { mark, degree, stays } = this;
    const { start, neighbour, edge } = this.arcs;
    const stamp = ++this.stamp;
    const inside = (arc: number): boolean =>
      mark[neighbour[arc]] === stamp && stays[edge[arc]] > TOLERANCE;
    for (const v of set) mark[v] = stamp;
    for (const v of set) {
      degree[v] = 0;
      for (let arc = start[v]; arc < start[v + 1]; arc++) if (inside(arc)) degree[v]++;
    }
    const leaving = set.filter((v) => degree[v] < 2);
    for (const v of leaving) {
      mark[v] = 0;
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (!inside(arc)) continue;
        const u = neighbour[arc];
        degree[u]--;
        if (degree[u] === 1) leaving.push(u);
      }
    }
    const core = set.filter((v) => mark[v] === stamp);
    let least = core.length > 0 ? this.deficit : 0;
    for (const v of core) {
      least += degree[v] / 2 - 1;
      // Deleting v removes a loop once, though it counts twice in the degree.
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (neighbour[arc] === v && inside(arc) && edge[arc + 1] === edge[arc]) degree[v]--;
      }
    }
    return makeCut(core, (v) => degree[v] - 1, least);
  }
}
