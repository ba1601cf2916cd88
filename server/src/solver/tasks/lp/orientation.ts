import { hasOrientation, requireRelaxation } from '../../../catalogue/relaxations';
import { reportingTo, within, type Control } from '../../../core/budget';
import { edgeCount, type Instance } from '../../../core/graph/instance';
import type { LpResult } from '../../../schema/results';
import type { LpTask } from '../../../schema/task';
import { orientationOf } from '../../relaxations/queries/helpers';

/** An explanation is for hovers and drawings, which can do without y on a larger graph. */
const MAX_EDGES_FOR_EXPLAINED_Y = 20_000;
/** When y was asked for, the LP leaves the rest of a time limit for it. */
const SHARE_OF_LP = 0.85;

/** Runs `solve`, and adds the orientation y where the task wants it and x has one. */
export async function withOrientation(
  instance: Instance,
  task: LpTask,
  control: Control<LpResult>,
  solve: (control: Control<LpResult>) => LpResult | Promise<LpResult>,
): Promise<LpResult> {
  const wanted = task.helpers || (task.explain && edgeCount(instance) <= MAX_EDGES_FOR_EXPLAINED_Y);
  if (!wanted || !hasOrientation(requireRelaxation(task.problem, task.relaxation)))
    return solve(control);
  const shorter = within(SHARE_OF_LP * control.secondsLeft(), control);
  const report = (partial: LpResult): void => control.report(partial);
  const lp = await solve(task.helpers ? reportingTo(shorter, report) : control);
  if (!lp.upperBound) return lp;
  report(lp);
  return { ...lp, y: orientationOf(instance, lp, control) };
}
