import { UnionFind } from '../../core/graph/union-find';
import type { Point, SearchGraph } from '../separation/point';

/**
 * An undeletable component cannot raise its x, so the shares of the edges that leave it are cut to
 * what it can hold. A tree can hold 1 in all, wherever that arrives, and a pseudotree nothing.
 */
function fitUndeletable({ n, ends, cost }: SearchGraph, y: Float64Array, one: number): void {
  const components = new UnionFind(n);
  const isInner = (h: number): boolean =>
    cost[ends[h]] === Infinity && cost[ends[h ^ 1]] === Infinity;
  const closing: number[] = [];
  for (let h = 0; h < ends.length; h += 2) {
    if (!isInner(h)) continue;
    if (components.find(ends[h]) === components.find(ends[h + 1])) closing.push(ends[h]);
    components.join(ends[h], ends[h + 1]);
  }
  const load = new Float64Array(n);
  for (const u of closing) load[components.find(u)] = Infinity;
  for (let h = 0; h < ends.length; h++) {
    if (cost[ends[h]] === Infinity && !isInner(h)) load[components.find(ends[h])] += y[h];
  }
  for (let h = 0; h < ends.length; h++) {
    if (cost[ends[h]] !== Infinity) continue;
    const total = load[components.find(ends[h])];
    if (total > one) y[h] = Math.max(0, Math.floor(y[h] * (one / total)) - 1);
  }
}

/**
 * Raises an integer point until it satisfies the orientation rows exactly. Vertex u must cover the
 * part t_e of each edge that the other end does not, so it needs x_u + Σ max(0, t_e − x_u) ≤ 1.
 * That holds at x_u = 1, so one pass is enough. The graph must be feasible.
 */
export function repairOrientation(graph: SearchGraph, point: Point, shares: Float64Array): void {
  const { n, start, neighbour, halfEdge, cost } = graph;
  const { values: x, one } = point;
  const y = new Float64Array(shares.length);
  for (let h = 0; h < y.length; h++)
    if (shares[h] > 0) y[h] = Math.floor(Math.min(1, shares[h]) * one);
  if (cost.includes(Infinity)) fitUndeletable(graph, y, one);
  const owed = new Float64Array(y.length);
  for (let u = 0; u < n; u++) {
    if (cost[u] === Infinity) continue;
    const [from, to] = [start[u], start[u + 1]];
    let count = 0;
    for (let arc = from; arc < to; arc++) {
      const v = neighbour[arc];
      const part = v === u ? one / 2 : one - x[v] - y[halfEdge[arc] ^ 1];
      y[halfEdge[arc]] = part;
      if (part > x[u]) owed[count++] = part;
    }
    // Newton's method on a convex function never passes its root.
    let own = x[u];
    for (;;) {
      let excess = own - one;
      let slope = -1;
      for (let i = 0; i < count; i++) {
        if (owed[i] <= own) continue;
        excess += owed[i] - own;
        slope++;
      }
      if (excess <= 0) break;
      own += Math.ceil(excess / slope);
    }
    x[u] = own;
    for (let arc = from; arc < to; arc++) y[halfEdge[arc]] = Math.max(0, y[halfEdge[arc]] - own);
  }
}
