// Sets of vertices as runs of 32-bit words. `at` is where a run starts in a larger array.

export function addBit(words: Int32Array, v: number, at = 0): void {
  words[at + (v >> 5)] |= 1 << v;
}

export function removeBit(words: Int32Array, v: number): void {
  words[v >> 5] &= ~(1 << v);
}

export function hasBit(words: Int32Array, v: number, at = 0): boolean {
  return (words[at + (v >> 5)] & (1 << v)) !== 0;
}

/** The least vertex in a word that is not zero. `index` is the word's place in its run. */
export function lowestBit(word: number, index: number): number {
  return 32 * index + 31 - Math.clz32(word & -word);
}

/** The least vertex of a set, or −1 if it is empty. */
export function firstBit(words: Int32Array): number {
  for (let i = 0; i < words.length; i++) if (words[i] !== 0) return lowestBit(words[i], i);
  return -1;
}

/** The greatest vertex of a set, or −1 if it is empty. */
export function lastBit(words: Int32Array): number {
  for (let i = words.length - 1; i >= 0; i--) {
    if (words[i] !== 0) return 32 * i + 31 - Math.clz32(words[i]);
  }
  return -1;
}

/** The least vertex of a set that is not in `avoided`; if there is none, its least vertex or −1. */
export function firstBitAvoiding(words: Int32Array, avoided: Int32Array): number {
  for (let i = 0; i < words.length; i++) {
    const word = words[i] & ~avoided[i];
    if (word !== 0) return lowestBit(word, i);
  }
  return firstBit(words);
}
