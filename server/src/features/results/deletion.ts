// The verdict on a file's `delete` lines. It takes near-linear time, so it needs no worker.
import { judgeSet, type SetVerdict } from '../../core/graph/judge-set';
import { approximately, compareQuantities, type Quantity } from '../../core/numbers/rational';
import type { Analysis } from '../../language/analysis';
import type { LpResult } from '../../schema/results';
import { captionOfSet, type KnownBound } from '../../wording/sets';
import { current, type DocumentState } from '../state';

/** An optimal value that is not exact may be this much too high, relatively. */
const LP_TOLERANCE = 1e-6;

const verdicts = new WeakMap<Analysis, SetVerdict>();

/** Nothing without a `delete` line, or while errors hide part of the graph. */
export function deletionVerdict(analysis: Analysis): SetVerdict | undefined {
  const { deletion, instance, problem, hasErrors } = analysis;
  if (!deletion || hasErrors) return undefined;
  const verdict = verdicts.get(analysis) ?? judgeSet(instance, problem, deletion.set);
  verdicts.set(analysis, verdict);
  return verdict;
}

function boundOfLp({ status, value }: LpResult): Quantity {
  const mayBeHigh = status === 'optimal' && value.exact === null;
  return mayBeHigh ? approximately(value.value * (1 - LP_TOLERANCE)) : value;
}

/** The best of the results that belong to the present graph. */
function knownBound(state: DocumentState): KnownBound | undefined {
  const compared = current(state.comparison)?.rows.map(({ result }) => result) ?? [];
  const results = [current(state.lp), current(state.run), current(state.optimum), ...compared]
    .filter((result) => result !== undefined)
    .filter(({ status }) => status !== 'infeasible');
  const solved = results.filter((result) => result.kind === 'solve');
  const optimum = solved.find(({ status }) => status === 'optimal')?.cost;
  if (optimum) return { value: optimum, isOptimum: true };
  const best = results
    .map((result) => (result.kind === 'lp' ? boundOfLp(result) : result.lowerBound))
    .sort(compareQuantities)
    .at(-1);
  return best && { value: best, isOptimum: false };
}

/** Whether the set is feasible, and how its cost compares with the best bound. */
export function deletionCaption(state: DocumentState): string {
  const verdict = deletionVerdict(state.analysis);
  if (!verdict) return 'Fix the errors to judge this set';
  return captionOfSet(state.problem, verdict, knownBound(state));
}
