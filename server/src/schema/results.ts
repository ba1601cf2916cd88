// What tasks return. Vertices are indices into the instance that the task was given.
import type { Algorithm } from '../catalogue/algorithms';
import type { SolverName } from '../catalogue/solvers';
import type { Quantity } from '../core/numbers/rational';
import type { Problem } from '../core/problems';
import type { Certificate } from './certificate';
import type { SolverState } from './warm-start';

/**
 * `interrupted`: the time limit or Stop. `numerical`: floating point was not precise enough.
 * `size`: the answer, such as a proof, would be past a stated limit.
 */
export type StopReason = 'interrupted' | 'numerical' | 'size';

/** A row that holds with equality at x. */
export interface TightRow {
  /** What to call it, such as `cycle`, `2-pseudotree`, `weak density` or `orientation of edge`. */
  readonly title: string;
  /** `cycle`: the vertices are in order round it. `edge`: its two ends. */
  readonly shape: 'cycle' | 'set' | 'edge' | 'vertex';
  readonly vertices: readonly number[];
  readonly dual: Quantity;
}

/** y by half-edge: entry h is what edge h >> 1 points at the vertex `ends[h]`. */
export interface EdgeShares {
  readonly values: Float64Array;
  readonly exact: readonly string[] | null;
}

/** One positive z. The label is an edge, or `ROOT_LABEL`. */
export interface LabelAmount {
  readonly vertex: number;
  readonly label: number;
  readonly amount: Quantity;
}

export interface LpResult {
  readonly kind: 'lp';
  readonly problem: Problem;
  readonly relaxation: string;
  readonly solver: SolverName;
  /** `approximate`: the task has a tolerance, and `upperBound` is within it. */
  readonly status: 'optimal' | 'approximate' | 'stopped' | 'infeasible';
  readonly stopReason?: StopReason;
  /** Unless optimal, a valid lower bound. When infeasible, `Infinity`. */
  readonly value: Quantity;
  /** The cost of x, if x was checked against every row. When optimal, this is `value`. */
  readonly upperBound: Quantity | null;
  /** Without `upperBound`, the last iterate, which may violate rows. When infeasible, all 0. */
  readonly x: Float64Array;
  readonly exactX: readonly string[] | null;
  readonly maxX: Quantity;
  /** Whether x was chosen to be an extreme point in x alone. */
  readonly extremePoint: boolean;
  /** An exactly verified extreme point of `strong` with every x under 1/2, despite a cycle. */
  readonly refutesConjecture: boolean;
  /** With `helpers` or `explain`, if the relaxation has an orientation and x is inside it. */
  readonly y?: EdgeShares;
  /** With `helpers`, or where a certificate needs them: the labels of an optimal x. */
  readonly z?: readonly LabelAmount[];
  /** With `keepState`, if the first-order method ran. */
  readonly state?: SolverState;
  /** With `explain`: cycles and sets first, each by falling dual weight. */
  readonly tightRows?: readonly TightRow[];
  /** With `explain`: one for each vertex, `Infinity` where it is undeletable. */
  readonly reducedCosts?: readonly Quantity[];
  /** When infeasible: undeletable vertices that form a forbidden subgraph; a cycle is in order. */
  readonly obstruction?: readonly number[];
  readonly certificate?: Certificate;
}

export type Step =
  /** Primal-dual: these vertices left the graph, as they lie on nothing forbidden. */
  | { readonly kind: 'prune'; readonly vertices: readonly number[] }
  /** Primal-dual: one row's dual rose by `amount`, until `tight` was paid for and taken. */
  | {
      readonly kind: 'raise';
      readonly row: 'cycle' | 'two-pseudotree' | 'weak-density';
      /** A cycle is in order. */
      readonly vertices: readonly number[];
      readonly amount: Quantity;
      /** The residual cost of each of `vertices` afterwards. */
      readonly residuals: readonly Quantity[];
      readonly tight: number;
      /** The dual value so far. */
      readonly bound: Quantity;
    }
  /** Rounding: the LP of what remains, by its positive coordinates, and the vertices taken. */
  | {
      readonly kind: 'round';
      readonly value: Quantity;
      readonly support: readonly number[];
      readonly x: readonly Quantity[];
      readonly taken: readonly number[];
    }
  /** Rounding was stopped, and took these vertices without an LP to make the set feasible. */
  | { readonly kind: 'complete'; readonly taken: readonly number[] }
  /** Rounding: the set missed `factor` × `bound`, so it starts again on another relaxation. */
  | {
      readonly kind: 'second-lp';
      readonly relaxation: string;
      readonly factor: number;
      readonly cost: Quantity;
      readonly bound: Quantity;
    }
  /** Rounding: the second set was no cheaper, so the first is returned. */
  | { readonly kind: 'first-set'; readonly taken: readonly number[] }
  /** `needed`: the vertex stays in the set. Otherwise it goes back into the graph. */
  | { readonly kind: 'reverse-delete'; readonly vertex: number; readonly needed: boolean };

