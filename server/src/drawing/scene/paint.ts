import type { Look } from '../figure/figure';
import type { Spot } from '../geometry/boxes';
import { paintArrows } from './arrows';
import { faded } from './fading';
import type { Colour, Curve, Pen, Stroke } from './pen';
import { DOT_RADIUS, type Scene } from './scene';

/** The half side of a square that looks as large as a disc of radius 1. */
const SQUARE = 0.9;
/** The share of the ink for edges that no longer matter. */
const BACKGROUND = 0.3;
/** A dot shows no difference between a fill this near to 0 or 1 and that number. */
const NEARLY = 0.005;

export function fillClassOf({ fill = 0 }: Look): 'empty' | 'fractional' | 'full' {
  return fill < NEARLY ? 'empty' : fill > 1 - NEARLY ? 'full' : 'fractional';
}

/** The colour of a vertex that is too small for outlines, and a factor for its radius. */
function dotOf(look: Look): [Colour, number] {
  const { fill = 0, undeletable, chosen, pruned, inTree } = look;
  if (chosen) return ['chosen', 1.25];
  if (pruned) return ['faint', 0.55];
  if (undeletable) return ['edge', 1];
  const fillClass = fillClassOf(look);
  if (fillClass === 'empty') return [inTree ? 'faint' : 'edge', 0.55];
  return fillClass === 'full' ? ['ink', 1.25] : ['value', 0.75 + 0.5 * fill];
}

export function paintScene(pen: Pen, scene: Scene): void {
  const { edges, marks, radius, ink } = scene;
  const width = Math.max(0.7, Math.min(1.5, radius / 10));
  const dash = radius < DOT_RADIUS ? undefined : 4;
  const paintEdges = (curves: readonly Curve[], share: number, stroke: Stroke): void => {
    for (const layer of faded(curves, share * ink))
      pen.curves(layer.curves, { ...stroke, opacity: layer.opacity * (stroke.opacity ?? 1) });
  };
  paintEdges(edges.pruned, BACKGROUND, { colour: 'faint', width, dash: dash && 1.5 });
  paintEdges(edges.deleted, BACKGROUND, {
    colour: dash ? 'edge' : 'faint',
    width,
    opacity: 0.7,
    dash,
  });
  paintEdges(edges.plain, 1, { colour: 'edge', width });
  // A large set keeps its edges thin, or they would merge into one area.
  const few = edges.lit.length <= 200;
  if (few) pen.curves(edges.lit, { colour: 'lit', width: Math.min(8, 3 + radius / 3) });
  paintEdges(edges.lit, few ? Infinity : 1, { colour: few ? 'ink' : 'lit', width });
  paintArrows(pen, scene.arrows, radius);
  for (const { at, vertex } of marks) if (!vertex.lit) paintVertex(pen, at, radius, vertex);
  for (const { at, vertex } of marks) if (vertex.lit) paintVertex(pen, at, radius, vertex, few);
  for (const text of scene.labels.texts) pen.text(text);
}

export function paintVertex(pen: Pen, at: Spot, size: number, look: Look, bold = true): void {
  const { fill = 0, undeletable, terminal, chosen, lit, pruned, partial } = look;
  const kind = undeletable ? 'square' : 'disc';
  const radius = undeletable ? SQUARE * size : size;
  const width = Math.max(0.8, Math.min(1.5, size / 10));
  const outer = terminal ? radius + Math.max(1.6, 0.26 * size) : radius;
  if (lit) pen.shape(kind, at, outer + (bold ? 2.5 + size / 6 : size / 3), 'lit');
  if (terminal) pen.shape(kind, at, outer, 'paper', { colour: pruned ? 'faint' : 'ink', width });
  if (size < DOT_RADIUS) {
    const [colour, weight] = dotOf(look);
    pen.shape(kind, at, weight * radius, colour);
    return;
  }
  const outline: Stroke = pruned
    ? { colour: 'faint', width, dash: 1.5 }
    : chosen
      ? { colour: 'chosen', width: Math.max(2.2, size / 4.2) }
      : { colour: 'ink', width, dash: partial ? 4 : undefined };
  const ground = undeletable ? 'solid' : fill >= 1 ? 'fill' : 'paper';
  const isSector = fill > 0.002 && fill < 1;
  pen.shape(kind, at, radius, ground, isSector ? undefined : outline);
  if (!isSector) return;
  pen.sector(at, radius, Math.min(fill, 0.998), 'fill');
  pen.shape(kind, at, radius, undefined, outline);
}
