// graphology's serialised graph, and the node-link JSON of NetworkX and D3, which is close to it.
import { InputError, type ParsedGraph, type ParseOptions } from '../../input';
import { lineAt } from '../../text/lines';
import { plainSpacesOutside } from '../../text/spaces';
import { attributeNamed, NodeLinkGraph, type Attributes } from './node-link';

type Fields = Readonly<Record<string, unknown>>;

export function readJson(text: string, options: ParseOptions): ParsedGraph {
  const root = fieldsOf(parseJson(text));
  const { nodes, edges = root.links ?? [] } = root;
  if (!Array.isArray(nodes) || !Array.isArray(edges)) {
    throw new InputError('Expected graphology JSON: an object with the lists "nodes" and "edges".');
  }
  const settings = fieldsOf(root.options);
  const graph = new NodeLinkGraph();
  for (const node of nodes.map(fieldsOf)) {
    const attributes = 'key' in node ? fieldsOf(node.attributes) : node;
    copyAttributes(attributes, graph.node(keyOf(node.key ?? node.id)));
  }
  for (const edge of edges.map(fieldsOf)) {
    graph.edge(keyOf(edge.source), keyOf(edge.target));
    const mixed = settings.type === 'mixed' && edge.undirected !== true;
    if (mixed || settings.type === 'directed' || root.directed === true) {
      graph.builder.noteDirected();
    }
    if ('weight' in edge || 'weight' in fieldsOf(edge.attributes)) graph.builder.noteEdgeWeights();
  }
  return graph.finish(options, settings.multi === true || root.multigraph === true);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(plainSpacesOutside(/"[^"\\]*(?:\\.[^"\\]*)*"?/, text));
  } catch (error) {
    const { message } = error as SyntaxError;
    const found = /^(.*?) (?:in JSON )?at position (\d+)/.exec(message);
    const reason = found?.[1] ?? message.replace(/\s+/g, ' ');
    const line = found ? lineAt(text, Number(found[2])) : undefined;
    throw new InputError(`This is not valid JSON: ${reason}.`, line);
  }
}

/** A value that is not a cost is kept as text, for the cost's reader to refuse by name. */
export function copyAttributes(from: Fields, to: Attributes): void {
  for (const [name, value] of Object.entries(from)) {
    const meaning = attributeNamed(name);
    if (!meaning || value === undefined) continue;
    const plain = ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
    // JSON.stringify writes Infinity as null, so null must not be read as the default cost.
    to[meaning] = { text: plain || value === null ? `${value as string}` : `an ${typeof value}` };
  }
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

function keyOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
