import type { FamilyName } from './relaxations';

/** In the labelling LP, an edge's number or the root's label. */
export const ROOT_LABEL = -1;

/** Says which row of which family is meant. docs/certificates.md has each kind's formula. */
export interface RowName {
  readonly kind: RowKind;
  readonly vertices?: readonly number[];
  /** In place of `vertices`: a removal order, from this index on. */
  readonly from?: number;
  readonly vertex?: number;
  readonly edge?: number;
  /** With `edge`: the end, 0 or 1, that the row is about. */
  readonly end?: number;
  /** The edge f whose orientation the row belongs to. */
  readonly block?: number;
  readonly label?: number;
}

/** What each kind of row is called where people read it. */
export const ROW_TITLES = {
  cycle: 'cycle',
  loop: 'loop at vertex',
  'two-pseudotree': '2-pseudotree',
  'weak-density': 'weak density',
  'strong-density': 'strong density',
  'orient-edge': 'orientation of edge',
  'orient-vertex': 'in-degree of vertex',
  'block-edge': 'row (9) of edge',
  'block-vertex': 'row (10) of vertex',
  'block-total': 'row (11) of edge',
  'label-vertex': 'labels of vertex',
  'label-pivot': 'labels of the pivot of edge',
  'label-edge': 'pivots of edge',
  'label-to-pivot': 'label spreading to the pivot of edge',
  'label-from-pivot': 'label spreading from the pivot of edge',
  'label-spread': 'label spreading along edge',
} as const;

export type RowKind = keyof typeof ROW_TITLES;

export const FAMILY_OF_ROW: Readonly<Record<RowKind, FamilyName>> = {
  cycle: 'cycle',
  loop: 'loop',
  'two-pseudotree': 'two-pseudotree',
  'weak-density': 'weak-density',
  'strong-density': 'strong-density',
  'orient-edge': 'orientation',
  'orient-vertex': 'orientation',
  'block-edge': 'complete-orientation',
  'block-vertex': 'complete-orientation',
  'block-total': 'complete-orientation',
  'label-vertex': 'labelling',
  'label-pivot': 'labelling',
  'label-edge': 'labelling',
  'label-to-pivot': 'labelling',
  'label-from-pivot': 'labelling',
  'label-spread': 'labelling',
};

export interface WeightedRow {
  readonly name: RowName;
  /** A fraction or a decimal. */
  readonly dual: string;
}

export interface DualSolution {
  readonly rows: readonly WeightedRow[];
  /** Its exact value. */
  readonly bound: string;
  readonly order?: readonly number[];
}
