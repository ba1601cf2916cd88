import { cyclesAllowed, forbidsCycles, hasTerminals, type Problem } from '../problems';
import { adjacencyOf } from './adjacency';
import { edgeCount, type Graph } from './instance';
import { ShrinkingCore } from './two-core';
import { UnionFind } from './union-find';

/** The ends of the edges added until the first forbidden subgraph appeared, in order. */
function edgesUntilForbidden(
  graph: Graph,
  problem: Problem,
  present: Uint8Array,
): Int32Array | undefined {
  const { ends, terminal } = graph;
  const components = new UnionFind(graph.n);
  const cycles = new Int32Array(graph.n);
  const allowed = cyclesAllowed(problem);
  const onlyAtTerminals = hasTerminals(problem);
  const added = new Int32Array(ends.length);
  let length = 0;
  // Edges away from terminals go first, because the cycles that they close do not count.
  for (const counted of onlyAtTerminals ? [false, true] : [true]) {
    for (let e = 0; e < edgeCount(graph); e++) {
      const u = ends[2 * e];
      const v = ends[2 * e + 1];
      if (!present[u] || !present[v]) continue;
      if (onlyAtTerminals && counted !== Boolean(terminal[u] | terminal[v])) continue;
      added[length] = u;
      added[length + 1] = v;
      length += 2;
      const a = components.find(u);
      const b = components.find(v);
      const count = a === b ? cycles[a] + Number(counted) : cycles[a] + cycles[b];
      cycles[components.join(a, b)] = count;
      if (count > allowed) return added.subarray(0, length);
    }
  }
  return undefined;
}

/** Breadth-first search from `root`: each reached vertex's parent, and −1 elsewhere. */
function searchTree(n: number, ends: Int32Array, root: number): Int32Array {
  const { start, neighbour } = adjacencyOf({ n, ends });
  const parent = new Int32Array(n).fill(-1);
  parent[root] = root;
  const queue = [root];
  for (const u of queue) {
    for (let arc = start[u]; arc < start[u + 1]; arc++) {
      if (parent[neighbour[arc]] >= 0) continue;
      parent[neighbour[arc]] = u;
      queue.push(neighbour[arc]);
    }
  }
  return parent;
}

/** A minimal forbidden subgraph among the vertices marked in `present`, if there is one. */
export function forbiddenAmong(
  graph: Graph,
  problem: Problem,
  present: Uint8Array,
): number[] | undefined {
  const ends = edgesUntilForbidden(graph, problem, present);
  if (!ends) return undefined;
  const { n } = graph;
  const [u, v] = ends.subarray(-2);
  if (!forbidsCycles(problem)) {
    const parent = searchTree(n, ends, u);
    return new ShrinkingCore(adjacencyOf({ n, ends }), (w) => parent[w] >= 0).vertices();
  }
  const parent = searchTree(n, ends.subarray(0, -2), v);
  const cycle = [u];
  for (let w = u; w !== v; w = parent[w]) cycle.push(parent[w]);
  return cycle;
}

/** Undeletable vertices that form a cycle (in order) or a 2-pseudotree. None: it is feasible. */
export function findObstruction(graph: Graph, problem: Problem): number[] | undefined {
  if (!graph.cost.includes(Infinity)) return undefined;
  const undeletable = Uint8Array.from(graph.cost, (cost) => Number(cost === Infinity));
  return forbiddenAmong(graph, problem, undeletable);
}

/** Whether deleting `set` leaves nothing forbidden. It does not look at costs. */
export function isFeasible(graph: Graph, problem: Problem, set: Iterable<number>): boolean {
  const present = new Uint8Array(graph.n).fill(1);
  for (const u of set) present[u] = 0;
  return edgesUntilForbidden(graph, problem, present) === undefined;
}
