import { DEFAULT_RELAXATION } from '../../catalogue/relaxations';
import { reportingTo, type Control } from '../../core/budget';
import type { Instance } from '../../core/graph/instance';
import type { SolveResult } from '../../schema/results';
import type { LpTask, SolveTask } from '../../schema/task';
import { solveAndProve } from '../proofs';
import { solveLp } from './lp';

const LP_TOLERANCE = 1e-3;

/** On a large graph, the problem's default relaxation may prove more than an unfinished tree. */
export function solveWithProof(
  instance: Instance,
  task: SolveTask,
  control: Control<SolveResult>,
): Promise<SolveResult> {
  const { problem } = task;
  const lpTask: LpTask = {
    kind: 'lp',
    problem,
    relaxation: DEFAULT_RELAXATION[problem],
    solver: 'highs',
    certificate: true,
    tolerance: LP_TOLERANCE,
  };
  return solveAndProve(instance, task, control, async (budget) => {
    const quiet = reportingTo(budget, () => undefined);
    return (await solveLp(instance, lpTask, quiet)).certificate;
  });
}
