import { edgeCount, type Graph } from './instance';

/** A graph on some vertices of another, renumbered. Its edges may stand for paths of the other. */
export interface Minor {
  readonly graph: Graph;
  /** The number that each vertex has in the whole graph. */
  readonly vertices: readonly number[];
}

export interface Subgraph extends Minor {
  /** The number that each edge has in the whole graph. */
  readonly edges: readonly number[];
}

export function inducedSubgraph(whole: Graph, vertices: readonly number[]): Subgraph {
  const index = new Int32Array(whole.n).fill(-1);
  vertices.forEach((u, i) => (index[u] = i));
  const edges: number[] = [];
  for (let e = 0; e < edgeCount(whole); e++) {
    if (index[whole.ends[2 * e]] >= 0 && index[whole.ends[2 * e + 1]] >= 0) edges.push(e);
  }
  const ends = new Int32Array(2 * edges.length);
  for (let i = 0; i < ends.length; i++) ends[i] = index[whole.ends[2 * edges[i >> 1] + (i & 1)]];
  const cost = Float64Array.from(vertices, (u) => whole.cost[u]);
  const terminal = Uint8Array.from(vertices, (u) => whole.terminal[u]);
  return { graph: { n: vertices.length, ends, cost, terminal }, vertices, edges };
}

/** 0, 1, …, count − 1. */
export function indices(count: number): number[] {
  const all: number[] = [];
  for (let i = 0; i < count; i++) all.push(i);
  return all;
}
