// Belief-propagation-guided decimation, after Hai-Jun Zhou. In his model each vertex is deleted, is
// a root, or points to a parent, and each edge that stays is the pointer of one of its ends.
import { adjacencyOf, type Adjacency } from '../../../../core/graph/adjacency';
import { makeMinimal } from '../../../../core/graph/minimal';
import type { Component } from '../../model/component';
import type { Work } from '../../model/work';

const ARCS_BETWEEN_PAUSES = 50_000;
const FIRST_SWEEPS = 20;
const SWEEPS = 2;
/** The inverse temperature, for a vertex of typical weight. */
const BETA = 12;
/** In each run, the share of the remaining vertices that a round deletes. Less is better but slower. */
const SHARES = [0.03, 0.003];
/** Keeps every quotient finite, however dear a vertex is. */
const MIN_DELETED_ODDS = 1e-30;

/** Offers a quick set, and then a careful one. It suits large graphs with few short cycles. */
export function* decimate(component: Component): Work {
  for (const share of SHARES) {
    const weight = yield* new Decimation(component).run(share);
    if (weight > component.weight) return;
  }
}

/** Deletes the vertices that are most likely to be in a light set, a few at a time. */
class Decimation {
  private readonly arcs: Adjacency;
  /** The arc that runs the other way. */
  private readonly twin: Int32Array;
  /**
   * Two numbers for each arc, about its head in the graph without its tail: the chance that the head
   * is deleted or a root, and the chance that it stays divided by the first.
   */
  private readonly messages: Float64Array;
  private readonly deletedOdds: Float64Array;
  /** The odds that each vertex stays. */
  private readonly belief: Float64Array;
  /** The degree in the 2-core of what is left; 0 outside it. */
  private readonly degree: Int32Array;
  private readonly deleted: number[] = [];

  constructor(private readonly component: Component) {
    const { graph } = component;
    this.arcs = adjacencyOf(graph);
    const { start, halfEdge } = this.arcs;
    const arcOf = new Int32Array(halfEdge.length);
    halfEdge.forEach((half, arc) => (arcOf[half] = arc));
    this.twin = halfEdge.map((half) => arcOf[half ^ 1]);
    this.messages = new Float64Array(2 * halfEdge.length).fill(0.7);
    const scale = BETA / component.typicalWeight;
    this.deletedOdds = graph.cost.map((cost) =>
      Math.max(MIN_DELETED_ODDS, Math.exp(-scale * cost)),
    );
    this.belief = new Float64Array(graph.n);
    this.degree = start.slice(1).map((end, v) => end - start[v]);
  }

  /** Offers one set, and returns its weight. */
  *run(share: number): Work<number> {
    const { component, degree, belief } = this;
    const { graph, problem } = component;
    let core = Int32Array.from(degree.keys());
    for (const v of core) if (degree[v] === 1) this.remove(v);
    for (let sweeps = FIRST_SWEEPS; ; sweeps = SWEEPS) {
      core = core.filter((v) => degree[v] > 0);
      for (let i = 0; i < sweeps; i++) {
        for (let next = 0; next < core.length;) {
          next = this.updateSome(core, next);
          yield;
        }
      }
      const deletable = core.filter((v) => graph.cost[v] < Infinity);
      if (deletable.length === 0) break;
      const count = Math.ceil(share * deletable.length);
      const threshold = Float64Array.from(deletable, (v) => belief[v]).sort()[count - 1];
      const likeliest = deletable.filter((v) => belief[v] <= threshold);
      for (const v of likeliest.sort((a, b) => belief[a] - belief[b]).subarray(0, count)) {
        if (degree[v] === 0) continue;
        this.deleted.push(v);
        this.remove(v);
      }
    }
    // In pfds, a cycle of undeletable vertices may be left. Its trees are gone or deleted.
    const set = makeMinimal(graph, problem, this.deleted, this.arcs);
    component.offer(set);
    return component.weightOf(set);
  }

  /** Sends the messages of some vertices of `core`, from place `from`. Returns the next place. */
  private updateSome(core: Int32Array, from: number): number {
    const { messages, twin, degree, deletedOdds, belief } = this;
    const { start, neighbour } = this.arcs;
    let place = from;
    for (let arcs = 0; place < core.length && arcs < ARCS_BETWEEN_PAUSES; place++) {
      const v = core[place];
      const first = start[v];
      const end = start[v + 1];
      const deleted = deletedOdds[v];
      let asRoot = 1;
      let parents = 1;
      for (let arc = first; arc < end; arc++) {
        asRoot *= messages[2 * arc];
        parents += messages[2 * arc + 1];
      }
      belief[v] = (asRoot * parents) / deleted;
      for (let arc = first; arc < end; arc++) {
        if (degree[neighbour[arc]] === 0) continue;
        const root = asRoot / messages[2 * arc];
        const stays = root * Math.max(1, parents - messages[2 * arc + 1]);
        const out = 2 * twin[arc];
        messages[out] = (deleted + root) / (deleted + stays);
        messages[out + 1] = stays / (deleted + root);
      }
      arcs += end - first;
    }
    return place;
  }

  /** Takes v out of the 2-core, and then each vertex that has one edge left. */
  private remove(v: number): void {
    const { degree, messages, twin } = this;
    const { start, neighbour } = this.arcs;
    degree[v] = 0;
    const leaving = [v];
    for (const u of leaving) {
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const w = neighbour[arc];
        messages[2 * twin[arc]] = 1;
        messages[2 * twin[arc] + 1] = 0;
        if (degree[w] === 0) continue;
        degree[w]--;
        if (degree[w] > 1) continue;
        degree[w] = 0;
        leaving.push(w);
      }
    }
  }
}
