import type { Span } from '../analysis';
import { IntList } from '../collections/int-list';
import { findRepeats } from '../collections/repeats';
import { replacing, showName, warning, type IssueList } from '../issues';
import type { Statement } from '../syntax/statements';
import { warnOfRepeats } from './repeat-warnings';
import type { Members, VertexTable } from './vertices';

/** The edges as they were written, repeats included. */
export class EdgeList {
  private readonly ends: IntList;
  /** The mention behind each entry of `ends`. */
  private readonly mentions: IntList;

  constructor(
    private readonly vertices: VertexTable,
    private readonly issues: IssueList,
    expectedEnds: number,
  ) {
    this.ends = new IntList(expectedEnds);
    this.mentions = new IntList(expectedEnds);
  }

  get count(): number {
    return this.ends.length / 2;
  }

  addChain(statement: Statement, members: Members): void {
    const { linkEnds } = statement;
    let from = 0;
    let looped = -1;
    for (let link = 1; link < linkEnds.length; link++) {
      const middle = members.itemEnds[linkEnds[link - 1] - 1];
      const to = members.itemEnds[linkEnds[link] - 1];
      for (let i = from; i < middle; i++) {
        for (let j = middle; j < to; j++) {
          this.join(members, i, j);
          if (to - from > 2 && members.vertices[i] === members.vertices[j]) looped = j;
        }
      }
      from = middle;
    }
    if (looped < 0) return;
    const { span, name } = this.describe(members, looped);
    const message = `${name} is on both sides of \`--\`, so it gets a loop. If you want no loop, remove it from the group.`;
    this.issues.add(warning(span, 'implied-loop', message));
  }

  /** An edge whose ends are the mentions `mention` and `mention` + 1. */
  addPlain(u: number, v: number, mention: number): void {
    this.ends.push(u);
    this.ends.push(v);
    this.mentions.push(mention);
    this.mentions.push(mention + 1);
  }

  addPath(members: Members): void {
    for (let i = 1; i < members.count; i++) this.join(members, i - 1, i);
  }

  addCycle({ items }: Statement, members: Members): void {
    const last = members.count - 1;
    this.addPath(members);
    this.join(members, last, 0);
    if (last === 0 || members.vertices[last] !== members.vertices[0]) return;
    const { span, name } = this.describe(members, last);
    const message = `\`cycle\` adds the closing edge itself, so naming ${name} again adds a loop. If you want no loop, remove the last name.`;
    const tail = { start: items[items.length - 2].end, end: span.end };
    const fixes = items[items.length - 1].range
      ? []
      : [replacing(tail, '', 'Remove the last name')];
    this.issues.add(warning(span, 'implied-loop', message, ...fixes));
  }

  addClique(members: Members): void {
    const positions = new Map<number, number>();
    for (let i = 0; i < members.count; i++) {
      if (positions.has(members.vertices[i])) {
        const { span, name } = this.describe(members, i);
        const message = `${name} is already in this clique, and counts once. Remove it here.`;
        this.issues.add(warning(span, 'repeated-name', message));
      } else {
        positions.set(members.vertices[i], i);
      }
    }
    const distinct = [...positions.values()];
    for (let i = 0; i < distinct.length; i++) {
      for (let j = i + 1; j < distinct.length; j++) this.join(members, distinct[i], distinct[j]);
    }
  }

  /** The graph's edges. Unless it is a multigraph, each repeat is dropped with a warning. */
  finish(text: string, multigraph: boolean): Int32Array {
    const ends = this.ends.data.subarray(0, this.ends.length);
    const repeats = multigraph ? undefined : findRepeats(this.vertices.names.length, ends);
    if (!repeats) return ends.slice();
    const { names } = this.vertices;
    const spanOf = (edge: number): Span => this.spanOf(edge);
    warnOfRepeats({ text, names, ends, repeats, spanOf }, this.issues);
    let kept = 0;
    for (let i = 0; i < ends.length; i++) if (!repeats[i >> 1]) ends[kept++] = ends[i];
    return ends.slice(0, kept);
  }

  private join({ vertices, mentions }: Members, i: number, j: number): void {
    this.ends.push(vertices[i]);
    this.ends.push(vertices[j]);
    this.mentions.push(mentions[i]);
    this.mentions.push(mentions[j]);
  }

  private describe({ vertices, mentions }: Members, i: number): { span: Span; name: string } {
    const span = this.vertices.mentions.spanOf(mentions[i]);
    return { span, name: showName(this.vertices.names[vertices[i]]) };
  }

  private spanOf(edge: number): Span {
    const [first, second] = [this.mentions.data[2 * edge], this.mentions.data[2 * edge + 1]];
    return {
      start: this.vertices.mentions.spanOf(Math.min(first, second)).start,
      end: this.vertices.mentions.spanOf(Math.max(first, second)).end,
    };
  }
}
