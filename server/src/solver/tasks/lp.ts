import { findRelaxation, requireRelaxation, type Relaxation } from '../../catalogue/relaxations';
import type { Budget, Control } from '../../core/budget';
import { isFeasible } from '../../core/graph/forbidden';
import { edgeCount, type Instance } from '../../core/graph/instance';
import {
  approximately,
  EXACT_ZERO,
  parseRational,
  toNumberBelow,
  type Quantity,
} from '../../core/numbers/rational';
import type { LpResult } from '../../schema/results';
import type { LpTask } from '../../schema/task';
import { PRIMAL_DUAL_VARIANTS } from '../approximation/primal-dual';
import { standInSolution } from '../approximation/stand-in';
import type { Solver } from '../lp/model';
import { answerOf, type Answer } from '../relaxations/answer';
import { certificateFor } from '../relaxations/certificate';
import { Program } from '../relaxations/program';
import { explain } from '../relaxations/queries/explain';
import { labelsOfAnswer, wantsLabels } from '../relaxations/queries/helpers';
import { unsolvedLp } from './fallback';

/** Progress is reported at most this often, as each report is a whole result. */
const REPORT_MILLISECONDS = 100;
const MIN_EDGES_FOR_EARLY_BOUND = 500;

function largestOf(x: Float64Array, exactX: readonly string[] | null): Quantity {
  const at = x.reduce((best, value, u) => (value > x[best] ? u : best), 0);
  return x.length === 0 ? EXACT_ZERO : { value: x[at], exact: exactX?.[at] ?? null };
}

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

/** Primal-dual's bound, where its rows hold in the relaxation. */
function quickBound(
  instance: Instance,
  task: LpTask,
  { families, implies = [] }: Relaxation,
): Pick<LpResult, 'value' | 'certificate'> | undefined {
  const valid = [...families, ...implies];
  const raised = PRIMAL_DUAL_VARIANTS[task.problem].families;
  if (!raised.every((family) => valid.includes(family))) return undefined;
  const { lowerBound, certificate } = standInSolution(instance, {
    ...task,
    kind: 'solve',
    algorithm: 'primal-dual',
  });
  const value =
    lowerBound.exact === null ? lowerBound.value : toNumberBelow(parseRational(lowerBound.exact));
  return { value: approximately(value), certificate };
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

export function solveLp(
  instance: Instance,
  task: LpTask,
  solver: Solver,
  control: Control<LpResult>,
): LpResult {
  const unsolved = unsolvedLp(instance, { ...task, certificate: false });
  if (unsolved.status === 'infeasible') return unsolvedLp(instance, task);
  const relaxation = requireRelaxation(task.problem, task.relaxation);
  // A large LP may be ended before its first round, so it starts with primal-dual's bound.
  let quick =
    edgeCount(instance) >= MIN_EDGES_FOR_EARLY_BOUND
      ? quickBound(instance, task, relaxation)
      : undefined;
  if (quick) control.report({ ...unsolved, ...quick });
  const withBestBound = (answer: Answer): LpResult => {
    const result = resultOf(unsolved, task, answer, control);
    if (!result.stopReason) return result;
    quick ??= quickBound(instance, task, relaxation);
    return quick && quick.value.value > result.value.value ? { ...result, ...quick } : result;
  };
  const program = new Program(instance, relaxation, solver);
  let reportedAt = performance.now();
  try {
    return withBestBound(
      answerOf(program, control, (partial) => {
        if (performance.now() - reportedAt < REPORT_MILLISECONDS) return;
        control.report(withBestBound(partial));
        reportedAt = performance.now();
      }),
    );
  } finally {
    program.dispose();
  }
}
