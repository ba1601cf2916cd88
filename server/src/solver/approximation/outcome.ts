// The parts of a result that every algorithm builds in the same way.
import { costOfSet } from '../../core/graph/cost';
import { degrees, type Instance } from '../../core/graph/instance';
import { deletableInOrder } from '../../core/graph/minimal';
import { INFINITE, type Quantity } from '../../core/numbers/rational';
import type { SolveResult, Step } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { emptyCertificate } from '../certificates/write';

/** A trace may list this many vertices in all. Primal-dual's grows with the square of n. */
export const MAX_TRACE_ENTRIES = 200_000;

export function infeasibleResult(
  instance: Instance,
  { problem, algorithm, certificate }: SolveTask,
  obstruction: readonly number[],
): SolveResult {
  return {
    kind: 'solve',
    problem,
    algorithm,
    status: 'infeasible',
    set: [],
    cost: INFINITE,
    lowerBound: INFINITE,
    obstruction,
    certificate: certificate ? emptyCertificate(instance) : undefined,
  };
}

export function feasibleResult(
  instance: Instance,
  { problem, algorithm }: SolveTask,
  set: readonly number[],
  bound: Quantity,
): SolveResult {
  const cost = costOfSet(instance, set);
  const optimal = cost.value === 0 || (cost.exact !== null && cost.exact === bound.exact);
  return {
    kind: 'solve',
    problem,
    algorithm,
    status: optimal ? 'optimal' : 'feasible',
    set,
    cost,
    lowerBound: optimal ? cost : bound,
  };
}

/** The vertices that make an interrupted run's set feasible, lowest cost for each edge first. */
export function remainingByValue(instance: Instance, taken: readonly number[]): number[] {
  const degree = degrees(instance);
  const already = new Set(taken);
  const order = deletableInOrder(instance, (u) => instance.cost[u] / (degree[u] + 1));
  return order.filter((u) => !already.has(u));
}

export function reverseDeleteSteps(taken: readonly number[], set: readonly number[]): Step[] {
  const needed = new Set(set);
  return taken
    .toReversed()
    .map((vertex) => ({ kind: 'reverse-delete', vertex, needed: needed.has(vertex) }));
}
