import { isFeasible } from '../../../core/graph/forbidden';
import type { Graph } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import type { Problem } from '../../../core/problems';
import type { Prices } from './gap';
import type { Space } from '../faces/space';

/** Every inclusion-minimal solution of a small graph, without the forced vertices. */
export class MinimalSolutions {
  private readonly sets: number[][] = [];
  private readonly masks: number[] = [];

  constructor(graph: Graph, problem: Problem, { free, forced }: Space) {
    const coordinates = indices(free.length);
    const isSolution = new Uint8Array(2 ** free.length);
    for (let mask = 0; mask < isSolution.length; mask++) {
      const set = coordinates.filter((i) => (mask >> i) & 1);
      if (set.some((i) => isSolution[mask ^ (1 << i)])) isSolution[mask] = 1;
      else if (isFeasible(graph, problem, [...forced, ...set.map((i) => free[i])])) {
        isSolution[mask] = 1;
        this.sets.push(set);
        this.masks.push(mask);
      }
    }
  }

  /** The size of a smallest one. */
  get leastSize(): number {
    return this.sets.reduce((least, set) => Math.min(least, set.length), Infinity);
  }

  /** Prices are determinants of small 0/1 matrices, so doubles add them exactly. */
  readonly cheaper = (prices: Prices, bound: bigint): readonly number[] | undefined => {
    const costs = prices.map(Number);
    const forbidden = prices.reduce((mask, price, i) => mask | (Number(price === null) << i), 0);
    let cheapest: number[] | undefined;
    let least = Number(bound);
    for (let k = 0; k < this.sets.length; k++) {
      if (this.masks[k] & forbidden) continue;
      let cost = 0;
      for (const i of this.sets[k]) cost += costs[i];
      if (cost >= least) continue;
      least = cost;
      cheapest = this.sets[k];
    }
    return cheapest;
  };
}
