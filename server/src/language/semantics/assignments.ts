import { error, show, showName, type IssueList } from '../issues';
import type { Statement } from '../syntax/statements';
import type { Value } from '../syntax/values';
import type { Members } from './vertices';

const MAX_SHARED = 10_000;

/** The cost, or the coordinate, that lines have given to each vertex. */
export class Assignments {
  private readonly values: (Value | undefined)[] = [];

  /** Equal values are one object, which saves garbage collection on a large file. */
  private readonly shared = new Map<string, Value>();

  constructor(
    private readonly noun: 'cost' | 'coordinate',
    private readonly names: readonly string[],
    private readonly issues: IssueList,
  ) {}

  get(vertex: number): Value | undefined {
    return vertex < this.values.length ? this.values[vertex] : undefined;
  }

  /** The value of an earlier line, if `text` is its exact form. */
  known(text: string): Value | undefined {
    return this.shared.get(text);
  }

  /** For a vertex that has no value yet. */
  setFirst(vertex: number, value: Value): void {
    while (this.values.length < this.names.length) this.values.push(undefined);
    this.values[vertex] = value;
  }

  assign({ value: written, argument }: Statement, { count, vertices }: Members): void {
    if (!written || !argument) return;
    const value = this.shared.get(written.exact) ?? written;
    if (this.shared.size < MAX_SHARED) this.shared.set(value.exact, value);
    while (this.values.length < this.names.length) this.values.push(undefined);
    let isReported = false;
    for (let i = 0; i < count; i++) {
      const first = this.values[vertices[i]] ?? value;
      this.values[vertices[i]] = first;
      const { exact } = first;
      if (exact === value.exact || isReported) continue;
      isReported = true;
      const message = `${showName(this.names[vertices[i]])} already has the ${this.noun} ${show(exact)} from an earlier line. Keep only one of the two.`;
      this.issues.add(error(argument, `conflicting-${this.noun}`, message));
    }
  }
}
