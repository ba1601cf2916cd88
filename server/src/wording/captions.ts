// The lines beside a drawing. They name no vertex, because the drawing shows x and the set.
import { counted } from '../core/plural';
import type { LpResult, SolveResult } from '../schema/results';
import { describeProblemAndLp, UNFINISHED_X } from './lp';
import { describeCost, titleOfRun } from './runs';

export function captionOfLp(lp: LpResult): string {
  const warning = lp.status === 'stopped' ? `; ${UNFINISHED_X}` : '';
  return describeProblemAndLp(lp) + warning;
}

export function captionOfRun(run: SolveResult): string {
  const size =
    run.status === 'infeasible' ? '' : `${counted(run.set.length, 'vertex', 'vertices')}, `;
  return `${titleOfRun(run)}: ${size}${describeCost(run)}`;
}
