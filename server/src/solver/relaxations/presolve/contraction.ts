import { edgeCount, type Graph } from '../../../core/graph/instance';
import { indices, type Minor } from '../../../core/graph/subgraph';

/** A path of the whole graph that stands as one edge: a single edge, or two links through a vertex. */
type Link =
  | { readonly ends: readonly [number, number]; readonly edge: number }
  | {
      readonly ends: readonly [number, number];
      readonly through: number;
      readonly halves: readonly [Link, Link];
    };

/** A path of the whole graph. `edges[i]` follows `vertices[i]`; the last end is not listed. */
export interface Path {
  readonly vertices: number[];
  readonly edges: number[];
}

/** A smaller graph with the same fvs LP value under cycle rows, with or without orientation rows. */
export interface Contraction extends Minor {
  /** Cycles whose first vertex is their cheapest and has x = 1. Any other vertex that left has x = 0. */
  readonly forced: readonly (readonly number[])[];
  /** What an edge of the smaller graph stands for, from its end `from`. */
  pathOf(edge: number, from: number): Path;
}

function unfold(link: Link, from: number): Path {
  const path: Path = { vertices: [], edges: [] };
  const pending: [Link, number][] = [[link, from]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, start] = next;
    if ('edge' in part) {
      path.vertices.push(start);
      path.edges.push(part.edge);
    } else {
      const [near, far] = part.ends[0] === start ? part.halves : part.halves.toReversed();
      pending.push([far, part.through], [near, start]);
    }
  }
  return path;
}

class Contractor {
  readonly forced: number[][] = [];
  /** For each remaining vertex, its one or two links to each neighbour. */
  readonly links: (Map<number, Link[]> | undefined)[];
  private readonly changed: number[];

  constructor(private readonly graph: Graph) {
    const { n, ends } = graph;
    this.links = indices(n).map(() => new Map<number, Link[]>());
    this.changed = [];
    for (let edge = 0; edge < edgeCount(graph); edge++)
      this.add({ ends: [ends[2 * edge], ends[2 * edge + 1]], edge });
    this.changed = indices(n);
    for (let u = this.changed.pop(); u !== undefined; u = this.changed.pop()) this.applyRules(u);
  }

  /** Two links force x_u + x_v ≥ 1, and then a third is in no row that could be violated. */
  private add(link: Link): void {
    const [u, v] = link.ends;
    const parallel = this.links[u]?.get(v) ?? [];
    if (parallel.length < 2) parallel.push(link);
    this.links[u]?.set(v, parallel);
    this.links[v]?.set(u, parallel);
  }

  private remove(u: number): void {
    for (const v of this.links[u]?.keys() ?? []) {
      this.links[v]?.delete(u);
      this.changed.push(v);
    }
    this.links[u] = undefined;
  }

  private applyRules(u: number): void {
    const around = this.links[u];
    const loop = around?.get(u);
    if (loop) {
      this.forced.push(unfold(loop[0], u).vertices);
      this.remove(u);
      return;
    }
    if (!around || around.size > 2) return;
    const neighbours = [...around].flatMap(([v, parallel]) =>
      parallel.map((link) => ({ v, link })),
    );
    if (neighbours.length < 2) {
      this.remove(u);
    } else if (neighbours.length === 3) {
      // Every cycle over the single link also passes both ends of the double one.
      const { v } = neighbours[neighbours[0].v === neighbours[1].v ? 2 : 0];
      around.delete(v);
      this.links[v]?.delete(u);
      this.changed.push(v, u);
    } else if (
      neighbours.length === 2 &&
      neighbours.some(({ v }) => this.graph.cost[v] <= this.graph.cost[u])
    ) {
      // A neighbour that costs no more is in every row that needs u, so it can carry u's x.
      const [left, right] = neighbours;
      this.remove(u);
      this.add({ ends: [left.v, right.v], through: u, halves: [left.link, right.link] });
    }
  }
}

/** The graph must be feasible, and its doubles must order its costs as the exact costs do. */
export function contract(whole: Graph): Contraction {
  const { links, forced } = new Contractor(whole);
  const vertices = indices(whole.n).filter((u) => links[u]);
  const index = new Int32Array(whole.n);
  vertices.forEach((u, i) => (index[u] = i));
  const kept = vertices.flatMap((u) =>
    [...(links[u] ?? [])].flatMap(([v, parallel]) => (u < v ? parallel : [])),
  );
  const graph = {
    n: vertices.length,
    ends: Int32Array.from(
      kept.flatMap((link) => link.ends),
      (u) => index[u],
    ),
    cost: Float64Array.from(vertices, (u) => whole.cost[u]),
    terminal: new Uint8Array(vertices.length),
  };
  return { graph, vertices, forced, pathOf: (edge, from) => unfold(kept[edge], vertices[from]) };
}
