// What the formats with a list of nodes and a list of edges have in common.
import { counted } from '../../../core/plural';
import { checkCounts, GraphBuilder } from '../../builder';
import { readCost } from '../../cost';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';

/** The vertex attributes that mean something here. */
const ATTRIBUTE_NAMES = ['cost', 'weight', 'terminal', 'label', 'name'] as const;
export type AttributeName = (typeof ATTRIBUTE_NAMES)[number];
export type Attributes = Partial<Record<AttributeName, { text: string; line?: number }>>;

export function attributeNamed(name: string | undefined): AttributeName | undefined {
  const key = name?.trim().toLowerCase();
  return ATTRIBUTE_NAMES.find((known) => known === key);
}

/** Sets costs, terminals and labels. If any vertex has a `cost`, then `weight` means something else. */
export function applyAttributes(builder: GraphBuilder, attributes: readonly Attributes[]): void {
  const key = attributes.some(({ cost }) => cost?.text.trim()) ? 'cost' : 'weight';
  let withCost = 0;
  attributes.forEach(({ [key]: cost, weight, terminal }, vertex) => {
    const name = builder.names[vertex];
    if (cost?.text.trim()) {
      builder.setCost(vertex, readCost(cost.text, cost.line, name));
      withCost++;
    } else if (weight?.text.trim()) {
      const message = 'Some vertices have a "cost", so the attribute "weight" was ignored.';
      builder.warn(message, weight.line);
    }
    if (/^(true|yes|1)$/i.test(terminal?.text.trim() ?? '')) builder.setTerminal(vertex);
  });
  builder.labels = attributes.map(({ label, name }) => label?.text || (name?.text ?? ''));
  const rest = attributes.length - withCost;
  if (withCost > 0 && rest > 0) {
    builder.warn(`Cost 1 was given to ${counted(rest, 'vertex', 'vertices')} with no "${key}".`);
  }
}

/** Edges may come before the nodes that they join, so nothing is resolved until the end. */
export class NodeLinkGraph {
  readonly builder = new GraphBuilder();
  private readonly vertexOf = new Map<string, number>();
  private readonly attributes: Attributes[] = [];
  private readonly nodeLines: (number | undefined)[] = [];
  private readonly ends: string[] = [];
  private readonly edgeLines: (number | undefined)[] = [];

  has(id: string | undefined): boolean {
    return id !== undefined && this.vertexOf.has(id);
  }

  /** Returns the node's attributes, for the reader to fill in. */
  node(id: string | undefined, line?: number): Attributes {
    if (id === undefined) throw new InputError('A node has no id.', line);
    if (this.vertexOf.has(id)) throw new InputError(`Two nodes have the id ${quote(id)}.`, line);
    checkCounts(this.vertexOf.size + 1, 0, line);
    this.vertexOf.set(id, this.vertexOf.size);
    this.nodeLines.push(line);
    const attributes: Attributes = {};
    this.attributes.push(attributes);
    return attributes;
  }

  edge(source: string | undefined, target: string | undefined, line?: number): void {
    if (source === undefined || target === undefined) {
      throw new InputError('An edge needs a source and a target.', line);
    }
    this.edgeLines.push(line);
    checkCounts(0, this.edgeLines.length, line);
    this.ends.push(source, target);
  }

  finish(options: ParseOptions, parallel: boolean): ParsedGraph {
    const { builder } = this;
    for (const [id, vertex] of this.vertexOf) {
      const line = this.nodeLines[vertex];
      if (builder.vertex(id, line) !== vertex) {
        throw new InputError(
          `Two nodes have the id ${quote(id)}, in different Unicode forms.`,
          line,
        );
      }
    }
    this.edgeLines.forEach((line, e) => {
      builder.edge(this.find(this.ends[2 * e], line), this.find(this.ends[2 * e + 1], line), line);
    });
    applyAttributes(builder, this.attributes);
    return builder.finish(options, parallel);
  }

  private find(id: string, line?: number): number {
    const vertex = this.vertexOf.get(id);
    if (vertex !== undefined) return vertex;
    throw new InputError(`An edge ends at ${quote(id)}, but no node has that id.`, line);
  }
}
