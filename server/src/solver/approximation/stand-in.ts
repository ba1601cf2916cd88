import type { Algorithm } from '../../catalogue/algorithms';
import { within } from '../../core/budget';
import { findObstruction } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import type { SolveResult } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { infeasibleResult } from './outcome';
import { solvePrimalDual } from './primal-dual';

const STAND_IN: Algorithm = 'primal-dual';

/** Primal-dual's set and bound, for an algorithm that has no answer of its own yet. */
export function standInSolution(instance: Instance, task: SolveTask): SolveResult {
  const obstruction = findObstruction(instance, task.problem);
  if (obstruction) return infeasibleResult(instance, task, obstruction);
  const own = task.algorithm === STAND_IN;
  const result = solvePrimalDual(instance, { ...task, trace: own && task.trace }, within(0.05));
  return own ? result : { ...result, stopReason: 'interrupted', guarantee: undefined };
}
