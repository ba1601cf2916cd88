import type { Instance } from '../core/graph/instance';
import type { Problem } from '../core/problems';

/** UTF-16 offsets into the text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Replacement {
  readonly span: Span;
  readonly text: string;
}

/** One way to fix an issue. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly Replacement[];
}

export interface TextIssue {
  readonly span: Span;
  readonly severity: 'error' | 'warning' | 'information' | 'hint';
  readonly code: string;
  /** Plain text. */
  readonly message: string;
  /** The most likely comes first. */
  readonly fixes?: readonly Fix[];
}

/** Where the text names vertices. A range such as `v1..v9` is one mention of several. */
export interface Mention {
  readonly span: Span;
  readonly vertices: ArrayLike<number>;
}

/** The set that the `delete` lines name together. It is no part of the instance. */
export interface Deletion {
  /** In the order written, without repeats. */
  readonly set: readonly number[];
  readonly spans: readonly Span[];
}

/** What a text means. A line that does not parse is left out; of two values, the first counts. */
export interface Analysis {
  readonly text: string;
  readonly instance: Instance;
  readonly problem: Problem;
  /** The problem that a `problem` line names, even if an option overrides it. */
  readonly statedProblem?: Problem;
  /** Set only if a `relaxation` line names one of this problem. */
  readonly relaxation?: string;
  /** The exact coordinate of each vertex, and the `point` lines that gave them. */
  readonly point?: { readonly coordinates: readonly string[]; readonly spans: readonly Span[] };
  readonly deletion?: Deletion;
  /** In text order. Their number is limited. */
  readonly issues: readonly TextIssue[];
  readonly hasErrors: boolean;
  /** The mention that holds `offset`, or ends there. */
  mentionAt(offset: number): Mention | undefined;
  /** The mentions that overlap a span, in text order. */
  mentionsIn(span: Span): Iterable<Mention>;
  /** Every mention of a vertex, in text order. */
  mentionsOf(vertex: number): readonly Span[];
  /** Its `vertex` line if it has one, else its first use. */
  definitionOf(vertex: number): Span;
}

export interface AnalysisOptions {
  /** Overrides the file, and ignores a `relaxation` line of another problem. */
  readonly problem?: Problem;
  readonly multigraph?: boolean;
}
