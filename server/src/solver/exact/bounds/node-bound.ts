import { hasTerminals } from '../../../core/problems';
import type { Multigraph } from '../model/multigraph';
import { DegreeBound } from './degree-bound';
import { PackingBound } from './packing-bound';

/** What `NodeBound.compute` returns after it has decided vertices. */
export const CHANGED = -1;

/** Decides when to try an expensive bound: often while it prunes, and now and then otherwise. */
class Backoff {
  private credit = 10;

  allows(): boolean {
    this.credit += 0.02;
    if (this.credit < 1) return false;
    this.credit--;
    return true;
  }

  reward(): void {
    this.credit = Math.min(1000, this.credit + 10);
  }
}

/** The bounds of the search, cheapest first, with the choices that their reduced costs force. */
export class NodeBound {
  private readonly degrees: DegreeBound;
  private readonly packing: PackingBound;
  private readonly cyclesAfter = new Backoff();
  private readonly packingFirst = new Backoff();

  constructor(graph: Multigraph) {
    this.degrees = new DegreeBound(graph.n);
    this.packing = new PackingBound(graph);
  }

  /** An integer bound on what `graph` still costs. Only sets lighter than `room` matter. */
  compute(graph: Multigraph, room: number): number {
    const { degrees, packing } = this;
    // A little more than `room − 1`, to cover the rounding of the sums compared with it.
    const maxBound = Math.min(
      room - 1 + Math.min(0.5, 4 * room * Number.EPSILON),
      Number.MAX_VALUE,
    );
    let bound = degrees.compute(graph, graph.weight);
    if (bound > maxBound) return room;
    if (fixByReducedCost(graph, degrees.reducedCost, maxBound - bound)) return CHANGED;

    // The knapsack leaves most of the weight of low-degree vertices unused. Cycles can use it.
    if (graph.cyclesAllowed === 0 && this.cyclesAfter.allows()) {
      packing.reset(graph, degrees.reducedCost);
      bound += packing.packCycles(graph, room - bound);
      if (bound > maxBound) {
        this.cyclesAfter.reward();
        return room;
      }
      const forced = packing.forcedTerminals(graph, degrees.reducedCost, maxBound - bound);
      for (const v of forced) graph.take(v);
      if (forced.length > 0) this.cyclesAfter.reward();
      if (fixByReducedCost(graph, packing.residual, maxBound - bound) || forced.length > 0)
        return CHANGED;
    }

    if (this.packingFirst.allows()) {
      packing.reset(graph, graph.weight);
      const packed = hasTerminals(graph.problem)
        ? packing.packCycles(graph, room)
        : packing.packCliques(graph);
      const both = packed + degrees.compute(graph, packing.residual);
      if (both > maxBound) this.packingFirst.reward();
      else if (fixByReducedCost(graph, degrees.reducedCost, maxBound - both)) return CHANGED;
      bound = Math.max(bound, both);
    }
    return Math.max(0, Math.ceil(bound));
  }
}

/** Decides each vertex whose other choice would cost more than `slack`. */
function fixByReducedCost(graph: Multigraph, reducedCost: Float64Array, slack: number): boolean {
  let changed = false;
  for (let v = 0; v < graph.n; v++) {
    if (Math.abs(reducedCost[v]) <= slack || graph.weight[v] === Infinity || !graph.alive[v])
      continue;
    if (reducedCost[v] > 0) graph.keep(v);
    else graph.take(v);
    changed = true;
  }
  return changed;
}
