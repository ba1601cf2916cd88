import type { Mention, Span } from '../analysis';
import { IntList } from '../collections/int-list';

/** Every place where the text names vertices, numbered in text order. */
export class MentionTable {
  private readonly starts: IntList;
  private readonly ends: IntList;
  /** A vertex, or `~i` (which is negative) for `ranges[i]`. */
  private readonly targets: IntList;
  private readonly ranges: Int32Array[] = [];
  private byVertex: { first: Int32Array; mentions: Int32Array } | undefined;

  constructor(expected = 0) {
    this.starts = new IntList(expected);
    this.ends = new IntList(expected);
    this.targets = new IntList(expected);
  }

  get count(): number {
    return this.starts.length;
  }

  add({ start, end }: Span, target: number | Int32Array): void {
    this.starts.push(start);
    this.ends.push(end);
    if (typeof target === 'number') {
      this.targets.push(target);
    } else {
      this.targets.push(~this.ranges.length);
      this.ranges.push(target);
    }
  }

  spanOf(mention: number): Span {
    return { start: this.starts.data[mention], end: this.ends.data[mention] };
  }

  /** The mentions that overlap or touch a span. */
  *within({ start, end }: Span): Generator<Mention> {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.ends.data[middle] < start) low = middle + 1;
      else high = middle;
    }
    for (let mention = low; mention < this.count && this.starts.data[mention] <= end; mention++) {
      const target = this.targets.data[mention];
      yield { span: this.spanOf(mention), vertices: target < 0 ? this.ranges[~target] : [target] };
    }
  }

  /** Call it only once the table is complete: the first call builds an index of `n` vertices. */
  of(vertex: number, n: number): Int32Array {
    if (!this.byVertex) {
      // A counting sort of the mentions by vertex.
      const first = new Int32Array(n + 1);
      this.visit((u) => first[u + 1]++);
      for (let u = 0; u < n; u++) first[u + 1] += first[u];
      const next = first.slice();
      const mentions = new Int32Array(first[n]);
      this.visit((u, mention) => (mentions[next[u]++] = mention));
      this.byVertex = { first, mentions };
    }
    const { first, mentions } = this.byVertex;
    return mentions.subarray(first[vertex], first[vertex + 1]);
  }

  private visit(action: (vertex: number, mention: number) => void): void {
    for (let mention = 0; mention < this.count; mention++) {
      const target = this.targets.data[mention];
      if (target >= 0) action(target, mention);
      else for (const vertex of this.ranges[~target]) action(vertex, mention);
    }
  }
}
