import { PROBLEMS, type Problem } from '../../core/problems';
import { lineAt } from '../../formats/decode';
import { InputError, isInputError } from '../../formats/input';
import { parseJson } from '../../formats/readers/json';
import { printAnswer } from '../answer';
import type { Flags } from '../flags';
import { located, readText, soundGraphs } from '../graphs';
import type { Session } from '../session';
import { EXIT, Failure } from '../terminal';

interface Claim {
  readonly json: unknown;
  readonly problem?: Problem;
}

export async function verify(
  [file, resultFile]: string[],
  flags: Flags,
  session: Session,
): Promise<number> {
  const claims = await readClaims(resultFile, session);
  const { verifyResult } = await import('../../solver/certificates/verify');
  // The result says which problem it is about, as it may have been found with --problem.
  const reading = { ...flags, problem: flags.problem ?? claims[0].problem };
  let [checked, failed] = [0, 0];
  for await (const graph of soundGraphs(file, reading, session)) {
    const claim = claims.at(checked++);
    if (!claim) throw new Failure(`error: there is no result for graph ${graph.number}.`);
    const { problem = graph.problem } = claim;
    if (problem !== (flags.problem ?? problem)) {
      throw new Failure(`error: the result is about ${problem}, not ${flags.problem}.`);
    }
    const verdict = verifyResult(graph.instance, claim.json, session);
    const { ok, proved, notProved, failures } = verdict;
    if (!ok) failed++;
    await printAnswer({ ...graph, problem }, flags, {
      json: () => verdict,
      lines: () => [
        ...proved.map((statement) => `proved      ${statement}`),
        ...notProved.map((statement) => `not proved  ${statement}`),
        ...failures.map((statement) => `FAILED      ${statement}`),
        ok ? 'The result passes.' : 'The result does not pass.',
      ],
    });
  }
  if (checked < claims.length) {
    const cause = session.shouldStop() ? 'time ran out' : 'the graphs ran out';
    throw new Failure(`error: ${cause} after ${checked} of ${claims.length} results.`);
  }
  if (checked > 1) session.inform(`${checked - failed} of ${checked} results pass.`);
  return failed > 0 ? EXIT.failed : EXIT.answer;
}

async function readClaims(file: string, session: Session): Promise<Claim[]> {
  const { text } = await readText(file, session);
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
  return text.split(/(?<=\}[ \t]*\n)(?=\s*^\{)/m).map((piece) => {
    try {
      return parseJson(piece);
    } catch (error) {
      if (!isInputError(error)) throw error;
      throw new InputError(error.message, line + (error.line ?? 1) - 1);
    } finally {
      line += lineAt(piece, piece.length) - 1;
    }
  });
}
