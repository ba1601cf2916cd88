/** The words of a bit set that are not 0. */
export interface SparseBits {
  readonly words: number[];
  readonly bits: number[];
}

/** The bits that are set in `least` or more of the arrays at one index. `least` is 1 to 32. */
function setInAtLeast(arrays: readonly Int32Array[], index: number, least: number): number {
  // Each bit has a counter of five bits, which overflows when it has counted `least`.
  const start = 32 - least;
  let ones = -(start & 1);
  let twos = -((start >> 1) & 1);
  let fours = -((start >> 2) & 1);
  let eights = -((start >> 3) & 1);
  let sixteens = -((start >> 4) & 1);
  let full = 0;
  for (let i = 0; i < arrays.length; i++) {
    const hit = arrays[i][index];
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
  return full;
}

/** A bit set, with a second one that says which of its words are not 0. */
export class TieredBits {
  size = 0;
  private readonly words: Int32Array;
  private readonly summary: Int32Array;

  constructor(capacity: number) {
    this.words = new Int32Array(Math.ceil(capacity / 32));
    this.summary = new Int32Array(Math.ceil(this.words.length / 32));
  }

  has(item: number): boolean {
    return (this.words[item >> 5] & (1 << item)) !== 0;
  }

  add(item: number): void {
    this.words[item >> 5] |= 1 << item;
    this.summary[item >> 10] |= 1 << (item >> 5);
    this.size++;
  }

  delete(item: number): void {
    this.words[item >> 5] &= ~(1 << item);
    if (this.words[item >> 5] === 0) this.summary[item >> 10] &= ~(1 << (item >> 5));
    this.size--;
  }

  /** The items but `except` that are in `least` or more of the sets. */
  static inAtLeast(sets: readonly TieredBits[], least: number, except: number): SparseBits {
    const summaries = sets.map(({ summary }) => summary);
    const words = sets.map((set) => set.words);
    const found: SparseBits = { words: [], bits: [] };
    for (let block = 0; block < summaries[0].length; block++) {
      for (let rest = setInAtLeast(summaries, block, least); rest !== 0; rest &= rest - 1) {
        const word = 32 * block + 31 - Math.clz32(rest & -rest);
        const others = word === except >> 5 ? ~(1 << except) : -1;
        const bits = setInAtLeast(words, word, least) & others;
        if (bits === 0) continue;
        found.words.push(word);
        found.bits.push(bits);
      }
    }
    return found;
  }

  /** Whether one of the items is in all the sets. */
  static holdAnyOf(sets: readonly TieredBits[], { words, bits }: SparseBits): boolean {
    for (let k = 0; k < words.length; k++) {
      let left = bits[k];
      for (let i = 0; i < sets.length && left !== 0; i++) left &= sets[i].words[words[k]];
      if (left !== 0) return true;
    }
    return false;
  }
}
