// What makes a figure hard to read, as a number: a crossing counts 1.
import {
  distance,
  distanceToEdge,
  mean,
  putOnCircle,
  sideOf,
  type Points,
} from '../geometry/points';
import { degreeOf, neighboursOf, type Shape } from './shape';

/** A vertex closer than this to an edge seems to lie on it. */
const EDGE_CLEARANCE = 0.42;

const shortfall = (gap: number, wanted: number): number => Math.max(0, 1 - gap / wanted);
const touching = (gap: number): number => 10 * shortfall(gap, EDGE_CLEARANCE) ** 2;

function cross(points: Points, u: number, v: number, a: number, b: number): boolean {
  return (
    sideOf(points, a, u, v) * sideOf(points, b, u, v) < 0 &&
    sideOf(points, u, a, b) * sideOf(points, v, a, b) < 0
  );
}

/** The clutter that u and its edges take part in. A vertex at NaN is not placed yet: `|| 0` skips it. */
function clutterAt(shape: Shape, points: Points, u: number): number {
  const { n, ends } = shape;
  let sum = 0;
  for (let w = 0; w < n; w++) {
    if (w !== u) sum += 30 * shortfall(distance(points, u, w), 1) ** 2 || 0;
  }
  for (let i = 0; i < ends.length; i += 2) {
    if (ends[i] === u || ends[i + 1] === u) continue;
    sum += touching(distanceToEdge(points, u, ends[i], ends[i + 1])) || 0;
  }
  for (const v of neighboursOf(shape, u)) {
    for (let w = 0; w < n; w++) {
      if (w !== u && w !== v) sum += touching(distanceToEdge(points, w, u, v)) || 0;
    }
    for (let i = 0; i < ends.length; i += 2) if (cross(points, u, v, ends[i], ends[i + 1])) sum++;
  }
  return sum;
}

function edgeLengths({ ends }: Shape, points: Points): Float64Array {
  return Float64Array.from(ends, (u, i) => distance(points, u, ends[i ^ 1]));
}

/** The mean length of the edges whose ends are both placed. */
export function usualLength(shape: Shape, points: Points): number {
  return Math.max(1, mean(edgeLengths(shape, points).filter((length) => length >= 0)));
}

/** Crossings, vertices on edges or on each other, and edges of uneven length. */
export function clutterOf(shape: Shape, points: Points): number {
  const usual = usualLength(shape, points);
  let sum = edgeLengths(shape, points).reduce((all, each) => all + (each / usual - 1) ** 2, 1);
  // Each crossing is counted four times, once from each end of its two edges.
  for (let u = 0; u < shape.n; u++) sum += clutterAt(shape, points, u) / 4;
  return sum;
}

/** Moves u to the least cluttered of the spots at each of `radii` from where it is. */
export function nudge(
  shape: Shape,
  points: Points,
  u: number,
  radii: readonly number[],
  usual: number,
  preference: () => number = () => 0,
): void {
  const { x, y } = points;
  const cost = (): number =>
    neighboursOf(shape, u).reduce(
      (sum, v) => sum + (3 * (distance(points, u, v) / usual - 1) ** 2 || 0),
      clutterAt(shape, points, u) + preference(),
    );
  const [fromX, fromY] = [x[u], y[u]];
  let best = { cost: cost(), x: fromX, y: fromY };
  for (const radius of radii) {
    for (let hour = 0; hour < 12; hour++) {
      putOnCircle(points, u, radius, (hour + 3) / 12);
      x[u] += fromX;
      y[u] += fromY;
      const here = cost();
      if (here < best.cost - 0.01) best = { cost: here, x: x[u], y: y[u] };
    }
  }
  [x[u], y[u]] = [best.x, best.y];
}

/** Moves vertices a little, away from the edges that pass close to them. */
export function polished(shape: Shape, layout: Points): Points {
  const points = { x: layout.x.slice(), y: layout.y.slice() };
  const usual = usualLength(shape, points);
  for (const step of [0.5, 0.3, 0.2, 0.1]) {
    for (let u = 0; u < shape.n; u++) {
      const drift = (): number =>
        degreeOf(shape, u) * ((points.x[u] - layout.x[u]) ** 2 + (points.y[u] - layout.y[u]) ** 2);
      nudge(shape, points, u, [step], usual, () => drift() / 2);
    }
  }
  return points;
}
