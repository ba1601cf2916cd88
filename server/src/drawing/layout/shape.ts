import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import { connectedComponents } from '../../core/graph/breadth-first';
import type { Graph } from '../../core/graph/instance';
import { indices } from '../../core/graph/subgraph';

export type Topology = Pick<Graph, 'n' | 'ends'>;

/** A graph without its loops and repeated edges, which do not affect where vertices go. */
export interface Shape extends Topology, Adjacency {}

/**
 * A subgraph, whose vertex i is `vertices[i]` of the whole. It is not a `Subgraph` of core/graph:
 * a layout has no costs, and building a part must not take time for the edges outside it.
 */
export interface Part {
  readonly vertices: readonly number[];
  readonly shape: Shape;
}

export function shapeOf({ n, ends }: Topology): Shape {
  const { start, neighbour } = adjacencyOf({ n, ends });
  const lastSeenFrom = new Int32Array(n).fill(-1);
  const kept: number[] = [];
  for (let u = 0; u < n; u++) {
    // Sorting makes the layout independent of the order in which edges were written.
    for (const v of neighbour.subarray(start[u], start[u + 1]).sort()) {
      if (v > u && lastSeenFrom[v] !== u) kept.push(u, v);
      lastSeenFrom[v] = u;
    }
  }
  const simple = { n, ends: Int32Array.from(kept) };
  return { ...simple, ...adjacencyOf(simple) };
}

export function neighboursOf({ start, neighbour }: Adjacency, u: number): Int32Array {
  return neighbour.subarray(start[u], start[u + 1]);
}

export function degreeOf({ start }: Adjacency, u: number): number {
  return start[u + 1] - start[u];
}

export function verticesOf({ n }: Pick<Graph, 'n'>): number[] {
  return indices(n);
}

export function partOf(shape: Shape, members: Iterable<number>): Part {
  const vertices = [...members].sort((u, v) => u - v);
  const local = new Map(vertices.map((u, i) => [u, i]));
  const ends: number[] = [];
  vertices.forEach((u, i) => {
    for (const v of neighboursOf(shape, u)) {
      const j = local.get(v);
      if (j !== undefined && i < j) ends.push(i, j);
    }
  });
  const part = { n: vertices.length, ends: Int32Array.from(ends) };
  return { vertices, shape: { ...part, ...adjacencyOf(part) } };
}

/** The largest comes first. */
export function componentsOf(shape: Shape): Part[] {
  const components = connectedComponents(shape).map((vertices) => partOf(shape, vertices));
  return components.sort((a, b) => b.shape.n - a.shape.n);
}
