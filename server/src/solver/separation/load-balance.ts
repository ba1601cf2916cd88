import type { Budget } from '../../core/budget';
import type { Adjacency } from '../../core/graph/adjacency';

/** What `LoadBalance` needs of a graph. */
export interface Network extends Adjacency {
  readonly n: number;
  readonly ends: Int32Array;
}

/**
 * Shares each edge's demand between its ends, so as to keep each vertex within its capacity. This
 * is a maximum flow, kept warm as capacities change. The load that fits nowhere equals the maximum
 * of demand(E[S]) − capacity(S) over all S.
 */
export class LoadBalance {
  /** What the vertex `ends[h]` carries of edge h >> 1. */
  readonly share: Float64Array;
  private readonly load: Float64Array;
  private readonly cameBy: Int32Array;
  private readonly reachedIn: Int32Array;
  private readonly stuckIn: Int32Array;
  private readonly distance: Int32Array;
  private readonly queue: Int32Array;
  private search = 0;
  private pass = 0;

  /** A demand is at least 0. Amounts up to `negligible` count as none. */
  constructor(
    private readonly network: Network,
    demandOf: (edge: number) => number,
    readonly capacity: Float64Array,
    private readonly negligible: number,
  ) {
    const { n, ends } = network;
    this.share = new Float64Array(ends.length);
    this.load = new Float64Array(n);
    this.cameBy = new Int32Array(n);
    this.reachedIn = new Int32Array(n);
    this.stuckIn = new Int32Array(n);
    this.distance = new Int32Array(n);
    this.queue = new Int32Array(n);
    for (let h = 0; h < ends.length; h += 2) {
      const at = this.room(ends[h]) >= this.room(ends[h + 1]) ? h : h + 1;
      this.share[at] = demandOf(h >> 1);
      this.load[ends[at]] += this.share[at];
    }
  }

  /**
   * Moves load until no more fits. Returns what is left over, and the least set that shows it.
   * Both mean nothing if the budget runs out.
   */
  balance(budget?: Budget): { excess: number; overloaded: number[] } {
    const { n } = this.network;
    const { stuckIn, queue } = this;
    const pass = ++this.pass;
    const overloaded: number[] = [];
    let excess = 0;
    for (let u = 0; u < n; u++) {
      while (this.room(u) < -this.negligible && stuckIn[u] !== pass) {
        if (this.search % 64 === 0 && budget?.shouldStop()) return { excess, overloaded };
        // No later path can enter a set that has no way out, so it is never searched again.
        for (let i = 0, stuck = this.unload(u); i < stuck; i++) {
          stuckIn[queue[i]] = pass;
          overloaded.push(queue[i]);
        }
      }
    }
    for (const u of overloaded) excess -= this.room(u);
    return { excess, overloaded };
  }

  /**
   * Whether the load that fits nowhere is at most `allowed`. It moves all load at once, in waves
   * towards the nearest room, which beats `balance` after a change that reaches the whole graph.
   */
  fitsExcept(allowed: number): boolean {
    const { n, start, neighbour, halfEdge } = this.network;
    const { share, load, capacity, queue, distance, negligible } = this;
    for (let moved = true; moved;) {
      let excess = 0;
      for (let u = 0; u < n; u++) if (load[u] > capacity[u]) excess += load[u] - capacity[u];
      if (excess <= allowed) return true;
      moved = false;
      for (let i = this.measureDistancesToRoom() - 1; i >= 0; i--) {
        const u = queue[i];
        let surplus = load[u] - capacity[u];
        for (let arc = start[u], end = start[u + 1]; arc < end && surplus > negligible; arc++) {
          const v = neighbour[arc];
          const half = halfEdge[arc];
          if (distance[v] !== distance[u] - 1 || share[half] <= negligible) continue;
          const amount = Math.min(surplus, share[half]);
          share[half] -= amount;
          share[half ^ 1] += amount;
          load[u] -= amount;
          load[v] += amount;
          surplus -= amount;
          moved = true;
        }
      }
    }
    return false;
  }

  /** Fills `queue` with the vertices that can move load to some room, nearest first, and counts them. */
  private measureDistancesToRoom(): number {
    const { n, start, neighbour, halfEdge } = this.network;
    const { share, queue, distance, negligible } = this;
    let length = 0;
    for (let u = 0; u < n; u++) {
      distance[u] = this.room(u) > negligible ? 0 : n;
      if (distance[u] === 0) queue[length++] = u;
    }
    for (let next = 0; next < length && length < n; next++) {
      const u = queue[next];
      for (let arc = start[u], end = start[u + 1]; arc < end; arc++) {
        const v = neighbour[arc];
        if (distance[v] < n || share[halfEdge[arc] ^ 1] <= negligible) continue;
        distance[v] = distance[u] + 1;
        queue[length++] = v;
      }
    }
    return length;
  }

  private room(u: number): number {
    return this.capacity[u] - this.load[u];
  }

  /** One breadth-first search for room. If nothing could move, returns how many of `queue` it reached. */
  private unload(source: number): number {
    const { start, neighbour, halfEdge } = this.network;
    const { share, reachedIn, stuckIn, queue, negligible, pass } = this;
    const search = ++this.search;
    let moved = false;
    let length = 1;
    queue[0] = source;
    reachedIn[source] = search;
    for (let next = 0; next < length; next++) {
      const u = queue[next];
      for (let arc = start[u], end = start[u + 1]; arc < end; arc++) {
        const v = neighbour[arc];
        if (reachedIn[v] === search || stuckIn[v] === pass) continue;
        const half = halfEdge[arc];
        if (share[half] <= negligible) continue;
        reachedIn[v] = search;
        this.cameBy[v] = half;
        queue[length++] = v;
        if (this.room(v) <= negligible) continue;
        moved = true;
        const blocked = this.move(source, v);
        if (blocked || this.room(source) >= -negligible) return 0;
      }
    }
    return moved ? 0 : length;
  }

  /** Shifts load along the search's path. Returns whether that used up an edge of the path. */
  private move(source: number, sink: number): boolean {
    const { ends } = this.network;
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
