// What is said about the run of an algorithm.
import { ALGORITHM_DEFINITIONS } from '../catalogue/algorithms';
import type { Instance } from '../core/graph/instance';
import { formatBound, formatValue, ratioOf } from '../core/numbers/format';
import type { SolveResult } from '../schema/results';
import { describeObstruction } from './graph';
import { listNames } from './names';
import { shortBound, shortRatio } from './quantities';
import { wasCutShort } from './stops';

/** The cost of a run, and what its bound proves. */
export function describeCost({ status, cost, lowerBound }: SolveResult): string {
  if (status === 'infeasible') return 'infeasible';
  const bound = status === 'optimal' ? formatBound(lowerBound) : shortBound(lowerBound);
  const both = `cost ${formatValue(cost)}, lower bound ${bound}`;
  if (status === 'optimal') return `${both}, ratio 1 (optimal)`;
  const ratio = ratioOf(cost, lowerBound);
  return ratio ? `${both}, ratio ${shortRatio(ratio)}` : both;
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
  const relaxation = run.relaxation ? ` on ${run.relaxation}` : '';
  const stopped = wasCutShort(run) ? ' stopped early. Best so far' : '';
  const set = run.set.length === 0 ? 'nothing' : `{${listNames(instance, run.set)}}`;
  return `${title}${relaxation}${stopped}: delete ${set}; ${describeCost(run)}.`;
}
