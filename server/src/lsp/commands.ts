// What each command does to a document, apart from how it was asked for and how it is shown.
import type { TextEdit } from 'vscode-languageserver';
import {
  ALGORITHM_DEFINITIONS,
  ALGORITHMS,
  type Algorithm,
  type AlgorithmCommand,
} from '../catalogue/algorithms';
import { relaxationsOf } from '../catalogue/relaxations';
import { PROBLEMS } from '../core/problems';
import { compareTableOf, describeTable } from '../features/results/comparison';
import { current } from '../features/state';
import { WITHOUT_PROOF, type Outcome, type ServerCommand } from '../protocol/messages';
import { toJson } from '../schema/json';
import { asciiJson } from '../schema/json-text';
import type { CompareResult } from '../schema/results';
import type { CompareTask, LpTask, ModelTask, SolveTask, Task } from '../schema/task';
import { isCounterexample } from '../wording/comparison';
import { describeThreadFailure } from '../wording/reports/engines';
import { describeObstruction } from '../wording/phrases/graph';
import { CONJECTURE_NOTICE, describeInterval, describeProblemAndLp } from '../wording/lp';
import { listInFull } from '../wording/phrases/names';
import { describeUnfinishedProof } from '../wording/reports/proofs';
import { describeCost, describeRun } from '../wording/runs';
import type { OpenDocument } from './documents/open-document';
import { RunHistory } from './documents/run-history';
import { findPolytope, openWorstCosts } from './polytope-commands';
import { insertSet, openRemainder } from './set-commands';

export interface CommandContext {
  readonly openDocument: OpenDocument;
  /** The arguments after the URI. */
  readonly args: readonly unknown[];
  /** Shows progress until the command ends. If the user cancels, `stop` is called. */
  readonly begin: (title: string, stop: () => void) => (message: string) => void;
  /** Lets the user choose. Undefined if they decline. */
  readonly ask: (question: string, choices: readonly string[]) => Promise<string | undefined>;
  /** Asks the editor to change the document. False if it did not. */
  readonly edit: (edits: TextEdit[]) => Promise<boolean>;
}

type Command = (context: CommandContext) => Outcome | Promise<Outcome>;

const QUIET: Outcome = { severity: 'information' };
const say = (message: string): Outcome => ({ severity: 'information', message });
const warn = (message: string): Outcome => ({ severity: 'warning', message });

const NO_COMPARISON = warn('There is no comparison of the current graph. Run Compare again.');

function requireValid({ parsed }: OpenDocument): void {
  const error = parsed.analysis.issues.find((issue) => issue.severity === 'error');
  if (!error) return;
  const line = parsed.document.positionAt(error.span.start).line + 1;
  throw new Error(`Fix the errors in this file first. Line ${line}: ${error.message}`);
}

/** The first argument, which must be one of `choices`. Without one, the user is asked. */
async function choice<Name extends string>(
  { args: [given], ask }: CommandContext,
  what: string,
  choices: readonly Name[],
): Promise<Name | undefined> {
  const name = given ?? (await ask(`Choose the ${what}.`, choices));
  if (name === undefined || choices.includes(name as Name)) return name as Name | undefined;
  throw new Error(
    `${JSON.stringify(name)} is not a valid ${what} here. Use one of: ${choices.join(', ')}.`,
  );
}

/** The user is told if an edit ended the job, but not if a newer job replaced it. */
function superseded(openDocument: OpenDocument, key: string, title: string): Outcome {
  return openDocument.parsed.key === key
    ? QUIET
    : say(`${title} ended, because the graph changed.`);
}

function solveTask(openDocument: OpenDocument, algorithm: Algorithm): SolveTask {
  const named = ALGORITHM_DEFINITIONS[algorithm].takesRelaxation
    ? openDocument.parsed.namedRelaxation
    : undefined;
  return { kind: 'solve', ...openDocument.taskFields, algorithm, relaxation: named };
}

