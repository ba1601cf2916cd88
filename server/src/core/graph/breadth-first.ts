import type { Adjacency } from './adjacency';

/**
 * Visits the vertices whose `hops` is −1, and sets `hops` to their distance from the sources.
 * Returns them in the order of the visits, the sources first.
 */
export function breadthFirst(
  { start, neighbour }: Adjacency,
  sources: readonly number[],
  hops: Int32Array,
): number[] {
  const order = [...sources];
  for (const source of sources) hops[source] = 0;
  for (let i = 0; i < order.length; i++) {
    const u = order[i];
    for (let arc = start[u]; arc < start[u + 1]; arc++) {
      const v = neighbour[arc];
      if (hops[v] >= 0) continue;
      hops[v] = hops[u] + 1;
      order.push(v);
    }
  }
  return order;
}

/** The number of edges on a shortest path to each vertex, or −1 if there is no path. */
export function hopsFrom(graph: Adjacency, source: number): Int32Array {
  const hops = noneVisited(graph);
  breadthFirst(graph, [source], hops);
  return hops;
}

/** The vertices of each connected component. */
export function connectedComponents(graph: Adjacency): number[][] {
  const hops = noneVisited(graph);
  const components: number[][] = [];
  for (let u = 0; u < hops.length; u++) {
    if (hops[u] < 0) components.push(breadthFirst(graph, [u], hops));
  }
  return components;
}

function noneVisited({ start }: Adjacency): Int32Array {
  return new Int32Array(start.length - 1).fill(-1);
}
