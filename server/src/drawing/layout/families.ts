// Graphs that every textbook draws in one way.
import { breadthFirst, hopsFrom } from '../../core/graph/breadth-first';
import { newPoints, putOnCircle, type Points } from '../geometry/points';
import { degreeOf, neighboursOf, verticesOf, type Shape } from './shape';
import { inRings } from './tidy';

const MAX_LEAVES_IN_A_ROW = 16;
const MAX_LEAVES_IN_A_RING = 40;
const MAX_PATH_IN_A_ROW = 10;

/** The usual figure of a connected graph, if it has one. */
export function familiarLayout(shape: Shape): Points | undefined {
  return path(shape) ?? ring(shape) ?? grid(shape) ?? twoRows(shape) ?? tree(shape);
}

const isTree = ({ n, ends }: Shape): boolean => ends.length === 2 * (n - 1);

/** A long path runs over several rows, to the right and to the left in turn. */
function path(shape: Shape): Points | undefined {
  const vertices = verticesOf(shape);
  if (!isTree(shape) || vertices.some((u) => degreeOf(shape, u) > 2)) return undefined;
  const end = vertices.findIndex((u) => degreeOf(shape, u) < 2);
  const width = Math.max(MAX_PATH_IN_A_ROW, Math.ceil(Math.sqrt(1.4 * shape.n)));
  const points = newPoints(shape.n);
  hopsFrom(shape, end).forEach((place, u) => {
    points.y[u] = Math.floor(place / width);
    points.x[u] = points.y[u] % 2 === 0 ? place % width : width - 1 - (place % width);
  });
  return points;
}

/** Complete graphs and cycles as regular polygons; wheels and stars with their hub inside. */
function ring(shape: Shape): Points | undefined {
  const vertices = verticesOf(shape);
  const hubs = vertices.filter((u) => degreeOf(shape, u) === shape.n - 1);
  if (hubs.length === shape.n) return polygon(shape.n, vertices);
  if (hubs.length > 1) return undefined;
  const rim = vertices.filter((u) => u !== hubs[0]);
  if (hubs.length === 1 && isTree(shape)) {
    return rim.length <= MAX_LEAVES_IN_A_RING
      ? polygon(shape.n, rim)
      : inRings(polygon(shape.n, rim));
  }
  if (rim.some((u) => degreeOf(shape, u) !== 2 + hubs.length)) return undefined;
  const seen = new Set(hubs);
  for (let u: number | undefined = rim[0]; u !== undefined;) {
    seen.add(u);
    u = neighboursOf(shape, u).find((v) => !seen.has(v));
  }
  return seen.size === shape.n ? polygon(shape.n, [...seen].slice(hubs.length)) : undefined;
}

function polygon(n: number, corners: readonly number[]): Points {
  const k = corners.length;
  const radius = Math.max(k < n ? 1 : 0, 0.5 / Math.sin(Math.PI / k));
  const points = newPoints(n);
  // Either way the polygon stands on a side.
  corners.forEach((u, i) => putOnCircle(points, u, radius, (k % 2 === 0 ? i - 0.5 : i) / k));
  return points;
}

/** In a grid, the distances to two corners of one side give a vertex's row and column. */
function grid(shape: Shape): Points | undefined {
  const corners = verticesOf(shape).filter((u) => degreeOf(shape, u) === 2);
  if (corners.length !== 4) return undefined;
  const first = hopsFrom(shape, corners[0]);
  const beside = corners.slice(1).sort((u, v) => first[u] - first[v]);
  const other = first[beside[0]] === first[beside[1]] ? beside[0] : beside[1];
  const second = hopsFrom(shape, other);
  const x = Float64Array.from(first, (hops, u) => (hops - second[u] + first[other]) / 2);
  const y = x.map((column, u) => first[u] - column);
  const cells = new Set(Array.from(x, (column, u) => column * 2 * shape.n + y[u]));
  const { ends } = shape;
  const isUnit = (u: number, v: number): boolean => Math.hypot(x[u] - x[v], y[u] - y[v]) === 1;
  return cells.size === shape.n && ends.every((u, i) => isUnit(u, ends[i ^ 1]))
    ? { x, y }
    : undefined;
}

/** A complete bipartite graph. */
function twoRows(shape: Shape): Points | undefined {
  const hops = hopsFrom(shape, 0);
  const rows = [0, 1].map((side) => verticesOf(shape).filter((u) => hops[u] % 2 === side));
  const { ends } = shape;
  const longer = Math.max(rows[0].length, rows[1].length);
  if (longer > MAX_LEAVES_IN_A_ROW || ends.length !== 2 * rows[0].length * rows[1].length) {
    return undefined;
  }
  if (ends.some((u, i) => hops[u] === hops[ends[i ^ 1]])) return undefined;
  const points = newPoints(shape.n);
  rows.forEach((row, side) =>
    row.forEach((u, i) => {
      points.x[u] = i - row.length / 2;
      points.y[u] = side * Math.max(1.4, longer / 2.5);
    }),
  );
  return points;
}

/** Levels below the tree's centre, each parent above the middle of its leaves. */
function tree(shape: Shape): Points | undefined {
  const leaves = verticesOf(shape).filter((u) => degreeOf(shape, u) === 1);
  if (!isTree(shape) || leaves.length > MAX_LEAVES_IN_A_ROW) return undefined;
  const fromLeaves = leaves.map((leaf) => hopsFrom(shape, leaf));
  const height = verticesOf(shape).map((u) => Math.max(...fromLeaves.map((hops) => hops[u])));
  const root = height.reduce((best, value, u) => (value < height[best] ? u : best), 0);
  if (height[root] > MAX_PATH_IN_A_ROW) return undefined;
  const level = new Int32Array(shape.n).fill(-1);
  const order = breadthFirst(shape, [root], level);
  const childrenOf = (u: number): Int32Array =>
    neighboursOf(shape, u).filter((v) => level[v] > level[u]);
  const width = new Int32Array(shape.n);
  for (const u of order.toReversed()) {
    width[u] = childrenOf(u).reduce((sum, v) => sum + width[v], 0) || 1;
  }
  const points = newPoints(shape.n);
  for (const u of order) {
    points.y[u] = level[u] * Math.max(1, leaves.length / height[root] / 2);
    let left = points.x[u] - width[u] / 2;
    for (const v of childrenOf(u)) {
      points.x[v] = left + width[v] / 2;
      left += width[v];
    }
  }
  return points;
}
