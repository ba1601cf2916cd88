import { UNLIMITED, type Budget } from '../../../core/budget';
import { adjacencyOf } from '../../../core/graph/adjacency';
import { findObstruction } from '../../../core/graph/forbidden';
import { edgeCount, type Instance } from '../../../core/graph/instance';
import { makeMinimal } from '../../../core/graph/minimal';
import type { SolveResult, Step } from '../../../schema/results';
import type { SolveTask } from '../../../schema/task';
import { certificateOf } from '../../certificates/write';
import {
  feasibleResult,
  infeasibleResult,
  LONGEST_TRACE,
  remainingByValue,
  reverseDeleteSteps,
} from '../outcome';
import { DensityRun } from './density-run';
import { boundOf, dualOf, floatingValue, sizeOf } from './dual';
import { exactAmounts, stepsOf } from './replay';
import { SubsetRun } from './subset-run';

/** On larger graphs the duals are made exact only if that may prove the set optimal. */
const MAX_EDGES_FOR_EXACT_DUALS = 5000;

/** Fvs and pfds take near-linear time and always finish. Only sfvs looks at the budget. */
export function solvePrimalDual(
  instance: Instance,
  task: SolveTask,
  budget: Budget = UNLIMITED,
): SolveResult {
  const { problem } = task;
  const obstruction = findObstruction(instance, problem);
  if (obstruction) return infeasibleResult(instance, task, obstruction);

  const adjacency = adjacencyOf(instance);
  const log =
    problem === 'sfvs'
      ? new SubsetRun(instance, adjacency).run(budget)
      : new DensityRun(instance, adjacency, problem).run();
  const tight = log.raises.map((raise) => raise.tight);
  const taken = log.finished ? tight : tight.concat(remainingByValue(instance, tight));
  const set = makeMinimal(instance, problem, taken, adjacency);

  const cost = set.reduce((sum, u) => sum + instance.cost[u], 0);
  const worthExactDuals =
    edgeCount(instance) <= MAX_EDGES_FOR_EXACT_DUALS || cost <= floatingValue(log) * (1 + 1e-9);
  const amounts = worthExactDuals ? exactAmounts(instance, adjacency, log) : undefined;

  let steps: Step[] | undefined;
  if (task.trace && log.finished && instance.n + sizeOf(log) <= LONGEST_TRACE) {
    steps = stepsOf(instance, adjacency, log, amounts).concat(reverseDeleteSteps(taken, set));
  }
  return {
    ...feasibleResult(instance, task, set, boundOf(instance, log, amounts)),
    stopReason: log.finished ? undefined : 'interrupted',
    guarantee: problem === 'sfvs' ? undefined : 2,
    steps,
    certificate: task.certificate
      ? certificateOf(instance, dualOf(instance, log, amounts))
      : undefined,
  };
}
