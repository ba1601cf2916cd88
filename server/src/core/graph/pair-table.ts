/** A hash table from unordered pairs of vertices to integers. A `Map` is slow on millions. */
export class PairTable {
  /** For each slot: the smaller vertex plus 1, the larger vertex, and the value. */
  private readonly slots: Int32Array;
  private readonly mask: number;

  /** It can hold up to `capacity` pairs. */
  constructor(capacity: number) {
    const size = 2 ** Math.ceil(Math.log2(1.5 * capacity + 2));
    this.mask = size - 1;
    this.slots = new Int32Array(3 * size);
  }

  /** 0 for a pair that was never set. */
  get(u: number, v: number): number {
    return this.slots[this.slotOf(u, v) + 2];
  }

  set(u: number, v: number, value: number): void {
    const at = this.slotOf(u, v);
    this.slots[at] = Math.min(u, v) + 1;
    this.slots[at + 1] = Math.max(u, v);
    this.slots[at + 2] = value;
  }

  private slotOf(u: number, v: number): number {
    const { slots, mask } = this;
    const low = Math.min(u, v) + 1;
    const high = Math.max(u, v);
    const mixed = Math.imul(Math.imul(low, 0x9e3779b1) ^ high, 0x85ebca6b);
    for (let slot = (mixed ^ (mixed >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * slot;
      if (slots[at] === 0 || (slots[at] === low && slots[at + 1] === high)) return at;
    }
  }
}
