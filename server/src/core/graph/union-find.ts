export class UnionFind {
  /** A root holds minus the size of its set. */
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size).fill(-1);
  }

  find(element: number): number {
    const { parent } = this;
    let at = element;
    while (parent[at] >= 0) {
      if (parent[parent[at]] >= 0) parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Returns the root of the joint set. */
  join(first: number, second: number): number {
    const a = this.find(first);
    const b = this.find(second);
    if (a === b) return a;
    const root = this.parent[a] <= this.parent[b] ? a : b;
    const child = a + b - root;
    this.parent[root] += this.parent[child];
    this.parent[child] = root;
    return root;
  }
}
