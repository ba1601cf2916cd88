import type { Figure } from '../figure/figure';
import type { Box, Spot } from '../geometry/boxes';
import type { Curve } from './pen';

/** Edges bend around the vertices in their way only if vertices × edges is at most this. */
const MAX_DETOUR_WORK = 60_000;
/** Curves that are longer than this are only ever seen in part, and TeX cannot hold them. */
const MAX_CURVE_LENGTH = 8000;

export interface Route extends Curve {
  readonly edge: number;
}

/** The curve of each edge that can be seen. `spots` is undefined for each hidden vertex. */
export function routeEdges(
  { ends }: Figure,
  spots: readonly (Spot | undefined)[],
  radius: number,
  window?: Box,
): Route[] {
  const bundles = new Map<number, number[]>();
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    const key = Math.min(u, v) * spots.length + Math.max(u, v);
    const bundle = bundles.get(key);
    if (bundle) bundle.push(edge);
    else bundles.set(key, [edge]);
  }
  const detours = (spots.length * ends.length) / 2 <= MAX_DETOUR_WORK;
  const routes: Route[] = [];
  let bearings: Map<number, number[]> | undefined;
  for (const [key, bundle] of bundles) {
    const [u, v] = [Math.floor(key / spots.length), key % spots.length];
    const [from, to] = [spots[u], spots[v]];
    if (!from || !to) continue;
    const seen = window ? clipped(from, to, window) : { from, to };
    if (!seen) continue;
    if (u === v) {
      bearings ??= bearingsAtLoops(ends, spots);
      const { middle, width } = widestGap(bearings.get(u) ?? []);
      const share = width / bundle.length;
      bundle.forEach((edge, i) => {
        const direction = middle + share * (i - (bundle.length - 1) / 2);
        routes.push({ edge, from, to, via: loop(from, direction, share, radius) });
      });
      continue;
    }
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const detour = detours ? detourOf(from, to, spots, radius) : 0;
    const gap = Math.min(0.22 * length, 1.5 * radius + 3, length / bundle.length);
    bundle.forEach((edge, i) => {
      const offset = detour + gap * (i - (bundle.length - 1) / 2);
      if (offset === 0 || length > MAX_CURVE_LENGTH) routes.push({ edge, ...seen });
      else routes.push({ edge, from, to, via: arc(from, to, offset / length) });
    });
  }
  return routes;
}

export function pointOn({ from, to, via }: Curve, t: number): Spot {
  const s = 1 - t;
  const along = (axis: 'x' | 'y'): number =>
    via
      ? s ** 3 * from[axis] + 3 * s * t * (s * via[0][axis] + t * via[1][axis]) + t ** 3 * to[axis]
      : s * from[axis] + t * to[axis];
  return { x: along('x'), y: along('y') };
}

/** A parabola whose middle lies `bulge` times its length to one side. */
function arc(from: Spot, to: Spot, bulge: number): [Spot, Spot] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const control = (t: number): Spot => ({
    x: from.x + t * dx - (4 / 3) * bulge * dy,
    y: from.y + t * dy + (4 / 3) * bulge * dx,
  });
  return [control(1 / 3), control(2 / 3)];
}

/** How far the edge must bulge to pass the vertices that a straight line would run through. */
function detourOf(from: Spot, to: Spot, spots: readonly (Spot | undefined)[], r: number): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  let [left, right] = [0, 0];
  for (const spot of spots) {
    if (!spot || spot === from || spot === to) continue;
    const t = ((spot.x - from.x) * dx + (spot.y - from.y) * dy) / length ** 2;
    const side = ((spot.y - from.y) * dx - (spot.x - from.x) * dy) / length;
    if (!(t > 0.05 && t < 0.95) || Math.abs(side) > 1.1 * r) continue;
    const height = 4 * t * (1 - t);
    left = Math.min(left, (side - 1.5 * r) / height);
    right = Math.max(right, (side + 1.5 * r) / height);
  }
  return right < -left - 1e-6 ? right : left;
}

function bearingsAtLoops(
  ends: ArrayLike<number>,
  spots: readonly (Spot | undefined)[],
): Map<number, number[]> {
  const bearings = new Map<number, number[]>();
  for (let i = 0; i < ends.length; i += 2) if (ends[i] === ends[i + 1]) bearings.set(ends[i], []);
  for (let i = 0; i < ends.length; i++) {
    const [at, other] = [spots[ends[i]], spots[ends[i ^ 1]]];
    if (!at || !other || at === other) continue;
    bearings.get(ends[i])?.push(Math.atan2(other.y - at.y, other.x - at.x));
  }
  return bearings;
}

function widestGap(bearings: number[]): { middle: number; width: number } {
  if (bearings.length === 0) return { middle: -Math.PI / 2, width: 2 * Math.PI };
  return bearings
    .sort((a, b) => a - b)
    .map((bearing, i) => {
      const width = (bearings[i + 1] ?? bearings[0] + 2 * Math.PI) - bearing;
      return { middle: bearing + width / 2, width };
    })
    .reduce((a, b) => (b.width > a.width + 1e-6 ? b : a));
}

function loop(at: Spot, direction: number, room: number, radius: number): [Spot, Spot] {
  const opening = Math.min(0.7, room / 2.2);
  const reach = (3.1 * radius + 5) / Math.cos(opening);
  const control = (angle: number): Spot => ({
    x: at.x + reach * Math.cos(angle),
    y: at.y + reach * Math.sin(angle),
  });
  return [control(direction - opening), control(direction + opening)];
}

/** The part of a segment that lies in the box (Liang and Barsky). */
function clipped(from: Spot, to: Spot, box: Box): Curve | undefined {
  let [enter, leave] = [0, 1];
  const limit = (start: number, change: number, low: number, high: number): void => {
    const [a, b] = [(low - start) / change, (high - start) / change];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  };
  limit(from.x, to.x - from.x, box.left, box.right);
  limit(from.y, to.y - from.y, box.top, box.bottom);
  if (!(enter <= leave)) return undefined;
  return {
    from: enter === 0 ? from : pointOn({ from, to }, enter),
    to: leave === 1 ? to : pointOn({ from, to }, leave),
  };
}
