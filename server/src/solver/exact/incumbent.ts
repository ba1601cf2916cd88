import { isFeasible } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import { makeMinimal } from '../../core/graph/minimal';
import { compareQuantities, type Quantity } from '../../core/numbers/rational';
import type { SolveResult } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { feasibleResult } from '../approximation/outcome';

/** The best set so far and the best bound, as a result that is valid if the work ends now. */
export class Incumbent {
  result: SolveResult;

  constructor(
    private readonly instance: Instance,
    private readonly task: SolveTask,
    set: readonly number[],
    bound: Quantity,
  ) {
    this.result = this.resultOf(set, bound);
  }

  /** Makes the set minimal, and keeps it if it is cheaper. */
  offer(set: readonly number[]): void {
    const { instance, task, result } = this;
    if (!isFeasible(instance, task.problem, set)) {
      throw new Error('The exact solver found a set that is not feasible.');
    }
    // Reverse-delete starts from the end, so it tries to put back expensive vertices first.
    const cheapestFirst = set.toSorted((u, v) => instance.cost[u] - instance.cost[v]);
    const minimal = makeMinimal(instance, task.problem, cheapestFirst);
    const candidate = this.resultOf(minimal, result.lowerBound);
    if (ranksBelow(candidate.cost, result.cost)) this.result = candidate;
  }

  /** Keeps the bound if it is higher. */
  raise(bound: Quantity): void {
    const { set, lowerBound, status } = this.result;
    if (status === 'optimal') return;
    if (ranksBelow(lowerBound, bound)) this.result = this.resultOf(set, bound);
  }

  private resultOf(set: readonly number[], bound: Quantity): SolveResult {
    const result = feasibleResult(this.instance, this.task, set, bound);
    return result.status === 'optimal' ? result : { ...result, stopReason: 'interrupted' };
  }
}

/** Of two equal values the exact one ranks higher, as only an exact bound proves a set optimal. */
function ranksBelow(a: Quantity, b: Quantity): boolean {
  const order = compareQuantities(a, b);
  if (order !== 0) return order < 0;
  return a.exact === null && b.exact !== null;
}
