import { NameIndex } from '../../language/collections/name-index';

/** Numbers below this are found in an array, with no string and no hash. */
const MAX_DIRECT = 1 << 24;

/** Numbers names in order of first appearance. Give each name always in the same way. */
export class CellNames extends NameIndex {
  /** For each number, alone and after the prefix: the place of that name in `names`, plus 1. */
  private readonly places: Int32Array[] = [new Int32Array(0), new Int32Array(0)];

  /** For `17` or `v17`. There can be only one prefix. */
  addNumbered(value: number, prefix = ''): number {
    if (value >= MAX_DIRECT) return this.add(prefix + String(value));
    const series = prefix === '' ? 0 : 1;
    if (value >= this.places[series].length) {
      this.places[series] = grown(this.places[series], 2 * value + 16);
    }
    return (this.places[series][value] ||= this.names.push(prefix + String(value))) - 1;
  }
}

export function grown(array: Int32Array, length: number): Int32Array {
  const longer = new Int32Array(length);
  longer.set(array);
  return longer;
}
