import { InputError, type ParsedGraph, type ParseOptions } from '../../input';
import { walkXml, type XmlElement } from '../../text/xml';
import { attributeNamed, NodeLinkGraph, type AttributeName, type Attributes } from './node-link';

/** One graph for each top-level `<graph>`. Graphs nested in nodes are part of the outer one. */
export function readGraphml(text: string, options: ParseOptions): ParsedGraph[] {
  const graphs: ParsedGraph[] = [];
  const keys = new Map<string | undefined, AttributeName | undefined>();
  const defaults: Attributes = {};
  const nodes = new Map<XmlElement | undefined, Attributes>();
  let graph = new NodeLinkGraph();

  function open(element: XmlElement): void {
    const { name, attributes, parent, line } = element;
    if (name === 'key') {
      keys.set(attributes.id, attributeNamed(attributes['attr.name'] ?? attributes.id));
    }
    if (parent?.name !== 'graph') return;
    if (name === 'node') {
      nodes.set(element, Object.assign(graph.node(attributes.id, line), defaults));
    } else if (name === 'edge') {
      graph.edge(attributes.source, attributes.target, line);
      const directed = attributes.directed ?? String(parent.attributes.edgedefault === 'directed');
      if (directed === 'true' || directed === '1') graph.builder.noteDirected(line);
    } else if (name === 'hyperedge') {
      throw new InputError('Hyperedges cannot be read: an edge joins two vertices.', line);
    }
  }

  function close(element: XmlElement): void {
    const { name, attributes, parent, line, text: value } = element;
    if (name === 'default' && parent?.name === 'key') {
      const meaning = keys.get(parent.attributes.id);
      const forNodes = ['node', 'all'].includes(parent.attributes.for ?? 'all');
      if (meaning && forNodes) defaults[meaning] = { text: value, line };
    } else if (name === 'data') {
      const { key } = attributes;
      const meaning = keys.has(key) ? keys.get(key) : attributeNamed(key);
      const node = nodes.get(parent);
      if (meaning && node) node[meaning] = { text: value, line };
      else if ((meaning === 'weight' || meaning === 'cost') && parent?.name === 'edge') {
        graph.builder.noteEdgeWeights(line);
      }
    } else if (name === 'NodeLabel' || name === 'Label.Text' || name === 'Label') {
      // yEd keeps a node's label inside its drawing.
      let owner = parent;
      while (owner && owner.name !== 'node' && owner.name !== 'edge') owner = owner.parent;
      const node = nodes.get(owner);
      const label = attributes.Text ?? value.trim();
      if (node && label !== '') node.label ??= { text: label, line };
    } else if (name === 'node') {
      nodes.delete(element);
    } else if (name === 'graph' && !parent?.parent) {
      graphs.push(graph.finish(options, true));
      graph = new NodeLinkGraph();
    }
  }

  walkXml(text, 'graphml', { open, close });
  if (graphs.length === 0) throw new InputError('This GraphML file has no <graph> element.', 1);
  return graphs;
}
