import type { Graph } from '../../../core/graph/instance';
import type { Problem } from '../../../core/problems';
import { Multigraph } from './multigraph';

/** Work that yields often, so that its caller can share out the time and stop it. */
export type Work<Result = void> = Generator<void, Result, void>;

/** A part of the reduced graph, with the best set and bound that any engine has found for it. */
export class Component {
  /** Each vertex is labelled with its own number. Engines change only copies of it. */
  readonly multigraph: Multigraph;
  best: readonly number[] = [];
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

  /** `set` must be feasible. It replaces a set of equal weight, which lets local search drift. */
  offer(set: readonly number[]): void {
    const weight = set.reduce((sum, v) => sum + this.graph.cost[v], 0);
    if (weight <= this.upper) [this.best, this.upper] = [set, weight];
  }

  /** Records that no set is lighter than both `bound` and the best one. */
  raise(bound: number): void {
    this.lower = Math.max(this.lower, Math.min(Math.ceil(bound), this.upper));
  }
}
