import type { Graph } from '../../../core/graph/instance';
import type { PolytopeRow, RowFamily } from '../../../schema/polytope';
import type { Inequality } from '../../separation/membership';
import type { Space } from './space';
import type { Permutation } from './symmetry';
import type { Vector } from '../geometry/vectors';

export type RowLabel = Pick<PolytopeRow, 'family' | 'vertices' | 'withoutEdges'>;
type Edge = readonly [number, number];

const COVERS: readonly RowFamily[] = ['loop', 'cycle', '2-pseudotree'];
const MAX_SEARCH_STEPS = 10_000;

const ascending = (u: number, v: number): number => u - v;

function edgesWithin({ ends }: Graph, vertices: ReadonlySet<number>): Edge[] {
  const edges: Edge[] = [];
  for (let h = 0; h < ends.length; h += 2) {
    if (vertices.has(ends[h]) && vertices.has(ends[h + 1])) edges.push([ends[h], ends[h + 1]]);
  }
  return edges;
}

/** Some of the edges, so that each vertex u is an end of `wanted[u]` of them. */
function edgesWithDegrees(edges: readonly Edge[], wanted: number[]): Edge[] | undefined {
  let steps = 0;
  function choose(unused: readonly Edge[]): Edge[] | undefined {
    if (wanted.some((degree) => degree < 0) || ++steps > MAX_SEARCH_STEPS) return undefined;
    const u = wanted.findIndex((degree) => degree > 0);
    if (u < 0) return [];
    let rest = unused;
    for (const edge of unused.filter((ends) => ends.includes(u))) {
      rest = rest.filter((other) => other !== edge);
      for (const end of edge) wanted[end]--;
      const chosen = choose(rest);
      for (const end of edge) wanted[end]++;
      if (chosen) return [edge, ...chosen];
    }
    return undefined;
  }
  return choose(edges);
}

/** The vertices in order, if the edges form one cycle. Each vertex must have two of them. */
function asCycle(edges: readonly Edge[]): number[] | undefined {
  const [[first, second], ...unused] = edges;
  const cycle = [first];
  for (let u = second; u !== first;) {
    cycle.push(u);
    const next = unused.findIndex((edge) => edge.includes(u));
    const [[a, b]] = unused.splice(next, 1);
    u = a + b - u;
  }
  return unused.length === 0 ? cycle : undefined;
}

/** Reads a row as Σ (d_F(u) − 1)·x_u ≥ |F| − |S|, or that plus 1, for some edges F within S. */
function densityLabel(graph: Graph, { terms, rightSide }: Inequality): RowLabel | undefined {
  if (terms.some(([, { s, d }]) => s < 0n || d !== 1n)) return undefined;
  const vertices = terms.map(([u]) => u).sort(ascending);
  const edges = edgesWithin(graph, new Set(vertices));
  const surplus = new Array<number>(graph.n).fill(0);
  for (const u of edges.flat()) surplus[u]++;
  for (const [u, coefficient] of terms) surplus[u] -= Number(coefficient.n) + 1;
  const withoutEdges = edgesWithDegrees(edges, surplus);
  if (!withoutEdges) return undefined;
  const kept = edges.filter((edge) => !withoutEdges.includes(edge));
  const extra = rightSide.sub(kept.length - vertices.length);
  if (extra.equals(0)) return { family: 'weak density', vertices, withoutEdges };
  if (!extra.equals(1) || kept.length === 0) return undefined;
  const cycle = kept.length === vertices.length && asCycle(kept);
  return cycle
    ? { family: 'cycle', vertices: cycle, withoutEdges: [] }
    : { family: 'strong density', vertices, withoutEdges };
}

/** The family and vertex set of a row that an oracle gave. */
export function labelOf(graph: Graph, row: Inequality): RowLabel {
  const family = COVERS.find((name) => name === row.title) ?? null;
  const vertices = row.terms.map(([u]) => u);
  const density = family ? undefined : densityLabel(graph, row);
  return density ?? { family, vertices, withoutEdges: [] };
}

export function movedLabel(label: RowLabel, symmetry: Permutation): RowLabel {
  return {
    family: label.family,
    vertices: label.vertices.map((u) => symmetry[u]),
    withoutEdges: label.withoutEdges.map(([u, v]) => [symmetry[u], symmetry[v]]),
  };
}

/** A cycle starts at its first vertex, and goes on to the earlier of its neighbours. */
function inReadingOrder({ family, vertices }: RowLabel): number[] {
  if (family !== 'cycle') return vertices.toSorted(ascending);
  const start = vertices.indexOf(Math.min(...vertices));
  const rest = [...vertices.slice(start + 1), ...vertices.slice(0, start)];
  return [vertices[start], ...(rest[0] > rest[rest.length - 1] ? rest.reverse() : rest)];
}

export function writtenRow({ free }: Space, row: Vector, label: RowLabel): PolytopeRow {
  return {
    family: label.family,
    vertices: inReadingOrder(label),
    withoutEdges: label.withoutEdges
      .map(([u, v]): Edge => [Math.min(u, v), Math.max(u, v)])
      .sort(([a, b], [c, d]) => a - c || b - d),
    terms: free.flatMap((u, i) => (row[i] === 0 ? [] : [[u, row[i]] as const])),
    rightSide: 0 - row[free.length],
  };
}
