import FlatQueue from 'flatqueue';

/** Dijkstra's bookkeeping, reusable for many small searches without clearing its arrays. */
export class PathTree {
  readonly distance: Float64Array;
  /** The vertex before each one, and the edge between them; −1 at a source. */
  readonly parent: Int32Array;
  readonly parentEdge: Int32Array;
  private readonly reachedIn: Int32Array;
  private readonly settledIn: Int32Array;
  private readonly queue = new FlatQueue<number>();
  private search = 0;

  constructor(n: number) {
    this.distance = new Float64Array(n);
    this.parent = new Int32Array(n);
    this.parentEdge = new Int32Array(n);
    this.reachedIn = new Int32Array(n);
    this.settledIn = new Int32Array(n);
  }

  reset(): void {
    this.search++;
    this.queue.clear();
  }

  /** Returns whether this is the shortest way to `vertex` so far. */
  offer(vertex: number, distance: number, parent = -1, edge = -1): boolean {
    if (this.reachedIn[vertex] === this.search && this.distance[vertex] <= distance) return false;
    this.reachedIn[vertex] = this.search;
    this.distance[vertex] = distance;
    this.parent[vertex] = parent;
    this.parentEdge[vertex] = edge;
    this.queue.push(vertex, distance);
    return true;
  }

  /** Settles the nearest open vertex and returns it, or −1 if there is none. */
  next(): number {
    for (let u = this.queue.pop(); u !== undefined; u = this.queue.pop()) {
      if (this.settledIn[u] === this.search) continue;
      this.settledIn[u] = this.search;
      return u;
    }
    return -1;
  }

  isSettled(vertex: number): boolean {
    return this.settledIn[vertex] === this.search;
  }

  /** From `vertex` back to its source. */
  pathFrom(vertex: number): number[] {
    const path: number[] = [];
    for (let u = vertex; u >= 0; u = this.parent[u]) path.push(u);
    return path;
  }
}
