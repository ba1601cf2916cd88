import type { Labels } from '../../core/graph/labels';
import { PathTree } from './path-tree';
import { hopLength, type Point, type SearchGraph } from './point';

/** A label, with the amounts that it must have at some vertices. */
export interface Seed {
  readonly label: number;
  readonly amounts: readonly (readonly [vertex: number, amount: number])[];
}

/**
 * The labels of one point of the Chekuri–Madan LP, within its regions. Row (3) says that a label
 * falls by at most x_u on entering u, so the least and the greatest labels are shortest paths.
 */
export class LabelSpread {
  /** 1 − x_u, less the labels that u must have. Negative where it cannot hold them. */
  readonly room: Float64Array;
  private readonly tree: PathTree;
  private readonly hop: number;

  constructor(
    private readonly graph: SearchGraph,
    private readonly labels: Labels,
    private readonly point: Point,
    seeds: readonly Seed[],
  ) {
    this.tree = new PathTree(graph.n);
    this.hop = hopLength(graph, point) / (seeds.length + 1);
    this.room = point.values.slice(0, graph.n).map((x) => point.one - x);
    for (const seed of seeds)
      this.leastLabel(seed).forEach((amount, u) => (this.room[u] -= amount));
  }

  /** The steps by which a seed reaches the targets: each is an edge, and the vertex that it enters. */
  stepsTo(seed: Seed, targets: readonly number[]): { edge: number; into: number }[] {
    const reached = this.leastLabel(seed);
    const entered = new Set(
      targets.filter((u) => reached.has(u)).flatMap((u) => this.tree.pathFrom(u)),
    );
    return [...entered]
      .filter((u) => this.tree.parent[u] >= 0)
      .map((into) => ({ edge: this.tree.parentEdge[into], into }));
  }

  /**
   * Raises one label after another as far as it goes, to make each vertex's labels sum to 1 − x_u.
   * Returns the vertices of `region` that still fall short. `seeds` has one for each of its labels.
   * `onLabel` is told each amount.
   */
  fill(
    region: readonly number[],
    seeds: readonly Seed[],
    onLabel?: (vertex: number, label: number, amount: number) => void,
  ): number[] {
    const { room, tree, point } = this;
    const short = (): number[] => region.filter((u) => room[u] > point.tolerance);
    for (const seed of seeds) {
      if (!onLabel && short().length === 0) break;
      const least = this.leastLabel(seed);
      tree.reset();
      for (const u of region) tree.offer(u, (least.get(u) ?? 0) + Math.max(0, room[u]));
      for (let u = tree.next(); u >= 0; u = tree.next()) {
        room[u] -= tree.distance[u] - (least.get(u) ?? 0);
        onLabel?.(u, seed.label, tree.distance[u]);
        this.offerNeighbours(u, () => tree.distance[u] + point.values[u]);
      }
    }
    return short();
  }

  /** The least amounts that a seed forces, where positive. Distances here are minus those. */
  leastLabel({ amounts }: Seed): Map<number, number> {
    const { tree } = this;
    const label = new Map<number, number>();
    tree.reset();
    for (const [vertex, amount] of amounts) tree.offer(vertex, -amount);
    for (let u = tree.next(); u >= 0 && tree.distance[u] < 0; u = tree.next()) {
      label.set(u, -tree.distance[u]);
      this.offerNeighbours(u, (v) => tree.distance[u] + this.point.values[v] + this.hop);
    }
    return label;
  }

  private offerNeighbours(u: number, distanceTo: (v: number) => number): void {
    const { start, neighbour, edge } = this.graph;
    for (let arc = start[u]; arc < start[u + 1]; arc++) {
      if (!this.labels.isSubdivided(edge[arc]))
        this.tree.offer(neighbour[arc], distanceTo(neighbour[arc]), u, edge[arc]);
    }
  }
}
