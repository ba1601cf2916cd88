// What each command does to a document, apart from how it was asked for and how it is shown.
import { ALGORITHM_DEFINITIONS, ALGORITHMS, type Algorithm } from '../catalogue/algorithms';
import { relaxationsOf } from '../catalogue/relaxations';
import { formatBound } from '../core/numbers/format';
import { PROBLEMS } from '../core/problems';
import { compareTableOf, describeTable } from '../features/comparison';
import { current } from '../features/state';
import { printName } from '../language/print';
import type { Outcome, ServerCommand } from '../protocol/messages';
import { toJson } from '../schema/json';
import type { CompareResult } from '../schema/results';
import type { CompareTask, LpTask, ModelTask, SolveTask, Task } from '../schema/task';
import { describeThreadFailure } from '../wording/engines';
import {
  CONJECTURE_NOTICE,
  describeCost,
  describeLp,
  describeObstruction,
  describeRun,
} from '../wording/results';
import type { Session } from './session';

export interface CommandContext {
  readonly session: Session;
  /** The arguments after the URI. */
  readonly args: readonly unknown[];
  /** Shows progress until the command ends. The user's cancelling it calls `stop`. */
  readonly begin: (title: string, stop: () => void) => (message: string) => void;
  /** Lets the user choose. Undefined if they decline. */
  readonly ask: (question: string, choices: readonly string[]) => Promise<string | undefined>;
}

type Command = (context: CommandContext) => Outcome | Promise<Outcome>;

const QUIET: Outcome = { severity: 'information' };
const say = (message: string): Outcome => ({ severity: 'information', message });
const warn = (message: string): Outcome => ({ severity: 'warning', message });

function requireValid({ reading }: Session): void {
  const error = reading.analysis.issues.find((issue) => issue.severity === 'error');
  if (!error) return;
  const line = reading.document.positionAt(error.span.start).line + 1;
  throw new Error(`Mend the errors in this file first. Line ${line}: ${error.message}`);
}

/** The first argument, which must be one of `choices`. Without one, the user is asked. */
async function choice<Name extends string>(
  { args: [given], ask }: CommandContext,
  what: string,
  choices: readonly Name[],
): Promise<Name | undefined> {
  const name = given ?? (await ask(`Choose the ${what}.`, choices));
  if (name === undefined || choices.includes(name as Name)) return name as Name | undefined;
  throw new Error(`${JSON.stringify(name)} is no ${what} here. Use one of: ${choices.join(', ')}.`);
}

/** A job that gave way to a newer one needs no word, but one that an edit ended does. */
function superseded(session: Session, key: string, title: string): Outcome {
  return session.reading.key === key ? QUIET : say(`${title} ended, because the graph changed.`);
}

function solveTask(session: Session, algorithm: Algorithm): SolveTask {
  const named = algorithm === 'iterative-rounding' ? session.reading.namedRelaxation : undefined;
  return { kind: 'solve', ...session.basics, algorithm, relaxation: named };
}

async function solveLp({ session, begin }: CommandContext): Promise<Outcome> {
  requireValid(session);
  const { analysis, key, relaxation } = session.reading;
  const report = begin(`Solving ${relaxation}`, () => session.lp.stop());
  const lp = await session.solveLp((partial) => report(`bound ${formatBound(partial.value)}`));
  if (!lp) return superseded(session, key, 'The solve');
  if (lp.obstruction)
    return warn(describeObstruction(analysis.instance, lp.problem, lp.obstruction));
  return lp.refutesConjecture ? warn(CONJECTURE_NOTICE) : say(`${lp.problem}: ${describeLp(lp)}.`);
}

async function solve({ session, begin }: CommandContext, algorithm: Algorithm): Promise<Outcome> {
  requireValid(session);
  // A search may take long and end on another set next time, so it is made ready for export now.
  const extras = algorithm === 'exact' ? { certificate: true } : { trace: true };
  const assignment = session.assign({ ...solveTask(session, algorithm), ...extras });
  const { instance, key } = assignment;
  const report = begin(ALGORITHM_DEFINITIONS[algorithm].title, () => session.run.stop());
  const run = await session.run.run({
    ...assignment,
    streams: true,
    onProgress: (partial) => report(describeCost(partial)),
  });
  if (!run) return superseded(session, key, ALGORITHM_DEFINITIONS[algorithm].title);
  if (run.status === 'infeasible') return warn(describeRun(instance, run));
  const set = run.set.map((vertex) => printName(instance.names[vertex])).join(' ');
  const threadFailure = describeThreadFailure(run);
  if (threadFailure) return { ...warn(`${describeRun(instance, run)} ${threadFailure}`), set };
  return { ...say(describeRun(instance, run)), set };
}

