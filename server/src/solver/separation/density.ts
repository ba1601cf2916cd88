import type { Budget } from '../../core/budget';
import { indices } from '../../core/graph/subgraph';
import { Orientation } from './orientation';
import type { Point, SearchGraph } from './point';

/** A choice made in the search, with the capacities to put back when it is undone. */
interface Decision {
  readonly vertex: number;
  readonly inside: boolean;
  readonly capacities: readonly (readonly [number, number])[];
  readonly profitBefore: number;
}

/**
 * Finds violated weak and strong density rows. The profit of S is the sum of 1 − x_u − x_v over its
 * edges, less the sum of 1 − x_u over its vertices. Weak density says that it is at most 0, and
 * strong density at most −1. A maximum flow that ignores negative edges bounds the profit, and
 * branching on their ends makes that exact. The search is exponential at worst.
 */
export class DensityOracle {
  private readonly orientation: Orientation;
  private readonly decisions: Decision[] = [];
  private readonly forced: Uint8Array;
  /** The profit of the vertices forced inside, with the negative edges among them. */
  private forcedProfit = 0;

  constructor(
    private readonly graph: SearchGraph,
    private readonly point: Point,
    private readonly budget: Budget,
  ) {
    const { n, ends } = graph;
    const { values: x, one } = point;
    this.orientation = new Orientation(graph, point);
    this.forced = new Uint8Array(n);
    const { capacity } = this.orientation;
    for (let h = 0; h < ends.length; h += 2) {
      if (ends[h] === ends[h + 1])
        capacity[ends[h]] -= Math.min(0, this.orientation.demand(h >> 1));
    }
    // Within the unit cube, a vertex with x = 1 makes no row more violated.
    if (x.subarray(0, n).every((value) => value <= one)) {
      for (let u = 0; u < n; u++) if (x[u] === one) capacity[u] = Infinity;
    }
  }

  /** A set that violates weak density, if there is one and the budget lasts. */
  weak(): number[] | undefined {
    return this.setAbove(this.point.tolerance);
  }

  /** Sets that violate strong density. Each search is made to hold one edge, as a set needs one. */
  strong(): number[][] {
    const { n, start, neighbour } = this.graph;
    const { capacity } = this.orientation;
    const { values: x, one, tolerance } = this.point;
    const heavyFirst = (u: number, v: number): number => x[v] - x[u];
    const sets: number[][] = [];
    // Only vertices with x > 1/2 need branching, so once those are done the searches are quick.
    for (const a of indices(n).sort(heavyFirst)) {
      if (capacity[a] === Infinity) continue;
      this.decide(a, true);
      let set: number[] | undefined;
      for (const b of [...new Set(neighbour.subarray(start[a], start[a + 1]))].sort(heavyFirst)) {
        if (set || capacity[b] === Infinity || this.budget.shouldStop()) continue;
        if (b !== a) this.decide(b, true);
        set = this.setAbove(tolerance - one);
        if (b !== a) this.decide(this.undo(), false);
      }
      while (this.decisions.length > 0) this.undo();
      if (set) sets.push(set);
      // Above 1, a vertex adds to a set's profit even with no edge in it.
      if (x[a] <= one) capacity[a] = Infinity;
    }
    return sets;
  }

  /** Depth-first search for a set that holds the forced vertices and beats `threshold`. */
  private setAbove(threshold: number): number[] | undefined {
    const { decisions } = this;
    const depth = decisions.length;
    let found: number[] | undefined;
    while (!found && !this.budget.shouldStop()) {
      const { excess, overloaded } = this.orientation.balance();
      if (this.forcedProfit + excess > threshold) {
        const set = new Set(overloaded);
        for (const { vertex, inside } of decisions) if (inside) set.add(vertex);
        const { loss, culprit } = this.ignoredEdges(set);
        if (this.forcedProfit + excess - loss > threshold) found = [...set].sort((u, v) => u - v);
        else this.decide(culprit, true);
        continue;
      }
      while (decisions.length > depth && !decisions[decisions.length - 1].inside) this.undo();
      if (decisions.length === depth) break;
      this.decide(this.undo(), false);
    }
    while (decisions.length > depth) this.undo();
    return found;
  }

  /** What the flow overlooked within `set`, and the vertex with the largest part in it. */
  private ignoredEdges(set: ReadonlySet<number>): { loss: number; culprit: number } {
    const { start, neighbour, edge } = this.graph;
    let [loss, worst, culprit] = [0, 0, -1];
    for (const u of set) {
      if (this.forced[u]) continue;
      let own = 0;
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        const demand = this.orientation.demand(edge[arc]);
        if (demand >= 0 || v === u || this.forced[v] || !set.has(v)) continue;
        own -= demand;
        if (u < v) loss -= demand;
      }
      if (own <= worst) continue;
      worst = own;
      culprit = u;
    }
    return { loss, culprit };
  }

  /** Forcing a vertex inside pays for it now, and charges its negative edges to their other ends. */
  private decide(vertex: number, inside: boolean): void {
    const { start, neighbour, edge } = this.graph;
    const { capacity } = this.orientation;
    const capacities: [number, number][] = [[vertex, capacity[vertex]]];
    this.decisions.push({ vertex, inside, capacities, profitBefore: this.forcedProfit });
    if (!inside) {
      capacity[vertex] = Infinity;
      return;
    }
    this.forcedProfit -= capacity[vertex];
    this.forced[vertex] = 1;
    capacity[vertex] = 0;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const v = neighbour[arc];
      const demand = this.orientation.demand(edge[arc]);
      if (demand >= 0 || this.forced[v]) continue;
      capacities.push([v, capacity[v]]);
      capacity[v] -= demand;
    }
  }

  /** Undoes the last decision, and returns its vertex. */
  private undo(): number {
    const [{ vertex, capacities, profitBefore }] = this.decisions.splice(-1);
    for (const [v, capacity] of capacities.toReversed()) this.orientation.capacity[v] = capacity;
    this.forced[vertex] = 0;
    this.forcedProfit = profitBefore;
    return vertex;
  }
}
