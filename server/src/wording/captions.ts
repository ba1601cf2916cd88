// The lines beside a drawing. They name no vertex, because the drawing shows x and the set.
import { counted, grouped } from '../core/plural';
import type { LpResult, SolveResult } from '../schema/results';
import { describeProblemAndLp, describeRoughX } from './lp';
import { describeCost, titleOfRun } from './runs';

export function captionOfLp(lp: LpResult, isRunning = false): string {
  const warning =
    lp.status === 'stopped' || lp.status === 'approximate' ? `; ${describeRoughX(lp)}` : '';
  return describeProblemAndLp(lp, isRunning) + warning;
}

export function captionOfRun(run: SolveResult, isRunning = false): string {
  const size =
    run.status === 'infeasible' ? '' : `${counted(run.set.length, 'vertex', 'vertices')}, `;
  return `${titleOfRun(run, isRunning)}: ${size}${describeCost(run)}`;
}

export function captionOfCore(inCore: number, all: number): string {
  const size = `${grouped(inCore)} of ${counted(all, 'vertex', 'vertices')}`;
  return `The 2-core: ${size}. The others are on no cycle.`;
}
