// Carries a first-order solve over to a graph that has changed a little.
import { adjacencyOf } from '../../../core/graph/adjacency';
import { EdgeFinder } from '../../../core/graph/edge-finder';
import type { Graph } from '../../../core/graph/instance';
import type { Minor } from '../../../core/graph/subgraph';
import { UnionFind } from '../../../core/graph/union-find';
import { forbidsCycles, hasTerminals, type Problem } from '../../../core/problems';
import type { SolverState, WarmStart } from '../../../schema/warm-start';
import type { FirstOrderOptions } from '../../first-order';
import { FirstOrderIterate } from '../../first-order/iterate';

export function stateOf({ graph, vertices }: Minor, iterate: FirstOrderIterate): SolverState {
  const { x, y, vertexDual, edgeDual, rows } = iterate;
  return {
    vertices: Int32Array.from(vertices),
    x: new Float32Array(x),
    vertexDual: new Float32Array(vertexDual),
    ends: graph.ends,
    y: new Float32Array(y),
    edgeDual: new Float32Array(edgeDual),
    rowStarts: rows.starts.slice(0, rows.count + 1),
    rowMembers: rows.members.slice(0, rows.starts[rows.count]),
    rowDual: new Float32Array(rows.dual.subarray(0, rows.count)),
  };
}

function holdsTwoPseudotree(
  { ends }: Graph,
  finder: EdgeFinder,
  vertices: readonly number[],
): boolean {
  const edges = finder.within(vertices);
  const components = new UnionFind(vertices.length);
  for (const e of edges)
    components.join(vertices.indexOf(ends[2 * e]), vertices.indexOf(ends[2 * e + 1]));
  return (
    edges.length > vertices.length &&
    vertices.every((_, i) => components.find(i) === components.find(0))
  );
}

function isForbidden(
  graph: Graph,
  problem: Problem,
  finder: EdgeFinder,
  vertices: readonly number[],
): boolean {
  if (!forbidsCycles(problem)) return holdsTwoPseudotree(graph, finder, vertices);
  const counts = !hasTerminals(problem) || vertices.some((u) => graph.terminal[u]);
  return counts && finder.around(vertices) !== undefined;
}

/** Sets a new iterate from all of an earlier one that still fits the graph and the LP. */
export function restoreState(
  { graph, vertices }: Minor,
  { problem, covers }: FirstOrderOptions,
  iterate: FirstOrderIterate,
  { state, renumbering }: WarmStart,
): void {
  const placeOf = new Int32Array((vertices.at(-1) ?? 0) + 1).fill(-1);
  vertices.forEach((u, place) => (placeOf[u] = place));
  const now = state.vertices.map((u) => placeOf[renumbering ? renumbering[u] : u] ?? -1);
  now.forEach((u, before) => {
    if (u < 0) return;
    iterate.x[u] = state.x[before];
    if (iterate.hasOrientation) iterate.vertexDual[u] = state.vertexDual[before];
  });
  const finder = new EdgeFinder(adjacencyOf(graph));
  const isSet = new Uint8Array(iterate.edgeDual.length);
  for (let before = 0; before < state.edgeDual.length && iterate.hasOrientation; before++) {
    const [u, v] = [now[state.ends[2 * before]], now[state.ends[2 * before + 1]]];
    let e = u < 0 || v < 0 ? undefined : finder.find(u, v);
    for (let copy = 1; e !== undefined && isSet[e]; copy++) e = finder.find(u, v, copy);
    if (e === undefined) continue;
    const flipped = Number(graph.ends[2 * e] !== u);
    isSet[e] = 1;
    iterate.y[2 * e + flipped] = state.y[2 * before];
    iterate.y[2 * e + 1 - flipped] = state.y[2 * before + 1];
    iterate.edgeDual[e] = state.edgeDual[before];
  }
  for (let row = 0; row < state.rowDual.length && covers; row++) {
    const before = state.rowMembers.subarray(state.rowStarts[row], state.rowStarts[row + 1]);
    // A vertex that is missing now may have been contracted, and then the rest is still a row.
    const members = Array.from(before, (u) => now[u]).filter((u) => u >= 0);
    if (isForbidden(graph, problem, finder, members))
      iterate.rows.add(members, 1, state.rowDual[row]);
  }
}
