import { seededRandom } from '../../core/numbers/random';
import { centred, distance, mean, scaled, type Points } from '../geometry/points';

/** No two vertices should be closer than this. */
export const MIN_GAP = 0.8;
/** Bounds the work where many vertices share a spot. */
const MAX_LOOKS_IN_A_CELL = 24;

/** Visits the pairs that are at most `reach` apart, and some others. */
function forClosePairs(points: Points, reach: number, visit: (u: number, v: number) => void): void {
  const n = points.x.length;
  // A hash table of grid cells. `head` and `next` hold the vertices of each cell as a linked list.
  const mask = 2 ** Math.ceil(Math.log2(4 * n + 1)) - 1;
  const head = new Int32Array(mask + 1).fill(-1);
  const next = new Int32Array(n);
  const cell = (i: number, j: number): number => (Math.imul(i, 92_837_111) + j) & mask;
  for (let u = 0; u < n; u++) {
    const i = Math.floor(points.x[u] / reach);
    const j = Math.floor(points.y[u] / reach);
    for (let around = 0; around < 9; around++) {
      let v = head[cell(i + (around % 3) - 1, j + Math.floor(around / 3) - 1)];
      for (let looks = 0; v >= 0 && looks < MAX_LOOKS_IN_A_CELL; looks++) {
        visit(u, v);
        v = next[v];
      }
    }
    next[u] = head[cell(i, j)];
    head[cell(i, j)] = u;
  }
}

/** Scales the points so that a typical vertex is 1 away from the vertex nearest to it. */
export function normalised(layout: Points): Points {
  const points = centred(layout);
  const { x, y } = points;
  const spread = (values: Float64Array): number => Math.sqrt(mean(values.map((at) => at * at)));
  // The gap that the vertices would have if they filled their rectangle evenly.
  const even = Math.sqrt((12 * spread(x) * spread(y)) / x.length);
  const reach = Math.max(2 * even, 1);
  const nearest = new Float64Array(x.length).fill(reach);
  forClosePairs(points, reach, (u, v) => {
    const gap = distance(points, u, v);
    nearest[u] = Math.min(nearest[u], gap);
    nearest[v] = Math.min(nearest[v], gap);
  });
  const median = nearest.sort()[x.length >> 1];
  const unit = Math.max(median, 0.6 * even) || 1;
  return scaled(points, 1 / unit);
}

/** Pushes apart vertices that are too close. Those marked in `fixed` do not move. */
export function separate(points: Points, fixed?: Uint8Array): Points {
  const { x, y } = points;
  const random = seededRandom(5);
  for (let round = 0, moved = true; moved && round < 40; round++) {
    moved = false;
    forClosePairs(points, MIN_GAP, (u, v) => {
      const gap = distance(points, u, v);
      if (gap >= MIN_GAP || (fixed?.[u] && fixed[v])) return;
      const angle = gap < 1e-6 ? 2 * Math.PI * random() : 0;
      const push = (1.15 * MIN_GAP - gap) / 2;
      const dx = push * (angle ? Math.cos(angle) : (x[u] - x[v]) / gap);
      const dy = push * (angle ? Math.sin(angle) : (y[u] - y[v]) / gap);
      if (!fixed?.[u]) [x[u], y[u]] = [x[u] + dx, y[u] + dy];
      if (!fixed?.[v]) [x[v], y[v]] = [x[v] - dx, y[v] - dy];
      moved = true;
    });
  }
  return points;
}
