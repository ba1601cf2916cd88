import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import { edgeCount, type Graph, type Instance } from '../../core/graph/instance';
import { inducedSubgraph } from '../../core/graph/subgraph';
import { ShrinkingCore } from '../../core/graph/two-core';
import { hasTerminals, type Problem } from '../../core/problems';
import { MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES } from '../../drawing/figure/limits';
import { drawnGraphOf, type DrawnGraph } from '../../drawing/figure/overlay';
import { findVertex } from '../../drawing/figure/search';
import type { Neighbourhood, ViewQuery } from '../../protocol/view';

const MAX_NEIGHBOURS = 300;
const MAX_NEIGHBOURHOOD_EDGES = 5000;
const DEFAULT_RADIUS = 2;

/** The part of the graph that the view draws. */
export interface Excerpt {
  readonly graph: DrawnGraph;
  readonly neighbourhood?: Neighbourhood;
  readonly isCore?: boolean;
  /** Which edge of the whole graph each drawn edge is, unless all are drawn. */
  readonly edges?: readonly number[];
}

/** Between the vertex numbers of a result and those of the drawing; −1 where there is none. */
export interface Correspondence {
  readonly toDrawn: (u: number) => number;
  /** One entry for each drawn vertex. */
  readonly fromDrawn: readonly number[];
}

const adjacencies = new WeakMap<Instance, Adjacency>();

const fits = (graph: Graph): boolean =>
  graph.n <= MAX_DRAWN_VERTICES && edgeCount(graph) <= MAX_DRAWN_EDGES;

function cachedAdjacency(instance: Instance): Adjacency {
  const adjacency = adjacencies.get(instance) ?? adjacencyOf(instance);
  adjacencies.set(instance, adjacency);
  return adjacency;
}

/** `members` are in order, and `edges` join them. */
function drawnPart(
  instance: Instance,
  problem: Problem,
  members: readonly number[],
  edges: Iterable<number>,
  partial: Iterable<number> = [],
): DrawnGraph {
  const { start } = cachedAdjacency(instance);
  const local = new Map(members.map((u, i) => [u, i]));
  const drawn = (u: number): number => local.get(u) ?? -1;
  return {
    n: members.length,
    ends: [...edges].flatMap((e) => [instance.ends[2 * e], instance.ends[2 * e + 1]].map(drawn)),
    names: members.map((u) => instance.names[u]),
    costs: members.map((u) => instance.exactCost[u]),
    degrees: members.map((u) => start[u + 1] - start[u]),
    terminals: members.filter((u) => hasTerminals(problem) && instance.terminal[u]).map(drawn),
    partial: [...partial].map(drawn),
  };
}

/** Undefined if even that is too large to draw. */
function coreExcerpt(instance: Instance, problem: Problem): Excerpt | undefined {
  const members = new ShrinkingCore(cachedAdjacency(instance)).vertices();
  if (members.length > MAX_DRAWN_VERTICES) return undefined;
  const { graph, edges } = inducedSubgraph(instance, members);
  if (!fits(graph)) return undefined;
  return { graph: drawnPart(instance, problem, members, edges), isCore: true, edges };
}

export function excerptOf(instance: Instance, problem: Problem, query: ViewQuery): Excerpt {
  if (instance.n > 0 && query.local) return neighbourhoodExcerpt(instance, problem, query);
  const core = query.core ? coreExcerpt(instance, problem) : undefined;
  if (core) return core;
  if (fits(instance)) return { graph: drawnGraphOf(instance, problem) };
  return neighbourhoodExcerpt(instance, problem, query);
}

function neighbourhoodExcerpt(instance: Instance, problem: Problem, query: ViewQuery): Excerpt {
  const { start, neighbour, edge } = cachedAdjacency(instance);
  const { radius = DEFAULT_RADIUS } = query;
  const centre =
    query.centres?.map((typed) => findVertex(instance.names, typed)).find((u) => u >= 0) ?? 0;
  // Breadth-first search: a loop over a Map also visits the entries added during the loop.
  const hops = new Map([[centre, 0]]);
  let cut = false;
  for (const [u, distance] of hops) {
    for (let arc = start[u]; arc < start[u + 1] && distance < radius && !cut; arc++) {
      if (hops.has(neighbour[arc])) continue;
      if (hops.size < MAX_NEIGHBOURS) hops.set(neighbour[arc], distance + 1);
      else cut = true;
    }
  }

  const members = [...hops.keys()].sort((u, v) => u - v);
  const edges = new Set<number>();
  // The vertices that have an edge which is not drawn.
  const partial = new Set<number>();
  for (const u of hops.keys()) {
    for (let arc = start[u]; arc < start[u + 1]; arc++) {
      const inside = hops.has(neighbour[arc]);
      if (inside && edges.size < MAX_NEIGHBOURHOOD_EDGES) edges.add(edge[arc]);
      if (edges.has(edge[arc])) continue;
      partial.add(u);
      cut ||= inside;
    }
  }
  const graph = drawnPart(instance, problem, members, edges, partial);
  const forced = !fits(instance);
  const neighbourhood = { centre: instance.names[centre], radius, forced, cut };
  return { graph, neighbourhood, edges: [...edges] };
}

/** Matches vertices by name, because the result may belong to an older text. */
export function correspondence({ names }: Instance, graph: DrawnGraph): Correspondence {
  const drawn = new Map(graph.names.map((name, i) => [name, i]));
  const toDrawn = (u: number): number => drawn.get(names[u]) ?? -1;
  const fromDrawn = graph.names.map(() => -1);
  for (let u = 0; u < names.length; u++) {
    const i = toDrawn(u);
    if (i >= 0) fromDrawn[i] = u;
  }
  return { toDrawn, fromDrawn };
}

export function drawnOf(vertices: Iterable<number>, match: Correspondence): number[] {
  return Array.from(vertices, (u) => match.toDrawn(u)).filter((u) => u >= 0);
}
