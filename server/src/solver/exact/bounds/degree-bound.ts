import type { Multigraph } from '../model/multigraph';

const TIGHTENING_ROUNDS = 3;

/**
 * The bound from one row, Σ (d(v) − 1)·x_v ≥ m − n + 1 (without the 1 in pfds), as a fractional
 * knapsack. The row holds for any set of edges at terminals, so edges between two vertices that
 * the knapsack takes whole, which it would count twice, are left out.
 */
export class DegreeBound {
  /** Deleting v adds `reducedCost[v]` to the bound if that is positive; else keeping v subtracts it. */
  readonly reducedCost: Float64Array;
  /** The coefficient of each vertex in the row. */
  private readonly gain: Int32Array;
  private readonly ratio: Float64Array;
  private readonly items: Int32Array;
  /** The tightening round in which each vertex was first taken whole; 0 if it was not. */
  private readonly round: Uint8Array;
  /** The row's dual value in the last bound. */
  price = 0;
  private itemCount = 0;

  constructor(capacity: number) {
    this.reducedCost = new Float64Array(capacity);
    this.gain = new Int32Array(capacity);
    this.ratio = new Float64Array(capacity);
    this.items = new Int32Array(capacity);
    this.round = new Uint8Array(capacity);
  }

  /** A bound, not rounded up, under the given weights. Vertices of weight 0 count as deleted. */
  compute(graph: Multigraph, weight: ArrayLike<number>): number {
    const { gain, reducedCost, items } = this;
    let need = this.countEdges(graph, weight);
    for (let v = 0; v < graph.n; v++) reducedCost[v] = graph.alive[v] ? weight[v] : 0;
    this.price = 0;
    if (need <= 0) return 0;
    let price = this.marginalPrice(weight, need);
    for (let round = 1; round <= TIGHTENING_ROUNDS && price < Infinity; round++) {
      const dropped = this.dropSharedEdges(graph, weight, price, round);
      if (dropped === 0) break;
      need -= dropped;
      price = this.marginalPrice(weight, need);
    }
    if (price === Infinity) return Infinity;
    this.price = price;

    let bound = price * need;
    let magnitude = price * need;
    let total = 0;
    for (let i = 0; i < this.itemCount; i++) {
      const v = items[i];
      reducedCost[v] = weight[v] - price * gain[v];
      if (reducedCost[v] < 0) bound += reducedCost[v];
      magnitude += price * gain[v];
      total += weight[v];
    }
    // More than all rounding errors together, including those of the reduced costs.
    return bound - (magnitude * (this.itemCount + 4) + 2 * total) * Number.EPSILON;
  }

  /** Fills in the coefficients of the row and returns its right side. */
  private countEdges(graph: Multigraph, weight: ArrayLike<number>): number {
    const { neighbours, terminal, loops } = graph;
    let ends = 0;
    let vertices = 0;
    this.itemCount = 0;
    for (let v = 0; v < graph.n; v++) {
      this.gain[v] = 0;
      this.round[v] = 0;
      if (weight[v] === 0) continue;
      const list = neighbours[v];
      const counts = terminal[v];
      let degree = graph.cyclesAllowed > 0 ? loops[v] : 0;
      ends += degree;
      for (let i = 0; i < list.length; i++) {
        if (weight[list[i]] > 0 && (counts || terminal[list[i]])) degree++;
      }
      if (degree === 0) continue;
      ends += degree;
      vertices++;
      this.gain[v] = degree - 1;
      if (degree > 1 && weight[v] < Infinity) this.items[this.itemCount++] = v;
    }
    return vertices === 0 ? 0 : ends / 2 - vertices + 1 - graph.cyclesAllowed;
  }

  /** The weight for each unit of gain of the last item that the knapsack takes, by quickselect. */
  private marginalPrice(weight: ArrayLike<number>, need: number): number {
    const { items, ratio, gain } = this;
    for (let i = 0; i < this.itemCount; i++) ratio[items[i]] = weight[items[i]] / gain[items[i]];
    let from = 0;
    let to = this.itemCount;
    let missing = need;
    while (from < to) {
      const pivot = ratio[items[(from + to) >> 1]];
      let below = from;
      let above = to;
      let cheaper = 0;
      let equal = 0;
      // Partition: ratios under the pivot end before `below`, and those over it start at `above`.
      for (let i = from; i < above;) {
        const v = items[i];
        if (ratio[v] < pivot) {
          cheaper += gain[v];
          items[i] = items[below];
          items[below] = v;
          i++;
          below++;
        } else if (ratio[v] > pivot) {
          above--;
          items[i] = items[above];
          items[above] = v;
        } else {
          equal += gain[v];
          i++;
        }
      }
      if (cheaper >= missing) to = below;
      else if (cheaper + equal >= missing) return pivot;
      else {
        from = above;
        missing = missing - cheaper - equal;
      }
    }
    return Infinity;
  }

  /** Looks at each edge once: in the first round in which the knapsack takes both its ends whole. */
  private dropSharedEdges(
    { neighbours, terminal }: Multigraph,
    weight: ArrayLike<number>,
    price: number,
    round: number,
  ): number {
    const { gain, items } = this;
    let dropped = 0;
    for (let i = 0; i < this.itemCount; i++) {
      const v = items[i];
      const least = weight[v] / price + 0.5;
      if (this.round[v] > 0 || gain[v] <= least) continue;
      this.round[v] = round;
      const list = neighbours[v];
      for (let j = 0; j < list.length && gain[v] > least && gain[v] > 1; j++) {
        const u = list[j];
        if (this.round[u] === 0 || gain[u] <= 1 || gain[u] <= weight[u] / price + 0.5) continue;
        if (!terminal[u] && !terminal[v]) continue;
        gain[u]--;
        gain[v]--;
        dropped++;
      }
    }
    return dropped;
  }
}
