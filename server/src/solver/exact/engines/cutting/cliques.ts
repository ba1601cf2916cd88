import type { Multigraph } from '../../model/multigraph';
import type { Work } from '../../model/work';
import { lowestBit } from '../dense/bits';
import { TOLERANCE, unitCut, type Cut } from './cut';

/** A clique grows among this many neighbours of its first vertex, so that a set of them is one word. */
const MAX_CANDIDATES = 32;
const VERTICES_BETWEEN_PAUSES = 64;

/**
 * Grows a clique of terminals from each vertex, greedily by how much of a vertex stays. At most two
 * vertices of a clique stay (three in pfds), and at most one if all its edges are double.
 */
export class CliqueSeparator {
  /** Each edge between terminals is listed only at its end of lower degree, so hubs are quick to read. */
  private readonly later: Int32Array;
  private readonly laterStart: Int32Array;
  private readonly edgesTo: Int32Array;
  /** The place of each vertex among the candidates, or −1. */
  private readonly place: Int32Array;
  /** For each candidate: how much of it stays, and the candidates with over 0, 1 and 2 edges to it. */
  private readonly stays = new Float64Array(MAX_CANDIDATES);
  private readonly joined = [0, 1, 2].map(() => new Int32Array(MAX_CANDIDATES));

  /** With `maximal`, a violated clique takes in all the vertices that it can, which helps later nodes. */
  constructor(
    private readonly graph: Multigraph,
    private readonly random: () => number,
    private readonly maximal: boolean,
  ) {
    const { n, neighbours, terminal } = graph;
    this.edgesTo = new Int32Array(n);
    this.place = new Int32Array(n).fill(-1);
    this.later = new Int32Array(graph.arcCount / 2);
    this.laterStart = new Int32Array(n + 1);
    for (let v = 0, count = 0; v < n; v++) {
      for (const u of terminal[v] ? neighbours[v] : []) {
        const order = neighbours[u].length - neighbours[v].length || u - v;
        if (order > 0 && terminal[u]) this.later[count++] = u;
      }
      this.laterStart[v + 1] = count;
    }
  }

  /** Rows that x violates by more than `margin`. */
  *separate(x: Float64Array, margin = TOLERANCE): Work<Cut[]> {
    const { n, terminal, cyclesAllowed } = this.graph;
    const cuts: Cut[] = [];
    for (let v = 0; v < n; v++) {
      if (v % VERTICES_BETWEEN_PAUSES === 0) yield;
      if (!terminal[v] || x[v] > 1 - margin) continue;
      const candidates = this.candidatesAt(v, x, margin);
      const pools = this.load(v, candidates, x);
      for (const edges of [1, 2 + cyclesAllowed]) {
        const staying = edges === 1 ? 2 + cyclesAllowed : 1;
        const needed = staying + margin - (1 - x[v]);
        const members = this.grow(pools[edges - 1], this.joined[edges - 1], needed);
        if (members === 0) continue;
        const clique = [v, ...candidates.filter((_, i) => members & (1 << i))];
        if (this.maximal) this.extend(clique, edges, x);
        cuts.push(unitCut(clique, clique.length - staying));
      }
    }
    return cuts;
  }

  /** The neighbours of v of which most stays. */
  private candidatesAt(v: number, x: Float64Array, margin: number): number[] {
    const { neighbours, terminal } = this.graph;
    const { edgesTo } = this;
    const light = neighbours[v].filter(
      (u) => terminal[u] && x[u] < 1 - margin && edgesTo[u]++ === 0,
    );
    if (light.length <= MAX_CANDIDATES) return light;
    const keys = light.map((u) => ({ u, key: (1 - x[u]) * (1 + this.random()) }));
    return keys
      .sort((a, b) => b.key - a.key)
      .slice(0, MAX_CANDIDATES)
      .map(({ u }) => u);
  }

  /** Reads the edges among the candidates. Returns those with over 0, 1 and 2 edges to v. */
  private load(v: number, candidates: readonly number[], x: Float64Array): number[] {
    const { later, laterStart, edgesTo, place, stays } = this;
    const [once, twice, thrice] = this.joined;
    const pools = [0, 0, 0];
    candidates.forEach((u, i) => {
      place[u] = i;
      stays[i] = 1 - x[u];
      once[i] = twice[i] = thrice[i] = 0;
      for (let k = 0; k < edgesTo[u] && k < pools.length; k++) pools[k] |= 1 << i;
    });
    candidates.forEach((u, i) => {
      for (let arc = laterStart[u]; arc < laterStart[u + 1]; arc++) {
        const j = place[later[arc]];
        if (j < 0) continue;
        const rows = twice[i] & (1 << j) ? thrice : once[i] & (1 << j) ? twice : once;
        rows[i] |= 1 << j;
        rows[j] |= 1 << i;
      }
    });
    for (const u of candidates) place[u] = -1;
    for (const u of this.graph.neighbours[v]) edgesTo[u] = 0;
    return pools;
  }

  /** A clique within `pool` of which more than `needed` stays, or 0. */
  private grow(pool: number, joined: Int32Array, needed: number): number {
    let members = 0;
    while (pool !== 0) {
      if (this.stayingOf(pool) <= needed) return 0;
      let best = -1;
      let bestScore = -1;
      for (let rest = pool; rest !== 0; rest &= rest - 1) {
        const i = lowestBit(rest, 0);
        // There is a bonus for the candidates that could join afterwards.
        const ahead = this.stayingOf(pool & joined[i]);
        const score = (this.stays[i] + ahead / 2) * (1 + this.random() / 2);
        if (score > bestScore) {
          best = i;
          bestScore = score;
        }
      }
      members |= 1 << best;
      needed -= this.stays[best];
      pool &= joined[best];
    }
    return needed < 0 ? members : 0;
  }

  private stayingOf(set: number): number {
    let sum = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) sum += this.stays[lowestBit(rest, 0)];
    return sum;
  }

  private extend(clique: number[], edges: number, x: Float64Array): void {
    const { neighbours, terminal } = this.graph;
    const { edgesTo } = this;
    let candidates = neighbours[clique[0]].filter((u) => terminal[u]);
    for (let i = 0; candidates.length > 0; i++) {
      if (i === clique.length) clique.push(candidates.reduce((a, b) => (x[b] < x[a] ? b : a)));
      const list = neighbours[clique[i]];
      for (const u of list) edgesTo[u]++;
      candidates = candidates.filter((u) => edgesTo[u] >= edges);
      for (const u of list) edgesTo[u] = 0;
    }
  }
}
