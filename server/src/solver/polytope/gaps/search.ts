// The search for bad costs on a graph whose polytope cannot be enumerated.
import type Fraction from 'fraction.js';
import type { Relaxation } from '../../../catalogue/relaxations';
import type { SolverName } from '../../../catalogue/solvers';
import type { Budget } from '../../../core/budget';
import { adjacencyOf, type Adjacency } from '../../../core/graph/adjacency';
import { degrees, type Graph } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import { ShrinkingCore } from '../../../core/graph/two-core';
import { seededRandom } from '../../../core/numbers/random';
import { ONE, ZERO } from '../../../core/numbers/rational';
import { gapAt, wholeCosts, withFewCosts, type PointGap } from './gap';
import { Region, type Evaluation } from './region';
import { MAX_POINT_ENTRY, wholeMultiple } from '../geometry/vectors';
import { isBetter, type Candidate } from './worst-costs';

const MIN_REGION = 5;
const FIRST_REACH = 12;
const MAX_REACH = 2000;
/** Larger costs are scaled down to this, and rounded. */
const MAX_COST = 1000n;

export const NO_COSTS: Candidate = { gap: ONE, costs: new Map(), optimum: ZERO };

/** A point of the whole polytope: x within the region, and 1 in the rest of the 2-core. */
export interface FoundPoint {
  readonly vertices: readonly number[];
  readonly x: readonly Fraction[];
  readonly isExtreme: boolean;
}

function scaledDown({ prices, optimum }: PointGap): Omit<PointGap, 'gap'> {
  const largest = prices.reduce<bigint>(
    (most, price) => (price && price > most ? price : most),
    0n,
  );
  if (largest <= MAX_COST) return { prices, optimum };
  const scaled = (cost: bigint): bigint => (cost * MAX_COST + largest - 1n) / largest;
  return { prices: prices.map((price) => price && scaled(price)), optimum: scaled(optimum) };
}

/**
 * Each start takes a region and some costs. It then alternates: an optimal point for the costs, and
 * the worst costs for that point. Regions grow for as long as starts finish within their budgets.
 */
export class CostSearch {
  /** Its gap is what solving with its costs gives. */
  best = NO_COSTS;
  readonly outsideCore: readonly number[];
  private readonly random = seededRandom(1);
  private readonly adjacency: Adjacency;
  private readonly undeletable: readonly number[];
  private readonly isInCore: Uint8Array;
  /** The deletable vertices of the 2-core. Nothing forbidden has another. */
  private readonly core: readonly number[];
  private reach = FIRST_REACH;
  private starts = 0;

  constructor(
    private readonly graph: Graph,
    private readonly relaxation: Relaxation,
    private readonly solver: SolverName,
    private readonly onPoint: (point: FoundPoint) => void,
  ) {
    this.adjacency = adjacencyOf(graph);
    this.isInCore = new ShrinkingCore(this.adjacency).alive;
    const inCore = indices(graph.n).filter((u) => this.isInCore[u]);
    this.outsideCore = indices(graph.n).filter((u) => !this.isInCore[u]);
    this.undeletable = inCore.filter((u) => graph.cost[u] === Infinity);
    this.core = inCore.filter((u) => graph.cost[u] !== Infinity);
  }

  /** Solves with costs from elsewhere, and keeps them if they are the best. */
  async offer({ costs }: Candidate, budget: Budget): Promise<void> {
    const inCore = [...costs.keys()].filter((u) => this.isInCore[u]);
    const region = this.regionOf(inCore, budget);
    await this.evaluate(
      region,
      region.vertices.map((u) => costs.get(u) ?? 0n),
    );
  }

  async start(budget: Budget): Promise<void> {
    const turn = this.starts++;
    if (turn % 4 === 3 && this.best.gap.gt(1)) return this.varyBest(budget);
    const most = Math.min(this.reach, this.core.length);
    const size = turn % 2 === 0 ? most : MIN_REGION + this.below(most - MIN_REGION);
    const region = this.regionOf(this.grown([], size), budget);
    await this.alternate(region, this.firstCosts(region, Math.floor(turn / 2)));
    if (budget.shouldStop()) this.reach = Math.max(FIRST_REACH, Math.floor(0.75 * size));
    else if (size === this.reach) this.reach = Math.min(MAX_REACH, Math.ceil(1.25 * size));
  }

