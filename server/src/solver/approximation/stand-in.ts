import { within } from '../../core/budget';
import { findObstruction } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import type { SolveResult } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { infeasibleResult } from './outcome';
import { solvePrimalDual } from './primal-dual';

/** Primal-dual's set and bound, standing in for an algorithm that has not got as far. */
export function standInSolution(instance: Instance, task: SolveTask): SolveResult {
  const obstruction = findObstruction(instance, task.problem);
  if (obstruction) return infeasibleResult(instance, task, obstruction);
  const own = task.algorithm === 'primal-dual';
  const result = solvePrimalDual(instance, { ...task, trace: own && task.trace }, within(0.05));
  return own ? result : { ...result, stopReason: 'interrupted', guarantee: undefined };
}
