import type { Box } from './boxes';

/** A position for each vertex. In a finished layout, close vertices are about 1 apart. */
export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export function newPoints(n: number): Points {
  return { x: new Float64Array(n), y: new Float64Array(n) };
}

export function distance({ x, y }: Points, u: number, v: number): number {
  return Math.sqrt((x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2);
}

export function distanceToEdge({ x, y }: Points, w: number, u: number, v: number): number {
  const dx = x[v] - x[u];
  const dy = y[v] - y[u];
  const along = ((x[w] - x[u]) * dx + (y[w] - y[u]) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, along));
  return Math.sqrt((x[u] + t * dx - x[w]) ** 2 + (y[u] + t * dy - y[w]) ** 2);
}

/** Positive, zero or negative, by the side of the line uv on which w lies. */
export function sideOf({ x, y }: Points, w: number, u: number, v: number): number {
  return (x[v] - x[u]) * (y[w] - y[u]) - (y[v] - y[u]) * (x[w] - x[u]);
}

export function boxOf({ x, y }: Points): Box {
  if (x.length === 0) return { left: 0, top: 0, right: 0, bottom: 0 };
  const least = (values: Float64Array): number => values.reduce((a, b) => Math.min(a, b));
  const greatest = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b));
  return { left: least(x), top: least(y), right: greatest(x), bottom: greatest(y) };
}

export function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
}

export function scaled({ x, y }: Points, factor: number, dx = 0, dy = 0): Points {
  return { x: x.map((value) => value * factor + dx), y: y.map((value) => value * factor + dy) };
}

export function centred(points: Points): Points {
  return scaled(points, 1, -mean(points.x), -mean(points.y));
}

export function rotated({ x, y }: Points, angle: number): Points {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    x: x.map((_, u) => x[u] * cos - y[u] * sin),
    y: x.map((_, u) => x[u] * sin + y[u] * cos),
  };
}

/** Puts u on a circle about the origin, `turn` whole turns clockwise from the top. */
export function putOnCircle(points: Points, u: number, radius: number, turn: number): void {
  points.x[u] = radius * Math.sin(2 * Math.PI * turn);
  points.y[u] = -radius * Math.cos(2 * Math.PI * turn);
}
