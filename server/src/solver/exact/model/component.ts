import type { Graph } from '../../../core/graph/instance';
import type { Problem } from '../../../core/problems';
import { Multigraph } from './multigraph';

/** A component of the presolved graph, with the best set and bound that any engine has found. */
export class Component {
  /** Each vertex is labelled with its own number. Engines change only copies of it. */
  readonly multigraph: Multigraph;
  /** The incumbent: the cheapest feasible set so far, and its weight. */
  best: readonly number[] = [];
  weight = Infinity;
  /** How often the incumbent has become cheaper. */
  improvements = 0;
  /** Every cheaper set weighs at least `lower`, and less than `upper`. */
  lower = 0;
  upper = Infinity;

  /**
   * The costs of `graph` are the weights: positive integers or `Infinity`. If the true costs have too
   * many digits for that, `fraction` has what each weight leaves out. See `Weights`.
   */
  constructor(
    readonly graph: Graph,
    readonly problem: Problem,
    readonly fraction?: Float64Array,
  ) {
    this.multigraph = Multigraph.from(graph, problem, graph.cost);
  }

  get solved(): boolean {
    return this.lower >= this.upper;
  }

  /** The median weight in the incumbent, which sets the scale of the heuristics' temperatures. */
  get typicalWeight(): number {
    const weights = Float64Array.from(this.best, (v) => this.graph.cost[v]).sort();
    return weights.at(weights.length >> 1) ?? 1;
  }

  weightOf(set: readonly number[]): number {
    return set.reduce((sum, v) => sum + this.graph.cost[v], 0);
  }

  fractionOf(set: readonly number[]): number {
    const { fraction } = this;
    return fraction ? set.reduce((sum, v) => sum + fraction[v], 0) : 0;
  }

  /** `set` must be feasible. It replaces a set of equal cost, so local search can move on. */
  offer(set: readonly number[]): void {
    const weight = this.weightOf(set);
    if (weight > this.upper) return;
    const fraction = this.fractionOf(set);
    const excess = weight - this.weight + (fraction - this.fractionOf(this.best));
    if (excess > 0) return;
    if (excess < 0) this.improvements++;
    this.best = set;
    this.weight = weight;
    this.upper = weight + Math.ceil(fraction);
  }

  /** Records that every set that is cheaper than the incumbent weighs at least `bound`. */
  raise(bound: number): void {
    this.lower = Math.max(this.lower, Math.min(Math.ceil(bound), this.upper));
  }
}
