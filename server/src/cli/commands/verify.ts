import { PROBLEMS, type Problem } from '../../core/problems';
import { InputError, isInputError } from '../../formats/input';
import { parseJson } from '../../formats/readers/structured/json';
import { lineAt } from '../../formats/text/lines';
import {
  describeOtherProblem,
  describePassed,
  lastLineOfAll,
  reportVerification,
  type Tally,
} from '../../wording/reports/verification';
import { printAnswer, wantsJson } from '../answer';
import type { Flags } from '../flags';
import { located, readText, validGraphs } from '../graphs';
import type { Invocation } from '../invocation';
import { EXIT, Failure, print } from '../terminal';

interface Claim {
  readonly json: unknown;
  readonly problem?: Problem;
}

export async function verify(
  [file, resultFile]: string[],
  flags: Flags,
  invocation: Invocation,
): Promise<number> {
  const claims = await readClaims(resultFile, invocation);
  const { verifyResult } = await import('../../solver/certificates/verify');
  // The result says which problem it is about, as it may have been found with --problem.
  const readFlags = { ...flags, problem: flags.problem ?? claims[0].problem };
  const tally: Tally = { checked: 0, passed: 0, complete: 0 };
  for await (const graph of validGraphs(file, readFlags, invocation)) {
    const claim = claims.at(tally.checked);
    tally.checked++;
    if (!claim) throw new Failure(`error: there is no result for graph ${graph.number}.`);
    const { problem = graph.problem } = claim;
    if (flags.problem && flags.problem !== problem) {
      throw new Failure(`error: the result is about ${problem}, not ${flags.problem}.`);
    }
    const verdict = verifyResult(graph.instance, claim.json, invocation, graph.encoded?.text);
    if (verdict.ok) tally.passed++;
    if (verdict.complete) tally.complete++;
    const stated = graph.analysis?.statedProblem ?? problem;
    const notes = stated === problem ? [] : [describeOtherProblem(stated, problem)];
    if (!wantsJson(flags)) await print(notes.map((note) => `${note}\n`).join(''));
    await printAnswer({ ...graph, problem }, flags, {
      json: () => ({ notes, ...verdict }),
      lines: () => reportVerification(verdict),
    });
  }
  const { checked, passed, complete } = tally;
  if (checked < claims.length) {
    const cause = invocation.shouldStop() ? 'time ran out' : 'the file had no more graphs';
    throw new Failure(`error: ${cause} after ${checked} of ${claims.length} results.`);
  }
  if (checked > 1) {
    invocation.inform(describePassed(tally));
    if (!wantsJson(flags)) await print(`\n${lastLineOfAll(tally)}\n`);
  }
  return (flags.strict ? complete : passed) < checked ? EXIT.failed : EXIT.answer;
}

async function readClaims(file: string, invocation: Invocation): Promise<Claim[]> {
  const { text } = await readText(file, invocation);
  try {
    return valuesOf(text).map((json) => {
      const named = (json as { problem?: unknown } | null)?.problem;
      return { json, problem: PROBLEMS.find((problem) => problem === named) };
    });
  } catch (error) {
    throw located(file, error);
  }
}

/** One value on each line, or values that a tool such as jq has spread over several. */
function valuesOf(text: string): unknown[] {
  if (text.trim() === '') throw new InputError('There is no result in this file.');
  let line = 1;
  // A value ends where a line ends in } and the next line that is not blank starts with {.
  return text.split(/(?<=\}[ \t]*\n)(?=\s*^\{)/m).map((part) => {
    try {
      return parseJson(part);
    } catch (error) {
      if (!isInputError(error)) throw error;
      throw new InputError(error.message, line + (error.line ?? 1) - 1);
    } finally {
      line += lineAt(part, part.length) - 1;
    }
  });
}
