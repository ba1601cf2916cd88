import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Algorithm } from '../catalogue/algorithms';
import type { Instance } from '../core/graph/instance';
import type { Problem } from '../core/problems';
import type { Analysis } from '../language/analysis';
import type { Milestone } from '../protocol/view';
import type { PolytopeResult } from '../schema/polytope';
import type { CompareResult, LpResult, PointResult, SolveResult } from '../schema/results';

/** A result with the instance that its vertex numbers refer to. */
export interface Computed<Result> {
  readonly result: Result;
  readonly instance: Instance;
  /** True unless it belongs to the present text and choices. Match vertices by name then. */
  readonly outdated: boolean;
}

/** All that is known about one open document. Features are plain functions of this. */
export interface DocumentState {
  readonly document: TextDocument;
  readonly analysis: Analysis;
  /** The problem and relaxation that are shown: the file's, unless the user chose others. */
  readonly problem: Problem;
  readonly relaxation: string;
  readonly lp?: Computed<LpResult>;
  /** The last algorithm that the user ran, or its best answer so far. */
  readonly run?: Computed<SolveResult>;
  /** How `run` got there. The last entry is for its end, or for now. */
  readonly history?: readonly Milestone[];
  /** The exact solver's background answer, on small graphs. */
  readonly optimum?: Computed<SolveResult>;
  readonly comparison?: Computed<CompareResult>;
  readonly polytope?: Computed<PolytopeResult>;
  /** The verdicts on the file's `point` lines. */
  readonly verdicts?: Computed<PointResult>;
  /** Whether the LP is being solved, or is about to be. */
  readonly solving?: boolean;
  /** What the user started that is still running. */
  readonly running?: readonly (Algorithm | 'compare' | 'polytope')[];
  /** What is being worked on, in words, such as `Solving orient-cycle`. */
  readonly activity?: string;
  /** Why the last solve gave no answer. */
  readonly failure?: string;
}

/** The result, if it belongs to the present text and choices. */
export function current<Result>(computed: Computed<Result> | undefined): Result | undefined {
  return computed?.outdated ? undefined : computed?.result;
}
