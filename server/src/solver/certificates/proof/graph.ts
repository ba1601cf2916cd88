// The checker's own graph. The reductions change it, and the rows are checked against it.
import { reject } from '../rows';

export class Vertex {
  /** The number of edges to each neighbour. */
  readonly edges = new Map<Vertex, number>();
  /** Counted only at a terminal: no other loop is forbidden. */
  loops = 0;
  removed = false;

  constructor(
    /** A whole number, or null for a kept vertex, which no set may contain. */
    public cost: bigint | null,
    /** In a problem without terminals, every vertex is one. */
    readonly terminal: boolean,
  ) {}

  /** With itself: its loops. */
  edgesTo(other: Vertex): number {
    return other === this ? this.loops : (this.edges.get(other) ?? 0);
  }

  /** A loop counts once. */
  degree(): number {
    let degree = this.loops;
    for (const count of this.edges.values()) degree += count;
    return degree;
  }

  /** Adds `count` edges, or removes them if it is negative. */
  link(other: Vertex, count: number): void {
    if (other === this) {
      if (this.terminal) this.loops += count;
      return;
    }
    const total = this.edgesTo(other) + count;
    if (total > 0) {
      this.edges.set(other, total);
      other.edges.set(this, total);
    } else {
      this.edges.delete(other);
      other.edges.delete(this);
    }
  }

  remove(): void {
    for (const neighbour of this.edges.keys()) neighbour.edges.delete(this);
    this.edges.clear();
    this.loops = 0;
    this.removed = true;
  }
}

/** Some vertices, which lines name by their place, and what may remain of them. */
export interface Graph {
  readonly vertices: readonly Vertex[];
  /** The cycles that one component may keep: 1 in pfds, and otherwise 0. */
  readonly cyclesAllowed: number;
}

export function vertexAt({ vertices }: Graph, place: string | number): Vertex {
  const vertex = vertices[Number(place)] as Vertex | undefined;
  if (!vertex || vertex.removed) reject(`there is no vertex ${place} here`);
  return vertex;
}

/** Whether two different vertices cannot both stay. */
export function conflict({ cyclesAllowed }: Graph, u: Vertex, v: Vertex): boolean {
  const edges = u.edgesTo(v);
  if (edges === 0 || !(u.terminal || v.terminal)) return false;
  return edges + u.loops + v.loops >= 2 + cyclesAllowed;
}
