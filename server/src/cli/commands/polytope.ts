import { UNATTENDED_SEARCH_SECONDS } from '../../catalogue/polytope-limits';
import { DEFAULT_RELAXATION } from '../../catalogue/relaxations';
import { polytopeJson } from '../../schema/polytope-json';
import type { PolytopeTask } from '../../schema/task';
import { CONJECTURE_NOTICE } from '../../wording/lp';
import { reportPolytope } from '../../wording/reports/polytope';
import { printAnswer, wantsJson } from '../answer';
import { chosenRelaxation, type Flags } from '../flags';
import { validGraphs } from '../graphs';
import type { Invocation } from '../invocation';
import { polytopeProgressPrinter } from '../progress';
import { EXIT, tell } from '../terminal';
import { warnOfNoTerminals } from './solve';

export async function polytope(
  [file]: string[],
  flags: Flags,
  invocation: Invocation,
): Promise<number> {
  const canBeStopped = flags.timeLimit !== undefined || process.stderr.isTTY;
  const searchSeconds = flags.searchTime ?? (canBeStopped ? Infinity : UNATTENDED_SEARCH_SECONDS);
  for await (const graph of validGraphs(file, flags, invocation)) {
    const { instance, problem } = graph;
    warnOfNoTerminals(graph, invocation);
    const task: PolytopeTask = {
      kind: 'polytope',
      problem,
      solver: flags.solver,
      relaxation: chosenRelaxation(flags, graph) ?? DEFAULT_RELAXATION[problem],
      against: chosenRelaxation({ ...flags, relaxation: flags.against }, { problem }),
      list: flags.list ? (wantsJson(flags) ? 'all' : 'orbits') : undefined,
      searchSeconds,
    };
    const result = await invocation.run(instance, task, {
      onProgress:
        graph.number === (flags.graph ?? 1) ? polytopeProgressPrinter(invocation) : undefined,
    });
    if (result.refutesConjecture && wantsJson(flags))
      tell(`Graph ${graph.number}: ${CONJECTURE_NOTICE}`);
    await printAnswer(graph, flags, {
      json: () => polytopeJson(instance, result),
      lines: () => reportPolytope(instance, result, invocation.stoppedBy),
    });
  }
  return EXIT.answer;
}
