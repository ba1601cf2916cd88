import type { Adjacency } from './adjacency';

/** Finds the edges between two vertices by binary search. A `Map` is slow on millions of edges. */
export class EdgeFinder {
  private readonly start: Int32Array;
  /** The arcs at each vertex, sorted by neighbour and then by edge. */
  private readonly neighbour: Int32Array;
  private readonly edge: Int32Array;

  constructor({ start, neighbour, edge }: Adjacency) {
    this.start = start;
    this.neighbour = new Int32Array(neighbour.length);
    this.edge = new Int32Array(edge.length);
    const next = start.slice();
    for (let v = 0; v + 1 < start.length; v++) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const at = next[neighbour[arc]]++;
        this.neighbour[at] = v;
        this.edge[at] = edge[arc];
      }
    }
  }

  /** The edge uv that has `copy` parallel edges before it in the graph's order. */
  find(u: number, v: number, copy = 0): number | undefined {
    const end = this.start[u + 1];
    let low = this.start[u];
    for (let high = end; low < high;) {
      const middle = (low + high) >> 1;
      if (this.neighbour[middle] < v) low = middle + 1;
      else high = middle;
    }
    // A loop has two arcs.
    const at = low + (u === v ? 2 * copy : copy);
    return at < end && this.neighbour[at] === v ? this.edge[at] : undefined;
  }

  /** The edge from each vertex of a cycle to the next. Undefined if it is not a cycle. */
  around(cycle: readonly number[]): number[] | undefined {
    const edges = cycle.map((u, i) =>
      this.find(u, cycle[(i + 1) % cycle.length], cycle.length === 2 ? i : 0),
    );
    return edges.length > 0 && edges.every((edge) => edge !== undefined) ? edges : undefined;
  }

  /** Every edge with both ends in a small set. */
  within(vertices: readonly number[]): number[] {
    const edges: number[] = [];
    for (let i = 0; i < vertices.length; i++) {
      for (let j = 0; j <= i; j++) {
        for (let copy = 0; ; copy++) {
          const edge = this.find(vertices[i], vertices[j], copy);
          if (edge === undefined) break;
          edges.push(edge);
        }
      }
    }
    return edges;
  }

  /** For each edge, how many edges parallel to it come earlier. */
  copyNumbers(): Int32Array {
    const { start, neighbour, edge } = this;
    const copies = new Int32Array(edge.length / 2);
    for (let u = 0; u + 1 < start.length; u++) {
      for (let arc = start[u] + 1; arc < start[u + 1]; arc++) {
        const isNextCopy = neighbour[arc] === neighbour[arc - 1] && edge[arc] !== edge[arc - 1];
        if (isNextCopy) copies[edge[arc]] = copies[edge[arc - 1]] + 1;
      }
    }
    return copies;
  }
}
