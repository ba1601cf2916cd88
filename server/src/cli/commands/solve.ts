import {
  ALGORITHM_DEFINITIONS,
  ALGORITHMS,
  DEFAULT_ALGORITHM,
  FALLBACK_ALGORITHM,
  SEARCHING_ALGORITHMS,
} from '../../catalogue/algorithms';
import { DEFAULT_RELAXATION } from '../../catalogue/relaxations';
import { edgeCount } from '../../core/graph/instance';
import { hasTerminals } from '../../core/problems';
import { toJson } from '../../schema/json';
import type { LpResult, SolveResult } from '../../schema/results';
import type { LpTask, SolveTask } from '../../schema/task';
import { solvePrimalDual } from '../../solver/approximation/primal-dual';
import { describeStatistics, describeThreadFailure } from '../../wording/reports/engines';
import { describeMissingHelpers, reportHelpers } from '../../wording/reports/helpers';
import { CONJECTURE_NOTICE } from '../../wording/lp';
import { describeUnfinishedProof } from '../../wording/reports/proofs';
import { reportLp, reportRun } from '../../wording/reports/results';
import { printAnswer, wantsJson } from '../answer';
import { chosenRelaxation, type Flags } from '../flags';
import { validGraphs, type InputGraph } from '../graphs';
import type { Invocation } from '../invocation';
import { lpProgressPrinter, progressPrinter } from '../progress';
import { EXIT, tell, usageFailure } from '../terminal';

/** On a graph this small, primal-dual is quick for every problem. */
const MAX_EDGES_WITHOUT_WORKER = 1000;

export async function lp([file]: string[], flags: Flags, invocation: Invocation): Promise<number> {
  await invocation.prepareWorker();
  for await (const graph of validGraphs(file, flags, invocation)) {
    const { instance, problem } = graph;
    warnOfNoTerminals(graph, invocation);
    const relaxation = chosenRelaxation(flags, graph) ?? DEFAULT_RELAXATION[problem];
    const { solver, certificate, tolerance, helpers } = flags;
    const task: LpTask = {
      kind: 'lp',
      problem,
      solver,
      relaxation,
      certificate,
      tolerance,
      helpers,
    };
    const result = await invocation.run(instance, task, {
      onProgress: lpProgressPrinter(invocation),
    });
    const noHelpers = helpers && describeMissingHelpers(result);
    if (noHelpers) invocation.warn(noHelpers);
    warnOfNoCertificate(result, flags, invocation);
    if (result.refutesConjecture && wantsJson(flags))
      tell(`Graph ${graph.number}: ${CONJECTURE_NOTICE}`);
    await printAnswer(graph, flags, {
      json: () => toJson(instance, result),
      lines: () =>
        reportLp(instance, result, invocation.stoppedBy).concat(reportHelpers(instance, result)),
    });
  }
  return EXIT.answer;
}

export async function solve(
  [file]: string[],
  flags: Flags,
  invocation: Invocation,
): Promise<number> {
  const { algorithm = DEFAULT_ALGORITHM } = flags;
  const { takesRelaxation, searches } = ALGORITHM_DEFINITIONS[algorithm];
  if (flags.threads && !searches) {
    invocation.warn(
      `--threads has no effect without --algorithm ${SEARCHING_ALGORITHMS.join(' or ')}.`,
    );
  }
  if (flags.prove && !searches) {
    throw usageFailure(`--prove needs --algorithm ${SEARCHING_ALGORITHMS.join(' or ')}.`);
  }
  if (flags.relaxation && !takesRelaxation) {
    const names = ALGORITHMS.filter((name) => ALGORITHM_DEFINITIONS[name].takesRelaxation);
    invocation.warn(`--relaxation has no effect without --algorithm ${names.join(' or ')}.`);
  }
  if (algorithm !== FALLBACK_ALGORITHM) await invocation.prepareWorker();
  for await (const graph of validGraphs(file, flags, invocation)) {
    warnOfNoTerminals(graph, invocation);
    const result = await findSet(graph, flags, invocation);
    const threadFailure = describeThreadFailure(result);
    if (threadFailure) invocation.warn(threadFailure);
    const unfinished = flags.prove && describeUnfinishedProof(result, invocation.stoppedBy);
    if (unfinished) invocation.warn(unfinished);
    if (flags.stats) tell(describeStatistics(result).join('\n'));
    warnOfNoCertificate(result, flags, invocation);
    await printAnswer(graph, flags, {
      json: () => toJson(graph.instance, result),
      lines: () => reportRun(graph.instance, result, invocation.stoppedBy),
    });
  }
  return EXIT.answer;
}

export async function findSet(
  graph: InputGraph,
  flags: Flags,
  invocation: Invocation,
  timeLimitSeconds?: number,
): Promise<SolveResult> {
  const { instance, problem } = graph;
  const { algorithm = DEFAULT_ALGORITHM, solver, certificate } = flags;
  const chosen = chosenRelaxation(flags, graph);
  const { takesRelaxation, searches } = ALGORITHM_DEFINITIONS[algorithm];
  const relaxation = takesRelaxation ? chosen : undefined;
  const task: SolveTask = {
    kind: 'solve',
    problem,
    solver,
    algorithm,
    relaxation,
    certificate,
    prove: flags.prove,
    statistics: flags.stats,
    threads: flags.threads,
  };

  // A stopped worker falls back on primal-dual. So when that is the task and it is quick, a worker
  // would only add its start-up time.
  const quick =
    ALGORITHM_DEFINITIONS[algorithm].isNearLinear(problem) ||
    edgeCount(instance) <= MAX_EDGES_WITHOUT_WORKER;
  if (algorithm === FALLBACK_ALGORITHM && quick) {
    invocation.catchInterrupts();
    return solvePrimalDual(instance, task);
  }
  const streams = searches && graph.number === (flags.graph ?? 1);
  return invocation.run(instance, task, {
    timeLimitSeconds,
    onProgress: streams ? progressPrinter(invocation) : undefined,
  });
}

export function warnOfNoTerminals(
  { problem, instance, number }: InputGraph,
  invocation: Invocation,
): void {
  if (number === 1 && hasTerminals(problem) && !instance.terminal.includes(1)) {
    invocation.warn(`the graph has no terminals, so ${problem} has nothing to delete.`);
  }
}

function warnOfNoCertificate(
  result: LpResult | SolveResult,
  flags: Flags,
  invocation: Invocation,
): void {
  if (flags.certificate && !result.certificate && result.status !== 'infeasible') {
    invocation.warn('this result has no certificate, so "fvsg verify" cannot prove its bound.');
  }
}
