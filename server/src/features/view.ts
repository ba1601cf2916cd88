import type { Position, Range } from 'vscode-languageserver';
import { edgeCount } from '../core/graph/instance';
import { formatQuantity, formatRatio, ratioOf } from '../core/numbers/format';
import { countOf, describeLp, describeRun, shortBound } from '../wording/captions';
import { coordinateOf, obstructionHighlight, type DrawnGraph } from '../drawing/figure/overlay';
import { shortQuantity } from '../drawing/figure/text';
import type { LpView, RunView, ViewModel, ViewQuery } from '../protocol/view';
import type { LpResult, SolveResult } from '../schema/results';
import type { Computed, DocumentState } from './state';
import { correspondence, drawnOf, excerptOf, type Correspondence } from './view-excerpt';
import { listOf } from './view-sentences';
import { frameCountOf, frameOf } from './view-steps';

const MAX_ROWS = 200;
const MAX_NAMES_AT_CURSOR = 100;

/** Tells one run from the next, so that a step of one is never shown as a step of the other. */
const runIds = new WeakMap<SolveResult, number>();
let lastRunId = 0;

export function viewOf(state: DocumentState, query: ViewQuery): ViewModel {
  const { analysis, activity, failure, lp, run } = state;
  const { instance, hasErrors } = analysis;
  const { graph, neighbourhood } = excerptOf(instance, state.problem, query);
  const vertices = countOf(instance.n, 'vertex', 'vertices');
  return {
    uri: state.document.uri,
    graph,
    size: `${vertices}, ${countOf(edgeCount(instance), 'edge')}`,
    neighbourhood,
    hasErrors,
    activity,
    failure,
    ...(lp && lpPart(lp, graph)),
    ...(run && runPart(run, correspondence(run.instance, graph), query)),
  };
}

function lpPart(lp: Computed<LpResult>, graph: DrawnGraph): Pick<ViewModel, 'lp' | 'obstruction'> {
  const { result, instance, outdated } = lp;
  const { toDrawn, fromDrawn } = correspondence(instance, graph);
  const rows = (result.tightRows ?? []).filter((row) => row.vertices.some((u) => toDrawn(u) >= 0));
  // Rows of parallel edges, and long rows that start alike, are told apart by a count.
  const seen = new Map<string, number>();
  const idOf = (text: string): string => {
    seen.set(text, (seen.get(text) ?? 0) + 1);
    return `${text} ${seen.get(text)}`;
  };
  const view: LpView = {
    summary: describeLp(result),
    outdated,
    x: fromDrawn.map((u) => (u < 0 ? null : coordinateOf(result, u))),
    rows: rows.slice(0, MAX_ROWS).map(({ title, shape, vertices, dual }) => ({
      id: idOf(`${title}: ${listOf(vertices, instance.names)}`),
      title,
      shape,
      vertices: vertices.map(toDrawn),
      members: listOf(vertices, instance.names, shape === 'set' ? ', ' : ' – '),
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
  run: Computed<SolveResult>,
  match: Correspondence,
  { step }: ViewQuery,
): Pick<ViewModel, 'run' | 'step'> {
  const { result, outdated } = run;
  const id = runIds.get(result) ?? ++lastRunId;
  runIds.set(result, id);
  const stepCount = frameCountOf(result);
  const view: RunView = {
    id,
    algorithm: result.algorithm,
    summary: describeRun(result),
    outdated,
    set: drawnOf(result.set, match),
    bar: result.status === 'infeasible' ? undefined : barOf(result),
    stepCount,
  };
  const wanted = step?.run === id && step.index >= 0 && step.index < stepCount;
  return { run: view, step: wanted ? frameOf(run, step.index, match) : undefined };
}

function barOf({ cost, lowerBound }: SolveResult): RunView['bar'] {
  const ratio = ratioOf(cost, lowerBound);
  return {
    ratio: ratio ? formatRatio(ratio.value === 1 ? ratio : { ...ratio, exact: null }) : undefined,
    share: cost.value > 0 ? lowerBound.value / cost.value : 1,
    bound: shortBound(lowerBound),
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
