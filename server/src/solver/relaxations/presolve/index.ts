import type { Relaxation } from '../../../catalogue/relaxations';
import { ROOT_LABEL, type RowName } from '../../../catalogue/rows';
import { adjacencyOf } from '../../../core/graph/adjacency';
import { degrees, type Graph, type Instance } from '../../../core/graph/instance';
import { indices, inducedSubgraph } from '../../../core/graph/subgraph';
import { ShrinkingCore } from '../../../core/graph/two-core';
import type { DualTerm } from '../dual-term';
import { shrink } from './contraction';
import { liftFromShrunk } from './postsolve';

/** The graph that the solver sees. Its LP has the whole graph's value, less the cost of `settled`. */
export interface Part {
  readonly graph: Graph;
  /** The number that each of its vertices has in the whole graph. */
  readonly vertices: readonly number[];
  /** Vertices outside it with x = 1. All others outside it have x = 0. */
  readonly settled: readonly number[];
  /** Turns a dual solution of the part into one of the whole graph. */
  lift(dual: readonly DualTerm[]): DualTerm[];
}

/** A part that keeps every optimal solution, as it only leaves out vertices in no row that matters. */
export function prunedPart(whole: Graph, { families, problem }: Relaxation): Part {
  // Row (11) counts vertices and sfvs labels count edges, so there even a leaf changes the rows.
  const keepLeaves =
    families.includes('complete-orientation') ||
    (problem === 'sfvs' && families.includes('labelling'));
  const degree = degrees(whole);
  const kept = keepLeaves
    ? indices(whole.n).filter((u) => degree[u] > 0)
    : new ShrinkingCore(adjacencyOf(whole)).vertices();
  const { graph, vertices, edges } = inducedSubgraph(whole, kept);
  const edgeOf = (e?: number): number | undefined =>
    e === undefined || e === ROOT_LABEL ? e : edges[e];
  const rename = (name: RowName): RowName => ({
    ...name,
    vertices: name.vertices?.map((u) => vertices[u]),
    vertex: name.vertex === undefined ? undefined : vertices[name.vertex],
    edge: edgeOf(name.edge),
    block: edgeOf(name.block),
    label: edgeOf(name.label),
  });
  return {
    graph,
    vertices,
    settled: [],
    lift: (dual) => dual.map(({ name, weight }) => ({ name: rename(name), weight })),
  };
}

/** Shrinking compares costs as doubles, so two different costs must not round to the same one. */
function doublesTellCostsApart({ cost, exactCost }: Instance): boolean {
  return new Set(cost).size === new Set(exactCost).size;
}

/** The smallest part that we know to keep the value and one optimal solution. */
export function smallestPart(whole: Instance, relaxation: Relaxation): Part {
  const shrinks =
    relaxation.problem === 'fvs' &&
    relaxation.families.every((family) => family === 'cycle' || family === 'orientation');
  if (!shrinks || !doublesTellCostsApart(whole)) return prunedPart(whole, relaxation);
  const shrunk = shrink(whole);
  return {
    graph: shrunk.graph,
    vertices: shrunk.vertices,
    settled: shrunk.settled.map(([u]) => u),
    lift: (dual) => liftFromShrunk(whole, shrunk, dual),
  };
}