async function compare({ session, begin }: CommandContext): Promise<Outcome> {
  requireValid(session);
  const task: CompareTask = { kind: 'compare', ...session.basics, explain: true };
  const assignment = session.assign(task);
  const { problem } = task;
  const pending = [...relaxationsOf(problem).map(({ name }) => name), ...ALGORITHMS];
  const empty: CompareResult = { kind: 'compare', problem, rows: [], pending, best: null };
  session.comparison.store(assignment.key, assignment.instance, empty);
  const report = begin('Comparing', () => session.comparison.stop());
  const result = await session.comparison.run({
    ...assignment,
    streams: true,
    onProgress: ({ rows }) => report(`${rows.length} of ${pending.length} rows`),
  });
  const table = result && compareTableOf(session.state);
  if (!table) return superseded(session, assignment.key, 'The comparison');
  const refuted = result.rows.some(
    (row) => row.result.kind === 'lp' && row.result.refutesConjecture,
  );
  return refuted ? warn(CONJECTURE_NOTICE) : say(describeTable(table));
}

/** Shows a row of the comparison in the hovers and the drawing, without solving it again. */
async function chooseRow(context: CommandContext): Promise<Outcome> {
  const { session } = context;
  const names = current(session.state.comparison)?.rows.map(({ name }) => name) ?? [];
  const name = names.length > 0 ? await choice(context, 'row', names) : null;
  if (name === undefined) return QUIET;
  const row = current(session.state.comparison)?.rows.find((each) => each.name === name);
  if (!row) return warn('There is no comparison of the graph as it is now. Run Compare again.');
  const { analysis, key } = session.reading;
  if (row.result.kind === 'solve') {
    session.run.cancel();
    session.run.store(key, analysis.instance, row.result);
  } else {
    session.reading.choose(analysis.problem, row.name);
    const usable = row.result.status !== 'stopped' && row.result.solver === session.basics.solver;
    if (usable) session.lp.store(session.lpKey, analysis.instance, row.result);
  }
  session.refresh();
  return QUIET;
}

async function chooseProblem(context: CommandContext): Promise<Outcome> {
  const problem = await choice(context, 'problem', PROBLEMS);
  if (problem) context.session.reading.choose(problem);
  context.session.refresh();
  return QUIET;
}

async function chooseRelaxation(context: CommandContext): Promise<Outcome> {
  const { problem } = context.session.basics;
  const names = relaxationsOf(problem).map(({ name }) => name);
  const relaxation = await choice(context, 'relaxation', names);
  if (relaxation) context.session.reading.choose(problem, relaxation);
  context.session.refresh();
  return QUIET;
}

async function exportModel(context: CommandContext): Promise<Outcome> {
  const { session, begin, args } = context;
  const format = await choice(context, 'format', ['lp', 'mps'] as const);
  if (!format) return QUIET;
  requireValid(session);
  const { key, relaxation } = session.reading;
  const integer = args[1] === 'integer';
  const task: ModelTask = { kind: 'model', ...session.basics, relaxation, format, integer };
  begin(`Writing ${relaxation}`, () => session.exporting.stop());
  const model = await session.exporting.run(session.assign<Task>(task));
  if (model?.kind !== 'model') return superseded(session, key, 'The export');
  if (model.text === null) return warn('The work stopped before there was a model to write.');
  return {
    ...(model.notices.length > 0 ? warn(model.notices.join(' ')) : QUIET),
    text: model.text,
  };
}

async function exportResult(context: CommandContext): Promise<Outcome> {
  const { session, begin } = context;
  const what = await choice(context, 'result', ['lp', ...ALGORITHMS] as const);
  if (!what) return QUIET;
  requireValid(session);
  const { analysis, key, relaxation } = session.reading;
  const task: LpTask | SolveTask =
    what === 'lp' ? { kind: 'lp', ...session.basics, relaxation } : solveTask(session, what);
  const shown = current(session.state.run);
  begin('Exporting the result', () => session.exporting.stop());
  const result =
    shown?.algorithm === what && shown.certificate
      ? shown
      : await session.exporting.run(session.assign<Task>({ ...task, certificate: true }));
  if (result?.kind !== 'lp' && result?.kind !== 'solve')
    return superseded(session, key, 'The export');
  const text = `${JSON.stringify(toJson(analysis.instance, result))}\n`;
  return { ...(result.stopReason ? warn('This result stopped early, and says so.') : QUIET), text };
}

export const COMMANDS: Readonly<Record<ServerCommand, Command>> = {
  'fvsg.solveLp': solveLp,
  'fvsg.primalDual': (context) => solve(context, 'primal-dual'),
  'fvsg.iterativeRounding': (context) => solve(context, 'iterative-rounding'),
  'fvsg.exact': (context) => solve(context, 'exact'),
  'fvsg.compare': compare,
  'fvsg.chooseRow': chooseRow,
  'fvsg.chooseProblem': chooseProblem,
  'fvsg.chooseRelaxation': chooseRelaxation,
  'fvsg.stop': ({ session }) => {
    session.stop();
    return QUIET;
  },
  'fvsg.exportModel': exportModel,
  'fvsg.exportResult': exportResult,
};
