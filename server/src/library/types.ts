// The library's public types. The build makes the package's declarations from this file and
// index.ts, so import no internal type but `Choice`. The compiler checks that results fit them.
import type { Choice } from './choices';

export type Problem = Choice<'Problem'>;
export type Algorithm = Choice<'Algorithm'>;
export type Solver = Choice<'Solver'>;
export type Relaxation = Choice<'Relaxation'>;

export interface LpOptions {
  /** Default `fvs`. */
  problem?: Problem;
  /** The default depends on the problem. For `solve`, only iterative rounding uses it. */
  relaxation?: Relaxation;
  /** Default `highs`. */
  solver?: Solver;
  /** For sfvs, in place of the node attribute `terminal`. */
  terminals?: Iterable<string | number>;
  /** In seconds, from the call. */
  timeLimit?: number;
  /** Aborting does not reject: the promise resolves with the best answer so far, marked as stopped. */
  signal?: AbortSignal;
  /** For `lp`: it may stop once upperBound ≤ (1 + tolerance) × value. */
  tolerance?: number;
  /** For `lp`: add the orientation `y`, or the labels `z`. */
  helpers?: boolean;
  /** Add a proof that `fvsg verify` can check. */
  certificate?: boolean;
  /** Called with each warning about how the graph was read, such as that directions were ignored. */
  onNotice?: (message: string) => void;
}

export interface SolveOptions extends LpOptions {
  /** Default `primal-dual`. */
  algorithm?: Algorithm;
  /** How many threads `exact` may use. The default follows the machine's cores. */
  threads?: number;
  /** For `exact`: add a certificate that proves the optimum, or the best bound reached. */
  prove?: boolean;
  /** Called with each better set or bound while the algorithm runs. */
  onProgress?: (best: SolveResult) => void;
}

export interface AssignOptions {
  /** The node attribute to set. Default `x` for `lp`, and `deleted` for `solve`. */
  attribute?: string;
}

/** Each is the command line's flag of the same name. */
export interface ReadOptions {
  /** Its extension helps to find the format. The file is not opened. */
  fileName?: string;
  format?: string;
  /** The columns of an edge's ends: each a name, or a number from 1. */
  columns?: readonly [string | number, string | number];
  /** Whether a table's first row is a header. */
  header?: boolean;
  names?: 'id' | 'label';
  /** For bytes whose encoding cannot be detected. */
  encoding?: string;
  /** Keep repeated edges as parallel edges. */
  multigraph?: boolean;
  /** Which graph of a file with several, from 1. */
  graph?: number;
  /** Called with each warning about how the file was read. */
  onNotice?: (message: string) => void;
}

export interface WriteOptions extends Pick<
  LpOptions,
  'problem' | 'relaxation' | 'terminals' | 'onNotice'
> {
  /** Written at the top of the text. */
  comment?: string;
}

/** Each `exact…` field is a fraction such as `"1/3"`, or null unless exact arithmetic confirmed it. */
export interface Result {
  problem: Problem;
  vertices: number;
  edges: number;
  /** Set if the run did not reach its end. */
  stopReason?: 'interrupted' | 'numerical' | 'size';
  /** When infeasible: undeletable vertices that form a forbidden subgraph. */
  obstruction?: string[];
  certificate?: object;
}

/** An edge by its ends. A third entry, from 1, names a further parallel copy. */
export type Edge = readonly [string, string] | readonly [string, string, number];

export interface LpResult extends Result {
  relaxation: string;
  solver: Solver;
  /** `approximate` only with the option `tolerance`. */
  status: 'optimal' | 'approximate' | 'stopped' | 'infeasible';
  /** A lower bound unless optimal, and null when infeasible. */
  value: number | null;
  exact: string | null;
  /** The cost of x, if x was checked against every row. The LP's value is at most this. */
  upperBound: number | null;
  /** Every node, in the graph's order. */
  x: Array<{ vertex: string; value: number; exact: string | null }>;
  /** With `helpers`: what each edge points at each of its ends. */
  y?: Array<{ edge: Edge; towards: string; value: number; exact: string | null }>;
  /** With `helpers`: the positive labels of each node. */
  z?: Array<{ vertex: string; label: Edge | 'root'; value: number; exact: string | null }>;
  maxX: number | null;
  exactMaxX: string | null;
  extremePoint: boolean;
  refutesConjecture?: true;
}

export interface SolveResult extends Result {
  algorithm: Algorithm;
  relaxation?: string;
  /** What iterative rounding rounded as well, if its first set missed the factor. */
  secondRelaxation?: string;
  /** `optimal` only if the bound proves it. */
  status: 'optimal' | 'feasible' | 'infeasible';
  /** Node keys: feasible and inclusion-minimal, also when stopped. */
  set: string[];
  cost: number | null;
  exactCost: string | null;
  lowerBound: number | null;
  exactLowerBound: string | null;
  /** cost ÷ lowerBound. */
  ratio: number | null;
  /** The factor that is proved for every graph, if there is one. */
  guarantee?: number;
  smallestTaken?: number;
}

export interface PolytopeOptions extends Omit<LpOptions, 'tolerance' | 'helpers' | 'certificate'> {
  /** Add `pointList` and `facetList`. */
  list?: boolean;
  /** Another relaxation, to see whether either polytope contains the other. */
  against?: Relaxation;
  /** Called about once a second with what is known so far. */
  onProgress?: (known: PolytopeResult) => void;
}

/** For every node, in the graph's order. The cost `"inf"` has the value null. */
export type NodeValues = Array<{ vertex: string; value: number | null; exact: string }>;

/** Σ coefficient·x ≥ rightSide. */
export interface Row {
  /** Such as `cycle`, `weak density` or `upper bound`. Null for a sum of rows with no name. */
  family: string | null;
  vertices: string[];
  /** The edges within `vertices` that a density row does not count. */
  withoutEdges: Array<[string, string]>;
  terms: Array<{ vertex: string; coefficient: number }>;
  rightSide: number;
}

/** Unless it is complete, the counts and the gap are lower bounds, and `smallestMaxX` an upper one. */
export interface PolytopeResult extends Omit<Result, 'stopReason' | 'certificate'> {
  relaxation: string;
  status: 'complete' | 'stopped' | 'infeasible';
  stopReason?: 'interrupted' | 'numerical' | 'size';
  extremePoints: number;
  fractionalPoints: number;
  facets: number;
  /** The order of the graph's symmetry group, if it was found. */
  symmetries: number | null;
  pointOrbits: number;
  facetOrbits: number;
  /** Nodes that have x = 1 in the whole polytope. */
  forced: string[];
  smallestMaxX: number | null;
  exactSmallestMaxX: string | null;
  smallestMaxXPoint: NodeValues;
  worstGap: number | null;
  exactWorstGap: string | null;
  worstCosts: NodeValues;
  refutesConjecture?: true;
  pointList?: Array<{ orbit: number; x: string[]; exactMaxX: string; exactGap: string | null }>;
  facetList?: Array<Row & { orbit: number }>;
  against?: {
    relaxation: string;
    /** Null if the run stopped before it knew. */
    contains: boolean | null;
    containedIn: boolean | null;
    separations: Array<{
      inside: string;
      outside: string;
      point: NodeValues;
      violated: Row & { leftSide: string };
    }>;
  };
}
