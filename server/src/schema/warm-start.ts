/**
 * Where a first-order solve stood, by the vertex numbers of its instance. It is only a hint: a solve
 * that starts from it checks each edge and row against its own graph.
 */
export interface SolverState {
  /** For each vertex of the presolved graph: its number in the instance, its x and its dual. */
  readonly vertices: Int32Array;
  readonly x: Float32Array;
  readonly vertexDual: Float32Array;
  /** Edges and rows list places in `vertices`. */
  readonly ends: Int32Array;
  readonly y: Float32Array;
  readonly edgeDual: Float32Array;
  readonly rowStarts: Int32Array;
  readonly rowMembers: Int32Array;
  readonly rowDual: Float32Array;
}

export interface WarmStart {
  readonly state: SolverState;
  /** The number that each vertex of the earlier instance has now, or −1. Left out if none changed. */
  readonly renumbering?: Int32Array;
}