async function solveLp({ openDocument, begin }: CommandContext): Promise<Outcome> {
  requireValid(openDocument);
  const { analysis, key, relaxation } = openDocument.parsed;
  const report = begin(`Solving ${relaxation}`, () => openDocument.lp.stop());
  const lp = await openDocument.solveLp((partial) =>
    report(describeInterval(partial.value, partial.upperBound)),
  );
  if (!lp) return superseded(openDocument, key, 'The solve');
  if (lp.obstruction)
    return warn(describeObstruction(analysis.instance, lp.problem, lp.obstruction));
  return lp.refutesConjecture ? warn(CONJECTURE_NOTICE) : say(`${describeProblemAndLp(lp)}.`);
}

async function solve(
  { openDocument, begin }: CommandContext,
  algorithm: Algorithm,
): Promise<Outcome> {
  requireValid(openDocument);
  const { title, searches, stepValues } = ALGORITHM_DEFINITIONS[algorithm];
  // A search may be slow and may find another set next time, so its certificate is made now.
  const extras = { certificate: searches, trace: stepValues !== null };
  const assignment = openDocument.assign({ ...solveTask(openDocument, algorithm), ...extras });
  const { instance, key } = assignment;
  const report = begin(title, () => openDocument.run.stop());
  const history = searches ? new RunHistory() : undefined;
  openDocument.history = history;
  const run = await openDocument.run.run({
    ...assignment,
    streams: true,
    onProgress(partial) {
      history?.record(partial);
      report(describeCost(partial));
    },
  });
  if (!run) return superseded(openDocument, key, title);
  history?.record(run);
  if (run.status === 'infeasible') return warn(describeRun(instance, run));
  const set = listInFull(instance, run.set);
  const threadFailure = describeThreadFailure(run);
  if (threadFailure) return { ...warn(`${describeRun(instance, run)} ${threadFailure}`), set };
  return { ...say(describeRun(instance, run)), set };
}

async function compare({ openDocument, begin }: CommandContext): Promise<Outcome> {
  requireValid(openDocument);
  const task: CompareTask = { kind: 'compare', ...openDocument.taskFields, explain: true };
  const assignment = openDocument.assign(task);
  const { problem } = task;
  const pending = [...relaxationsOf(problem).map(({ name }) => name), ...ALGORITHMS];
  const empty: CompareResult = { kind: 'compare', problem, rows: [], pending, best: null };
  openDocument.comparison.store(assignment.key, assignment.instance, empty);
  const report = begin('Comparing', () => openDocument.comparison.stop());
  const result = await openDocument.comparison.run({
    ...assignment,
    streams: true,
    onProgress: ({ rows }) => report(`${rows.length} of ${pending.length} rows`),
  });
  const table = result && compareTableOf(openDocument.state);
  if (!table) return superseded(openDocument, assignment.key, 'The comparison');
  const refuted = result.rows.some(isCounterexample);
  return refuted ? warn(CONJECTURE_NOTICE) : say(describeTable(table));
}

/** Shows a row of the comparison in the hovers and the drawing, without solving it again. */
async function chooseRow(context: CommandContext): Promise<Outcome> {
  const { openDocument } = context;
  const names = current(openDocument.state.comparison)?.rows.map(({ name }) => name) ?? [];
  if (names.length === 0) return NO_COMPARISON;
  const name = await choice(context, 'row', names);
  if (name === undefined) return QUIET;
  // The graph may have changed while the user was choosing.
  const row = current(openDocument.state.comparison)?.rows.find((each) => each.name === name);
  if (!row) return NO_COMPARISON;
  const { analysis, key } = openDocument.parsed;
  if (row.result.kind === 'solve') {
    openDocument.run.cancel();
    openDocument.run.store(key, analysis.instance, row.result);
  } else {
    openDocument.parsed.choose(analysis.problem, row.name);
    const usable =
      row.result.status !== 'stopped' && row.result.solver === openDocument.taskFields.solver;
    if (usable) openDocument.lp.store(openDocument.lpKey, analysis.instance, row.result);
  }
  openDocument.refresh();
  return QUIET;
}

async function chooseProblem(context: CommandContext): Promise<Outcome> {
  const problem = await choice(context, 'problem', PROBLEMS);
  if (problem) context.openDocument.parsed.choose(problem);
  context.openDocument.refresh();
  return QUIET;
}

async function chooseRelaxation(context: CommandContext): Promise<Outcome> {
  const { problem } = context.openDocument.taskFields;
  const names = relaxationsOf(problem).map(({ name }) => name);
  const relaxation = await choice(context, 'relaxation', names);
  if (relaxation) context.openDocument.parsed.choose(problem, relaxation);
  context.openDocument.refresh();
  return QUIET;
}

