import type { Multigraph } from '../../model/multigraph';
import { addBit, hasBit } from './bits';

/** A graph as rows of bits. Vertices with many edges for their weight get the highest numbers. */
export class BitGraph {
  readonly n: number;
  /** The number of words in a set of vertices. */
  readonly width: number;
  /** The number that each vertex has in the multigraph. */
  readonly original: readonly number[];
  readonly weight: Float64Array;
  readonly loops: readonly number[];
  readonly cyclesAllowed: number;
  /** Row v of `joined[k]` has the vertices with more than k edges to v. */
  readonly joined: readonly [Int32Array, Int32Array, Int32Array];

  constructor(graph: Multigraph) {
    const { n, neighbours } = graph;
    const width = (n + 31) >> 5;
    this.n = n;
    this.width = width;
    this.original = busiestLast(graph);
    this.weight = Float64Array.from(this.original, (v) => graph.weight[v]);
    this.loops = this.original.map((v) => graph.loops[v]);
    this.cyclesAllowed = graph.cyclesAllowed;
    this.joined = [new Int32Array(n * width), new Int32Array(n * width), new Int32Array(n * width)];
    const place = new Int32Array(n);
    this.original.forEach((v, i) => (place[v] = i));
    this.original.forEach((v, i) => {
      for (const u of neighbours[v]) {
        const rows = this.joined.find((each) => !hasBit(each, place[u], i * width));
        if (rows) addBit(rows, place[u], i * width);
      }
    });
  }
}

/** Fills the order from its end, each time with the busiest vertex among those that are left. */
function busiestLast({ neighbours, weight }: Multigraph): number[] {
  const degree = neighbours.map((list) => list.length);
  const left = new Set(degree.keys());
  const order: number[] = [];
  while (left.size > 0) {
    let best = -1;
    for (const v of left) {
      if (best < 0 || degree[v] / weight[v] >= degree[best] / weight[best]) best = v;
    }
    left.delete(best);
    order.push(best);
    for (const u of neighbours[best]) degree[u]--;
  }
  return order.reverse();
}
