// What is kept when the text is edited, the panel is hidden or the window is reloaded.
import type { NamedGraph } from '../../../server/src/shared';
import { host } from '../host';

const VERSION = 1;
const MAX_DOCUMENTS = 5;
const SAVE_DELAY = 120;

/** The layout point in the middle of the window, and pixels for each unit. */
export interface Viewpoint {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

export interface Arrangement {
  /** The last placement of a complete graph; edits are compared with it. */
  placed?: { graph: NamedGraph; x: number[]; y: number[] };
  pinned: string[];
  /** Unset while the drawing is fitted to the window. */
  viewpoint?: Viewpoint;
}

export type Tab = 'vertices' | 'rows' | 'steps' | 'polytope';
export type Column = 'name' | 'cost' | 'degree' | 'value' | 'notes';

export interface DocumentMemory {
  readonly uri: string;
  readonly whole: Arrangement;
  nearby: Arrangement;
  ofCore?: Arrangement;
  ofRemains?: Arrangement;
  tab?: Tab;
  sort?: { readonly column: Column; readonly descending: boolean };
  remainsOnly?: boolean;
  core?: boolean;
  arrows?: boolean;
  local?: boolean;
  centre?: string;
  radius?: number;
}

interface Saved {
  readonly version: number;
  /** The extension reads this to restore the panel. */
  readonly uri: string;
  /** The most recent is first. */
  readonly documents: DocumentMemory[];
}

const saved = host.getState() as Saved | undefined;
let documents = saved?.version === VERSION ? saved.documents : [];
let timer: number | undefined;

export function memoryOf(uri: string): DocumentMemory {
  const blank = { uri, whole: { pinned: [] }, nearby: { pinned: [] } };
  const memory = documents.find((known) => known.uri === uri) ?? blank;
  documents = [memory, ...documents.filter((other) => other !== memory)].slice(0, MAX_DOCUMENTS);
  save();
  return memory;
}

export function save(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    host.setState({ version: VERSION, uri: documents[0].uri, documents } satisfies Saved);
  }, SAVE_DELAY);
}
