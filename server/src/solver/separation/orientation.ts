import type { Budget } from '../../core/budget';
import type { Point, SearchGraph } from './point';

/**
 * Shares each edge's demand, 1 − x_u − x_v if that is positive, between its ends, so as to keep each
 * vertex within its capacity, at first 1 − x_u. This is a maximum flow, kept warm as capacities
 * change. The load that fits nowhere equals the maximum of demand(E[S]) − capacity(S) over all S.
 */
export class Orientation {
  readonly capacity: Float64Array;
  /** What the vertex `ends[h]` carries of edge h >> 1. */
  readonly share: Float64Array;
  private readonly load: Float64Array;
  private readonly negligible: number;
  private readonly cameBy: Int32Array;
  private readonly reachedIn: Int32Array;
  private search = 0;

  constructor(
    private readonly graph: SearchGraph,
    private readonly point: Point,
  ) {
    const { n, ends } = graph;
    this.capacity = point.values.slice(0, n).map((x) => point.one - x);
    this.share = new Float64Array(ends.length);
    this.load = new Float64Array(n);
    this.negligible = point.tolerance * 1e-4;
    this.cameBy = new Int32Array(n);
    this.reachedIn = new Int32Array(n);
    for (let h = 0; h < ends.length; h += 2) {
      const at = this.room(ends[h]) >= this.room(ends[h + 1]) ? h : h + 1;
      this.share[at] = Math.max(0, this.demand(h >> 1));
      this.load[ends[at]] += this.share[at];
    }
  }

  /** Negative where x_u + x_v > 1. */
  demand(edge: number): number {
    const { ends } = this.graph;
    const { values, one } = this.point;
    return one - values[ends[2 * edge]] - values[ends[2 * edge + 1]];
  }

  /**
   * Moves load until no more fits. Returns what is left over, and the least set that shows it.
   * Both mean nothing if the budget runs out.
   */
  balance(budget?: Budget): { excess: number; overloaded: number[] } {
    const { n } = this.graph;
    const stuck = new Uint8Array(n);
    const overloaded: number[] = [];
    let excess = 0;
    for (let u = 0; u < n; u++) {
      while (this.room(u) < -this.negligible && !stuck[u]) {
        if (this.search % 64 === 0 && budget?.shouldStop()) return { excess, overloaded };
        // No later path can enter a set that has no way out, so it is never searched again.
        for (const v of this.unload(u, stuck)) {
          stuck[v] = 1;
          overloaded.push(v);
        }
      }
    }
    for (const u of overloaded) excess -= this.room(u);
    return { excess, overloaded };
  }

  private room(u: number): number {
    return this.capacity[u] - this.load[u];
  }

  /** One breadth-first search for room. Returns all that it reached if nothing could move. */
  private unload(source: number, stuck: Uint8Array): number[] {
    const { start, neighbour, halfEdge } = this.graph;
    const { share, reachedIn, negligible } = this;
    const search = ++this.search;
    const queue = [source];
    let moved = false;
    reachedIn[source] = search;
    for (const u of queue) {
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        const half = halfEdge[arc];
        if (share[half] <= negligible || reachedIn[v] === search || stuck[v]) continue;
        reachedIn[v] = search;
        this.cameBy[v] = half;
        queue.push(v);
        if (this.room(v) <= negligible) continue;
        moved = true;
        const blocked = this.move(source, v);
        if (blocked || this.room(source) >= -negligible) return [];
      }
    }
    return moved ? [] : queue;
  }

  /** Shifts load along the search's path. Returns whether that used up an edge of the path. */
  private move(source: number, sink: number): boolean {
    const { ends } = this.graph;
    const { share, cameBy } = this;
    let narrowest = Infinity;
    for (let v = sink; v !== source; v = ends[cameBy[v]])
      narrowest = Math.min(narrowest, share[cameBy[v]]);
    const amount = Math.min(narrowest, -this.room(source), this.room(sink));
    for (let v = sink; v !== source; v = ends[cameBy[v]]) {
      share[cameBy[v]] -= amount;
      share[cameBy[v] ^ 1] += amount;
    }
    this.load[source] -= amount;
    this.load[sink] += amount;
    return amount === narrowest;
  }
}
