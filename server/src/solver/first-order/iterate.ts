import { edgeCount, type Graph } from '../../core/graph/instance';
import { CoverRows } from './cover-rows';

/** A primal and a dual point. Neither need be feasible. Duals are in the units of the costs. */
export class FirstOrderIterate {
  readonly x: Float64Array;
  /** y_{e,u}, by half-edge. Empty without orientation rows, as are the two duals. */
  readonly y: Float64Array;
  /** For x_u + x_v + y_{e,u} + y_{e,v} ≥ 1. */
  readonly edgeDual: Float64Array;
  /** For x_u + Σ y_{e,u} ≤ 1. */
  readonly vertexDual: Float64Array;
  /** 1 for an edge that is not oriented. Its y and its dual stay 0. */
  readonly hasNoRow: Uint8Array;
  readonly rows = new CoverRows();
  /** Whether a row may have the member n + e, which stands for y_{e,u} + y_{e,v}. Edges come last. */
  rowsHaveEdges = false;
  /** Makes the dual steps longer and the primal ones shorter. */
  primalWeight = 1;

  constructor(
    graph: Graph,
    readonly hasOrientation: boolean,
    onlyAtTerminals = false,
  ) {
    const edges = hasOrientation ? edgeCount(graph) : 0;
    this.x = new Float64Array(graph.n);
    this.y = new Float64Array(2 * edges);
    this.edgeDual = new Float64Array(edges);
    this.vertexDual = new Float64Array(graph.n);
    this.hasNoRow = new Uint8Array(edges);
    const { ends, terminal } = graph;
    for (let e = 0; e < edges && onlyAtTerminals; e++) {
      this.hasNoRow[e] = Number(!terminal[ends[2 * e]] && !terminal[ends[2 * e + 1]]);
    }
  }

  /** For each edge, the total weight of the rows that have it. Undefined unless `rowsHaveEdges`. */
  edgeLoads(weightOf: (row: number) => number): Float64Array | undefined {
    if (!this.rowsHaveEdges) return undefined;
    const { count, starts, members } = this.rows;
    const n = this.x.length;
    const loads = new Float64Array(this.edgeDual.length);
    for (let row = 0; row < count; row++) {
      const weight = weightOf(row);
      for (let i = starts[row + 1] - 1; members[i] >= n; i--) loads[members[i] - n] += weight;
    }
    return loads;
  }
}
