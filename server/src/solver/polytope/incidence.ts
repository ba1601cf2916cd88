/** An edge of the polytope, with the rows that are tight along it. */
export interface PolytopeEdge {
  readonly to: number;
  readonly tight: number[];
}

const BYTES_OF_LIST_ENTRY = 8;

/** Which row is tight at which point: a list for each point, and a bit set for each row. */
export class Incidence {
  private readonly rowsAt: number[][] = [];
  private readonly pointsOn: Int32Array[] = [];
  /** How many points each row holds. */
  private readonly sizes: number[] = [];
  private inUse: Int32Array = new Int32Array(0);
  private union: Int32Array = new Int32Array(0);
  private pairs = 0;

  get bytes(): number {
    return this.inUse.byteLength * this.pointsOn.length + BYTES_OF_LIST_ENTRY * this.pairs;
  }

  tightAt(slot: number): readonly number[] {
    return this.rowsAt[slot];
  }

  reserve(slots: number): void {
    const longer = (old: Int32Array): Int32Array => {
      const set = new Int32Array(Math.ceil(slots / 32));
      set.set(old);
      return set;
    };
    this.inUse = longer(this.inUse);
    this.union = longer(this.union);
    this.pointsOn.forEach((old, row) => (this.pointsOn[row] = longer(old)));
  }

  addRow(): void {
    this.sizes.push(0);
    this.pointsOn.push(new Int32Array(this.inUse.length));
  }

  addPoint(slot: number, tight: readonly number[]): void {
    this.inUse[slot >> 5] |= 1 << slot;
    this.rowsAt[slot] = [];
    for (const row of tight) this.add(slot, row);
  }

  add(slot: number, row: number): void {
    this.rowsAt[slot].push(row);
    this.pointsOn[row][slot >> 5] |= 1 << slot;
    this.sizes[row]++;
    this.pairs++;
  }

  removePoint(slot: number): void {
    for (const row of this.rowsAt[slot]) {
      this.pointsOn[row][slot >> 5] &= ~(1 << slot);
      this.sizes[row]--;
    }
    this.inUse[slot >> 5] &= ~(1 << slot);
    this.pairs -= this.rowsAt[slot].length;
    this.rowsAt[slot] = [];
  }

  /**
   * The edges from a point to those that `wanted` accepts. Two points are joined if they share
   * dimension − 1 rows or more, and no third point lies on all the rows that they share.
   */
  edgesFrom(from: number, dimension: number, wanted: (slot: number) => boolean): PolytopeEdge[] {
    // Rows with few points come first, as they rule out the most.
    const rows = this.rowsAt[from].sort((a, b) => this.sizes[a] - this.sizes[b]);
    const sets = rows.map((row) => this.pointsOn[row]);
    const near = this.onAtLeast(sets, dimension - 1, from);
    const edges: PolytopeEdge[] = [];
    for (const [k, word] of near.words.entries()) {
      for (let rest = near.bits[k]; rest !== 0; rest &= rest - 1) {
        const bit = rest & -rest;
        const to = 32 * word + 31 - Math.clz32(bit);
        if (!wanted(to)) continue;
        const shared = sets.filter((set) => (set[word] & bit) !== 0);
        near.bits[k] ^= bit;
        if (!anyOnAll(near, shared))
          edges.push({ to, tight: rows.filter((_, i) => (sets[i][word] & bit) !== 0) });
        near.bits[k] ^= bit;
      }
    }
    return edges;
  }

  /** The other points that are in `least` of the sets or more. It counts 32 points at a time. */
  private onAtLeast(sets: readonly Int32Array[], least: number, except: number): SparseBits {
    const found: SparseBits = { words: [], bits: [] };
    // Each point has a counter of five bits, which overflows when it has counted `least`.
    const start = (place: number): number => -(((32 - least) >> place) & 1);
    const [start1, start2, start4, start8, start16, startFull] = [0, 1, 2, 3, 4, 5].map(start);
    // Such a point misses at most all but `least` of the sets.
    const possible = least > 0 ? this.unionOf(sets.slice(0, sets.length - least + 1)) : this.inUse;
    for (let word = 0; word < possible.length; word++) {
      if (possible[word] === 0) continue;
      let ones = start1;
      let twos = start2;
      let fours = start4;
      let eights = start8;
      let sixteens = start16;
      let full = startFull;
      for (let i = 0; i < sets.length; i++) {
        const hit = sets[i][word];
        const carry2 = ones & hit;
        const carry4 = twos & carry2;
        const carry8 = fours & carry4;
        const carry16 = eights & carry8;
        full |= sixteens & carry16;
        ones ^= hit;
        twos ^= carry2;
        fours ^= carry4;
        eights ^= carry8;
        sixteens ^= carry16;
      }
      full &= possible[word];
      if (word === except >> 5) full &= ~(1 << except);
      if (full === 0) continue;
      found.words.push(word);
      found.bits.push(full);
    }
    return found;
  }

  private unionOf(sets: readonly Int32Array[]): Int32Array {
    const { union } = this;
    union.set(sets[0]);
    for (const set of sets.slice(1)) {
      for (let word = 0; word < union.length; word++) union[word] |= set[word];
    }
    return union;
  }
}

/** The words of a bit set that are not 0. */
interface SparseBits {
  readonly words: number[];
  readonly bits: number[];
}

function anyOnAll({ words, bits }: SparseBits, sets: readonly Int32Array[]): boolean {
  for (let k = 0; k < words.length; k++) {
    let left = bits[k];
    for (let i = 0; i < sets.length && left !== 0; i++) left &= sets[i][words[k]];
    if (left !== 0) return true;
  }
  return false;
}
