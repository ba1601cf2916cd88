/** One rise of one dual variable, which ends with a vertex being taken. */
export interface Raise {
  readonly row: 'cycle' | 'two-pseudotree' | 'weak-density';
  /** A cover row's vertices, in paths that several rows may share. Empty for weak density. */
  readonly paths: readonly (readonly number[])[];
  /** How many vertices had left. Weak density is raised on all the others. */
  readonly from: number;
  readonly rightSide: number;
  readonly amount: number;
  readonly tight: number;
}

/** All that a primal-dual run did. Its bound, certificate and steps are read from this. */
export interface RunLog {
  readonly raises: readonly Raise[];
  /** Vertices in the order in which they left the graph, taken or pruned. */
  readonly order: readonly number[];
  readonly finished: boolean;
}
