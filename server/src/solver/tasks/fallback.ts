// Valid answers that need no solver, for work that was stopped before it had any of its own.
import { ALGORITHMS } from '../../catalogue/algorithms';
import { relaxationsOf, requireRelaxation } from '../../catalogue/relaxations';
import { findObstruction } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import { approximately, INFINITE } from '../../core/numbers/rational';
import type { LpResult } from '../../schema/results';
import type { LpTask, ResultOf, Task, TaskResult } from '../../schema/task';
import { unstudiedPolytope, untestedPoint } from '../../schema/unfinished';
import { standInSolution } from '../approximation/stand-in';
import { emptyCertificate } from '../certificates/write';

/** Infeasible, if undeletable vertices make it so. Otherwise stopped, at the bound 0. */
export function unsolvedLp(
  instance: Instance,
  { problem, relaxation, solver, certificate }: LpTask,
): LpResult {
  const obstruction = findObstruction(instance, problem);
  return {
    kind: 'lp',
    problem,
    relaxation: requireRelaxation(problem, relaxation).name,
    solver,
    ...(obstruction
      ? { status: 'infeasible', value: INFINITE, obstruction }
      : { status: 'stopped', stopReason: 'interrupted', value: approximately(0) }),
    upperBound: null,
    x: new Float64Array(instance.n),
    exactX: null,
    maxX: approximately(0),
    extremePoint: false,
    refutesConjecture: false,
    certificate: certificate ? emptyCertificate(instance) : undefined,
  };
}

function fallback(instance: Instance, task: Task): TaskResult {
  const { problem } = task;
  const relaxations = relaxationsOf(problem).map(({ name }) => name);
  switch (task.kind) {
    case 'lp':
      return unsolvedLp(instance, task);
    case 'solve':
      return standInSolution(instance, task);
    case 'compare':
      return {
        kind: 'compare',
        problem,
        rows: [],
        pending: [...relaxations, ...ALGORITHMS],
        best: null,
      };
    case 'range':
      return { kind: 'range', vertex: task.vertex, range: null };
    case 'point':
      return untestedPoint(task);
    case 'polytope':
      return unstudiedPolytope(instance, task);
    case 'model':
      return { kind: 'model', text: null, notices: [] };
  }
}

export function fallbackResult<T extends Task>(instance: Instance, task: T): ResultOf<T> {
  return fallback(instance, task) as ResultOf<T>;
}
