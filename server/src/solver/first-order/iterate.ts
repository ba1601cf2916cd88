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
  readonly rows = new CoverRows();
  /** Makes the dual steps longer and the primal ones shorter. */
  primalWeight = 1;

  constructor(
    graph: Graph,
    readonly hasOrientation: boolean,
  ) {
    const edges = hasOrientation ? edgeCount(graph) : 0;
    this.x = new Float64Array(graph.n);
    this.y = new Float64Array(2 * edges);
    this.edgeDual = new Float64Array(edges);
    this.vertexDual = new Float64Array(graph.n);
  }
}
