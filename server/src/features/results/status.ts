import type { Range } from 'vscode-languageserver';
import { formatQuantity, ratioOf } from '../../core/numbers/format';
import type { Quantity } from '../../core/numbers/rational';
import type { DocumentStatus } from '../../protocol/messages';
import { briefLp, briefQuantity } from '../../wording/brief';
import { describeOptimumRange } from '../../wording/comparison';
import { describeProblemAndLp } from '../../wording/lp';
import { withoutLongFraction } from '../../wording/phrases/quantities';
import { describeCost, describeGuarantee, titleOfRun } from '../../wording/runs';
import { rangeOf } from '../source';
import { current, type DocumentState } from '../state';

const MAX_MARKS = 20_000;
const MAX_BRIEF_LENGTH = 20;

function provedOptimum(state: DocumentState): Quantity | undefined {
  const runs = [current(state.run), current(state.optimum)];
  const compared = current(state.comparison)?.best;
  return (compared?.optimal ? compared : runs.find((run) => run?.status === 'optimal'))?.cost;
}

/** What is known of the optimum, and the gap. */
export function describeOptimum(state: DocumentState): string[] {
  const proved = provedOptimum(state);
  if (!proved) {
    const best = current(state.optimum);
    if (best?.status !== 'feasible') return [];
    return [describeOptimumRange(best.cost, best.lowerBound)];
  }
  const lp = current(state.lp);
  const gap = lp?.status === 'optimal' && ratioOf(proved, lp.value);
  const optimum = describeOptimumRange(proved);
  return gap ? [optimum, `gap ${formatQuantity(withoutLongFraction(gap))}`] : [optimum];
}

/** One line on the LP, the optimum and the gap between them. */
export function summaryOf(state: DocumentState): string {
  const { lp, problem, relaxation } = state;
  if (lp && !lp.outdated) {
    return [describeProblemAndLp(lp.result, state.solving), ...describeOptimum(state)].join(' · ');
  }
  const old = lp && `${describeProblemAndLp(lp.result)} (outdated)`;
  if (state.analysis.hasErrors) return `${old ?? problem} · fix the errors to solve`;
  if (state.solving) return `${old ?? problem} · solving ${relaxation}…`;
  return `${problem}: ${state.failure ?? `${relaxation} LP not solved`}`;
}

/** The same in about 20 characters. */
export function briefSummaryOf(state: DocumentState): string {
  const lp = current(state.lp);
  if (state.analysis.hasErrors) return 'Fix the errors';
  if (!lp) return state.solving ? 'Solving…' : state.failure ? 'LP failed' : 'LP not solved';
  const optimum = provedOptimum(state);
  const both = optimum && `${briefLp(lp)} · opt ${briefQuantity(optimum)}`;
  return both && both.length <= MAX_BRIEF_LENGTH ? both : briefLp(lp);
}

/** One line on the last run, unless the graph has changed since. */
export function runSummaryOf(state: DocumentState): string | undefined {
  const run = current(state.run);
  if (!run) return undefined;
  const title = titleOfRun(run, state.running?.includes(run.algorithm));
  return `${title}: ${describeCost(run)}${describeGuarantee(run)}`;
}

function marksOf(state: DocumentState): DocumentStatus['marks'] {
  const { analysis } = state;
  const chosen = new Set(current(state.run)?.set);
  const whole: Range[] = [];
  const partial: Range[] = [];
  const seen = new Set<number>();
  for (const vertex of chosen) {
    // When half of the marks are used, a vertex is marked only where it is defined.
    const spans =
      seen.size < MAX_MARKS / 2 ? analysis.mentionsOf(vertex) : [analysis.definitionOf(vertex)];
    for (const span of spans) {
      if (seen.size >= MAX_MARKS) return { whole, partial };
      if (seen.has(span.start)) continue;
      seen.add(span.start);
      const members = Array.from(analysis.mentionAt(span.start)?.vertices ?? []);
      const marks = members.every((member) => chosen.has(member)) ? whole : partial;
      marks.push(rangeOf(state, span));
    }
  }
  return { whole, partial };
}

export function statusOf(state: DocumentState): DocumentStatus {
  const { document, problem, relaxation, activity, failure } = state;
  const summary = summaryOf(state);
  const marks = marksOf(state);
  const run = runSummaryOf(state);
  return { version: document.version, problem, relaxation, summary, run, activity, failure, marks };
}
