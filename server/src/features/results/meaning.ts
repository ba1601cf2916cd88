// Diagnostics about what a graph means, shared by the editor and `fvsg check`.
import { findObstruction, isFeasible } from '../../core/graph/forbidden';
import type { Problem } from '../../core/problems';
import type { Analysis, Span, TextIssue } from '../../language/analysis';
import type { LpResult, PointResult, PointVerdict } from '../../schema/results';
import { describeNothingToDelete, describeObstruction } from '../../wording/phrases/graph';
import { CONJECTURE_NOTICE } from '../../wording/lp';
import { nameOf } from '../../wording/phrases/names';
import { describeInside, describeUndecided, describeViolation } from '../../wording/points';

export interface Issue extends TextIssue {
  readonly related?: readonly { readonly span: Span; readonly message: string }[];
}

export const MAX_RELATED = 20;

/** Infeasibility, or that nothing needs deleting. Silent while errors hide part of the graph. */
export function meaningIssues(analysis: Analysis, problem: Problem): Issue[] {
  const { instance } = analysis;
  if (analysis.hasErrors || instance.n === 0) return [];
  const obstruction = findObstruction(instance, problem);
  if (obstruction) {
    const related = obstruction.slice(0, MAX_RELATED).map((vertex) => ({
      span: analysis.definitionOf(vertex),
      message: `${nameOf(instance, vertex)} cannot be deleted`,
    }));
    const message = describeObstruction(instance, problem, obstruction);
    return [{ span: related[0].span, severity: 'warning', code: 'infeasible', message, related }];
  }
  if (!isFeasible(instance, problem, [])) return [];
  const message = describeNothingToDelete(problem);
  const span = analysis.definitionOf(0);
  return [{ span, severity: 'information', code: 'nothing-to-delete', message }];
}

/** The first of some lines, with those that follow it directly. */
export function firstBlock(text: string, lines: readonly Span[]): Span {
  return lines.reduce((block, next) =>
    text.slice(block.end, next.start).trim() === '' ? { start: block.start, end: next.end } : block,
  );
}

/** Says which relaxations contain the point, and gives a violated row for each of the others. */
export function pointIssues(analysis: Analysis, { verdicts }: PointResult): Issue[] {
  if (!analysis.point) return [];
  const span = firstBlock(analysis.text, analysis.point.spans);
  const issues: Issue[] = [];
  const add = (code: string, message: string): void => {
    issues.push({ span, severity: 'information', code, message });
  };
  const named = (wanted: PointVerdict['verdict']): string[] =>
    verdicts.filter(({ verdict }) => verdict === wanted).map(({ relaxation }) => relaxation);
  const inside = named('inside');
  if (inside.length > 0) add('point-inside', describeInside(inside));
  for (const each of verdicts) {
    if (each.verdict === 'outside')
      add('point-outside', describeViolation(analysis.instance, each));
  }
  const undecided = named('unknown');
  if (undecided.length > 0) add('point-unknown', describeUndecided(undecided));
  return issues;
}

export function conjectureIssues(analysis: Analysis, lp: LpResult): Issue[] {
  if (!lp.refutesConjecture) return [];
  const span = analysis.definitionOf(0);
  return [{ span, severity: 'warning', code: 'refutes-conjecture', message: CONJECTURE_NOTICE }];
}
