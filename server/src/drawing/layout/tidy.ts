import FlatQueue from 'flatqueue';
import {
  centred,
  distance,
  mean,
  newPoints,
  putOnCircle,
  rotated,
  type Points,
} from '../geometry/points';
import { degreeOf, verticesOf, type Shape } from './shape';

const MAX_ARCS_TO_COMPARE = 80;

/** Lays the figure on its long side, with its edges along the axes if they form a lattice. */
export function levelled(shape: Shape, layout: Points): Points {
  const { ends } = shape;
  const { x, y } = centred(layout);
  // Leaves are ignored here, so that one leaf does not turn the whole figure.
  const isInner = (_: number, u: number): boolean => degreeOf(shape, u) > 1;
  const body = centred({ x: x.filter(isInner), y: y.filter(isInner) });
  const covariance = mean(body.x.map((at, u) => at * body.y[u]));
  const excess = mean(body.x.map((at, u) => at * at - body.y[u] ** 2));
  const bearings = Float64Array.from(ends, (u, i) =>
    Math.atan2(y[u] - y[ends[i ^ 1]], x[u] - x[ends[i ^ 1]]),
  );
  let tilt = Math.atan2(2 * covariance, excess) / 2;
  if (Math.hypot(2 * covariance, excess) < 0.02 * mean(x.map((at) => at * at))) {
    // A round figure has no long side, so it stands on its outermost edge.
    const reach = Array.from(ends, (u, i) =>
      Math.hypot(x[u] + x[ends[i ^ 1]], y[u] + y[ends[i ^ 1]]),
    );
    tilt = bearings[reach.reduce((best, far, i) => (far > reach[best] + 1e-6 ? i : best), 0)];
  }
  // Times 4, directions that differ by right angles become equal. A long mean then shows a lattice.
  const fourfold = bearings.map((bearing) => 4 * (bearing - tilt));
  const [cos, sin] = [mean(fourfold.map(Math.cos)), mean(fourfold.map(Math.sin))];
  if (Math.hypot(cos, sin) > 0.55) tilt += Math.atan2(sin, cos) / 4;
  else if (bearings.length <= MAX_ARCS_TO_COMPARE) tilt = nearestCommonBearing(bearings, tilt);
  const points = rotated({ x, y }, -tilt);
  // Reading order: vertices that the file names first go to the left and to the top.
  const forwards = (values: Float64Array): Float64Array =>
    mean(values.map((at, u) => at * u)) < -1e-6 ? values.map((at) => -at) : values;
  return { x: forwards(points.x), y: forwards(points.y) };
}

/** Turns a little further, if that puts three or more edges exactly along the axes. */
function nearestCommonBearing(bearings: Float64Array, tilt: number): number {
  const offsets = bearings.map((bearing) => Math.atan(Math.tan(2 * (bearing - tilt))) / 2);
  const support = (offset: number): number =>
    offsets.filter((other) => Math.abs(other - offset) < 1e-6).length;
  const common = [...offsets].filter((offset) => Math.abs(offset) < 0.4 && support(offset) >= 6);
  return tilt + (common.sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0);
}

/** Straightens a grid with holes or a few diagonals, if every edge then joins adjacent cells. */
export function snapped(shape: Shape, { x, y }: Points): Points | undefined {
  const { ends, start, edge } = shape;
  const cells = newPoints(shape.n);
  const placed = new Uint8Array(shape.n);
  const quarterTurns = (u: number, v: number): number =>
    (2 * Math.atan2(y[v] - y[u], x[v] - x[u])) / Math.PI;
  // The edges that are nearest to an axis are trusted first.
  const frontier = new FlatQueue<number>();
  const place = (u: number): void => {
    placed[u] = 1;
    for (const e of edge.subarray(start[u], start[u + 1])) {
      const turns = quarterTurns(ends[2 * e], ends[2 * e + 1]);
      frontier.push(e, Math.abs(turns - Math.round(turns)));
    }
  };
  place(0);
  for (let e = frontier.pop(); e !== undefined; e = frontier.pop()) {
    const [u, v] = placed[ends[2 * e]]
      ? [ends[2 * e], ends[2 * e + 1]]
      : [ends[2 * e + 1], ends[2 * e]];
    if (placed[v]) continue;
    const angle = (Math.round(quarterTurns(u, v)) * Math.PI) / 2;
    cells.x[v] = cells.x[u] + Math.round(Math.cos(angle));
    cells.y[v] = cells.y[u] + Math.round(Math.sin(angle));
    place(v);
  }
  const lengths = Float64Array.from(ends, (u, i) => distance(cells, u, ends[i ^ 1]));
  const distinct = new Set(verticesOf(shape).map((u) => `${cells.x[u]} ${cells.y[u]}`));
  const straight = lengths.filter((length) => length === 1).length > 0.8 * lengths.length;
  return straight && distinct.size === shape.n && lengths.every((length) => length < 2)
    ? cells
    : undefined;
}

/** Stress crowds the middle of a graph of small diameter; this fills the disc more evenly. */
export function evenedOut(layout: Points): Points {
  const { x, y } = centred(layout);
  const radius = x.map((at, u) => Math.hypot(at, y[u]));
  const rim = 1.5 * mean(radius);
  [...x.keys()]
    .sort((u, v) => radius[u] - radius[v])
    .forEach((u, rank) => {
      const stretch = 0.1 + (0.9 * rim * Math.sqrt((rank + 0.5) / x.length)) / (radius[u] || 1);
      x[u] *= stretch;
      y[u] *= stretch;
    });
  return { x, y };
}

/** For a large star: evenly filled rings, which keep the order by radius and by angle. */
export function inRings(layout: Points): Points {
  const { x, y } = centred(layout);
  const radius = x.map((at, u) => Math.hypot(at, y[u]));
  const turn = x.map((at, u) => Math.atan2(at, -y[u]) / (2 * Math.PI));
  const outwards = [...x.keys()].sort((u, v) => radius[u] - radius[v]);
  const points = newPoints(x.length);
  for (let ring = 0, first = 0; first < x.length; ring++) {
    const members = outwards
      .slice(first, first + (6 * ring || 1))
      .sort((u, v) => turn[u] - turn[v]);
    const shift = mean(Float64Array.from(members, (u, i) => turn[u] - i / members.length));
    members.forEach((u, i) => putOnCircle(points, u, ring, shift + i / members.length));
    first += members.length;
  }
  return points;
}
