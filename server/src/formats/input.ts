import type { Instance } from '../core/graph/instance';

/** Something that the user should know about how a file was read. Places count from 1. */
export interface Notice {
  readonly severity: 'error' | 'warning' | 'information' | 'hint';
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export interface ParsedGraph {
  readonly instance: Instance;
  readonly notices: readonly Notice[];
  /** How the file was read, such as `CSV, columns 2 and 3`. */
  readonly readAs?: string;
  /** Whether repeated edges were read as one. */
  readonly merged?: boolean;
  /** For a file of one graph a line: the line that gave this one. */
  readonly encoded?: { readonly text: string; readonly line: number };
}

export interface ParseOptions {
  /** Keep repeated edges, also in a format where they usually mean one edge. */
  readonly multigraph?: boolean;
  /** Which text names a vertex that has both. `best` takes the labels if they are distinct. */
  readonly names?: 'id' | 'label' | 'best';
  /** The columns of a table that hold an edge's ends: each a name, or a number from 1. */
  readonly columns?: readonly [string, string];
  /** Whether a table's first row is a header. */
  readonly header?: boolean;
}

/** The only error that a reader throws. Its message names the cause and, if it can, the fix. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }
}

/** Each bundle has its own copy of the class, so `instanceof` would not do. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

/** The user's text inside a message: short, on one line, with no control characters. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
}
