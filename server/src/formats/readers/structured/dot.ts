// DOT, with the meaning that Graphviz gives it.
import { checkCounts, GraphBuilder } from '../../builder';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { MAX_DEPTH, tooDeep } from '../../text/nesting';
import { DotTokens, type Token } from './dot-tokens';
import { applyAttributes, attributeNamed, type Attributes } from './node-link';

/** The graph or a subgraph. A subgraph that is opened again under its name goes on from here. */
interface Scope {
  readonly parent?: Scope;
  readonly depth: number;
  /** From `node […]`. They apply to the vertices that are first named after it. */
  readonly defaults: Attributes;
  readonly members: Set<number>;
  readonly children: Map<string, Scope>;
}

export function readDot(text: string, options: ParseOptions): ParsedGraph[] {
  const tokens = new DotTokens(text);
  const graphs: ParsedGraph[] = [];
  for (tokens.takeIf(';'); tokens.next.kind !== 'end'; tokens.takeIf(';')) {
    graphs.push(new DotReader(tokens).read(options));
  }
  return graphs.length > 0 ? graphs : [new GraphBuilder().finish(options)];
}

function scopeIn(parent?: Scope): Scope {
  const depth = (parent?.depth ?? 0) + 1;
  return { parent, depth, defaults: {}, members: new Set(), children: new Map() };
}

function defaultsOf({ parent, defaults }: Scope): Attributes {
  return { ...(parent && defaultsOf(parent)), ...defaults };
}

class DotReader {
  private readonly builder = new GraphBuilder();
  private readonly attributes: Attributes[] = [];
  /** Edges with the same ends and the same `key` are one edge. */
  private readonly keyed = new Set<string>();
  private directed = false;

  constructor(private readonly tokens: DotTokens) {}

  read(options: ParseOptions): ParsedGraph {
    const { tokens, builder } = this;
    const strict = tokens.takeIf('strict');
    this.directed = tokens.takeIf('digraph') !== undefined;
    if (!this.directed && !tokens.takeIf('graph')) {
      throw new InputError('Expected "graph { … }" or "digraph { … }".', tokens.next.line);
    }
    tokens.takeIf('id');
    this.readBody(scopeIn());
    // `\N` stands for the id, and is Graphviz's default label.
    for (const each of this.attributes) if (each.label?.text === '\\N') each.label = undefined;
    applyAttributes(builder, this.attributes);
    return builder.finish(options, !strict);
  }

  private readBody(scope: Scope): void {
    const { line } = this.tokens.expect('{');
    if (scope.depth > MAX_DEPTH) throw tooDeep(line);
    while (!this.tokens.takeIf('}')) {
      this.readStatement(scope);
      while (this.tokens.takeIf(';'));
    }
  }

  private readStatement(scope: Scope): void {
    const { tokens } = this;
    const { kind, text, line } = tokens.next;
    if (kind === 'node' || kind === 'edge' || kind === 'graph') {
      tokens.take();
      if (tokens.next.kind !== '[') {
        throw new InputError(`${quote(text)} is a DOT keyword. As a name it needs quotes.`, line);
      }
      const { attributes } = this.readAttributes();
      if (kind === 'node') Object.assign(scope.defaults, attributes);
      return;
    }
    const id = tokens.takeIf('id');
    if (id && tokens.takeIf('=')) {
      tokens.expect('id');
      return;
    }
    const groups = [this.readGroup(scope, id)];
    while (this.takeEdgeMark()) groups.push(this.readGroup(scope, tokens.takeIf('id')));
    const { attributes, key } = this.readAttributes();
    if (groups.length > 1) {
      this.addEdges(groups, key, line);
      if (attributes.weight ?? attributes.cost) this.builder.noteEdgeWeights(line);
    } else if (id) {
      for (const vertex of groups[0]) Object.assign(this.attributes[vertex], attributes);
    }
  }

  private takeEdgeMark(): boolean {
    const [right, wrong] = this.directed ? ['->', '--'] : ['--', '->'];
    const { kind, line } = this.tokens.next;
    if (kind !== wrong) return this.tokens.takeIf(right) !== undefined;
    const graph = this.directed ? 'digraph' : 'graph';
    throw new InputError(`In a DOT ${graph}, an edge is written "${right}", not "${wrong}".`, line);
  }

  /** A list of vertices that starts with `first`, or else a subgraph, which may still grow. */
  private readGroup(scope: Scope, first: Token | undefined): Iterable<number> {
    const { tokens } = this;
    if (first) {
      const vertices = [this.readVertex(scope, first)];
      while (tokens.takeIf(',')) vertices.push(this.readVertex(scope, tokens.expect('id')));
      return vertices;
    }
    const name = tokens.takeIf('subgraph') && tokens.takeIf('id')?.text;
    const subgraph = (name === undefined ? undefined : scope.children.get(name)) ?? scopeIn(scope);
    if (name !== undefined) scope.children.set(name, subgraph);
    this.readBody(subgraph);
    return subgraph.members;
  }

  private readVertex(scope: Scope, { text, line, runsOn }: Token): number {
    const { tokens, builder } = this;
    if (runsOn) {
      const message = `As in Graphviz, a name ends after the number ${text}. Put it in double quotes to keep it whole.`;
      builder.warn(message, line);
    }
    // A port is a place on the drawing of a vertex.
    for (let i = 0; i < 2 && tokens.takeIf(':'); i++) tokens.expect('id');
    const vertex = builder.vertex(text, line);
    this.attributes[vertex] ??= defaultsOf(scope);
    for (let inner = scope; inner.parent; inner = inner.parent) inner.members.add(vertex);
    return vertex;
  }

  private readAttributes(): { attributes: Attributes; key?: string } {
    const { tokens } = this;
    const attributes: Attributes = {};
    let key: string | undefined;
    while (tokens.takeIf('[')) {
      while (!tokens.takeIf(']')) {
        const name = tokens.expect('id').text;
        const value = tokens.takeIf('=') ? this.readValue() : { text: 'true' };
        const meaning = attributeNamed(name);
        if (meaning) attributes[meaning] = value;
        if (name === 'key') key = value.text;
        if (!tokens.takeIf(',')) tokens.takeIf(';');
      }
    }
    return { attributes, key };
  }

  private readValue(): Token {
    const value = this.tokens.expect('id');
    if (!value.runsOn) return value;
    const message = `A value such as ${value.text}${this.tokens.next.text} needs double quotes.`;
    throw new InputError(message, value.line);
  }

  private addEdges(
    groups: readonly Iterable<number>[],
    key: string | undefined,
    line: number,
  ): void {
    const { builder, keyed, directed } = this;
    if (directed) builder.noteDirected(line);
    const members = groups.map((group) => [...group]);
    for (let i = 1; i < members.length; i++) {
      checkCounts(0, builder.records + members[i - 1].length * members[i].length, line);
      for (const u of members[i - 1]) {
        for (const v of members[i]) {
          const name = key && `${directed || u < v ? `${u} ${v}` : `${v} ${u}`} ${key}`;
          if (!name || keyed.size < keyed.add(name).size) builder.edge(u, v, line);
        }
      }
    }
  }
}
