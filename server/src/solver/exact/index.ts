// The exact solver. docs/exact.md explains the method.
import { reportingTo, within, type Control } from '../../core/budget';
import type { Instance } from '../../core/graph/instance';
import type { SolveResult } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { feasibleResult } from '../approximation/outcome';
import { solvePrimalDual } from '../approximation/primal-dual';
import { Incumbent } from './incumbent';
import { weightsOf } from './model/weights';
import { runToEnd } from './model/work';
import { PresolvedGraph } from './presolve/presolved-graph';
import { EngineLog } from './scheduler/engine-log';
import { solveComponents } from './scheduler/schedule';
import { solveWithWideCosts } from './wide-costs';

const SECONDS_FOR_FIRST_ANSWER = 0.2;
/** A report reads the whole graph, so the solver works this many times longer between two. */
const WORK_FOR_EACH_REPORT = 10;
/** Statistics are reported even without progress, as the last report may become the answer. */
const MILLISECONDS_BETWEEN_STATISTICS = 250;

/** Finds a cheapest set. It reports each better set or bound, and returns both when stopped. */
export async function solveExact(
  instance: Instance,
  task: SolveTask,
  control: Control<SolveResult>,
): Promise<SolveResult> {
  const budget = within(SECONDS_FOR_FIRST_ANSWER, control);
  const first = solvePrimalDual(instance, { ...task, trace: false }, budget);
  if (first.status === 'infeasible') return first;
  const log = new EngineLog();
  const withDetails = (result: SolveResult): SolveResult => ({
    ...result,
    // The search leaves no proof, so the certificate holds the first answer's dual.
    certificate: first.certificate,
    statistics: task.statistics ? log.statistics : undefined,
    searchThreadError: log.searchThreadError,
  });
  const report = (partial: SolveResult): void => control.report(withDetails(partial));
  const inner = reportingTo(control, report, control.searchThreadScript);
  return withDetails(await improve(instance, task, first, inner, log));
}

async function improve(
  instance: Instance,
  task: SolveTask,
  first: SolveResult,
  control: Control<SolveResult>,
  log: EngineLog,
): Promise<SolveResult> {
  const { problem } = task;
  const incumbent = new Incumbent(instance, task, first.set, first.lowerBound);
  const weights = weightsOf(instance, first.cost.value);
  incumbent.raise(weights.roundUp(first.lowerBound));
  if (incumbent.result.status === 'optimal') return incumbent.result;
  control.report(incumbent.result);

  const presolving = PresolvedGraph.of(instance, problem, weights, first.set);
  const presolved = runToEnd(presolving, control);
  if (!presolved) return incumbent.result;

  // What the incumbent already knows of the components.
  let lower = -1;
  let improvements = -1;
  let nextReport = 0;
  let nextStatistics = 0;
  let reportedError: string | undefined;
  const onTurn = (last: boolean): void => {
    const start = performance.now();
    if (start < nextReport && !last) return;
    const before = incumbent.result;
    if (presolved.improvements > improvements) incumbent.offer(presolved.bestSet());
    if (presolved.lower > lower) incumbent.raise(weights.boundOf(presolved.lower));
    ({ lower, improvements } = presolved);
    if (presolved.solved && !weights.rounded) incumbent.raise(incumbent.result.cost);
    const statisticsDue = task.statistics && (last || start >= nextStatistics);
    if (incumbent.result !== before || statisticsDue || log.searchThreadError !== reportedError) {
      control.report(incumbent.result);
      reportedError = log.searchThreadError;
      nextStatistics = start + MILLISECONDS_BETWEEN_STATISTICS;
    }
    nextReport = start + WORK_FOR_EACH_REPORT * (performance.now() - start);
  };
  await solveComponents(presolved.components, { control, threads: task.threads, log, onTurn });
  if (!weights.rounded || !presolved.solved) return incumbent.result;

  // The set is optimal for the rounded costs, but perhaps not for the true ones.
  const optimal = runToEnd(solveWithWideCosts(instance, problem, incumbent.result.set), control);
  if (optimal) incumbent.offer(optimal);
  const { result } = incumbent;
  if (optimal) return feasibleResult(instance, task, result.set, result.cost);
  const gaveUp = result.status !== 'optimal' && !control.shouldStop();
  return gaveUp ? { ...result, stopReason: 'numerical' } : result;
}
