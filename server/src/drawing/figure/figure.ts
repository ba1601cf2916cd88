import type { Quantity } from '../../core/numbers/rational';

/** How a vertex looks. Each feature has a shape of its own, so that none relies on colour. */
export interface Look {
  /** The share of the disc that is filled, from 0 to 1. */
  readonly fill?: number;
  /** A square. */
  readonly undeletable?: boolean;
  /** A double outline. */
  readonly terminal?: boolean;
  /** A thick outline, and dashed edges. */
  readonly chosen?: boolean;
  /** A halo. */
  readonly lit?: boolean;
  /** A faint, dotted outline. */
  readonly pruned?: boolean;
  /** It is outside the 2-core. This shows only from afar, as a faint dot. */
  readonly inTree?: boolean;
  /** It has neighbours that are not drawn. */
  readonly partial?: boolean;
}

export interface FigureVertex extends Look {
  readonly name: string;
  /** Exact: `3`, `5/2` or `inf`. */
  readonly cost: string;
  /** The number to write beside it: its x, or its residual cost. */
  readonly value?: Quantity;
  /** Left out of the drawing, with its edges. */
  readonly hidden?: boolean;
}

/** The share y of the edge `half >> 1` that points at the vertex `ends[half]`. */
export interface Arrow {
  readonly half: number;
  readonly y: Quantity;
}

/** What to draw, without where. */
export interface Figure {
  readonly vertices: readonly FigureVertex[];
  readonly ends: ArrayLike<number>;
  readonly litEdges?: ReadonlySet<number>;
  readonly arrows?: readonly Arrow[];
  readonly valueKind: 'x' | 'residual';
  /** What the legend calls the chosen and the lit vertices. */
  readonly chosenAs?: string;
  readonly litAs?: string;
  /** Lines under an exported figure, which say where its numbers come from. */
  readonly caption: readonly string[];
}