async function exportModel(context: CommandContext): Promise<Outcome> {
  const { openDocument, begin, args } = context;
  const format = await choice(context, 'format', ['lp', 'mps'] as const);
  if (!format) return QUIET;
  requireValid(openDocument);
  const { key, relaxation } = openDocument.parsed;
  const integer = args[1] === 'integer';
  const task: ModelTask = {
    kind: 'model',
    ...openDocument.taskFields,
    relaxation,
    format,
    integer,
  };
  begin(`Writing ${relaxation}`, () => openDocument.exporting.stop());
  const model = await openDocument.exporting.run(openDocument.assign<Task>(task));
  if (model?.kind !== 'model') return superseded(openDocument, key, 'The export');
  if (model.text === null) return warn('The work stopped before there was a model to write.');
  return {
    ...(model.notices.length > 0 ? warn(model.notices.join(' ')) : QUIET),
    text: model.text,
  };
}

async function exportResult(context: CommandContext): Promise<Outcome> {
  const { openDocument, begin } = context;
  const what = await choice(context, 'result', ['lp', ...ALGORITHMS] as const);
  if (!what) return QUIET;
  requireValid(openDocument);
  const { analysis, key, relaxation } = openDocument.parsed;
  const run = current(openDocument.state.run);
  const shown = run?.algorithm === what ? run : undefined;
  const prove =
    what !== 'lp' && ALGORITHM_DEFINITIONS[what].searches && context.args[1] !== WITHOUT_PROOF;
  const task: LpTask | SolveTask =
    what === 'lp'
      ? { kind: 'lp', ...openDocument.taskFields, relaxation }
      : { ...solveTask(openDocument, what), prove, knownSet: shown?.set };
  const title = prove ? 'Proving the optimum' : 'Exporting the result';
  const report = begin(title, () => openDocument.exporting.stop());
  const result =
    shown?.certificate && !prove
      ? shown
      : await openDocument.exporting.run({
          ...openDocument.assign<Task>({ ...task, certificate: true }),
          onProgress: (partial) => partial.kind === 'solve' && report(describeCost(partial)),
        });
  if (result?.kind !== 'lp' && result?.kind !== 'solve')
    return superseded(openDocument, key, 'The export');
  const text = `${asciiJson(toJson(analysis.instance, result))}\n`;
  const unfinished = prove && result.kind === 'solve' && describeUnfinishedProof(result);
  if (unfinished) return { ...warn(unfinished), text };
  return {
    ...(result.stopReason
      ? warn('The work stopped early. The exported result is marked as stopped.')
      : QUIET),
    text,
  };
}

const ALGORITHM_COMMANDS = Object.fromEntries(
  ALGORITHMS.map((algorithm): [AlgorithmCommand, Command] => [
    ALGORITHM_DEFINITIONS[algorithm].command,
    (context) => solve(context, algorithm),
  ]),
) as Record<AlgorithmCommand, Command>;

export const COMMANDS: Readonly<Record<ServerCommand, Command>> = {
  'fvsg.solveLp': solveLp,
  ...ALGORITHM_COMMANDS,
  'fvsg.compare': compare,
  'fvsg.polytope': ({ openDocument, begin }) => {
    requireValid(openDocument);
    return findPolytope(openDocument, begin);
  },
  'fvsg.openWorstCosts': ({ openDocument, begin }) => {
    requireValid(openDocument);
    return openWorstCosts(openDocument, begin);
  },
  'fvsg.chooseRow': chooseRow,
  'fvsg.chooseProblem': chooseProblem,
  'fvsg.chooseRelaxation': chooseRelaxation,
  'fvsg.stop': ({ openDocument }) => {
    openDocument.stop();
    return QUIET;
  },
  'fvsg.exportModel': exportModel,
  'fvsg.exportResult': exportResult,
  'fvsg.insertSet': ({ openDocument, edit }) => {
    requireValid(openDocument);
    return insertSet(openDocument, edit);
  },
  'fvsg.openRemainder': ({ openDocument }) => {
    requireValid(openDocument);
    return openRemainder(openDocument);
  },
};
