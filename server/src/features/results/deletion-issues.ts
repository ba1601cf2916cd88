import type { Analysis } from '../../language/analysis';
import { nameOf } from '../../wording/phrases/names';
import { describeFeasibleSet, describeSurvivor, describeUndeletable } from '../../wording/sets';
import { deletionVerdict } from './deletion';
import { firstBlock, MAX_RELATED, type Issue } from './meaning';

/** The verdict on the `delete` lines as diagnostics, for the editor and `fvsg check`. */
export function deletionIssues(analysis: Analysis): Issue[] {
  const { instance, problem, deletion, text } = analysis;
  const verdict = deletionVerdict(analysis);
  if (!deletion || !verdict) return [];
  const span = firstBlock(text, deletion.spans);
  const { feasible, minimal, survivor, undeletable } = verdict;
  if (feasible) {
    const code = minimal ? 'delete-feasible' : 'delete-not-minimal';
    const message = describeFeasibleSet(instance, verdict);
    return [{ span, severity: 'information', code, message }];
  }
  const warning = (
    code: string,
    message: string,
    vertices: readonly number[],
    why: string,
  ): Issue => ({
    span,
    severity: 'warning',
    code,
    message,
    related: vertices.slice(0, MAX_RELATED).map((vertex) => ({
      span: analysis.definitionOf(vertex),
      message: `${nameOf(instance, vertex)} ${why}`,
    })),
  });
  const issues: Issue[] = [];
  if (survivor) {
    const message = describeSurvivor(instance, problem, survivor);
    issues.push(warning('delete-survivor', message, survivor, 'survives'));
  }
  if (undeletable.length > 0) {
    const message = describeUndeletable(instance, undeletable);
    issues.push(warning('delete-undeletable', message, undeletable, 'costs inf'));
  }
  return issues;
}
