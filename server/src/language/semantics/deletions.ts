// The `delete` lines. They name a set to judge, and must never change the graph or stop a solve:
// so they create no vertex, and whatever is wrong with them is only a warning.
import { grouped } from '../../core/plural';
import type { Deletion, Span } from '../analysis';
import { showName, warning, type IssueList } from '../issues';
import { nameInRange, sizeOfRange } from '../syntax/ranges';
import { codeSpan, type Item, type Statement } from '../syntax/statements';
import { MAX_NAMES_IN_RANGES } from './limits';
import { MentionTable } from './mentions';
import type { VertexTable } from './vertices';

export class DeleteLines {
  readonly mentions = new MentionTable();
  private readonly lines: { readonly span: Span; readonly items: readonly Item[] }[] = [];
  private namesInRanges = 0;

  constructor(
    private readonly vertices: VertexTable,
    private readonly issues: IssueList,
  ) {}

  add(statement: Statement): void {
    const { error, items } = statement;
    if (error) this.issues.add({ ...error, severity: 'warning' });
    this.lines.push({ span: codeSpan(statement), items });
  }

  /** Call it once every other line is read, as a set may stand above its graph. */
  finish(): Deletion | undefined {
    if (this.lines.length === 0) return undefined;
    const set = new Set<number>();
    for (const item of this.lines.flatMap(({ items }) => items)) {
      const members = this.resolve(item);
      if (!members) continue;
      this.mentions.add(item, item.range ? Int32Array.from(members) : members[0]);
      for (const u of members) set.add(u);
    }
    return { set: [...set], spans: this.lines.map(({ span }) => span) };
  }

  private resolve(item: Item): number[] | undefined {
    const { range } = item;
    const members: number[] = [];
    // This ends at the first unknown name, so a huge range costs no more than the graph's size.
    for (let i = 0; i < (range ? sizeOfRange(range) : 1); i++) {
      if (range && ++this.namesInRanges > MAX_NAMES_IN_RANGES) {
        const message = `Here the ranges of the set exceed the limit of ${grouped(MAX_NAMES_IN_RANGES)} names, so this one is left out.`;
        this.issues.add(warning(item, 'too-large', message));
        return undefined;
      }
      const name = range ? nameInRange(range, i) : item.name;
      const vertex = this.vertices.find(name);
      if (vertex === undefined) {
        const message = `${showName(name)} is not a vertex of this graph, so ${range ? 'this range' : 'it'} is left out of the set.`;
        this.issues.add(warning(item, 'delete-unknown', message));
        return undefined;
      }
      members.push(vertex);
    }
    return members;
  }
}
