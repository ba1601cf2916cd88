import { DEFAULT_RELAXATION } from '../../catalogue/relaxations';
import { edgeCount } from '../../core/graph/instance';
import { formatBound, formatValue } from '../../core/numbers/format';
import { toJson } from '../../schema/json';
import type { LpResult, SolveResult } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { solvePrimalDual } from '../../solver/approximation/primal-dual';
import { describeStatistics, describeThreadFailure } from '../../wording/engines';
import { CONJECTURE_NOTICE } from '../../wording/results';
import { printAnswer, wantsJson } from '../answer';
import { describeLp, describeSolution } from '../describe';
import { chosenRelaxation, type Flags } from '../flags';
import { soundGraphs, type InputGraph } from '../graphs';
import type { Session } from '../session';
import { EXIT, tell } from '../terminal';

/** Primal-dual takes near-linear time for fvs and pfds, but for sfvs only on small graphs. */
const QUICK_SFVS_EDGES = 1000;

export async function lp([file]: string[], flags: Flags, session: Session): Promise<number> {
  for await (const graph of soundGraphs(file, flags, session)) {
    const { instance, problem } = graph;
    warnOfNoTerminals(graph, session);
    const relaxation = chosenRelaxation(flags, graph) ?? DEFAULT_RELAXATION[problem];
    const { solver, certificate } = flags;
    const result = await session.run(instance, {
      kind: 'lp',
      problem,
      solver,
      relaxation,
      certificate,
    });
    warnOfNoCertificate(result, flags, session);
    if (result.refutesConjecture && wantsJson(flags))
      tell(`Graph ${graph.number}: ${CONJECTURE_NOTICE}`);
    await printAnswer(graph, flags, {
      json: () => toJson(instance, result),
      lines: () => describeLp(instance, result, session.stoppedBy),
    });
  }
  return EXIT.answer;
}

export async function solve([file]: string[], flags: Flags, session: Session): Promise<number> {
  if (flags.relaxation && flags.algorithm !== 'iterative-rounding') {
    session.warn('--relaxation has no effect without --algorithm iterative-rounding.');
  }
  for await (const graph of soundGraphs(file, flags, session)) {
    warnOfNoTerminals(graph, session);
    const result = await findSet(graph, flags, session);
    const threadFailure = describeThreadFailure(result);
    if (threadFailure) session.warn(threadFailure);
    if (flags.stats) tell(describeStatistics(result).join('\n'));
    warnOfNoCertificate(result, flags, session);
    await printAnswer(graph, flags, {
      json: () => toJson(graph.instance, result),
      lines: () => describeSolution(graph.instance, result, session.stoppedBy),
    });
  }
  return EXIT.answer;
}

export async function findSet(
  graph: InputGraph,
  flags: Flags,
  session: Session,
  timeLimitSeconds?: number,
): Promise<SolveResult> {
  const { instance, problem } = graph;
  const { algorithm = 'primal-dual', solver, certificate } = flags;
  const chosen = chosenRelaxation(flags, graph);
  const relaxation = algorithm === 'iterative-rounding' ? chosen : undefined;
  const task: SolveTask = {
    kind: 'solve',
    problem,
    solver,
    algorithm,
    relaxation,
    certificate,
    statistics: flags.stats,
  };

  // A worker would only add its start-up: if it were stopped, this would be its fallback anyway.
  if (
    algorithm === 'primal-dual' &&
    (problem !== 'sfvs' || edgeCount(instance) <= QUICK_SFVS_EDGES)
  ) {
    session.catchInterrupts();
    return solvePrimalDual(instance, task);
  }
  const streams = algorithm === 'exact' && graph.number === (flags.graph ?? 1);
  return session.run(instance, task, {
    timeLimitSeconds,
    onProgress: streams ? progressPrinter(session) : undefined,
  });
}

function progressPrinter(session: Session): (best: SolveResult) => void {
  let last = '';
  return ({ cost, lowerBound }) => {
    const news = `best cost ${formatValue(cost)}, lower bound ${formatBound(lowerBound)}`;
    if (news !== last) session.inform(`${process.uptime().toFixed(1).padStart(6)} s  ${news}`);
    last = news;
  };
}

export function warnOfNoTerminals(
  { problem, instance, number }: InputGraph,
  session: Session,
): void {
  if (number === 1 && problem === 'sfvs' && !instance.terminal.includes(1)) {
    session.warn('the graph has no terminals, so sfvs has nothing to delete.');
  }
}

function warnOfNoCertificate(result: LpResult | SolveResult, flags: Flags, session: Session): void {
  if (flags.certificate && !result.certificate && result.status !== 'infeasible') {
    session.warn('this result has no certificate, so "fvsg verify" cannot prove its bound.');
  }
}
