import type { ParsedGraph, ParseOptions } from '../../input';
import { walkXml, type XmlElement } from '../../text/xml';
import { attributeNamed, NodeLinkGraph, type AttributeName, type Attributes } from './node-link';

export function readGexf(text: string, options: ParseOptions): ParsedGraph {
  const graph = new NodeLinkGraph();
  const columns = new Map<string | undefined, AttributeName | undefined>();
  const defaults: Attributes = {};
  const nodes = new Map<XmlElement | undefined, Attributes>();
  let defaultEdgeType: string | undefined;

  function open(element: XmlElement): void {
    const { name, attributes, parent, line } = element;
    if (name === 'graph') {
      defaultEdgeType = attributes.defaultedgetype;
      if (attributes.mode === 'dynamic') {
        graph.builder.warn('The graph changes over time. All its edges were read together.', line);
      }
    } else if (name === 'attribute' && parent?.attributes.class === 'node') {
      columns.set(attributes.id, attributeNamed(attributes.title ?? attributes.id));
    } else if (name === 'node') {
      const node = Object.assign(graph.node(attributes.id, line), defaults);
      if (attributes.label !== undefined) node.label = { text: attributes.label, line };
      nodes.set(element, node);
    } else if (name === 'edge') {
      graph.edge(attributes.source, attributes.target, line);
      if ((attributes.type ?? defaultEdgeType) === 'directed') graph.builder.noteDirected(line);
      if (attributes.weight !== undefined) graph.builder.noteEdgeWeights(line);
    } else if (name === 'attvalue') {
      // GEXF 1.0 says `id` where later versions say `for`.
      const key = attributes.for ?? attributes.id;
      const meaning = columns.has(key) ? columns.get(key) : attributeNamed(key);
      const node = nodes.get(parent?.parent);
      if (meaning && node) node[meaning] = { text: attributes.value ?? '', line };
    }
  }

  function close(element: XmlElement): void {
    const { name, parent, line } = element;
    nodes.delete(element);
    if (name !== 'default' || parent?.parent?.attributes.class !== 'node') return;
    const meaning = columns.get(parent.attributes.id);
    if (meaning) defaults[meaning] = { text: element.text, line };
  }

  walkXml(text, 'gexf', { open, close });
  return graph.finish(options, true);
}
