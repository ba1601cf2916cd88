// What is said about the run of an algorithm.
import { ALGORITHM_DEFINITIONS } from '../catalogue/algorithms';
import type { Instance } from '../core/graph/instance';
import { formatBound, formatValue, ratioOf } from '../core/numbers/format';
import type { SolveResult } from '../schema/results';
import { describeObstruction } from './phrases/graph';
import { listNames } from './phrases/names';
import { shortBound, shortRatio } from './phrases/quantities';
import { wasCutShort } from './phrases/stops';

/** An LP's value is written as the LP itself shows it. Other long fractions become decimals. */
export function describeBound({ status, relaxation, lowerBound }: SolveResult): string {
  return status === 'optimal' || relaxation ? formatBound(lowerBound) : shortBound(lowerBound);
}

/** ` on orient-cycle`, to follow the name of an algorithm that took a relaxation. */
export function onRelaxations({ relaxation, secondRelaxation }: SolveResult): string {
  if (!relaxation) return '';
  return ` on ${relaxation}${secondRelaxation ? ` and then ${secondRelaxation}` : ''}`;
}

/** The cost of a run, and what its bound proves. */
export function describeCost(run: SolveResult): string {
  const { status, cost, lowerBound } = run;
  if (status === 'infeasible') return 'infeasible';
  const both = `cost ${formatValue(cost)}, lower bound ${describeBound(run)}`;
  if (status === 'optimal') return `${both}, ratio 1 (optimal)`;
  const ratio = ratioOf(cost, lowerBound);
  return ratio ? `${both}, ratio ${shortRatio(ratio)}` : both;
}

/** ` (never above 2)`, to follow the ratio of a run that has a proved factor. */
export function describeGuarantee({ status, guarantee }: SolveResult): string {
  return guarantee && status !== 'optimal' ? ` (never above ${guarantee})` : '';
}

/** The algorithm, and whether it is still running or was stopped. */
export function titleOfRun(run: SolveResult, running = false): string {
  const { title } = ALGORITHM_DEFINITIONS[run.algorithm];
  if (running) return `${title} so far`;
  return wasCutShort(run) ? `${title} (stopped)` : title;
}

/** A run with its set, as a full sentence. */
export function describeRun(instance: Instance, run: SolveResult): string {
  if (run.obstruction) return describeObstruction(instance, run.problem, run.obstruction);
  const { title } = ALGORITHM_DEFINITIONS[run.algorithm];
  const stopped = wasCutShort(run) ? ' stopped early. Best so far' : '';
  const set = run.set.length === 0 ? 'nothing' : `{${listNames(instance, run.set)}}`;
  return `${title}${onRelaxations(run)}${stopped}: delete ${set}; ${describeCost(run)}${describeGuarantee(run)}.`;
}
