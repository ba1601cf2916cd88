/** Turns a file in any format into the text of a new .fvsg document. */
export const IMPORT_REQUEST = 'fvsg/import';

export interface ImportFile {
  readonly name: string;
  readonly base64: string;
}

/** How to read a file. What is left out is found from the file. */
export interface ImportChoice {
  readonly format?: string;
  readonly columns?: readonly [string, string];
  readonly header?: boolean;
  readonly names?: 'id' | 'label';
  readonly encoding?: string;
}

/** One way to read a file, in words. */
export interface ImportPreview {
  /** The format, the columns and the size. */
  readonly reading: string;
  readonly firstEdges: string;
}

/** What the user can choose from. */
export interface ImportMenu {
  readonly formats: readonly { readonly name: string; readonly title: string }[];
  /** Empty unless the file has rows and columns. */
  readonly columns: readonly { readonly title: string; readonly examples: string }[];
  /** The readings that fit a file which was refused. */
  readonly alternatives: readonly (ImportPreview & { readonly choice: ImportChoice })[];
}

export interface ImportParams {
  readonly file: ImportFile;
  readonly costs?: ImportFile;
  readonly choice?: ImportChoice;
  readonly multigraph?: boolean;
  /** Which graph of a file with several, from 1. */
  readonly graph?: number;
}

export type ImportResult =
  | {
      readonly kind: 'imported';
      readonly text: string;
      /** Left out for text that was .fvsg already. */
      readonly preview?: ImportPreview;
      readonly menu: ImportMenu;
      readonly notices: readonly string[];
      readonly hasCosts: boolean;
      /** Whether `multigraph` would give more edges. */
      readonly merged: boolean;
    }
  | { readonly kind: 'several'; readonly count: number }
  | { readonly kind: 'failed'; readonly message: string; readonly menu: ImportMenu };
