import type { Instance } from '../core/graph/instance';
import type { Problem } from '../core/problems';
import type { Analysis } from '../language/analysis';
import type { PrintOptions } from '../language/print';
import type { ParsedGraph, ParseOptions } from './input';
import type { Sample } from './text/sample';
import type { Written } from './writers/losses';

export interface ReaderOptions extends ParseOptions {
  readonly problem?: Problem;
}

export interface ReadGraph extends ParsedGraph {
  /** Only .fvsg text has one. Its errors are among the notices, and are not thrown. */
  readonly analysis?: Analysis;
}

export type Reader = (text: string, options: ReaderOptions) => Iterable<ReadGraph>;

/** Only .fvsg holds the `options`; they are choices about a run, not part of the graph. */
export type Writer = (instance: Instance, options: PrintOptions) => Written;

/** Kinds of text that only one format has, strongest first. */
export const SIGNATURES = ['start', 'keyword', 'lines'] as const;

/** How to recognise a format. A signature counts more than the extension, and a shape less. */
export interface Detection {
  /** Tests of the file's first characters, of a keyword, or of the format's typical lines. */
  readonly signature?: Partial<Record<(typeof SIGNATURES)[number], (sample: Sample) => boolean>>;
  /**
   * What one of the format's extensions says about a file:
   * - `certain`: it has this format, whatever it holds;
   * - `likely`: it has this format, unless it has the signature of another;
   * - `table`: the same, but its rows and columns may have any shape;
   * - `list`: the same, with any separator. Other shapes need more to show for them;
   * - `ambiguous`: other formats use the extension too, so the content decides.
   */
  readonly extension: 'certain' | 'likely' | 'table' | 'list' | 'ambiguous';
  /** Whether the lines can only be of this format. What no format claims goes to `unmarked.ts`. */
  readonly shape?: (sample: Sample, hasKnownExtension: boolean) => boolean;
}

/** A reader that needs a library is imported on demand, so that other files do not wait for it. */
type Readable = { readonly read: Reader } | { readonly loadReader: () => Promise<Reader> };

export type FormatDescriptor = Readable & {
  readonly title: string;
  /** In lower case, without the dot. */
  readonly extensions: readonly string[];
  /** Other names that `--format` accepts. */
  readonly aliases?: readonly string[];
  readonly detect: Detection;
  /** With a writer, the format is a choice of `convert --to`. */
  readonly write?: Writer;
};
