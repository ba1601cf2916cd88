// One painter drives the canvas, SVG and TikZ through this interface, so the three agree.
import type { Spot } from '../geometry/boxes';

export type Colour =
  'paper' | 'ink' | 'muted' | 'edge' | 'faint' | 'fill' | 'value' | 'solid' | 'chosen' | 'lit';

export type Palette = Readonly<Record<Colour, string>>;

/** For paper: it also reads in greyscale, and with the common kinds of colour blindness. */
export const PRINT_PALETTE: Palette = {
  paper: '#ffffff',
  ink: '#1f2328',
  muted: '#59636e',
  edge: '#57606a',
  faint: '#a8b0b9',
  fill: '#7fb8f0',
  value: '#0b5cad',
  solid: '#d3d7dc',
  chosen: '#d1490a',
  lit: '#ffd84d',
};

export interface Curve {
  readonly from: Spot;
  readonly to: Spot;
  /** The control points of a cubic Bézier curve. Without them it is straight. */
  readonly via?: readonly [Spot, Spot];
}

export interface Stroke {
  readonly colour: Colour;
  readonly width: number;
  /** The length of a dash, and of a gap. */
  readonly dash?: number;
  readonly opacity?: number;
}

/** One line. `y` is its middle. */
export interface Text extends Spot {
  readonly text: string;
  readonly size: number;
  readonly colour: Colour;
  readonly anchor: 'start' | 'middle' | 'end';
  /** A rim in the paper's colour keeps it legible over edges. */
  readonly rim?: boolean;
  /** The vertex that it labels. */
  readonly owner?: Spot;
}

export interface Pen {
  curves(curves: readonly Curve[], stroke: Stroke): void;
  shape(kind: 'disc' | 'square', at: Spot, radius: number, fill?: Colour, stroke?: Stroke): void;
  /** Clockwise from the top; `share` is strictly between 0 and 1. */
  sector(at: Spot, radius: number, share: number, fill: Colour): void;
  text(text: Text): void;
}

/** The distance from the middle of a line of text down to its baseline, in ems. */
export const BASELINE = 0.35;

export const rounded = (value: number): number => Math.round(value * 100) / 100;
