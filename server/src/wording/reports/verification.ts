// What `verify` prints.
import type { Problem } from '../../core/problems';
import type { Verification } from '../../schema/verification';

export function describeOtherProblem(stated: Problem, solved: Problem): string {
  return `The file states another problem, ${stated}. This result is about ${solved}, and is checked as such.`;
}

function lastLine({ ok, complete, open }: Verification): string {
  if (!ok) return 'The result does not pass.';
  if (complete) return 'The result passes: everything that it claims was proved.';
  const topics = new Intl.ListFormat('en-GB').format(open);
  return `Not everything was proved: ${topics} ${open.length > 1 ? 'were' : 'was'} not proved.`;
}

export function reportVerification(verification: Verification): string[] {
  const { proved, notProved, failures } = verification;
  return [
    ...proved.map((statement) => `proved      ${statement}`),
    ...notProved.map((statement) => `not proved  ${statement}`),
    ...failures.map((statement) => `FAILED      ${statement}`),
    lastLine(verification),
  ];
}

/** How many results were checked, how many have no false claim, and how many have no open one. */
export interface Tally {
  checked: number;
  passed: number;
  complete: number;
}

export function describePassed({ checked, passed }: Tally): string {
  return `${passed} of ${checked} results pass.`;
}

/** The last line for a file of several graphs. */
export function lastLineOfAll({ checked, passed, complete }: Tally): string {
  if (passed < checked) return `The results do not pass: ${checked - passed} of ${checked} failed.`;
  if (complete === checked) return 'The results pass: everything that they claim was proved.';
  return `Not everything was proved: only ${complete} of ${checked} results were proved in full.`;
}
