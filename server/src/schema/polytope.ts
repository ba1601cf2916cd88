// What the polytope task returns. Vertices are indices into the instance that it was given.
import type { Quantity } from '../core/numbers/rational';
import type { Problem } from '../core/problems';
import type { StopReason } from './results';

/** One fraction for each vertex of the graph. */
export type ExactPoint = readonly string[];

export type RowFamily =
  | 'lower bound'
  | 'upper bound'
  | 'loop'
  | 'cycle'
  | '2-pseudotree'
  | 'weak density'
  | 'strong density';

/** Σ coefficient·x_vertex ≥ rightSide, in coprime whole numbers, without the fixed vertices. */
export interface PolytopeRow {
  /** Null for a sum of rows that has no name. */
  readonly family: RowFamily | null;
  /** The family's vertex set. A cycle is in order. */
  readonly vertices: readonly number[];
  /** The edges within `vertices` that a density row does not count, by their ends. */
  readonly withoutEdges: readonly (readonly [number, number])[];
  readonly terms: readonly (readonly [vertex: number, coefficient: number])[];
  readonly rightSide: number;
}

/** An orbit: all that the graph's symmetries map to each other. */
export interface Orbit<Member> {
  readonly size: number;
  /** Only the first, unless the task lists all. */
  readonly members: readonly Member[];
}

export interface PointOrbit extends Orbit<ExactPoint> {
  readonly maxX: Quantity;
  /** The greatest optimum ÷ c·x over all costs c. Null if it was not computed. */
  readonly gap: Quantity | null;
  /** With `explain`: some of the facets through the first member, and how many there are. */
  readonly tight?: { readonly rows: readonly PolytopeRow[]; readonly count: number };
}

export interface BadCosts {
  /** optimum ÷ lpValue, where 0 ÷ 0 is 1. */
  readonly gap: Quantity;
  /** For each vertex, a whole number or `inf`. */
  readonly costs: readonly string[];
  readonly optimum: Quantity;
  readonly lpValue: Quantity;
}

/** Whether the polytope of `inner` lies within that of `outer`. */
export interface Containment {
  readonly inner: string;
  readonly outer: string;
  /** Null if the work stopped before it was decided. */
  readonly holds: boolean | null;
  /** If not: a point of `inner`, a row of `outer`, and the row's left side at the point. */
  readonly witness?: { readonly x: ExactPoint; readonly row: PolytopeRow; readonly left: string };
}

/** `size`: the polytope is past the limits of enumeration. */
export type PolytopeStop = StopReason | 'size';

export interface PolytopeResult {
  readonly kind: 'polytope';
  readonly problem: Problem;
  readonly relaxation: string;
  readonly status: 'complete' | 'stopped' | 'infeasible';
  readonly stopReason?: PolytopeStop;
  /** When stopped, every count is of what is known. */
  readonly extremePoints: number;
  readonly fractionalPoints: number;
  readonly facets: number;
  readonly pointOrbits: number;
  readonly facetOrbits: number;
  /** The order of the graph's symmetry group. Null if it was not found in full. */
  readonly symmetries: number | null;
  /** Vertices that have x = 1 in the whole polytope. */
  readonly forced: readonly number[];
  /** When stopped, the least among the known points. Null if there is none. */
  readonly smallestMaxX: { readonly value: Quantity; readonly x: ExactPoint } | null;
  /** When stopped, the worst that were found. Null if infeasible. */
  readonly worst: BadCosts | null;
  readonly refutesConjecture: boolean;
  /** With `list`: points by falling gap, and facets by family and size. */
  readonly list?: {
    readonly points: readonly PointOrbit[];
    readonly facets: readonly Orbit<PolytopeRow>[];
  };
  /** With `against`: this relaxation within the other, then the other within this. */
  readonly against?: readonly [Containment, Containment];
  readonly obstruction?: readonly number[];
}
