/** An order-free hash of a vertex set, in 52 bits. */
function hashOf(vertices: readonly number[], rightSide: number): number {
  let [low, high] = [rightSide, 0];
  for (const u of vertices) {
    let bits = Math.imul(u + 1, 0x9e3779b1);
    bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
    bits ^= bits >>> 13;
    low = (low + bits) | 0;
    high = (high + Math.imul(bits ^ (bits >>> 16), bits | 1)) | 0;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0) + 1;
}

function grown<List extends Int32Array | Float64Array>(list: List, length: number): List {
  if (length <= list.length) return list;
  const longer = new (list.constructor as new (length: number) => List)(2 * length);
  longer.set(list);
  return longer;
}

/** Rows x(S) ≥ k with their duals. Row i has the vertices `members[starts[i]]` up to `starts[i + 1]`. */
export class CoverRows {
  count = 0;
  starts = new Int32Array(16);
  members = new Int32Array(16);
  rightSide = new Int32Array(16);
  dual = new Float64Array(16);
  /** For how many restarts each row has had no dual. */
  private idle = new Int32Array(16);
  private hashes = new Float64Array(16);
  /** An open-addressing table of the hashes. A collision only loses a row. */
  private known = new Float64Array(16);

  verticesOf(row: number): number[] {
    return Array.from(this.members.subarray(this.starts[row], this.starts[row + 1]));
  }

  /** False if the row is there already. The vertices keep their order. */
  add(vertices: readonly number[], rightSide = 1, dual = 0): boolean {
    const hash = hashOf(vertices, rightSide);
    if (2 * this.count >= this.known.length) this.index();
    if (!this.remember(hash)) return false;
    const row = this.count++;
    const from = this.starts[row];
    if (row + 2 > this.starts.length) {
      this.starts = grown(this.starts, row + 2);
      this.rightSide = grown(this.rightSide, row + 2);
      this.dual = grown(this.dual, row + 2);
      this.idle = grown(this.idle, row + 2);
      this.hashes = grown(this.hashes, row + 2);
    }
    this.members = grown(this.members, from + vertices.length);
    for (let i = 0; i < vertices.length; i++) this.members[from + i] = vertices[i];
    this.starts[row + 1] = from + vertices.length;
    this.rightSide[row] = rightSide;
    this.dual[row] = dual;
    this.idle[row] = 0;
    this.hashes[row] = hash;
    return true;
  }

  /** Drops the rows that have had no dual in `patience` calls in a row. They slow every step. */
  dropIdle(patience: number): void {
    const { starts, members, rightSide, dual, idle, hashes } = this;
    let kept = 0;
    let from = 0;
    for (let row = 0; row < this.count; row++) {
      const to = starts[row + 1];
      const age = dual[row] > 0 ? 0 : idle[row] + 1;
      if (age < patience) {
        let at = starts[kept];
        for (let i = from; i < to; i++) members[at++] = members[i];
        starts[kept + 1] = at;
        rightSide[kept] = rightSide[row];
        dual[kept] = dual[row];
        idle[kept] = age;
        hashes[kept] = hashes[row];
        kept++;
      }
      from = to;
    }
    if (kept === this.count) return;
    this.count = kept;
    this.index();
  }

  private index(): void {
    this.known = new Float64Array(2 ** Math.ceil(Math.log2(3 * this.count + 16)));
    for (let row = 0; row < this.count; row++) this.remember(this.hashes[row]);
  }

  private remember(hash: number): boolean {
    const { known } = this;
    const mask = known.length - 1;
    let slot = (hash | 0) & mask;
    while (known[slot] !== 0 && known[slot] !== hash) slot = (slot + 1) & mask;
    if (known[slot] === hash) return false;
    known[slot] = hash;
    return true;
  }
}
