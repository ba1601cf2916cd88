import { placeArrows, type PlacedArrow } from './arrows';
import { pointOn, routeEdges } from './edges';
import type { Figure } from '../figure/figure';
import { boxOfText, placeLabels, reachOf, type Labels, type Mark } from './labels';
import { around, grown, overlap, union, type Box } from '../geometry/boxes';
import { boxOf, type Points } from '../geometry/points';
import type { Curve } from './pen';

/** Layout point p is drawn at pixel `p * scale + (x, y)`. */
export interface Camera {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

export type EdgeKind = 'plain' | 'deleted' | 'pruned' | 'lit';

/** A figure in pixels. Zooming spreads the vertices; text keeps its size, so detail appears. */
export interface Scene {
  readonly marks: readonly Mark[];
  readonly radius: number;
  readonly edges: Readonly<Record<EdgeKind, readonly Curve[]>>;
  /** The length of edges, in pixels, that the page can take before they hide each other. */
  readonly ink: number;
  readonly arrows: readonly PlacedArrow[];
  readonly labels: Labels;
  /** All that is drawn. */
  readonly box: Box;
}

/** Below this radius a vertex is a plain dot: outlines and sectors would only blur it. */
export const DOT_RADIUS = 3.5;
const MAX_FIT_SCALE = 170;
const MARGIN = 12;
/** What lies this far outside the window may still reach into it. */
const OVERSCAN = 120;
/** If more edges than this have neither end in sight, they are left out: they would hide the rest. */
const MAX_PASSING_EDGES = 500;
const MAX_EDGES_IN_FULL = 100;
const INK_SHARE = 0.2;
/** A fitted figure with more vertices has no labels to make room for. */
const MAX_VERTICES_TO_MEASURE = 2000;

export function radiusAt(scale: number): number {
  return Math.max(1.7, Math.min(0.32 * scale, 8.5 + 0.07 * scale, 19));
}

export function buildScene(figure: Figure, points: Points, camera: Camera, window?: Box): Scene {
  const { vertices, ends, litEdges } = figure;
  const radius = radiusAt(camera.scale);
  const near = window && grown(window, OVERSCAN);
  const marks: Mark[] = [];
  const spots = vertices.map((vertex, u) => {
    if (vertex.hidden) return undefined;
    const { scale, x, y } = camera;
    const at = { x: points.x[u] * scale + x, y: points.y[u] * scale + y };
    if (!near || overlap(near, around(at, radius))) marks.push({ at, vertex });
    return at;
  });

  const crossing = routeEdges(figure, spots, radius, near);
  const inSight = new Set(marks.map(({ at }) => at));
  const touching = crossing.filter(
    ({ from, to, edge }) => inSight.has(from) || inSight.has(to) || litEdges?.has(edge),
  );
  const thinned = crossing.length - touching.length > MAX_PASSING_EDGES;
  const routes = thinned ? touching : crossing;
  const edges: Record<EdgeKind, Curve[]> = { plain: [], deleted: [], pruned: [], lit: [] };
  let box = around(marks[0]?.at ?? routes[0]?.from ?? { x: 0, y: 0 }, 0);
  // From afar the cycles should stand out, or else the forest that a solution leaves.
  const marksTrees = radius < DOT_RADIUS && !vertices.some(({ chosen }) => chosen);
  for (const route of routes) {
    const [a, b] = [vertices[ends[2 * route.edge]], vertices[ends[2 * route.edge + 1]]];
    if (litEdges?.has(route.edge)) edges.lit.push(route);
    else if (a.pruned || b.pruned) edges.pruned.push(route);
    else if (a.chosen || b.chosen) edges.deleted.push(route);
    else if (marksTrees && (a.inTree || b.inTree)) edges.pruned.push(route);
    else edges.plain.push(route);
    for (const t of route.via ? [0.3, 0.5, 0.7] : [])
      box = union(box, around(pointOn(route, t), 3));
  }

  const ofVertices = placeLabels(figure, marks, routes, radius, camera.scale);
  const arrows = placeArrows(figure, spots, routes, { marks, labels: ofVertices.texts, radius });
  const labels = {
    ...ofVertices,
    texts: ofVertices.texts.concat(arrows.texts),
    incomplete: ofVertices.incomplete || arrows.incomplete,
  };
  for (const { at, vertex } of marks) box = union(box, around(at, reachOf(vertex, radius) + 3));
  for (const text of labels.texts) box = union(box, boxOfText(text));
  if (
    near &&
    routes.some(({ from, to }) => !overlap(box, around(from, 1)) || !overlap(box, around(to, 1)))
  ) {
    box = near;
  }
  const area = (box.right - box.left) * (box.bottom - box.top);
  const ink = routes.length > MAX_EDGES_IN_FULL ? INK_SHARE * area : Infinity;
  return { marks, radius, edges, ink, arrows: arrows.placed, labels, box };
}

/** The camera that shows the whole figure, with its labels, in a window of this size. */
export function fitCamera(figure: Figure, points: Points, width: number, height: number): Camera {
  const { left, top, right, bottom } = boxOf(points);
  const scaleLeaving = (extraWidth: number, extraHeight: number): number =>
    Math.min(
      Math.max(width / 4, width - 2 * MARGIN - extraWidth) / (right - left),
      Math.max(height / 4, height - 2 * MARGIN - extraHeight) / (bottom - top),
    );
  let scale = Math.min(MAX_FIT_SCALE, scaleLeaving(12, 12));
  if (figure.vertices.length > MAX_VERTICES_TO_MEASURE) {
    return {
      scale,
      x: (width - scale * (left + right)) / 2,
      y: (height - scale * (top + bottom)) / 2,
    };
  }
  // Hiding vertices must not move the others.
  const whole = { ...figure, vertices: figure.vertices.map((v) => ({ ...v, hidden: false })) };
  for (let round = 0; ; round++) {
    const { box } = buildScene(whole, points, { scale, x: 0, y: 0 });
    const smaller = scaleLeaving(
      box.right - box.left - scale * (right - left),
      box.bottom - box.top - scale * (bottom - top),
    );
    if (round === 3 || smaller > 0.985 * scale) {
      return {
        scale,
        x: (width - box.left - box.right) / 2,
        y: (height - box.top - box.bottom) / 2,
      };
    }
    scale = smaller;
  }
}
