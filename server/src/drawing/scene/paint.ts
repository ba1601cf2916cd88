import type { Look } from '../figure/figure';
import type { Spot } from '../geometry/boxes';
import type { Pen, Stroke } from './pen';
import type { Scene } from './scene';

/** Below this radius a vertex is a plain dot: outlines and sectors would only blur it. */
export const DOT_RADIUS = 3.5;
/** The half side of a square that looks as large as a disc of radius 1. */
const SQUARE = 0.9;

export function paintScene(pen: Pen, scene: Scene): void {
  const { edges, marks, radius, edgeOpacity: opacity } = scene;
  const width = Math.max(0.6, Math.min(1.5, radius / 10));
  const dash = radius < DOT_RADIUS ? undefined : 4;
  pen.curves(edges.pruned, { colour: 'faint', width, opacity, dash: dash && 1.5 });
  pen.curves(edges.deleted, {
    colour: dash ? 'edge' : 'faint',
    width,
    opacity: 0.7 * opacity,
    dash,
  });
  pen.curves(edges.plain, { colour: 'edge', width, opacity });
  // A large set keeps its edges thin, or they would merge into one area.
  const few = edges.lit.length <= 200;
  const litOpacity = few ? 1 : opacity;
  if (few) pen.curves(edges.lit, { colour: 'lit', width: Math.min(8, 3 + radius / 3) });
  pen.curves(edges.lit, { colour: few ? 'ink' : 'lit', width, opacity: litOpacity });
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
    const colour = chosen ? 'chosen' : pruned ? 'faint' : fill > 0 ? 'value' : 'edge';
    const weight = chosen ? 1.25 : undeletable ? 1 : 0.55 + 0.45 * Math.sqrt(fill);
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
