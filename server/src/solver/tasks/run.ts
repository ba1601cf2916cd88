import type { Algorithm } from '../../catalogue/algorithms';
import type { Control } from '../../core/budget';
import type { Instance } from '../../core/graph/instance';
import type { SolveResult } from '../../schema/results';
import type { ResultOf, SolveTask, Task, TaskResult } from '../../schema/task';
import { solvePrimalDual } from '../approximation/primal-dual';
import { solveByRounding } from '../approximation/rounding';
import { solveExact } from '../exact';
import { loadSolver } from '../lp/load';
import { studyPolytope } from '../polytope';
import { writeModel } from '../relaxations/export/model';
import { testPoint } from '../relaxations/queries/point';
import { findRange } from '../relaxations/queries/range';
import { compare } from './compare';
import { solveLp } from './lp';
import { withOrientation } from './lp/orientation';
import { solveWithProof } from './prove';

type AlgorithmRunner = (
  instance: Instance,
  task: SolveTask,
  control: Control<SolveResult>,
) => SolveResult | Promise<SolveResult>;

const ALGORITHM_RUNNERS: Readonly<Record<Algorithm, AlgorithmRunner>> = {
  'primal-dual': solvePrimalDual,
  'iterative-rounding': async (instance, task, control) =>
    solveByRounding(instance, task, await loadSolver(task.solver), control),
  exact: (instance, task, control) =>
    (task.prove ? solveWithProof : solveExact)(instance, task, control),
};

async function dispatch(
  instance: Instance,
  task: Task,
  control: Control<TaskResult>,
): Promise<TaskResult> {
  switch (task.kind) {
    case 'lp':
      return withOrientation(instance, task, control, (lpControl) =>
        solveLp(instance, task, lpControl),
      );
    case 'solve':
      return ALGORITHM_RUNNERS[task.algorithm](instance, task, control);
    case 'compare':
      return compare(instance, task, runTask, control);
    case 'range':
      return findRange(instance, task, await loadSolver(task.solver), control);
    case 'point':
      return testPoint(instance, task, control);
    case 'polytope':
      return studyPolytope(instance, task, control);
    case 'model':
      return writeModel(instance, task, control);
  }
}

/** The one way into the mathematics. It blocks its thread, so front doors call it in a worker. */
export function runTask<T extends Task>(
  instance: Instance,
  task: T,
  control: Control<ResultOf<T>>,
): Promise<ResultOf<T>> {
  return dispatch(instance, task, control) as Promise<ResultOf<T>>;
}
