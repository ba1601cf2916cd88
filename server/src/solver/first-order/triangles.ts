import type { SearchGraph } from '../separation/point';
import type { CoverRows } from './cover-rows';

/**
 * Adds, for each edge, the lightest triangle on it if that is violated by more than `margin`.
 * Networks need far more triangles than one search from each vertex would give.
 */
export function addViolatedTriangles(
  graph: SearchGraph,
  x: Float64Array,
  margin: number,
  rows: CoverRows,
): void {
  const { n, start, neighbour } = graph;
  const limit = 1 - margin;
  // Each edge is listed only at its end of lower degree, which keeps the lists short.
  const laterStart = new Int32Array(n + 1);
  const later = new Int32Array(neighbour.length / 2);
  for (let u = 0, count = 0; u < n; u++) {
    for (let arc = start[u]; arc < start[u + 1]; arc++) {
      const v = neighbour[arc];
      const degrees = start[v + 1] - start[v] - (start[u + 1] - start[u]);
      if (x[u] + x[v] < limit && (degrees > 0 || (degrees === 0 && v > u))) later[count++] = v;
    }
    laterStart[u + 1] = count;
  }
  const nextTo = new Int32Array(n).fill(-1);
  for (let u = 0; u < n; u++) {
    for (let i = laterStart[u]; i < laterStart[u + 1]; i++) nextTo[later[i]] = u;
    for (let i = laterStart[u]; i < laterStart[u + 1]; i++) {
      const v = later[i];
      let room = limit - x[u] - x[v];
      let third = -1;
      for (let j = laterStart[v]; j < laterStart[v + 1]; j++) {
        const w = later[j];
        if (nextTo[w] !== u || x[w] >= room) continue;
        room = x[w];
        third = w;
      }
      if (third >= 0) rows.add([u, v, third]);
    }
  }
}
