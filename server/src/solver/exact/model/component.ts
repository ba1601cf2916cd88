import type { Graph } from '../../../core/graph/instance';
import type { Problem } from '../../../core/problems';
import { Multigraph } from './multigraph';

/** A component of the presolved graph, with the best set and bound that any engine has found. */
export class Component {
  /** Each vertex is labelled with its own number. Engines change only copies of it. */
  readonly multigraph: Multigraph;
  /** The incumbent: the lightest feasible set so far. */
  best: readonly number[] = [];
  /** Bounds on the weight of an optimal set. */
  upper = Infinity;
  lower = 0;

  /** The costs of `graph` are positive integers or `Infinity`. */
  constructor(
    readonly graph: Graph,
    readonly problem: Problem,
  ) {
    this.multigraph = Multigraph.from(graph, problem, graph.cost);
  }

  get solved(): boolean {
    return this.lower >= this.upper;
  }

  /** `set` must be feasible. It replaces a set of equal weight, so local search can move on. */
  offer(set: readonly number[]): void {
    const weight = set.reduce((sum, v) => sum + this.graph.cost[v], 0);
    if (weight > this.upper) return;
    this.best = set;
    this.upper = weight;
  }

  /** Records that no set is lighter than both `bound` and the best one. */
  raise(bound: number): void {
    this.lower = Math.max(this.lower, Math.min(Math.ceil(bound), this.upper));
  }
}
