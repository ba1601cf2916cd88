// A state gives each vertex of a table's scope one byte: DELETED, CYCLIC (pfds: its component has
// its one cycle), or FIRST_BLOCK plus the place of the first vertex that it is connected to.
export const DELETED = 0;
export const CYCLIC = 1;
export const FIRST_BLOCK = 2;

/** Adds an edge between two blocks of a state. False if that makes something forbidden. */
export function connect(
  state: Uint8Array,
  length: number,
  a: number,
  b: number,
  cyclesAllowed: number,
): boolean {
  const from = a > b ? a : b;
  let to = a > b ? b : a;
  if (a === b) {
    if (a === CYCLIC || cyclesAllowed === 0) return false;
    to = CYCLIC;
  }
  for (let i = from - FIRST_BLOCK; i < length; i++) if (state[i] === from) state[i] = to;
  return true;
}

function doubled<T extends Uint8Array | Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/** Sets of vertices that share their parts. A set is a number: EMPTY, one vertex, or a union. */
export class SetStore {
  static readonly EMPTY = -1;
  private parts = new Int32Array(64);
  size = 0;

  static single(v: number): number {
    return -2 - v;
  }

  union(a: number, b: number): number {
    if (a === SetStore.EMPTY) return b;
    if (b === SetStore.EMPTY) return a;
    if (2 * this.size === this.parts.length) this.parts = doubled(this.parts);
    this.parts[2 * this.size] = a;
    this.parts[2 * this.size + 1] = b;
    return this.size++;
  }

  members(set: number): number[] {
    const members: number[] = [];
    const open = [set];
    for (let next = open.pop(); next !== undefined; next = open.pop()) {
      if (next >= 0) open.push(this.parts[2 * next], this.parts[2 * next + 1]);
      else if (next !== SetStore.EMPTY) members.push(-2 - next);
    }
    return members;
  }
}

/** The least weight deleted among eliminated vertices, for each state of the vertices in `scope`. */
export class Table {
  size = 0;
  states: Uint8Array;
  weight: Float64Array;
  /** What the weights leave out of the costs; usually 0. */
  fraction: Float64Array;
  /** Three sets of a `SetStore` for each entry. Their union is stored only if the entry is kept. */
  private sets: Int32Array;
  private hashes: Int32Array;
  /** A hash table with linear probing. Each slot holds an entry plus 1, or 0 if it is empty. */
  private slots: Int32Array;

  /**
   * `edgesSeen`: how many edges of each vertex in the scope the table accounts for.
   * `eliminatedShare`: the sum of `EntryBound.shareOf` over its eliminated vertices.
   */
  constructor(
    readonly scope: readonly number[],
    readonly edgesSeen: readonly number[],
    readonly eliminatedShare: number,
    expectedSize: number,
  ) {
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(4, expectedSize)));
    this.states = new Uint8Array(capacity * scope.length);
    this.weight = new Float64Array(capacity);
    this.fraction = new Float64Array(capacity);
    this.sets = new Int32Array(3 * capacity);
    this.hashes = new Int32Array(capacity);
    this.slots = new Int32Array(2 * capacity);
  }

  /** Adds the state, or improves its entry. */
  put(
    state: Uint8Array,
    weight: number,
    fraction: number,
    first: number,
    second: number,
    third: number,
  ): void {
    if (this.size === this.weight.length) this.grow();
    const { states, slots, hashes } = this;
    const { length } = this.scope;
    let hash = 0;
    for (let i = 0; i < length; i++) hash = (Math.imul(hash, 0x01000193) + state[i]) | 0;
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    hash ^= hash >>> 13;
    let entry: number;
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      entry = slots[slot] - 1;
      if (entry < 0) {
        entry = this.size++;
        slots[slot] = entry + 1;
        hashes[entry] = hash;
        for (let i = 0; i < length; i++) states[entry * length + i] = state[i];
        break;
      }
      if (hashes[entry] !== hash) continue;
      let i = 0;
      while (i < length && states[entry * length + i] === state[i]) i++;
      if (i < length) continue;
      if (this.weight[entry] - weight <= fraction - this.fraction[entry]) return;
      break;
    }
    this.weight[entry] = weight;
    this.fraction[entry] = fraction;
    this.sets[3 * entry] = first;
    this.sets[3 * entry + 1] = second;
    this.sets[3 * entry + 2] = third;
  }

  setOf(entry: number): number {
    return this.sets[3 * entry];
  }

  /** Bit i tells whether the vertex at `places[i]` is deleted. */
  pattern(entry: number, places: readonly number[]): number {
    const offset = entry * this.scope.length;
    let bits = 0;
    for (let i = 0; i < places.length; i++) {
      if (this.states[offset + places[i]] === DELETED) bits |= 1 << i;
    }
    return bits;
  }

  /** Keeps the entries not marked in `dropped`, each with one set. Nothing can be added after. */
  finish(dropped: Uint8Array | undefined, store: SetStore): void {
    const { states, sets, weight, fraction } = this;
    const { length } = this.scope;
    let size = 0;
    for (let entry = 0; entry < this.size; entry++) {
      if (dropped?.[entry]) continue;
      for (let i = 0; i < length; i++) states[size * length + i] = states[entry * length + i];
      weight[size] = weight[entry];
      fraction[size] = fraction[entry];
      const both = store.union(sets[3 * entry], sets[3 * entry + 1]);
      sets[3 * size] = store.union(both, sets[3 * entry + 2]);
      size++;
    }
    this.size = size;
    this.slots = NONE;
    this.hashes = NONE;
  }

  private grow(): void {
    this.states = doubled(this.states);
    this.weight = doubled(this.weight);
    this.fraction = doubled(this.fraction);
    this.sets = doubled(this.sets);
    this.hashes = doubled(this.hashes);
    const slots = new Int32Array(2 * this.slots.length);
    this.slots = slots;
    for (let entry = 0; entry < this.size; entry++) {
      let slot = this.hashes[entry] & (slots.length - 1);
      while (slots[slot] > 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = entry + 1;
    }
  }
}

const NONE = new Int32Array(0);
