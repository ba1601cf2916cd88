import { ShrinkingCore } from '../../core/graph/two-core';
import { layOut } from '.';
import { extendLayout } from './extend';
import { newPoints, type Points } from '../geometry/points';
import { degreeOf, shapeOf, verticesOf, type Shape } from './shape';

/** An edit of this many edges is small, whatever the size of the graph. */
const FEW_EDGES = 3;
const MAX_LOOSENED = 6;

export interface NamedGraph {
  readonly n: number;
  readonly ends: readonly number[];
  readonly names: readonly string[];
}

export interface Placement {
  readonly graph: NamedGraph;
  /** NaN asks for a vertex to be placed again. */
  readonly points: Points;
}

export interface Revision {
  readonly points: Points;
  /** The graph had too little in common with the last one, and got a new layout. */
  readonly fresh: boolean;
}

/** Lays out a graph after an edit, and leaves in place the vertices that were already there. */
export function reviseLayout(
  graph: NamedGraph,
  before: Placement | undefined,
  pinned: ReadonlySet<string>,
): Revision {
  const shape = shapeFrom(graph);
  if (!before) return { points: layOut(shape), fresh: true };
  const earlier = shapeFrom(before.graph);
  const was = earlierNumbers(graph, before.graph);
  const keyOf = (u: number, v: number): number => u * earlier.n + v;
  const oldArcs = new Set(Array.from(earlier.ends, (u, i) => keyOf(u, earlier.ends[i ^ 1])));
  const isOld = (u: number, v: number): boolean =>
    was[u] >= 0 && was[v] >= 0 && oldArcs.has(keyOf(was[u], was[v]));
  const kept = shape.ends.filter((u, i) => isOld(u, shape.ends[i ^ 1])).length / 2;
  const added = shape.ends.length / 2 - kept;
  const newcomers = was.filter((u) => u < 0).length;

  // A path that has just been closed lies on a line; as a cycle it needs room.
  const [onCycles, wasOnCycles] = [shape, earlier].map((each) => new ShrinkingCore(each).alive);
  const closed = verticesOf(graph).filter(
    (u) => onCycles[u] && !wasOnCycles[was[u]] && !pinned.has(graph.names[u]),
  );
  const loose = new Set(newcomers === 0 && closed.length <= MAX_LOOSENED ? closed : []);
  const settled = verticesOf(graph).filter((u) => was[u] >= 0 && !loose.has(u));
  const oneNewVertex = newcomers === 1 && added === degreeOf(shape, was.indexOf(-1));
  if (settled.length === 0 || (added > Math.max(kept, FEW_EDGES) && !oneNewVertex)) {
    return { points: layOut(shape), fresh: true };
  }

  const known = newPoints(graph.n);
  known.x.fill(NaN);
  known.y.fill(NaN);
  for (const u of settled) {
    known.x[u] = before.points.x[was[u]];
    known.y[u] = before.points.y[was[u]];
  }
  return { points: extendLayout(shape, known), fresh: false };
}

export function sameGraph(a: NamedGraph, b: NamedGraph): boolean {
  return sameEdges(a, b) && a.names.every((name, u) => name === b.names[u]);
}

function sameEdges(a: NamedGraph, b: NamedGraph): boolean {
  return a.n === b.n && a.ends.length === b.ends.length && a.ends.every((u, i) => u === b.ends[i]);
}

function shapeFrom({ n, ends }: NamedGraph): Shape {
  return shapeOf({ n, ends: Int32Array.from(ends) });
}

/** By name, except that a renamed vertex is still the same one. −1 for a new vertex. */
function earlierNumbers(graph: NamedGraph, before: NamedGraph): number[] {
  if (sameEdges(graph, before) && graph.ends.length > 0) return verticesOf(graph);
  const numbers = new Map(before.names.map((name, u) => [name, u]));
  return graph.names.map((name) => numbers.get(name) ?? -1);
}
