import type { Instance } from '../../core/graph/instance';

/** Two K4 with a common edge. Presolve solves none of the problems on it, so every method runs. */
export const WARM_UP_GRAPH: Instance = {
  n: 6,
  ends: Int32Array.of(0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 2, 4, 2, 5, 3, 4, 3, 5, 4, 5),
  cost: Float64Array.of(2, 3, 5, 4, 2, 3),
  terminal: Uint8Array.of(1, 0, 1, 0, 1, 0),
  names: ['a', 'b', 'c', 'd', 'e', 'f'],
  exactCost: ['2', '3', '5', '4', '2', '3'],
};
