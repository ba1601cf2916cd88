import type { BitGraph } from './bit-graph';
import { addBit, hasBit, removeBit } from './bits';

/**
 * A node of the search: some vertices stay, and the candidates may still join them. Of a tree that
 * stays, only its neighbours matter. In pfds, an edge to a component with a cycle counts as a loop.
 */
export class SearchNode {
  /** The vertex that was kept last, and the weight of all the kept vertices that can be deleted. */
  vertex = -1;
  weight = 0;
  readonly candidates: Int32Array;
  /** The candidates that would close one cycle. Only pfds has any. */
  readonly closing: Int32Array;
  /** The candidates that the search must still try here. */
  readonly branches: Int32Array;
  /** For each tree, the set of candidates next to it. */
  readonly trees: Int32Array;
  /** The number of words of `trees` that are in use. */
  treesEnd = 0;

  constructor(
    private readonly graph: BitGraph,
    maxTrees: number,
  ) {
    this.candidates = new Int32Array(graph.width);
    this.closing = new Int32Array(graph.width);
    this.branches = new Int32Array(graph.width);
    this.trees = new Int32Array(maxTrees * graph.width);
  }

  /** The node at which nothing is kept. */
  static root(graph: BitGraph): SearchNode {
    const node = new SearchNode(graph, 0);
    graph.loops.forEach((loops, v) => {
      if (loops <= graph.cyclesAllowed) addBit(node.candidates, v);
      if (loops > 0) addBit(node.closing, v);
    });
    return node;
  }

  /** Makes `child` the node that also keeps v. Here, v is then no longer a candidate. */
  keep(v: number, child: SearchNode): void {
    const { candidates, closing, trees, treesEnd } = this;
    const { width, joined, cyclesAllowed, weight } = this.graph;
    const closes = hasBit(closing, v);
    removeBit(candidates, v);
    for (let i = 0; i < width; i++) {
      // The vertices with at least so many edges to the component that v makes.
      let once = joined[0][v * width + i];
      let twice = joined[1][v * width + i];
      let thrice = joined[2][v * width + i];
      for (let at = 0; at < treesEnd; at += width) {
        if (!hasBit(trees, v, at)) continue;
        thrice |= twice & trees[at + i];
        twice |= once & trees[at + i];
        once |= trees[at + i];
      }
      const oneCycle = closes ? once : twice;
      const twoCycles = (closes ? twice : thrice) | (oneCycle & closing[i]);
      child.candidates[i] = candidates[i] & ~(cyclesAllowed > 0 ? twoCycles : oneCycle);
      child.closing[i] = (closing[i] | oneCycle) & child.candidates[i];
      child.trees[i] = once & child.candidates[i];
    }
    let end = closes ? 0 : width;
    for (let at = 0; at < treesEnd; at += width) {
      if (hasBit(trees, v, at)) continue;
      let any = 0;
      for (let i = 0; i < width; i++) {
        child.trees[end + i] = trees[at + i] & child.candidates[i];
        any |= child.trees[end + i];
      }
      if (any !== 0) end += width;
    }
    child.treesEnd = end;
    child.vertex = v;
    child.weight = this.weight + (weight[v] === Infinity ? 0 : weight[v]);
  }

  /** Leaves in `set` only the vertices that would close a cycle together with v. */
  narrowToRivals(set: Int32Array, v: number): void {
    const { trees, treesEnd } = this;
    const { width, joined } = this.graph;
    const word = v >> 5;
    for (let i = 0; i < width; i++) {
      if (set[i] === 0) continue;
      let once = joined[0][v * width + i];
      let twice = joined[1][v * width + i];
      for (let at = 0; at < treesEnd; at += width) {
        // All ones if v is next to this tree. A branch here would often be mispredicted.
        const beside = trees[at + i] & -((trees[at + word] >>> v) & 1);
        twice |= once & beside;
        once |= beside;
      }
      set[i] &= twice;
    }
  }
}
