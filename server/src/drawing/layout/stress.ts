// Stress majorisation (Gansner, Koren and North) from a pivot MDS start (Brandes and Pich).
// With fewer pivots than vertices it is a sparse stress model, after Ortmann, Klimenta and Brandes.
import { hopsFrom } from '../../core/graph/breadth-first';
import { seededRandom } from '../../core/numbers/random';
import { centred, distance, mean, newPoints, scaled, type Points } from '../geometry/points';
import { type Shape } from './shape';

export interface Pivot {
  readonly vertex: number;
  readonly hops: Int32Array;
  /** How many vertices it stands for. */
  readonly weight: number;
}

/** Each pivot is as far as possible from those before it. The graph must be connected. */
export function choosePivots(shape: Shape, count: number): Pivot[] {
  const nearest = new Int32Array(shape.n).fill(shape.n);
  const pivots: Pivot[] = [];
  // Ties are broken at random. Otherwise all pivots would be among the first vertices of the file.
  const tieBreak = Float64Array.from(nearest, seededRandom(1));
  for (let vertex = 0; pivots.length < Math.min(count, shape.n);) {
    const hops = hopsFrom(shape, vertex);
    pivots.push({ vertex, hops, weight: Math.max(1, shape.n / count / 2) });
    for (let u = 0; u < shape.n; u++) nearest[u] = Math.min(nearest[u], hops[u]);
    for (let u = 0; u < shape.n; u++) {
      if (nearest[u] + tieBreak[u] > nearest[vertex] + tieBreak[vertex]) vertex = u;
    }
  }
  return pivots;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function combine(columns: readonly Float64Array[], factors: Float64Array): Float64Array {
  const sum = new Float64Array(columns[0].length);
  columns.forEach((column, p) => {
    for (let i = 0; i < sum.length; i++) sum[i] += factors[p] * column[i];
  });
  return sum;
}

/** Power iteration, kept at right angles to `known`. */
function leadingEigenvector(matrix: readonly Float64Array[], known?: Float64Array): Float64Array {
  let vector: Float64Array = matrix[0].map(seededRandom(known ? 2 : 3));
  for (let round = 0; round < 60; round++) {
    const next = combine(matrix, vector);
    const shared = known ? dot(next, known) : 0;
    known?.forEach((value, i) => (next[i] -= shared * value));
    const length = Math.sqrt(dot(next, next)) || 1;
    vector = next.map((value) => value / length);
  }
  return vector;
}

export function pivotMds(shape: Shape, pivots: readonly Pivot[]): Points {
  const columns = pivots.slice(0, 40).map(({ hops }) => {
    const squares = new Float64Array(hops).map((value) => value * value);
    const middle = mean(squares);
    return squares.map((value) => middle - value);
  });
  const rowMeans = combine(columns, new Float64Array(columns.length).fill(1 / columns.length));
  for (const column of columns) for (let u = 0; u < shape.n; u++) column[u] -= rowMeans[u];
  const products = columns.map((a) => Float64Array.from(columns, (b) => dot(a, b)));
  const first = leadingEigenvector(products);
  const second = leadingEigenvector(products, first);
  const points = { x: combine(columns, first), y: combine(columns, second) };
  const { ends } = shape;
  const edgeLength = mean(Float64Array.from(ends, (u, i) => distance(points, u, ends[i ^ 1])));
  const { x, y } = scaled(points, 1 / (edgeLength || 1));
  // Vertices with the same neighbours start at the same position. Only noise separates them.
  const noise = randomStart(shape.n, 4);
  return { x: x.map((at, u) => at + noise.x[u] / 4), y: y.map((at, u) => at + noise.y[u] / 4) };
}

export function randomStart(n: number, seed: number): Points {
  const random = seededRandom(seed);
  const { x, y } = newPoints(n);
  return centred({ x: x.map(random), y: y.map(random) });
}

/** Moves the points so that their distances approach those in the graph. */
export function relax(
  shape: Shape,
  pivots: readonly Pivot[],
  points: Points,
  rounds: number,
): Points {
  const { x, y } = points;
  const { n, start, neighbour } = shape;
  for (let round = 0; round < rounds; round++) {
    for (let u = 0; u < n; u++) {
      let [sumX, sumY, total] = [0, 0, 0];
      const degree = start[u + 1] - start[u];
      for (let term = 0; term < degree + pivots.length; term++) {
        const pivot = term < degree ? undefined : pivots[term - degree];
        const v = pivot ? pivot.vertex : neighbour[start[u] + term];
        const ideal = pivot ? pivot.hops[u] : 1;
        if (pivot && ideal < 2) continue;
        const weight = pivot ? Math.min(pivot.weight, ideal) / (ideal * ideal) : 1;
        const dx = x[u] - x[v];
        const dy = y[u] - y[v];
        const stretch = ideal / (Math.sqrt(dx * dx + dy * dy) || 1);
        sumX += weight * (x[v] + stretch * dx);
        sumY += weight * (y[v] + stretch * dy);
        total += weight;
      }
      x[u] = sumX / total;
      y[u] = sumY / total;
    }
  }
  return points;
}
