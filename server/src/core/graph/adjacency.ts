import type { Graph } from './instance';

/** The arcs at u are `start[u]` up to `start[u + 1]`. A loop gives two arcs. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly neighbour: Int32Array;
  readonly edge: Int32Array;
  /** The arc's own end of its edge, as an index into `ends`. */
  readonly halfEdge: Int32Array;
}

export function adjacencyOf({ n, ends }: Pick<Graph, 'n' | 'ends'>): Adjacency {
  const start = new Int32Array(n + 1);
  for (let i = 0; i < ends.length; i++) start[ends[i] + 1]++;
  for (let u = 0; u < n; u++) start[u + 1] += start[u];
  const next = start.slice(0, n);
  const neighbour = new Int32Array(ends.length);
  const halfEdge = new Int32Array(ends.length);
  for (let i = 0; i < ends.length; i++) {
    const arc = next[ends[i]]++;
    neighbour[arc] = ends[i ^ 1];
    halfEdge[arc] = i;
  }
  const edge = new Int32Array(ends.length);
  for (let arc = 0; arc < edge.length; arc++) edge[arc] = halfEdge[arc] >> 1;
  return { start, neighbour, edge, halfEdge };
}
