// The exact solver. docs/exact.md explains the method.
import { reportingTo, within, type Budget, type Control } from '../../core/budget';
import { isFeasible } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import { makeMinimal } from '../../core/graph/minimal';
import { parseRational, type Quantity } from '../../core/numbers/rational';
import type { SolveResult } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { feasibleResult } from '../approximation/outcome';
import { solvePrimalDual } from '../approximation/primal-dual';
import type { Work } from './model/component';
import { weightsOf } from './model/weights';
import { PresolvedGraph } from './presolve/presolved-graph';
import { solveComponents } from './scheduler/schedule';
import { solveWithWideCosts } from './wide-costs';

const SECONDS_FOR_FIRST_ANSWER = 0.2;
/** A report reads the whole graph, so the solver works this many times longer between two. */
const WORK_FOR_EACH_REPORT = 10;

/** Finds a cheapest set. It reports each better set or bound, and returns both when stopped. */
export async function solveExact(
  instance: Instance,
  task: SolveTask,
  control: Control<SolveResult>,
): Promise<SolveResult> {
  const budget = within(SECONDS_FOR_FIRST_ANSWER, control);
  const first = solvePrimalDual(instance, { ...task, trace: false }, budget);
  if (first.status === 'infeasible') return first;
  // The search leaves no proof, so a certificate holds the first answer's dual.
  const { certificate } = first;
  const report = (partial: SolveResult): void => control.report({ ...partial, certificate });
  const best = await improve(
    instance,
    task,
    first,
    reportingTo(control, report, control.searchThreadScript),
  );
  return { ...best, certificate };
}

async function improve(
  instance: Instance,
  task: SolveTask,
  first: SolveResult,
  control: Control<SolveResult>,
): Promise<SolveResult> {
  const { problem } = task;
  const incumbent = new Incumbent(instance, task, first.set, first.lowerBound);
  if (incumbent.result.status === 'optimal') return incumbent.result;
  control.report(incumbent.result);

  const weights = weightsOf(instance, first.cost.value);
  const presolved = finish(
    PresolvedGraph.of(instance, problem, weights.weight, first.set),
    control,
  );
  if (!presolved) return incumbent.result;
  let [lower, upper, nextReport] = [-1, Infinity, 0];
  await solveComponents(presolved.components, control, (last) => {
    const start = performance.now();
    if (start < nextReport && !last) return;
    const before = incumbent.result;
    if (presolved.upper < upper) incumbent.offer(presolved.bestSet());
    if (presolved.lower > lower) incumbent.raise(weights.boundOf(presolved.lower));
    ({ lower, upper } = presolved);
    if (incumbent.result !== before) control.report(incumbent.result);
    nextReport = start + WORK_FOR_EACH_REPORT * (performance.now() - start);
  });
  if (!weights.rounded || lower < upper) return incumbent.result;

  const optimal = finish(solveWithWideCosts(instance, problem, incumbent.result.set), control);
  if (optimal) incumbent.offer(optimal);
  const { result } = incumbent;
  if (optimal) return feasibleResult(instance, task, result.set, result.cost);
  const unsettled = result.status !== 'optimal' && !control.shouldStop();
  return unsettled ? { ...result, stopReason: 'numerical' } : result;
}

/** The best set and bound so far, as a result that is valid if the work ends now. */
class Incumbent {
  result: SolveResult;

  constructor(
    private readonly instance: Instance,
    private readonly task: SolveTask,
    set: readonly number[],
    bound: Quantity,
  ) {
    this.result = this.resultOf(set, bound);
  }

  offer(set: readonly number[]): void {
    const { instance, task, result } = this;
    if (!isFeasible(instance, task.problem, set)) {
      throw new Error('The exact solver found a set that is not feasible.');
    }
    const costliestLast = set.toSorted((u, v) => instance.cost[u] - instance.cost[v]);
    const minimal = makeMinimal(instance, task.problem, costliestLast);
    const candidate = this.resultOf(minimal, result.lowerBound);
    if (isLess(candidate.cost, result.cost)) this.result = candidate;
  }

  raise(bound: Quantity): void {
    const { set, lowerBound, status } = this.result;
    if (status !== 'optimal' && isLess(lowerBound, bound)) this.result = this.resultOf(set, bound);
  }

  private resultOf(set: readonly number[], bound: Quantity): SolveResult {
    const result = feasibleResult(this.instance, this.task, set, bound);
    return result.status === 'optimal' ? result : { ...result, stopReason: 'interrupted' };
  }
}

function isLess(a: Quantity, b: Quantity): boolean {
  if (a.value !== b.value) return a.value < b.value;
  // Of two equal bounds the exact one counts for more, as only it can prove a set optimal.
  if (a.exact === null || b.exact === null) return b.exact !== null;
  return parseRational(a.exact).lt(parseRational(b.exact));
}

/** Runs work to its end, unless the budget ends first. */
function finish<Result>(work: Work<Result>, budget: Budget): Result | undefined {
  while (!budget.shouldStop()) {
    const step = work.next();
    if (step.done) return step.value;
  }
  return undefined;
}
