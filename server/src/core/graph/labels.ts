import { hasTerminals, type Problem } from '../problems';
import { edgeCount, type Graph } from './instance';
import { UnionFind } from './union-find';

/** Where the labels of the Chekuri–Madan LP live. Each subdivided edge is a label. */
export interface Labels {
  /** Every edge in fvs, and each edge at a terminal in sfvs. */
  isSubdivided(edge: number): boolean;
  /** The same number for vertices that edges other than subdivided ones connect. */
  regionOf(vertex: number): number;
  /** The subdivided edges that touch a vertex's region. The root's label is not listed. */
  of(vertex: number): readonly number[];
}

export function labelsOf(graph: Graph, problem: Problem): Labels {
  const { ends, terminal } = graph;
  const everyEdge = !hasTerminals(problem);
  const isSubdivided = (e: number): boolean =>
    everyEdge || Boolean(terminal[ends[2 * e]] | terminal[ends[2 * e + 1]]);
  const regions = new UnionFind(graph.n);
  for (let e = 0; e < edgeCount(graph); e++)
    if (!isSubdivided(e)) regions.join(ends[2 * e], ends[2 * e + 1]);
  const labels = Array.from({ length: graph.n }, (): number[] => []);
  ends.forEach((u, h) => {
    const list = labels[regions.find(u)];
    if (isSubdivided(h >> 1) && list.at(-1) !== h >> 1) list.push(h >> 1);
  });
  return { isSubdivided, regionOf: (u) => regions.find(u), of: (u) => labels[regions.find(u)] };
}
