/** A multigraph on vertices 0 to n − 1. Plain data, so that it can be posted to a worker. */
export interface Graph {
  readonly n: number;
  /** Edge e joins `ends[2 * e]` and `ends[2 * e + 1]`. Loops and parallel edges are allowed. */
  readonly ends: Int32Array;
  /** The nearest double to each cost; `Infinity` for a vertex that is never deleted. */
  readonly cost: Float64Array;
  /** 1 for a terminal. Only sfvs reads this. */
  readonly terminal: Uint8Array;
}

/** A graph as its author wrote it. Vertices are numbered in order of first appearance. */
export interface Instance extends Graph {
  readonly names: readonly string[];
  /** Each cost in lowest terms: `3`, `5/2` or `inf`. */
  readonly exactCost: readonly string[];
  /** What a file calls each vertex beside its name, or ''. Only text for people shows it. */
  readonly labels?: readonly string[];
}

export const MAX_VERTICES = 2_000_000;
export const MAX_EDGES = 5_000_000;

export function edgeCount(graph: Graph): number {
  return graph.ends.length / 2;
}

/** A loop counts twice. */
export function degrees(graph: Graph): Int32Array {
  const degree = new Int32Array(graph.n);
  for (let i = 0; i < graph.ends.length; i++) degree[graph.ends[i]]++;
  return degree;
}

export function loopVertices({ ends }: Graph): number[] {
  return [...new Set(ends.filter((u, h) => u === ends[h ^ 1]))];
}
