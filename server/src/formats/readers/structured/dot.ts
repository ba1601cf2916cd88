import {
  parse,
  type AttributeASTNode,
  type ClusterStatementASTNode,
  type CommentASTNode,
  type EdgeASTNode,
  type FileRange,
  type GraphASTNode,
  type LiteralASTNode,
} from '@ts-graphviz/ast';
import { checkCounts, GraphBuilder } from '../../builder';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { prepareDot } from './dot-text';
import { applyAttributes, attributeNamed, type Attributes } from './node-link';

/** The syntax tree takes over a hundred times the memory of its text. */
const MAX_CHARACTERS = 20_000_000;
/** The parser recurses along `a -- b -- c`. */
const MAX_CHAIN = 2000;
const KEYWORD = /^(node|edge|graph|digraph|subgraph|strict)$/i;

export function readDot(text: string, options: ParseOptions): ParsedGraph[] {
  const { graphs, strings } = prepareDot(text);
  if (graphs.length === 0) return [new GraphBuilder().finish(options)];
  return graphs.map(({ text: source, linesAbove }) => {
    const graph = parseGraph(source, linesAbove);
    const reader = new DotReader(strings, linesAbove, graph.directed);
    reader.read(graph.children, {});
    applyAttributes(reader.builder, reader.attributes);
    return reader.builder.finish(options, !graph.strict);
  });
}

function parseGraph(text: string, linesAbove: number): GraphASTNode {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError(
      `DOT is read up to a limit of ${MAX_CHARACTERS / 1e6} MB. Use an edge list for larger graphs.`,
    );
  }
  try {
    const limits = { maxInputSize: 0, maxASTNodes: 0, maxEdgeChainDepth: MAX_CHAIN };
    const graph = parse(text, limits).children.find((node) => node.type === 'Graph');
    if (graph) return graph;
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { location?: FileRange } };
    const place = cause?.location?.start;
    throw new InputError(
      `Cannot read this DOT: ${reasonOf(message)}`,
      place && place.line + linesAbove,
    );
  }
  throw new InputError('Expected "graph { … }" or "digraph { … }".', linesAbove + 1);
}

/** The parser lists every token that it could have taken, which helps nobody. */
function reasonOf(message: string): string {
  if (/chain depth|call stack|unexpected parse error/i.test(message)) {
    return `a chain of edges is longer than the limit of ${MAX_CHAIN}. Split it into several statements.`;
  }
  const found = /^Expected .* but (.*) found\.$/s.exec(message)?.[1];
  if (found === 'end of input') return 'it ends too soon. Is a "}" missing?';
  return found ? `${found} is not expected here. Put unusual names in double quotes.` : message;
}

class DotReader {
  readonly builder = new GraphBuilder();
  readonly attributes: Attributes[] = [];

  constructor(
    private readonly strings: readonly string[],
    private readonly linesAbove: number,
    private readonly directed: boolean,
  ) {}

  /** `node [cost=2]` applies to the vertices first named after it, until its subgraph ends. */
  read(statements: readonly ClusterStatementASTNode[], inherited: Attributes): void {
    const defaults = { ...inherited };
    for (const statement of statements) {
      if (statement.type === 'Subgraph') {
        this.read(statement.children, defaults);
      } else if (statement.type === 'Edge') {
        this.readEdges(statement, defaults);
      } else if (statement.type === 'Node') {
        this.copy(statement.children, this.attributes[this.vertex(statement.id, defaults)]);
      } else if (statement.type === 'AttributeList' && statement.kind === 'Node') {
        this.copy(statement.children, defaults);
      }
    }
  }

  private readEdges(statement: EdgeASTNode, defaults: Attributes): void {
    const line = this.lineOf(statement);
    const groups = statement.targets.map((target) => {
      const members = target.type === 'NodeRef' ? [target] : target.children;
      return [...new Set(members.map(({ id }) => this.vertex(id, defaults)))];
    });
    for (let i = 1; i < groups.length; i++) {
      checkCounts(0, this.builder.records + groups[i - 1].length * groups[i].length, line);
      for (const u of groups[i - 1]) for (const v of groups[i]) this.builder.edge(u, v, line);
    }
    if (this.directed) this.builder.noteDirected(line);
    const { weight, cost } = this.copy(statement.children, {});
    if (weight ?? cost) this.builder.noteEdgeWeights(line);
  }

  private vertex(id: LiteralASTNode, defaults: Attributes): number {
    const line = this.lineOf(id);
    if (!id.quoted && KEYWORD.test(id.value)) {
      throw new InputError(`${quote(id.value)} is a DOT keyword. As a name it needs quotes.`, line);
    }
    const vertex = this.builder.vertex(this.textOf(id), line);
    this.attributes[vertex] ??= { ...defaults };
    return vertex;
  }

  private copy(from: readonly (AttributeASTNode | CommentASTNode)[], to: Attributes): Attributes {
    for (const attribute of from) {
      if (attribute.type !== 'Attribute') continue;
      const meaning = attributeNamed(this.textOf(attribute.key));
      if (meaning)
        to[meaning] = { text: this.textOf(attribute.value), line: this.lineOf(attribute) };
    }
    return to;
  }

  private textOf({ value, quoted }: LiteralASTNode): string {
    return quoted ? this.strings[Number(value)] : value;
  }

  private lineOf({ location }: { location?: FileRange }): number | undefined {
    return location && location.start.line + this.linesAbove;
  }
}
