import type { Position, Range } from 'vscode-languageserver';
import { hasOnlyOrientation, requireRelaxation } from '../../catalogue/relaxations';
import { edgeCount } from '../../core/graph/instance';
import { decimalAbove, formatQuantity, ratioOf } from '../../core/numbers/format';
import { arrowsOf, coordinateOf, obstructionHighlight } from '../../drawing/figure/overlay';
import { shortQuantity } from '../../drawing/figure/text';
import type { LpView, RunView, ViewModel, ViewQuery } from '../../protocol/view';
import type { LpResult, SolveResult } from '../../schema/results';
import { captionOfCore, captionOfLp, captionOfRun } from '../../wording/captions';
import { describeSize } from '../../wording/phrases/graph';
import { describeBound } from '../../wording/runs';
import { listLabels } from '../../wording/steps';
import { describeOptimum } from '../results/status';
import type { Computed, DocumentState } from '../state';
import { deletionView } from './deletion';
import { correspondence, drawnOf, excerptOf, type Correspondence, type Excerpt } from './excerpt';
import { notationOf } from './notation';
import { polytopeView } from './polytope';
import { frameCountOf, frameOf } from './steps';

const MAX_ROWS = 200;
const MIN_SECONDS_FOR_HISTORY = 1;
const MAX_NAMES_AT_CURSOR = 100;

/** Gives each run an id, so that a step of one is never shown as a step of the other. */
const runIds = new WeakMap<SolveResult, number>();
let lastRunId = 0;

export function viewOf(state: DocumentState, query: ViewQuery): ViewModel {
  const { analysis, activity, failure, lp, run } = state;
  const { instance, hasErrors } = analysis;
  const excerpt = excerptOf(instance, state.problem, query);
  const { graph, neighbourhood, isCore } = excerpt;

  return {
    uri: state.document.uri,
    graph,
    size: describeSize(instance.n, edgeCount(instance), ', '),
    neighbourhood,
    core: isCore ? captionOfCore(graph.n, instance.n) : undefined,
    hasErrors,
    activity,
    failure,
    deletion: deletionView(state, graph),
    polytope: polytopeView(state, graph, query),
    ...(lp && lpPart(state, lp, excerpt, query)),
    ...(run && runPart(state, run, correspondence(run.instance, graph), query)),
  };
}

function lpPart(
  state: DocumentState,
  lp: Computed<LpResult>,
  { graph, edges }: Excerpt,
  query: ViewQuery,
): Pick<ViewModel, 'lp' | 'obstruction'> {
  const { result, instance, outdated } = lp;
  const { toDrawn, fromDrawn } = correspondence(instance, graph);
  const rows = (result.tightRows ?? []).filter((row) => row.vertices.some((u) => toDrawn(u) >= 0));
  // Two rows can have the same text (parallel edges, or long rows cut short), so ids add a count.
  const seen = new Map<string, number>();
  const idOf = (text: string): string => {
    seen.set(text, (seen.get(text) ?? 0) + 1);
    return `${text} ${seen.get(text)}`;
  };
  const notation = notationOf(instance);
  // An edit changes the numbers of edges, so an outdated y cannot be placed.
  const y = outdated ? undefined : result.y;
  const wantsArrows =
    query.arrows ?? hasOnlyOrientation(requireRelaxation(result.problem, result.relaxation));
  const view: LpView = {
    summary: outdated
      ? captionOfLp(result)
      : [captionOfLp(result, state.solving), ...describeOptimum(state)].join(' · '),
    outdated,
    x: fromDrawn.map((u) => (u < 0 ? null : coordinateOf(result, u))),
    hasArrows: y !== undefined,
    arrows: y && wantsArrows ? arrowsOf(y, edges) : undefined,
    rows: rows.slice(0, MAX_ROWS).map(({ title, shape, vertices, dual }) => ({
      id: idOf(`${title}: ${listLabels(vertices, notation)}`),
      title,
      shape,
      vertices: vertices.map(toDrawn),
      members: listLabels(vertices, notation, shape === 'set' ? ', ' : ' – '),
      dual: shortQuantity(dual),
    })),
    rowCount: rows.length,
  };
  const obstruction = outdated ? undefined : result.obstruction?.map(toDrawn);
  return {
    lp: view,
    obstruction: obstruction && obstructionHighlight(result.problem, obstruction),
  };
}

function runPart(
  { history, running }: DocumentState,
  run: Computed<SolveResult>,
  match: Correspondence,
  { step }: ViewQuery,
): Pick<ViewModel, 'run' | 'step'> {
  const { result, outdated } = run;
  const id = runIds.get(result) ?? ++lastRunId;
  runIds.set(result, id);
  const stepCount = frameCountOf(result);
  const isRunning = running?.includes(result.algorithm) ?? false;
  const isLong = (history?.at(-1)?.seconds ?? 0) > MIN_SECONDS_FOR_HISTORY;
  const view: RunView = {
    id,
    algorithm: result.algorithm,
    summary: captionOfRun(result, isRunning),
    history: isLong ? history : undefined,
    isRunning,
    outdated,
    set: drawnOf(result.set, match),
    bar: result.status === 'infeasible' ? undefined : barOf(result),
    stepCount,
  };
  const wanted = step?.run === id && step.index >= 0 && step.index < stepCount;
  return { run: view, step: wanted ? frameOf(run, step.index, match) : undefined };
}

function barOf(run: SolveResult): RunView['bar'] {
  const { cost, lowerBound } = run;
  const ratio = ratioOf(cost, lowerBound);
  return {
    ratio: ratio ? decimalAbove(ratio) : undefined,
    share: cost.value > 0 ? lowerBound.value / cost.value : 1,
    bound: describeBound(run),
    cost: formatQuantity(cost),
  };
}

export function locateVertex({ analysis, document }: DocumentState, name: string): Range | null {
  const vertex = analysis.instance.names.indexOf(name);
  if (vertex < 0) return null;
  const { start, end } = analysis.definitionOf(vertex);
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function verticesAt({ analysis, document }: DocumentState, position: Position): string[] {
  const vertices = analysis.mentionAt(document.offsetAt(position))?.vertices ?? [];
  const length = Math.min(vertices.length, MAX_NAMES_AT_CURSOR);
  return Array.from({ length }, (_, i) => analysis.instance.names[vertices[i]]);
}
