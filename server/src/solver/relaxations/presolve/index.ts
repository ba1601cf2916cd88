import { needsLpToTest, type Relaxation } from '../../../catalogue/relaxations';
import { ROOT_LABEL, type RowName } from '../../../catalogue/rows';
import { adjacencyOf } from '../../../core/graph/adjacency';
import { degrees, type Graph, type Instance } from '../../../core/graph/instance';
import { indices, inducedSubgraph, type Minor } from '../../../core/graph/subgraph';
import { ShrinkingCore } from '../../../core/graph/two-core';
import { forbidsEveryCycle } from '../../../core/problems';
import type { DualTerm } from '../dual-term';
import { hasOnlyOrientationAndCovers, isSmall } from '../sizes';
import { contract, type Contraction, type CostOrder } from './contraction';
import { postsolveContraction } from './postsolve';

/** The graph that the solver sees. Its LP has the whole graph's value, less the cost of `forced`. */
export interface Presolved extends Minor {
  /** Vertices outside it with x = 1. All others outside it have x = 0. */
  readonly forced: readonly number[];
  /** Turns a dual solution of this graph into one of the whole graph. */
  postsolve(dual: readonly DualTerm[]): DualTerm[];
}

/** Keeps every optimal solution: it only drops vertices that no needed row contains. */
export function presolveKeepingOptima(whole: Graph, relaxation: Relaxation): Presolved {
  // Row (11) counts vertices and sfvs labels count edges, so there even a leaf changes the rows.
  const keepLeaves =
    relaxation.families.includes('complete-orientation') || needsLpToTest(relaxation);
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
    forced: [],
    postsolve: (dual) => dual.map(({ name, weight }) => ({ name: rename(name), weight })),
  };
}

/** Doubles order the costs, except where two different costs round to the same double. */
function costOrderOf({ cost, exactCost }: Instance): CostOrder {
  return (u, v) => cost[u] < cost[v] || exactCost[u] === exactCost[v];
}

export function contractionOf(whole: Instance, { problem }: Relaxation): Contraction {
  return contract(whole, problem, costOrderOf(whole));
}

/** The smallest graph that we know to keep the LP value and one optimal solution. */
export function presolve(whole: Instance, relaxation: Relaxation): Presolved {
  // On a small graph the other problems keep their paths, so that hovers can list more tight rows.
  const contracts =
    hasOnlyOrientationAndCovers(relaxation) &&
    (forbidsEveryCycle(relaxation.problem) || !isSmall(whole));
  if (!contracts) return presolveKeepingOptima(whole, relaxation);
  const contraction = contractionOf(whole, relaxation);
  return {
    graph: contraction.graph,
    vertices: contraction.vertices,
    forced: contraction.forced.map(([u]) => u),
    postsolve: (dual) => postsolveContraction(whole, contraction, dual),
  };
}