  /** The best costs with some noise, and with a few more vertices. */
  private async varyBest(budget: Budget): Promise<void> {
    const { costs } = this.best;
    const priced = [...costs.keys()].filter((u) => costs.get(u) && this.random() > 0.1);
    const region = this.regionOf(this.grown(priced, costs.size + this.below(4)), budget);
    const typical = priced.map((u) => Number(costs.get(u)));
    const noisy = (u: number): bigint => {
      const cost = Number(costs.get(u) ?? 0) || (typical[this.below(typical.length)] ?? 1);
      return BigInt(Math.ceil(cost * (5 + 5 * this.random())));
    };
    await this.alternate(region, region.vertices.map(noisy));
  }

  /** In turn: unit costs, the coefficients of a density row, and two kinds of random cost. */
  private firstCosts({ graph }: Region, kind: number): bigint[] {
    return Array.from(degrees(graph), (degree) => {
      const dense = Math.max(0, degree - 1);
      const choices = [1, dense, 1 + this.below(10), dense * (4 + this.below(4))];
      return BigInt(choices[kind % choices.length]);
    });
  }

  private async alternate(region: Region, first: readonly bigint[]): Promise<void> {
    let reached = await this.evaluate(region, first);
    while (reached) {
      const point = wholeMultiple([...reached.x, ONE], MAX_POINT_ENTRY);
      const found = point && (await gapAt(point, region.cheaper));
      if (!found || found.gap.equals(1)) return;
      const isStuck = found.gap.lte(reached.gap);
      if (isStuck && found.gap.lt(this.best.gap)) return;
      // Without a gain, the new costs may still be smaller than the best.
      const small = scaledDown(found);
      const costs = await wholeCosts(small, region.cheaper);
      const next = await this.evaluate(region, costs);
      if (next?.gap.equals(found.gap) && next.gap.equals(this.best.gap))
        await this.evaluate(region, await withFewCosts(costs, small, region.cheaper));
      reached = next?.gap.gt(reached.gap) ? next : undefined;
    }
  }

  private async evaluate(
    region: Region,
    costs: readonly bigint[],
  ): Promise<Evaluation | undefined> {
    const evaluation = await region.evaluate(costs);
    if (!evaluation) return undefined;
    if (isBetter(evaluation, this.best)) this.best = evaluation;
    this.onPoint({ ...evaluation, vertices: region.vertices });
    return evaluation;
  }

  /** Adds random neighbours. One with more edges into the set is more likely, to close cycles. */
  private grown(first: readonly number[], size: number): number[] {
    if (size >= this.core.length) return [...this.core];
    const { start, neighbour } = this.adjacency;
    const reached = new Set<number>();
    const chosen: number[] = [];
    const frontier: number[] = [];
    const add = (u: number): void => {
      if (reached.has(u) || !this.isInCore[u]) return;
      reached.add(u);
      if (this.graph.cost[u] !== Infinity) chosen.push(u);
      for (let arc = start[u]; arc < start[u + 1]; arc++) frontier.push(neighbour[arc]);
    };
    first.forEach(add);
    while (chosen.length < size) {
      if (frontier.length === 0) frontier.push(this.core[this.below(this.core.length)]);
      const at = this.below(frontier.length);
      const u = frontier[at];
      frontier[at] = frontier[frontier.length - 1];
      frontier.pop();
      add(u);
    }
    return chosen;
  }

  private regionOf(deletable: readonly number[], budget: Budget): Region {
    const vertices = [...deletable, ...this.undeletable].sort((u, v) => u - v);
    return new Region(this.graph, vertices, this.relaxation, this.solver, budget);
  }

  private below(count: number): number {
    return Math.floor(this.random() * Math.max(0, count));
  }
}
