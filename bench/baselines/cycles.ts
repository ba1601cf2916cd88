import FlatQueue from 'flatqueue';
import type { Graph } from '../../server/src/core/graph/instance';

export function neighboursOf({ n, ends }: Graph): number[][] {
  const neighbours = Array.from({ length: n }, (): number[] => []);
  ends.forEach((v, i) => neighbours[v].push(ends[i ^ 1]));
  return neighbours;
}

/** Clears `present` for each vertex outside the 2-core of the present ones. */
export function pruneToCore(neighbours: readonly number[][], present: boolean[]): void {
  const degree = neighbours.map((list) => list.filter((u) => present[u]).length);
  const leaving = [...present.keys()].filter((v) => present[v] && degree[v] < 2);
  for (const v of leaving) {
    present[v] = false;
    for (const u of neighbours[v]) if (present[u] && --degree[u] === 1) leaving.push(u);
  }
}

/** In a simple graph, the lightest cycle through `root` if it weighs less than `limit`. */
export function lightestCycle(
  neighbours: readonly number[][],
  present: readonly boolean[],
  weight: (v: number) => number,
  root: number,
  limit: number,
): number[] | undefined {
  // A distance counts half of the vertex it ends at, so a cycle is two distances and one edge.
  const reached = new Map([[root, { distance: 0, parent: -1, branch: -1, settled: false }]]);
  const queue = new FlatQueue<number>();
  let [lightest, closing] = [limit, [] as number[]];
  for (let v: number | undefined = root; v !== undefined; v = queue.pop()) {
    const from = reached.get(v);
    if (!from || from.settled) continue;
    if (2 * from.distance >= lightest) break;
    from.settled = true;
    for (const u of neighbours[v]) {
      if (!present[u] || u === from.parent) continue;
      const distance = from.distance + (weight(u) + weight(v)) / 2;
      const to = reached.get(u);
      if (to?.settled) {
        if (to.branch === from.branch || distance + to.distance >= lightest) continue;
        [lightest, closing] = [distance + to.distance, [u, v]];
      } else if (!to || distance < to.distance) {
        const branch = v === root ? u : from.branch;
        reached.set(u, { distance, parent: v, branch, settled: false });
        queue.push(u, distance);
      }
    }
  }
  const cycle = [root];
  for (const end of closing) {
    for (let v = end; v !== root; v = reached.get(v)?.parent ?? root) cycle.push(v);
  }
  return closing.length > 0 ? cycle : undefined;
}
