import type { Budget } from '../../core/budget';

export interface SparseVector {
  readonly indices: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

export interface Bounds {
  readonly lower: number;
  /** `Infinity` for none. */
  readonly upper: number;
}

/** `indices` are columns, each at most once. */
export interface LinearRow extends SparseVector, Bounds {}

export interface Column extends Bounds {
  readonly cost: number;
  /** Its coefficients in rows that the model already has. */
  readonly entries?: SparseVector;
}

export interface LpSolution {
  /** `failed`: the solver gave up, usually for numerical reasons. */
  readonly status: 'optimal' | 'infeasible' | 'stopped' | 'failed';
  /** By column and by row. Unless optimal they are the last iterate, or zeros. */
  readonly primal: Float64Array;
  /** Non-negative for a row at its lower bound. */
  readonly dual: Float64Array;
}

/**
 * `simplex` starts from the last basis. So does `short-simplex`, which is quicker to start but may
 * need more pivots. `interior-point` starts from nothing, and ends near the
 * middle of the optimal face. `crossover` does the same, and then moves to a basis.
 */
export type Method = 'simplex' | 'short-simplex' | 'crossover' | 'interior-point';

/** A minimisation that can be changed and solved again. Call `dispose` when done. */
export interface LpModel {
  addColumns(columns: readonly Column[]): void;
  addRows(rows: readonly LinearRow[]): void;
  /** `rows` ascending. Later rows move up. */
  deleteRows(rows: readonly number[]): void;
  /** One for every column. */
  setCosts(costs: Float64Array): void;
  setColumnBounds(columns: readonly number[], bounds: readonly Bounds[]): void;
  setRowBounds(rows: readonly number[], bounds: readonly Bounds[]): void;
  /** Simplex fails after `pivotLimit` pivots. A solver with only one method ignores both. */
  solve(budget: Budget, method?: Method, pivotLimit?: number): LpSolution;
  dispose(): void;
}

export interface Solver {
  /** Whether it knows the methods `crossover` and `interior-point`. */
  readonly hasInteriorPoint: boolean;
  createModel(): LpModel;
}
