import type { Multigraph } from '../model/multigraph';

/** Splits a graph into components that can be solved separately. */
export class Splitter {
  /** When the depth-first search reached each vertex; 0 if it has not. */
  private readonly entered: Int32Array;
  /** The earliest `entered` that a back edge from the subtree of each vertex reaches. */
  private readonly lowest: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly path: Int32Array;
  /** 1 once the search has passed over the edge by which it came to this vertex. */
  private readonly sawParent: Uint8Array;

  constructor(capacity: number) {
    this.entered = new Int32Array(capacity);
    this.lowest = new Int32Array(capacity);
    this.nextArc = new Int32Array(capacity);
    this.path = new Int32Array(capacity);
    this.sawParent = new Uint8Array(capacity);
  }

  /** Removes the edges that lie on no cycle, and tells whether there were any. */
  removeBridges(graph: Multigraph): boolean {
    const bridges = this.bridges(graph);
    for (let i = 0; i < bridges.length; i += 2) graph.unlink(bridges[i], bridges[i + 1]);
    return bridges.length > 0;
  }

  /** The ends of the edges that `removeBridges` removes, pair by pair. */
  bridges(graph: Multigraph): number[] {
    // A bridge can join two cycles that are each allowed alone.
    if (graph.cyclesAllowed > 0) return [];
    const { entered, lowest, nextArc, path, sawParent } = this;
    const bridges: number[] = [];
    entered.fill(0, 0, graph.n);
    let clock = 0;
    for (let root = 0; root < graph.n; root++) {
      if (entered[root] > 0 || !graph.alive[root]) continue;
      path[0] = root;
      for (let depth = 0; depth >= 0;) {
        const v = path[depth];
        if (entered[v] === 0) {
          clock++;
          entered[v] = clock;
          lowest[v] = clock;
          nextArc[v] = 0;
          sawParent[v] = 0;
        }
        const list = graph.neighbours[v];
        const parent = depth > 0 ? path[depth - 1] : -1;
        let arc = nextArc[v];
        for (; arc < list.length && entered[list[arc]] > 0; arc++) {
          const u = list[arc];
          if (u === parent && sawParent[v] === 0) sawParent[v] = 1;
          else if (entered[u] < lowest[v]) lowest[v] = entered[u];
        }
        if (arc < list.length) {
          nextArc[v] = arc + 1;
          depth++;
          path[depth] = list[arc];
        } else {
          depth--;
          if (depth < 0) break;
          if (lowest[v] > entered[parent]) bridges.push(v, parent);
          else if (lowest[v] < lowest[parent]) lowest[parent] = lowest[v];
        }
      }
    }
    return bridges;
  }

  /** Copies of the components that have a terminal, smallest first. */
  components(graph: Multigraph): Multigraph[] {
    const position = this.entered.fill(-1, 0, graph.n);
    const parts: Multigraph[] = [];
    for (let root = 0; root < graph.n; root++) {
      if (position[root] >= 0 || !graph.alive[root]) continue;
      const vertices = [root];
      position[root] = 0;
      for (let i = 0; i < vertices.length; i++) {
        for (const u of graph.neighbours[vertices[i]]) {
          if (position[u] >= 0) continue;
          position[u] = vertices.length;
          vertices.push(u);
        }
      }
      if (vertices.some((v) => graph.terminal[v])) parts.push(graph.extract(vertices, position));
    }
    return parts.sort((a, b) => a.n - b.n);
  }
}
