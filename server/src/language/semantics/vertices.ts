import { MAX_VERTICES } from '../../core/graph/instance';
import type { Span } from '../analysis';
import { IntList } from '../collections/int-list';
import { NameIndex } from '../collections/name-index';
import { nameInRange, sizeOfRange } from '../syntax/ranges';
import type { Item } from '../syntax/statements';
import { MentionTable } from './mentions';

/** The vertices that one line names, with ranges expanded. */
export interface Members {
  readonly count: number;
  readonly vertices: Int32Array;
  /** The mention behind each of `vertices`. */
  readonly mentions: Int32Array;
  /** For each item, how many members there are up to its end. */
  readonly itemEnds: Int32Array;
}

/** Numbers the vertices in order of first appearance, and records where they are named. */
export class VertexTable {
  private readonly index = new NameIndex();
  readonly names: readonly string[] = this.index.names;
  readonly mentions: MentionTable;
  private readonly firstMention = new IntList();
  /** The mention in the vertex's first `vertex` line, or −1. */
  private readonly declaration = new IntList();
  private readonly expanded = new Map<string, Int32Array>();
  /** Reused for every line, so that reading a line allocates no arrays. */
  private readonly scratch = [new IntList(), new IntList(), new IntList()];

  constructor(expectedMentions: number) {
    this.mentions = new MentionTable(expectedMentions);
  }

  find(name: string): number | undefined {
    return this.index.find(name);
  }

  /** Returns nothing if there are too many vertices. The next call overwrites the answer. */
  read(items: readonly Item[]): Members | undefined {
    const [vertices, mentions, itemEnds] = [this.scratch[0], this.scratch[1], this.scratch[2]];
    vertices.length = mentions.length = itemEnds.length = 0;
    for (const item of items) {
      const known = this.names.length;
      const mention = this.mentions.count;
      const target = this.resolve(item);
      if (this.names.length > MAX_VERTICES) {
        this.index.truncate(known);
        return undefined;
      }
      if (typeof target === 'number') vertices.push(target);
      else for (const vertex of target) vertices.push(vertex);
      while (mentions.length < vertices.length) mentions.push(mention);
      itemEnds.push(vertices.length);
      this.mentions.add(item, target);
    }
    return {
      count: vertices.length,
      vertices: vertices.data,
      mentions: mentions.data,
      itemEnds: itemEnds.data,
    };
  }

  /** One bare ASCII name. The caller checks the limit on vertices. */
  readName(text: string, start: number, end: number): number {
    const vertex = this.numberOf(text, start, end);
    this.mentions.add({ start, end }, vertex);
    return vertex;
  }

  /** Declares the vertex that `readName` has just read. */
  declareLast(vertex: number): void {
    if (!this.isDeclared(vertex)) this.declaration.data[vertex] = this.mentions.count - 1;
  }

  declare({ count, vertices, mentions }: Members): void {
    for (let i = 0; i < count; i++) {
      if (!this.isDeclared(vertices[i])) this.declaration.data[vertices[i]] = mentions[i];
    }
  }

  isDeclared(vertex: number): boolean {
    return this.declaration.data[vertex] >= 0;
  }

  definitionOf(vertex: number): Span {
    const list = this.isDeclared(vertex) ? this.declaration : this.firstMention;
    return this.mentions.spanOf(list.data[vertex]);
  }

  mentionsOf(vertex: number): Int32Array {
    return this.mentions.of(vertex, this.names.length);
  }

  private resolve({ name, range }: Item): number | Int32Array {
    if (!range) return this.numberOf(name);
    let vertices = this.expanded.get(name);
    if (!vertices) {
      vertices = new Int32Array(sizeOfRange(range));
      for (let i = 0; i < vertices.length; i++) vertices[i] = this.numberOf(nameInRange(range, i));
      this.expanded.set(name, vertices);
    }
    return vertices;
  }

  private numberOf(text: string, start = 0, end = text.length): number {
    const vertex = this.index.add(text, start, end);
    if (vertex === this.firstMention.length) {
      this.firstMention.push(this.mentions.count);
      this.declaration.push(-1);
    }
    return vertex;
  }
}
