import type { AbstractGraph } from 'graphology-types';
import { GraphBuilder } from '../formats/builder';
import { quote, type ParsedGraph } from '../formats/input';
import { copyAttributes } from '../formats/readers/structured/data';
import { applyAttributes, type Attributes } from '../formats/readers/structured/node-link';

/** Reads a graphology graph by the rules for its JSON. */
export function instanceOf(
  graph: AbstractGraph,
  terminals?: Iterable<string | number>,
): ParsedGraph {
  if (typeof (graph as Partial<AbstractGraph> | null)?.forEachNode !== 'function') {
    throw new TypeError('Expected a graphology graph. For serialised data, use Graph.from(data).');
  }
  const chosen = terminals && new Set(Array.from(terminals, String));
  for (const key of chosen ?? []) {
    if (!graph.hasNode(key))
      throw new RangeError(`The terminal ${quote(key)} is not in the graph.`);
  }
  // Graphology has made the keys distinct, so they skip the rules for names in files.
  const builder = new GraphBuilder();
  const attributes = graph.mapNodes((key, given) => {
    builder.verbatimVertex(key);
    const read: Attributes = {};
    copyAttributes(given, read);
    return chosen ? { ...read, terminal: { text: String(chosen.has(key)) } } : read;
  });
  applyAttributes(builder, attributes);
  graph.forEachEdge((_edge, _attributes, source, target) =>
    builder.edge(builder.verbatimVertex(source), builder.verbatimVertex(target)),
  );
  if (graph.directedSize > 0) builder.noteDirected();
  return builder.finish({}, graph.multi);
}
