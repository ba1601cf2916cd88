/** Each slot holds a name's two key words, and its number plus 1. */
const SLOT = 3;
/** Marks a key that is only a hash of its name. */
const HASHED = -1;
const MAX_SERIAL_DIGITS = 6;

/**
 * Numbers names in order of first appearance. A `Map` spends most of a large file's reading time
 * on cache misses; here a name of up to eight Latin-1 characters is its own key, so a
 * look-up has only one miss.
 */
export class NameIndex {
  readonly names: string[] = [];
  private slots = new Int32Array(SLOT * 16);
  /** For a name such as `v17`, entry 17 is its number plus 1. This fits the cache better than `slots`, which has the other names. */
  private bySerial = new Int32Array(0);
  private prefix: string | undefined;
  private mask = 15;
  private low = 0;
  private high = 0;
  /** How many names are in `slots`. */
  private keyed = 0;

  find(name: string): number | undefined {
    const serial = this.prefix === undefined ? -1 : this.serialOf(name, 0, name.length);
    const entry = serial < 0 ? this.slots[this.slotOf(name) + 2] : this.bySerial.at(serial);
    return entry ? entry - 1 : undefined;
  }

  /** The number of the name in that part of the text. It is new if the name is. */
  add(text: string, start = 0, end = text.length): number {
    const serial = this.serialOf(text, start, end);
    if (serial < 0) return this.addByKey(text.slice(start, end));
    if (serial >= this.bySerial.length) {
      const longer = new Int32Array(2 * serial + 16);
      longer.set(this.bySerial);
      this.bySerial = longer;
    }
    this.bySerial[serial] ||= this.names.push(text.slice(start, end));
    return this.bySerial[serial] - 1;
  }

  /** 17 for `v17`, if `v` is what the first numbered name began with. Otherwise −1. */
  private serialOf(text: string, start: number, end: number): number {
    let serial = 0;
    let at = end;
    for (let place = 1; at > start; at--, place *= 10) {
      const digit = text.charCodeAt(at - 1) - 48;
      if (digit < 0 || digit > 9) break;
      serial += digit * place;
    }
    const digits = end - at;
    if (digits === 0 || digits > MAX_SERIAL_DIGITS || (digits > 1 && text[at] === '0')) return -1;
    const prefix = (this.prefix ??= text.slice(start, at));
    if (at - start !== prefix.length) return -1;
    for (let i = 0; i < prefix.length; i++) {
      if (text.charCodeAt(start + i) !== prefix.charCodeAt(i)) return -1;
    }
    return serial;
  }

  private addByKey(name: string): number {
    const slot = this.slotOf(name);
    if (this.slots[slot + 2] > 0) return this.slots[slot + 2] - 1;
    const count = this.names.push(name);
    this.slots[slot] = this.low;
    this.slots[slot + 1] = this.high;
    this.slots[slot + 2] = count;
    if (2 * ++this.keyed > this.mask) this.rebuild(2 * this.mask + 1);
    return count - 1;
  }

  /** Forgets all but the first `count` names. */
  truncate(count: number): void {
    this.names.length = count;
    this.bySerial = this.bySerial.map((entry) => (entry > count ? 0 : entry));
    this.rebuild(this.mask);
  }

  private setKey(name: string): void {
    let low = 0;
    let high = 0;
    let hash = 0;
    let isOwnKey = name.length <= 8;
    for (let i = 0; i < name.length; i++) {
      const code = name.charCodeAt(i);
      // A 0 would look like padding, and four times 255 would look like HASHED.
      if (code === 0 || code >= 255) isOwnKey = false;
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | code;
      hash = Math.imul(hash ^ code, 0x01000193) + 1;
    }
    this.low = isOwnKey ? low : hash | 0;
    this.high = isOwnKey ? high : HASHED;
  }

  /** Where the search for a key starts. The multiplications spread similar keys over the table. */
  private home(low: number, high: number): number {
    const mixed = Math.imul(low ^ (low >>> 15) ^ Math.imul(high, 0x9e3779b1), 0x85ebca6b);
    const spread = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (spread ^ (spread >>> 16)) & this.mask;
  }

  /** The slot that holds the name, or else the empty one where it belongs. */
  private slotOf(name: string): number {
    this.setKey(name);
    const { slots, low, high, mask } = this;
    for (let place = this.home(low, high); ; place = (place + 1) & mask) {
      const slot = SLOT * place;
      const entry = slots[slot + 2];
      if (entry === 0) return slot;
      if (slots[slot] !== low || slots[slot + 1] !== high) continue;
      if (high !== HASHED || this.names[entry - 1] === name) return slot;
    }
  }

  private rebuild(mask: number): void {
    const old = this.slots;
    const slots = new Int32Array(SLOT * (mask + 1));
    this.slots = slots;
    this.mask = mask;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 2] === 0 || old[from + 2] > this.names.length) continue;
      let place = this.home(old[from], old[from + 1]);
      while (slots[SLOT * place + 2] > 0) place = (place + 1) & mask;
      for (let i = 0; i < SLOT; i++) slots[SLOT * place + i] = old[from + i];
    }
  }
}
