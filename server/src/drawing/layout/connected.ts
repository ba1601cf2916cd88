import { blocksOf, joinedBlocks } from './blocks';
import { clustered } from './clusters';
import { clutterOf, polished } from './clutter';
import { familiarLayout } from './families';
import { distance, scaled, type Points } from '../geometry/points';
import { verticesOf, type Shape } from './shape';
import { MIN_GAP, normalised, separate } from './spacing';
import { choosePivots, pivotMds, randomStart, relax, type Pivot } from './stress';
import { symmetricLayouts } from './symmetry';
import { evenedOut, levelled, snapped } from './tidy';

export const MAX_VERTICES_FOR_CARE = 64;
const MAX_EDGES_FOR_CARE = 200;
/** Above this, labels have no room anyway, so a crowded graph shows its clusters. */
const MAX_VERTICES_SPREAD_EVENLY = 300;
/** About this many terms of the stress function are evaluated for a whole graph. */
const STRESS_WORK = 5e6;

/** Near-linear time. `total` is the size of the whole graph, whose components share the work. */
export function quickLayout(shape: Shape, total: number): Points {
  const familiar = familiarLayout(shape);
  if (familiar) return familiar;
  const pivots = choosePivots(shape, Math.max(40, Math.floor(STRESS_WORK / 40 / total)));
  const rounds = Math.max(20, Math.min(200, STRESS_WORK / total / pivots.length));
  return stressLayout(shape, pivots, pivotMds(shape, pivots), rounds);
}

/** For a small graph, the least cluttered of several figures. Regular figures are preferred. */
export function carefulLayout(shape: Shape): Points {
  if (shape.n > MAX_VERTICES_FOR_CARE || shape.ends.length > 2 * MAX_EDGES_FOR_CARE) {
    return quickLayout(shape, shape.n);
  }
  const familiar = familiarLayout(shape);
  if (familiar) return familiar;
  const rated = (points: Points, discount: number): { points: Points; clutter: number } => ({
    points,
    clutter: clutterOf(shape, points) / discount,
  });
  const best = (candidates: ReturnType<typeof rated>[]): ReturnType<typeof rated> =>
    candidates.reduce((a, b) => (b.clutter < a.clutter - 1e-6 ? b : a));

  const pivots = choosePivots(shape, shape.n);
  const starts = [1, 2, 3, 4, 5, 6, 7].map((seed) => randomStart(shape.n, seed));
  const stressed = best(
    [pivotMds(shape, pivots), ...starts].map((start) =>
      rated(stressLayout(shape, pivots, start, 150), 1),
    ),
  );
  const candidates = [stressed, rated(separate(polished(shape, stressed.points)), 0.8)];
  for (const { points, order } of symmetricLayouts(shape)) {
    const gap = smallestGap(shape, points);
    // Rings with two very close vertices would have to be drawn so large that the labels vanish.
    if (gap * shape.n > 2) candidates.push(rated(scaled(points, 1 / gap), 1.5 + order ** 2 / 10));
  }
  const blocks = blocksOf(shape);
  if (blocks.length > 1) {
    const joined = levelled(shape, joinedBlocks(shape.n, blocks, carefulLayout));
    // Joined blocks take much room, so they are preferred only in a very small graph.
    const discount = shape.n <= 24 ? 2 : 0.8;
    if (smallestGap(shape, joined) >= MIN_GAP) candidates.push(rated(joined, discount));
  }
  return best(candidates).points;
}

function stressLayout(shape: Shape, pivots: Pivot[], start: Points, rounds: number): Points {
  const points = levelled(shape, relax(shape, pivots, start, rounds));
  // The second pivot is the vertex furthest from the first, so this estimates the diameter.
  const diameter = pivots[1].hops.reduce((a, b) => Math.max(a, b));
  const crowded = shape.n > 30 && diameter < 1.3 * Math.sqrt(shape.n);
  const lattice = snapped(shape, points);
  if (lattice) return lattice;
  if (crowded && shape.n > MAX_VERTICES_SPREAD_EVENLY)
    return separate(normalised(clustered(shape, points)));
  return separate(normalised(crowded ? evenedOut(points) : points));
}

function smallestGap(shape: Shape, points: Points): number {
  let gap = Infinity;
  for (const u of verticesOf(shape)) {
    for (let v = 0; v < u; v++) gap = Math.min(gap, distance(points, u, v));
  }
  return gap;
}