/** What one engine of the exact solver did, summed over all components. */
export interface EngineStatistics {
  readonly name: string;
  readonly thread: number;
  readonly seconds: number;
  /** The work between two pauses is one step. Its size differs from engine to engine. */
  readonly steps: number;
  /** The number of turns that found a better set, raised a bound, or solved a component. */
  readonly betterSets: number;
  readonly betterBounds: number;
  readonly solved: number;
}

export interface SolveResult {
  readonly kind: 'solve';
  readonly problem: Problem;
  readonly algorithm: Algorithm;
  /** The relaxation that iterative rounding used. */
  readonly relaxation?: string;
  /** The relaxation that it rounded as well, if the first set missed the factor. */
  readonly secondRelaxation?: string;
  /** `optimal` only if the bound proves it in exact arithmetic. */
  readonly status: 'optimal' | 'feasible' | 'infeasible';
  /** Set if the algorithm did not run to its end. */
  readonly stopReason?: StopReason;
  /** Feasible, inclusion-minimal and ascending. Empty when infeasible. */
  readonly set: readonly number[];
  /** Both are `Infinity` when infeasible. */
  readonly cost: Quantity;
  readonly lowerBound: Quantity;
  /** The factor proved for every graph, where there is one and the run finished. */
  readonly guarantee?: number;
  /** Rounding: the cost is at most the first LP value divided by this. */
  readonly smallestTaken?: number;
  readonly obstruction?: readonly number[];
  /** With `trace`, unless the run is too long to record. */
  readonly steps?: readonly Step[];
  /** With `statistics`: each engine that the exact solver started. */
  readonly statistics?: readonly EngineStatistics[];
  /** Why a further thread of the exact solver failed, if one did. The result is still valid. */
  readonly searchThreadError?: string;
  /** With `prove`: the search found that the set is optimal, though the proof may not show it. */
  readonly foundOptimal?: boolean;
  readonly certificate?: Certificate;
}

export interface CompareRow {
  /** A relaxation's name, or an algorithm's. */
  readonly name: string;
  readonly result: LpResult | SolveResult;
  readonly seconds: number;
  /**
   * For a relaxation, best known cost ÷ value. For an algorithm, cost ÷ best known cost.
   * It is the true ratio only if `best.optimal` and the row was not stopped. Null if undefined.
   */
  readonly gap: Quantity | null;
  /** The proved worst case, or null. */
  readonly provedGap: string | null;
}

export interface CompareResult {
  readonly kind: 'compare';
  readonly problem: Problem;
  /** Relaxations in the order of their table, then algorithms. */
  readonly rows: readonly CompareRow[];
  /** Names of the rows that have not finished. */
  readonly pending: readonly string[];
  readonly best: {
    readonly set: readonly number[];
    readonly cost: Quantity;
    readonly optimal: boolean;
  } | null;
}

export interface RangeResult {
  readonly kind: 'range';
  readonly vertex: number;
  /** Null if the LP is infeasible or the work was stopped. */
  readonly range: { readonly least: Quantity; readonly greatest: Quantity } | null;
}

/** A row `left ≥ right` or `left ≤ right` that the point fails, with both sides exact. */
export interface ViolatedRow {
  readonly title: string;
  readonly vertices: readonly number[];
  /** The row written out with vertex names, shortened if long: `x(a) + 2·x(b) ≥ 1`. Plain text. */
  readonly inequality: string;
  readonly left: string;
  readonly right: string;
}

export interface PointVerdict {
  readonly relaxation: string;
  /** `unknown`: stopped, or beyond exact arithmetic. */
  readonly verdict: 'inside' | 'outside' | 'unknown';
  readonly violated?: ViolatedRow;
}

export interface PointResult {
  readonly kind: 'point';
  readonly verdicts: readonly PointVerdict[];
}

export interface ModelResult {
  readonly kind: 'model';
  /** Null if the work was stopped before there was a model to write. */
  readonly text: string | null;
  /** Warnings for the user, such as that only generated rows were written. */
  readonly notices: readonly string[];
}
