/** A growing list of integers, far smaller than an array of objects. */
export class IntList {
  /** Only the first `length` entries count. */
  data: Int32Array;
  length = 0;

  /** Pages that are never written take no memory, so a generous start only saves copying. */
  constructor(expected = 0) {
    this.data = new Int32Array(16 + expected);
  }

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = value;
  }
}
