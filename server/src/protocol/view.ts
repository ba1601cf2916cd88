// Messages of the graph view. The webview bundles this file, so it imports only types.
import type { Algorithm } from '../catalogue/algorithms';
import type { Quantity } from '../core/numbers/rational';
import type { Arrow } from '../drawing/figure/figure';
import type { DrawnGraph, Highlight, Overlay } from '../drawing/figure/overlay';

/** `ViewParams` to `ViewModel`, or null if the document is not open. */
export const VIEW_REQUEST = 'fvsg/view';
/** `LocateParams` to the `Range` of the vertex's definition, or null. */
export const LOCATE_REQUEST = 'fvsg/locateVertex';
/** `TextDocumentPositionParams` to the names of the vertices mentioned there. */
export const VERTICES_AT_REQUEST = 'fvsg/verticesAt';

export interface LocateParams {
  readonly uri: string;
  readonly name: string;
}

export interface ViewQuery {
  /** Asks for a neighbourhood, also where the whole graph could be drawn. */
  readonly local?: boolean;
  /** Asks for the 2-core alone. */
  readonly core?: boolean;
  /** Names, or parts of names. The first that is found is the middle of a neighbourhood. */
  readonly centres?: readonly string[];
  readonly radius?: number;
  /** Whether to send the orientation y. The default depends on the relaxation. */
  readonly arrows?: boolean;
  /** Ignored unless `run` is the id of the present run. */
  readonly step?: { readonly run: number; readonly index: number };
  /** Asks for the polytope's lists, and for the extreme point with this id. */
  readonly polytope?: { readonly point?: string };
}

export interface ViewParams extends ViewQuery {
  readonly uri: string;
}

export interface RowView extends Highlight {
  /** The same for as long as the row exists, also after an edit. */
  readonly id: string;
  /** Its vertices by name, shortened if there are many. */
  readonly members: string;
  readonly dual: string;
}

export interface LpView {
  readonly summary: string;
  readonly outdated: boolean;
  readonly x: readonly (Quantity | null)[];
  /** Whether there is a current y, and that y if the query asked for it. */
  readonly hasArrows: boolean;
  readonly arrows?: readonly Arrow[];
  readonly rows: readonly RowView[];
  /** How many tight rows have a vertex in the drawing. `rows` may hold fewer. */
  readonly rowCount: number;
}

/** What a run had reached, so many seconds after its start. */
export interface Milestone {
  readonly seconds: number;
  readonly cost: number;
  readonly bound: number;
}

export interface RunView {
  readonly id: number;
  readonly summary: string;
  readonly outdated: boolean;
  readonly set: readonly number[];
  /** `share` is bound ÷ cost, and `ratio` the factor that this proves. Left out when infeasible. */
  readonly bar?: {
    readonly share: number;
    readonly bound: string;
    readonly cost: string;
    readonly ratio?: string;
  };
  /** Only for a search that has taken over a second. */
  readonly history?: readonly Milestone[];
  readonly isRunning: boolean;
  /** With a frame for the start and one for the end; 0 if the run has no steps. */
  readonly stepCount: number;
  readonly algorithm: Algorithm;
}

/** The set of the file's `delete` lines. */
export interface DeletionView {
  /** The lines as written, so that the view can tell when they change. */
  readonly text: string;
  readonly summary: string;
  readonly set: readonly number[];
  readonly survivor?: Highlight;
}

/** One line of a list: a short title, a text that may be cut, and a short note. */
export interface OptionView {
  readonly id: string;
  readonly cells: readonly [string, string, string];
  readonly tooltip: string;
}

export interface PolytopeRowView extends OptionView, Highlight {}

/** It has only `isRunning` until there is a result and the query asks for it. */
export interface PolytopeView {
  readonly isRunning: boolean;
  readonly isComplete?: boolean;
  readonly outdated?: boolean;
  readonly facts?: readonly string[];
  readonly hasWorstCosts?: boolean;
  readonly pointsHeading?: string;
  readonly points?: readonly OptionView[];
  readonly rowsHeading?: string;
  /** The facets through the chosen point, or else one from each orbit. */
  readonly rows?: readonly PolytopeRowView[];
  readonly chosen?: {
    readonly summary: string;
    readonly x: readonly (Quantity | null)[];
    /** The point as `point` lines. */
    readonly lines: string;
  };
}

export interface StepView extends Omit<Overlay, 'caption'> {
  readonly index: number;
  readonly sentence: string;
}

export interface Neighbourhood {
  readonly centre: string;
  readonly radius: number;
  /** The whole graph is too large to draw. */
  readonly forced: boolean;
  /** Not everything within the radius fitted. */
  readonly cut: boolean;
}

/** Every vertex number in it refers to `graph`. */
export interface ViewModel {
  readonly uri: string;
  readonly graph: DrawnGraph;
  /** The size of the whole graph, in words. */
  readonly size: string;
  readonly neighbourhood?: Neighbourhood;
  /** Set if `graph` is the 2-core: a sentence that says so. */
  readonly core?: string;
  readonly hasErrors: boolean;
  readonly activity?: string;
  readonly failure?: string;
  readonly lp?: LpView;
  readonly run?: RunView;
  readonly deletion?: DeletionView;
  readonly step?: StepView;
  /** Left out on a large graph, until the user asks for its polytope. */
  readonly polytope?: PolytopeView;
  readonly obstruction?: Highlight;
}

export interface ExportChoice {
  readonly format: 'svg' | 'png' | 'tikz';
  /** In the colours of the theme, and not for white paper. */
  readonly themed: boolean;
}

export type ToWebview =
  /** This document has changed, or is now the one to show. The view should ask for it. */
  | { readonly type: 'changed'; readonly uri: string }
  /** The answer to each `query`. */
  | { readonly type: 'model'; readonly model: ViewModel }
  | { readonly type: 'unavailable'; readonly reason: string }
  | { readonly type: 'openPane'; readonly pane: 'polytope' }
  | { readonly type: 'cursor'; readonly names: readonly string[] }
  | { readonly type: 'export'; readonly choice: ExportChoice };

export type ViewCommand = Algorithm | 'stop' | 'insert' | 'export' | 'polytope' | 'worstCosts';

export type FromWebview =
  | { readonly type: 'ready' }
  | { readonly type: 'query'; readonly params: ViewParams }
  | { readonly type: 'reveal'; readonly name: string }
  | { readonly type: 'command'; readonly command: ViewCommand }
  | { readonly type: 'copy'; readonly text: string }
  /** The answer to `export`. A PNG is in base 64. */
  | { readonly type: 'exported'; readonly data: string }
  | { readonly type: 'exportFailed'; readonly reason: string };
