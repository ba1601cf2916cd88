// An LP by the cutting loop, which ends with exact fractions where it can.
import { findRelaxation } from '../../../catalogue/relaxations';
import type { Budget } from '../../../core/budget';
import { isFeasible } from '../../../core/graph/forbidden';
import type { Instance } from '../../../core/graph/instance';
import type { LpResult } from '../../../schema/results';
import type { LpTask } from '../../../schema/task';
import { loadSolver } from '../../lp/load';
import { answerOf, type Answer } from '../../relaxations/answer';
import { certificateFor } from '../../relaxations/certificate';
import { LargeLp } from '../../relaxations/large/large-lp';
import { Program } from '../../relaxations/program';
import { explain } from '../../relaxations/queries/explain';
import { labelsOfAnswer, wantsLabels } from '../../relaxations/queries/helpers';
import { BestSoFar, largestOf } from './best-so-far';

/** Conjecture 1: if there is a cycle, each extreme point of `strong` has a coordinate ≥ 1/2. */
export function refutesConjecture(
  instance: Instance,
  relaxation: string,
  exact: Pick<NonNullable<Answer['exact']>, 'point' | 'isVertex'> | undefined,
): boolean {
  if (!findRelaxation('fvs', relaxation)?.inConjecture || !exact?.isVertex) return false;
  return (
    exact.point.values.every((value) => 2 * value < exact.point.one) &&
    !isFeasible(instance, 'fvs', [])
  );
}

function resultOf(unsolved: LpResult, task: LpTask, answer: Answer, budget: Budget): LpResult {
  const { stopReason, extreme = false } = answer.iterate;
  const [x, exactX] = [answer.x(), answer.exactX()];
  const value = answer.value();
  return {
    ...unsolved,
    status: stopReason ? 'stopped' : 'optimal',
    stopReason,
    value,
    upperBound: stopReason ? null : value,
    x,
    exactX,
    maxX: largestOf(x, exactX),
    extremePoint: extreme,
    refutesConjecture: refutesConjecture(
      answer.program.instance,
      unsolved.relaxation,
      answer.exact,
    ),
    ...(task.explain && !stopReason && explain(answer, budget)),
    ...(wantsLabels(task) && { z: labelsOfAnswer(answer) }),
    certificate: task.certificate ? certificateFor(answer) : undefined,
  };
}

/** `earlier` is a first-order solve of the same LP, whose rows this one starts with. */
export async function solveByCutting(best: BestSoFar, earlier?: LargeLp): Promise<void> {
  const { instance, task, control, unsolved } = best;
  const program = new Program(instance, best.relaxation, await loadSolver(task.solver));
  try {
    earlier?.seed(program);
    const answer = answerOf(program, control, (partial) => {
      if (best.isReportDue) best.report(resultOf(unsolved, task, partial, control));
    });
    best.offer(resultOf(unsolved, task, answer, control));
  } finally {
    program.dispose();
  }
}
