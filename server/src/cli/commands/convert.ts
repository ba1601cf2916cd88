import {
  DEFAULT_RELAXATION,
  hasOnlyOrientation,
  requireRelaxation,
} from '../../catalogue/relaxations';
import { edgeCount } from '../../core/graph/instance';
import { DEFAULT_PROBLEM } from '../../core/problems';
import { MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES } from '../../drawing/figure/limits';
import { InputError } from '../../formats/input';
import { writeGraph } from '../../formats/write';
import { wantsJson } from '../answer';
import { chosenRelaxation, type ConvertFlags } from '../flags';
import { located, validGraphs, type InputGraph } from '../graphs';
import type { Invocation } from '../invocation';
import { EXIT, print, printJson, usageFailure } from '../terminal';
import { findSet } from './solve';

/** Without a time limit, a drawing waits this long for its LP. */
const DRAWING_LP_SECONDS = 10;

export async function convert(
  [file]: string[],
  flags: ConvertFlags,
  invocation: Invocation,
): Promise<number> {
  const { to } = flags;
  if (flags.integer && to !== 'lp' && to !== 'mps') {
    throw usageFailure('--integer needs --to lp or --to mps.');
  }
  if ((flags.algorithm ?? flags.plain) && to !== 'svg' && to !== 'tikz') {
    throw usageFailure(`${flags.plain ? '--plain' : '--algorithm'} needs --to svg or --to tikz.`);
  }
  if (flags.helpers && (flags.plain ?? (to !== 'svg' && to !== 'tikz'))) {
    throw usageFailure('--helpers needs --to svg or --to tikz, without --plain.');
  }
  const graphs = validGraphs(file, flags, invocation);
  if (wantsJson(flags)) {
    for await (const graph of graphs) {
      await printJson({ format: to, text: await textOf(graph, flags, invocation) });
    }
    return EXIT.answer;
  }
  const { value: graph } = await graphs.next();
  if (!graph) throw located(file, new InputError('This file contains no graph.'));
  if (!(await graphs.next()).done) {
    const message =
      'This file contains several graphs. Choose one with --graph 1, or add --json for all.';
    throw located(file, new InputError(message));
  }
  await print(await textOf(graph, flags, invocation));
  return EXIT.answer;
}

async function textOf(
  graph: InputGraph,
  flags: ConvertFlags,
  invocation: Invocation,
): Promise<string> {
  const { instance, problem, analysis } = graph;
  const { to, solver, integer = false } = flags;
  const chosen = chosenRelaxation(flags, graph);
  const relaxation = chosen ?? DEFAULT_RELAXATION[problem];
  if (to === 'svg' || to === 'tikz') return drawing(graph, to, relaxation, flags, invocation);
  if (to === 'lp' || to === 'mps') {
    const task = { kind: 'model', problem, solver, relaxation, format: to, integer } as const;
    const { text, notices } = await invocation.run(instance, task);
    if (text === null) throw invocation.outOfTime('building the model');
    for (const notice of notices) invocation.warn(notice);
    return text;
  }
  const options = {
    problem: flags.problem ?? (problem === DEFAULT_PROBLEM ? undefined : problem),
    relaxation: chosen,
  };
  const { text, warnings } = await invocation.inTime('writing', () =>
    writeGraph(instance, to, options),
  );
  for (const warning of warnings) invocation.warn(warning);
  if (analysis?.point)
    invocation.warn('The point lines are not part of the graph, and were left out.');
  if (analysis?.deletion)
    invocation.warn('The delete lines are not part of the graph, and were left out.');
  return text;
}

async function drawing(
  graph: InputGraph,
  format: 'svg' | 'tikz',
  relaxation: string,
  flags: ConvertFlags,
  invocation: Invocation,
): Promise<string> {
  const { instance, problem } = graph;
  const { drawInstance } = await import('../../drawing');
  // It will refuse a graph this large, so nothing is solved first.
  if (instance.n > MAX_DRAWN_VERTICES || edgeCount(instance) > MAX_DRAWN_EDGES) {
    return drawInstance(instance, format, { problem });
  }
  // The LP, the set and the layout each get a share of the time limit.
  const timeLimitSeconds =
    flags.timeLimit === undefined ? DRAWING_LP_SECONDS : invocation.secondsLeft() / 3;
  const helpers = flags.helpers ?? hasOnlyOrientation(requireRelaxation(problem, relaxation));
  const task = { kind: 'lp', problem, solver: flags.solver, relaxation, helpers } as const;
  let lp = flags.plain ? undefined : await invocation.run(instance, task, { timeLimitSeconds });
  if (lp?.status === 'stopped' && !lp.upperBound) {
    invocation.warn(`${relaxation} was not solved in time, so the drawing shows no x.`);
    lp = undefined;
  }
  if (flags.helpers && lp && lp.status !== 'infeasible' && !lp.y)
    invocation.warn(`${relaxation} gave no orientation y, so the drawing shows no arrows.`);
  const seconds = invocation.secondsLeft() / 2;
  const solution = flags.algorithm && (await findSet(graph, flags, invocation, seconds));
  return invocation.inTime('drawing', () =>
    drawInstance(instance, format, { problem, lp, solution }),
  );
}
