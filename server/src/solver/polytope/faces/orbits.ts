import type { Space } from './space';
import type { Permutation } from './symmetry';
import { descending, type Vector } from '../geometry/vectors';

export interface Member<Label> {
  readonly vector: Vector;
  readonly label: Label;
}

/** Points or rows, held as whole orbits under the graph's symmetries. */
export class Orbits<Label> {
  /** The members of each orbit are in descending order. */
  readonly all: (readonly Member<Label>[])[] = [];
  /** Set once an orbit did not fit within the limit. Nothing is added after that. */
  isFull = false;
  private readonly keys = new Set<string>();

  constructor(
    private readonly space: Space,
    private readonly limit: number,
    private readonly movedLabel: (label: Label, symmetry: Permutation) => Label,
  ) {}

  get size(): number {
    return this.keys.size;
  }

  has(vector: Vector): boolean {
    return this.keys.has(vector.join());
  }

  /** Adds a new vector with all its images. */
  add(first: Member<Label>): void {
    const found = new Map([[first.vector.join(), first]]);
    for (const { vector, label } of found.values()) {
      this.isFull ||= this.size + found.size > this.limit;
      if (this.isFull) return;
      for (const symmetry of this.space.symmetries.generators) {
        const image = this.space.moved(vector, symmetry);
        const key = image.join();
        if (found.has(key)) continue;
        found.set(key, { vector: image, label: this.movedLabel(label, symmetry) });
      }
    }
    for (const key of found.keys()) this.keys.add(key);
    this.all.push([...found.values()].sort((a, b) => descending(a.vector, b.vector)));
  }
}
