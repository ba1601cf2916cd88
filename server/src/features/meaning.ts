// Diagnostics about what a graph means, shared by the editor and `fvsg check`.
import { findObstruction, isFeasible } from '../core/graph/forbidden';
import { PROBLEM_DEFINITIONS, type Problem } from '../core/problems';
import type { Analysis, Span, TextIssue } from '../language/analysis';
import type { LpResult, PointResult, PointVerdict } from '../schema/results';
import { CONJECTURE_NOTICE, describeObstruction, listNames } from '../wording/results';

export interface Issue extends TextIssue {
  readonly related?: readonly { readonly span: Span; readonly message: string }[];
}

const MAX_RELATED = 20;

/** Infeasibility, or that nothing needs deleting. Silent while errors hide part of the graph. */
export function meaningIssues(analysis: Analysis, problem: Problem): Issue[] {
  const { instance } = analysis;
  if (analysis.hasErrors || instance.n === 0) return [];
  const obstruction = findObstruction(instance, problem);
  if (obstruction) {
    const related = obstruction.slice(0, MAX_RELATED).map((vertex) => ({
      span: analysis.definitionOf(vertex),
      message: `${listNames(instance, [vertex])} cannot be deleted`,
    }));
    const message = describeObstruction(instance, problem, obstruction);
    return [{ span: related[0].span, severity: 'warning', code: 'infeasible', message, related }];
  }
  if (!isFeasible(instance, problem, [])) return [];
  const message = `This graph has no ${PROBLEM_DEFINITIONS[problem].forbidden}, so nothing needs to be deleted.`;
  const span = analysis.definitionOf(0);
  return [{ span, severity: 'information', code: 'nothing-to-delete', message }];
}

function describeViolation(analysis: Analysis, { relaxation, violated }: PointVerdict): string {
  const outside = `The point is outside ${relaxation}`;
  if (!violated) return `${outside}.`;
  const { title, vertices, inequality, left, right } = violated;
  const on = vertices.length > 0 ? ` on {${listNames(analysis.instance, vertices)}}` : '';
  return (
    `${outside}. It violates ${inequality}, whose left side is ${left} and right side is ${right} ` +
    `(${title}${on}).`
  );
}

/** The first `point` line, with those that follow it directly. */
function firstPointLines({ point, text }: Analysis): Span | undefined {
  return point?.spans.reduce((block, next) =>
    text.slice(block.end, next.start).trim() === '' ? { start: block.start, end: next.end } : block,
  );
}

/** Says which relaxations hold the point, and gives a violated row for each of the others. */
export function pointIssues(analysis: Analysis, { verdicts }: PointResult): Issue[] {
  const span = firstPointLines(analysis);
  if (!span) return [];
  const issues: Issue[] = [];
  const add = (code: string, message: string): void => {
    issues.push({ span, severity: 'information', code, message });
  };
  const named = (wanted: PointVerdict['verdict']): string =>
    verdicts.flatMap((each) => (each.verdict === wanted ? [each.relaxation] : [])).join(', ');
  if (named('inside')) add('point-inside', `The point is inside ${named('inside')}.`);
  for (const each of verdicts) {
    if (each.verdict === 'outside') add('point-outside', describeViolation(analysis, each));
  }
  if (named('unknown')) {
    add('point-unknown', `The test of the point ended undecided for ${named('unknown')}.`);
  }
  return issues;
}

export function conjectureIssues(analysis: Analysis, lp: LpResult): Issue[] {
  if (!lp.refutesConjecture) return [];
  const span = analysis.definitionOf(0);
  return [{ span, severity: 'warning', code: 'refutes-conjecture', message: CONJECTURE_NOTICE }];
}
