// Iterative rounding on LPs that are solved only roughly, by the first-order method.
import type { Budget, Control } from '../../core/budget';
import { isFeasible } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import { deletableInOrder, makeMinimal } from '../../core/graph/minimal';
import { indices } from '../../core/graph/subgraph';
import type { SolveResult, StopReason } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { CertifiedBound } from '../relaxations/large/certified-bound';
import { LargeLp } from '../relaxations/large/large-lp';
import { contractionOf } from '../relaxations/presolve';
import { feasibleResult } from './outcome';

/** The first LP gives the bound, so it is solved more closely than those after it. */
const FIRST = { gap: 1e-3, maxSteps: 3000 };
/** A warm solve after each round only has to follow the change that the round made. */
const STEPS_PER_ROUND = 50;
/** One vertex a round would need thousands of rounds. So a round takes at least this share of x. */
const MIN_SHARE = 0.04;
/** Many vertices of a rough solution are near 1/2, and most of those are not needed. */
const SURE = 0.9;

/** The largest coordinates, largest first. */
function chosenFrom(x: Float64Array): number[] {
  const support = indices(x.length).filter((u) => x[u] > 0);
  const sum = support.reduce((total, u) => total + x[u], 0);
  const count = Math.ceil(MIN_SHARE * sum);
  return support.sort((u, v) => x[v] - x[u]).filter((u, rank) => rank < count || x[u] >= SURE);
}

/** The vertices keep their numbers, so that a solve can start from the one before. */
function withoutEdgesAt(instance: Instance, isTaken: Uint8Array): Instance {
  const { ends } = instance;
  return { ...instance, ends: ends.filter((u, h) => !isTaken[u] && !isTaken[ends[h ^ 1]]) };
}

function solveRoughly(lp: LargeLp, budget: Budget): void {
  const { method } = lp;
  method.stepFor(budget, STEPS_PER_ROUND);
  method.separate(budget);
}

/** The vertices in the order of taking. Unless `finished`, the last are taken without an LP. */
function takeInRounds(first: LargeLp, budget: Budget): { taken: number[]; finished: boolean } {
  const { relaxation } = first;
  const isTaken = new Uint8Array(first.instance.n);
  const taken: number[] = [];
  for (let lp = first; ;) {
    const x = lp.currentX();
    if (budget.shouldStop()) {
      const order = deletableInOrder(first.instance, (u) => -x[u] || first.instance.cost[u]);
      return { taken: taken.concat(order.filter((u) => !isTaken[u])), finished: false };
    }
    for (const u of chosenFrom(x.some((value) => value > 0) ? x : lp.x())) {
      isTaken[u] = 1;
      taken.push(u);
    }
    const rest = withoutEdgesAt(lp.instance, isTaken);
    if (isFeasible(rest, relaxation.problem, [])) return { taken, finished: true };
    lp = new LargeLp(rest, relaxation, contractionOf(rest, relaxation), { state: lp.state() });
    solveRoughly(lp, budget);
  }
}

/** `standIn` is primal-dual's result. It serves until rounding has a better set or bound. */
export function roundLargeLp(
  lp: LargeLp,
  task: SolveTask,
  standIn: SolveResult,
  control: Control<SolveResult>,
): SolveResult {
  const { instance, relaxation, method } = lp;
  const certified = new CertifiedBound(lp, task.certificate);
  const budget = certified.budgetWithin(control);
  while (lp.gap > FIRST.gap && method.steps < FIRST.maxSteps && !budget.shouldStop())
    method.advance(budget);
  const own = certified.current();
  const { value, certificate } =
    own.value.value > standIn.lowerBound.value
      ? own
      : { value: standIn.lowerBound, certificate: standIn.certificate };
  const resultOf = (set: readonly number[], stopReason?: StopReason): SolveResult => ({
    ...feasibleResult(instance, task, set, value),
    relaxation: relaxation.name,
    stopReason,
    certificate,
  });
  const early = resultOf(standIn.set, 'interrupted');
  control.report(early);
  const { taken, finished } = takeInRounds(lp, control);
  const result = resultOf(
    makeMinimal(instance, task.problem, taken),
    finished ? undefined : 'interrupted',
  );
  return finished || result.cost.value < early.cost.value ? result : early;
}
