// Chooses the methods for one LP. relaxations/large/plan.ts has the sizes.
import type { Control } from '../../../core/budget';
import { edgeCount, type Instance } from '../../../core/graph/instance';
import type { LpResult } from '../../../schema/results';
import type { LpTask } from '../../../schema/task';
import { LargeLp } from '../../relaxations/large/large-lp';
import {
  hasSmallSeparators,
  isSlow,
  isStuck,
  isVertexInReach,
  mayBeConfirmed,
  OPTIMAL_GAP,
  targetGap,
} from '../../relaxations/large/plan';
import { contractionOf } from '../../relaxations/presolve';
import { hasOnlyOrientationAndCovers, isSmall } from '../../relaxations/sizes';
import { unsolvedLp } from '../fallback';
import { BestSoFar } from './best-so-far';
import { solveByCutting } from './by-cutting';
import { FirstOrderRun } from './by-first-order';

const MIN_EDGES_FOR_EARLY_BOUND = 500;

async function solveLarge(best: BestSoFar, lp: LargeLp, secondsOfSetup: number): Promise<void> {
  const { tolerance } = best.task;
  const { graph } = lp.contraction;
  const run = new FirstOrderRun(best, lp, secondsOfSetup);
  const target = targetGap(lp, tolerance);
  const isOpen = (): boolean => best.result.status === 'stopped';
  if (!run.runTo(target, (own) => isSlow(own) || isStuck(own))) return;
  const prefersCutting =
    isVertexInReach(graph, lp.relaxation) || (isOpen() && isSlow(lp) && hasSmallSeparators(graph));
  if (isOpen() && !prefersCutting && !run.runTo(target, isStuck)) return;
  if (best.result.status === 'approximate') return;
  if (!isOpen() && (tolerance || !(prefersCutting || mayBeConfirmed(lp)))) return;
  best.report();
  await solveByCutting(best, lp);
  if (best.result.stopReason === 'numerical') run.runTo(Math.min(target, OPTIMAL_GAP), isStuck);
}

async function solveFeasible(best: BestSoFar): Promise<void> {
  const { instance, relaxation, task } = best;
  const began = performance.now();
  // A large LP may be ended before its first round, so it starts with primal-dual's bound.
  if (edgeCount(instance) >= MIN_EDGES_FOR_EARLY_BOUND) best.report();
  if (!hasOnlyOrientationAndCovers(relaxation)) return solveByCutting(best);
  const contraction = isSmall(instance) ? undefined : contractionOf(instance, relaxation);
  if (contraction && !isSmall(contraction.graph)) {
    const lp = new LargeLp(instance, relaxation, contraction, task.warmStart);
    return solveLarge(best, lp, (performance.now() - began) / 1000);
  }
  await solveByCutting(best);
  if (best.result.stopReason !== 'numerical') return;
  const lp = new LargeLp(instance, relaxation, contraction);
  new FirstOrderRun(best, lp).runTo(Math.max(OPTIMAL_GAP, task.tolerance ?? 0), isStuck);
}

export async function solveLp(
  instance: Instance,
  task: LpTask,
  control: Control<LpResult>,
): Promise<LpResult> {
  const unsolved = unsolvedLp(instance, task);
  if (unsolved.status === 'infeasible') return unsolved;
  const best = new BestSoFar(instance, task, control, unsolved);
  await solveFeasible(best);
  return best.result;
}
