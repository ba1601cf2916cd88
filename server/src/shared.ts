// All that the client may use of the server's code. A bundle holds only the parts that it uses,
// because package.json declares `sideEffects: false`. Nothing here may need Node.js or a solver.
export { ALGORITHM_DEFINITIONS, ALGORITHMS, type Algorithm } from './catalogue/algorithms';
export { relaxationsOf } from './catalogue/relaxations';
export { DEFAULT_PROBLEM, PROBLEM_DEFINITIONS, PROBLEMS } from './core/problems';
export { counted } from './core/plural';
export { sheetOf, type Shot } from './drawing/export/sheet';
export { toSvg } from './drawing/export/svg';
export { toTikz } from './drawing/export/tikz';
export type { Figure, FigureVertex } from './drawing/figure/figure';
export { MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES } from './drawing/figure/limits';
export { figureOf, type Highlight, type Overlay } from './drawing/figure/overlay';
export { findVertex, matcherOf } from './drawing/figure/search';
export {
  costQuantity,
  FONT_FAMILY,
  printable,
  shortName,
  shortQuantity,
  widthOf,
} from './drawing/figure/text';
export type { Box, Spot } from './drawing/geometry/boxes';
export { boxOf, scaled, type Points } from './drawing/geometry/points';
export { reviseLayout, sameGraph, type NamedGraph, type Revision } from './drawing/layout/revise';
export { reachOf } from './drawing/scene/labels';
export { legendOf, type LegendEntry } from './drawing/scene/legend';
export { paintScene } from './drawing/scene/paint';
export {
  BASELINE,
  PRINT_PALETTE,
  type Colour,
  type Palette,
  type Pen,
  type Stroke,
} from './drawing/scene/pen';
export { buildScene, fitCamera, radiusAt, type Camera, type Scene } from './drawing/scene/scene';
export { checkValue, generate, maxOf, type Family } from './generators/family';
export {
  IMPORT_REQUEST,
  type ImportChoice,
  type ImportFile,
  type ImportMenu,
  type ImportParams,
  type ImportResult,
} from './protocol/importing';
export {
  CHANGED,
  COMPARISON,
  STATUS,
  type Axis,
  type CompareTable,
  type CompareTableRow,
  type DocumentParams,
  type DocumentStatus,
  WITHOUT_PROOF,
  type InitializationOptions,
  type LensTitles,
  type Outcome,
  type ServerCommand,
} from './protocol/messages';
export {
  LOCATE_REQUEST,
  VERTICES_AT_REQUEST,
  VIEW_REQUEST,
  type ExportChoice,
  type FromWebview,
  type Milestone,
  type Neighbourhood,
  type OptionView,
  type PolytopeView,
  type RunView,
  type ToWebview,
  type ViewCommand,
  type ViewModel,
  type ViewParams,
} from './protocol/view';

/** Loaded on demand, so that graphology does not slow down the start of the extension. */
export function loadFamilies(): Promise<typeof import('./generators/catalogue')> {
  return import('./generators/catalogue');
}
export { equation } from './wording/phrases/quantities';
