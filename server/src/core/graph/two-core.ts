import type { Adjacency } from './adjacency';

/** A 2-core that shrinks: whenever a vertex goes, so does all that falls below degree 2. */
export class ShrinkingCore {
  readonly alive: Uint8Array;
  /** Within the core. Meaningless for vertices that have left. */
  readonly degree: Int32Array;
  private readonly leaving: number[] = [];

  constructor(
    private readonly adjacency: Adjacency,
    include: (vertex: number) => boolean = () => true,
  ) {
    const { start, neighbour } = adjacency;
    const n = start.length - 1;
    this.alive = new Uint8Array(n);
    this.degree = new Int32Array(n);
    for (let u = 0; u < n; u++) this.alive[u] = Number(include(u));
    for (let u = 0; u < n; u++) {
      if (!this.alive[u]) continue;
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        this.degree[u] += this.alive[neighbour[arc]];
      }
    }
    for (let u = 0; u < n; u++) if (this.degree[u] < 2) this.remove(u);
  }

  /** `onPruned` hears of each other vertex that goes with it. */
  remove(vertex: number, onPruned?: (vertex: number) => void): void {
    const { alive, degree, leaving } = this;
    const { start, neighbour } = this.adjacency;
    if (!alive[vertex]) return;
    alive[vertex] = 0;
    for (let u: number | undefined = vertex; u !== undefined; u = leaving.pop()) {
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        if (!alive[v] || --degree[v] >= 2) continue;
        alive[v] = 0;
        leaving.push(v);
        onPruned?.(v);
      }
    }
  }

  vertices(): number[] {
    const vertices: number[] = [];
    for (let u = 0; u < this.alive.length; u++) if (this.alive[u]) vertices.push(u);
    return vertices;
  }
}
