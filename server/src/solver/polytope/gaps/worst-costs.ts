import Fraction from 'fraction.js';
import type { Graph } from '../../../core/graph/instance';
import { ONE } from '../../../core/numbers/rational';
import type { Problem } from '../../../core/problems';
import { compareSize, gapAt, wholeCosts, withFewCosts } from './gap';
import { MinimalSolutions } from './minimal-solutions';
import type { Space } from '../faces/space';
import { denominatorOf, type Vector } from '../geometry/vectors';

/** Whole costs by vertex, with the optimum and the value of some point of the polytope. */
export interface Candidate {
  readonly gap: Fraction;
  /** A vertex that is left out costs 0, unless it is undeletable. */
  readonly costs: ReadonlyMap<number, bigint>;
  readonly optimum: Fraction;
}

/** A greater gap, or the same gap with smaller costs that make the optimum positive. */
export function isBetter(candidate: Candidate, best: Candidate): boolean {
  if (!candidate.gap.equals(best.gap)) return candidate.gap.gt(best.gap);
  if (candidate.optimum.equals(0) || best.optimum.equals(0)) return best.optimum.equals(0);
  return compareSize([...candidate.costs.values()], [...best.costs.values()]) < 0;
}

/** The worst costs for the extreme points of a small polytope that it has been shown. */
export class WorstCosts {
  private readonly solutions: MinimalSolutions;
  /** The least sum of the coordinates of a point. */
  private leastSum: Fraction;
  private worst?: Candidate;

  constructor(
    graph: Graph,
    problem: Problem,
    private readonly space: Space,
  ) {
    this.solutions = new MinimalSolutions(graph, problem, space);
    this.leastSum = new Fraction(this.solutions.leastSize);
  }

  /** Unit costs, unless others are worse. */
  get best(): Candidate {
    const { free, forced } = this.space;
    const optimum = new Fraction(this.solutions.leastSize + forced.length);
    const unit: Candidate = {
      gap: optimum.equals(0) ? ONE : optimum.div(this.leastSum.add(forced.length)),
      costs: new Map([...free, ...forced].map((u) => [u, 1n])),
      optimum,
    };
    return this.worst?.gap.gt(unit.gap) ? this.worst : unit;
  }

  /** Returns the gap at the point. */
  async consider(point: Vector): Promise<Fraction> {
    const one = denominatorOf(point);
    if (one === 1) return ONE;
    const sum = new Fraction(BigInt(point.reduce((a, b) => a + b) - one), BigInt(one));
    if (sum.lt(this.leastSum)) this.leastSum = sum;
    const { cheaper } = this.solutions;
    const found = await gapAt(point, cheaper);
    const { gap } = found;
    if (gap.equals(1) || this.worst?.gap.gt(gap)) return gap;
    const costs = await withFewCosts(await wholeCosts(found, cheaper), found, cheaper);
    const candidate: Candidate = {
      gap,
      costs: new Map(this.space.free.map((u, i) => [u, costs[i]])),
      optimum: new Fraction(found.optimum),
    };
    if (!this.worst || isBetter(candidate, this.worst)) this.worst = candidate;
    return gap;
  }
}
