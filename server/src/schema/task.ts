import type { Algorithm } from '../catalogue/algorithms';
import type { SolverName } from '../catalogue/solvers';
import type { Problem } from '../core/problems';
import type { PolytopeResult } from './polytope';
import type {
  CompareResult,
  LpResult,
  ModelResult,
  PointResult,
  RangeResult,
  SolveResult,
} from './results';
import type { WarmStart } from './warm-start';

interface TaskBase {
  readonly problem: Problem;
  readonly solver: SolverName;
}

export interface LpTask extends TaskBase {
  readonly kind: 'lp';
  readonly relaxation: string;
  readonly certificate?: boolean;
  /** Allows the solve to end once upperBound ≤ (1 + tolerance) × value. */
  readonly tolerance?: number;
  /** Also give the orientation y or the labels z. */
  readonly helpers?: boolean;
  /** On a large graph, start from an earlier result's `state`. */
  readonly warmStart?: WarmStart;
  /** On a large graph, add `state` to the result and to each report. */
  readonly keepState?: boolean;
  /** Also give the tight rows and the reduced costs. */
  readonly explain?: boolean;
}

export interface SolveTask extends TaskBase {
  readonly kind: 'solve';
  readonly algorithm: Algorithm;
  /** For iterative rounding. Leave it out unless the user named one. */
  readonly relaxation?: string;
  readonly certificate?: boolean;
  /** With `certificate`, for a search: prove the optimum, and state no bound without proof. */
  readonly prove?: boolean;
  /** With `prove`: a feasible, minimal set. It is the answer, unless a cheaper one is found. */
  readonly knownSet?: readonly number[];
  /** Record the steps of primal-dual or iterative rounding. */
  readonly trace?: boolean;
  /** Report what each engine of the exact solver did. */
  readonly statistics?: boolean;
  /** How many threads the exact solver may use. The default follows the machine's cores. */
  readonly threads?: number;
}

export interface CompareTask extends TaskBase {
  readonly kind: 'compare';
  /** Passed on to each LP, and as `trace` to each algorithm. */
  readonly explain?: boolean;
}

/** The least and greatest x of one vertex over all optimal solutions. */
export interface RangeTask extends TaskBase {
  readonly kind: 'range';
  readonly relaxation: string;
  readonly vertex: number;
}

/** Tests a point against every relaxation of the problem. */
export interface PointTask extends TaskBase {
  readonly kind: 'point';
  /** One exact coordinate for each vertex, such as `2/3`. */
  readonly point: readonly string[];
}

/** Writes a relaxation as a file for another solver. */
export interface ModelTask extends TaskBase {
  readonly kind: 'model';
  readonly relaxation: string;
  readonly format: 'lp' | 'mps';
  readonly integer: boolean;
}

/** Studies a relaxation's whole polytope. */
export interface PolytopeTask extends TaskBase {
  readonly kind: 'polytope';
  readonly relaxation: string;
  /** Another relaxation, to see whether either polytope contains the other. */
  readonly against?: string;
  /** Also give every point and facet, or one from each orbit. */
  readonly list?: 'all' | 'orbits';
  /** Keep the lists short, and give each point its tight facets. */
  readonly explain?: boolean;
  /** How long to search for bad costs once enumeration cannot go on. Default: until stopped. */
  readonly searchSeconds?: number;
}

export type Task =
  PolytopeTask | LpTask | SolveTask | CompareTask | RangeTask | PointTask | ModelTask;

interface ResultByKind {
  lp: LpResult;
  solve: SolveResult;
  compare: CompareResult;
  range: RangeResult;
  point: PointResult;
  model: ModelResult;
  polytope: PolytopeResult;
}
export type ResultOf<T extends Task> = ResultByKind[T['kind']];
export type TaskResult = ResultOf<Task>;
