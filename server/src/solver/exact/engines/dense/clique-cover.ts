import type { BitGraph } from './bit-graph';
import { addBit, firstBit, firstBitAvoiding, hasBit, lowestBit, removeBit } from './bits';
import type { SearchNode } from './node';

/**
 * Bounds the weight that can still stay, by covering the candidates' weights with groups. Of a
 * clique, two vertices can stay. Of a group in which each two close a cycle, one can. In pfds it is
 * one more.
 */
export class CliqueCover {
  /** The candidates with weight that is not yet covered, and that weight. */
  private readonly open: Int32Array;
  private readonly residual: Float64Array;
  /** The candidates next to a tree. */
  private readonly attached: Int32Array;
  /** The group that is growing, and the vertices that may still join it. */
  private readonly members: Int32Array;
  private readonly pool: Int32Array;

  constructor(private readonly graph: BitGraph) {
    this.open = new Int32Array(graph.width);
    this.residual = new Float64Array(graph.n);
    this.attached = new Int32Array(graph.width);
    this.members = new Int32Array(graph.n);
    this.pool = new Int32Array(graph.width);
  }

  /** Sets the node's branches: without them, at most `room` more weight can stay. */
  chooseBranches(node: SearchNode, room: number): void {
    const { open, residual, attached, members } = this;
    const { branches } = node;
    const { width, cyclesAllowed } = this.graph;
    this.start(node);
    // Vertices that are next to no tree have the fewest rivals, so they choose their groups first.
    let v = firstBitAvoiding(open, attached);
    for (; v >= 0 && room > 0; v = firstBitAvoiding(open, attached)) {
      const hasRivals = hasBit(attached, v);
      let size = hasRivals ? this.growRivals(node, v) : this.growClique(v);
      let staying = (hasRivals ? 1 : 2) + cyclesAllowed;
      if (size <= staying) size = staying = 1;
      let amount = residual[v];
      for (let i = 1; i < size; i++) amount = Math.min(amount, residual[members[i]]);
      if (amount * staying > room) {
        addBit(branches, v);
        removeBit(open, v);
        continue;
      }
      room -= amount * staying;
      for (let i = 0; i < size; i++) {
        residual[members[i]] -= amount;
        if (residual[members[i]] === 0) removeBit(open, members[i]);
      }
    }
    for (let i = 0; i < width; i++) branches[i] |= open[i];
  }

  private start({ candidates, branches, trees, treesEnd }: SearchNode): void {
    const { open, residual, attached } = this;
    const { width, weight } = this.graph;
    for (let i = 0; i < width; i++) {
      open[i] = candidates[i];
      branches[i] = 0;
      let beside = 0;
      for (let at = i; at < treesEnd; at += width) beside |= trees[at];
      attached[i] = beside;
      for (let word = open[i]; word !== 0; word &= word - 1) {
        const v = lowestBit(word, i);
        residual[v] = weight[v];
      }
    }
  }

  /** Each of these two fills `members`, starting with v, and returns their number. */
  private growRivals(node: SearchNode, v: number): number {
    const { open, pool, members } = this;
    for (let i = 0; i < pool.length; i++) pool[i] = open[i];
    let size = 0;
    for (let u = v; u >= 0; u = firstBit(pool)) {
      members[size++] = u;
      removeBit(pool, u);
      node.narrowToRivals(pool, u);
    }
    return size;
  }

  private growClique(v: number): number {
    const { open, pool, members, attached } = this;
    const { width, joined } = this.graph;
    const adjacent = joined[0];
    for (let i = 0; i < width; i++) pool[i] = open[i];
    let size = 0;
    for (let u = v; u >= 0; u = firstBitAvoiding(pool, attached)) {
      members[size++] = u;
      for (let i = 0; i < width; i++) pool[i] &= adjacent[u * width + i];
    }
    return size;
  }
}
