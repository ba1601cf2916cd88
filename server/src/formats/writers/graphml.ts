import type { Instance } from '../../core/graph/instance';
import { edgeLines, hasCosts, linesOf, portableCost, safeNames, type Written } from './losses';

/** XML cannot hold these characters, not even as references. */
const ILLEGAL = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const REFERENCES: Readonly<Record<string, string | undefined>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

function escaped(name: string): string {
  return name.replace(/[&<>"\t\n\r]/g, (mark) => REFERENCES[mark] ?? `&#${mark.charCodeAt(0)};`);
}

export function writeGraphml(instance: Instance): Written {
  const { names, warnings } = safeNames(instance.names, 'GraphML', (name) =>
    name.replace(ILLEGAL, '_'),
  );
  const ids = names.map(escaped);
  const costs = instance.exactCost.map((cost) =>
    cost === 'inf' ? 'Infinity' : portableCost(cost),
  );
  const withCosts = hasCosts(instance);
  // A cost such as 1/3 stays exact only as text.
  const costType = costs.some((cost) => cost.includes('/')) ? 'string' : 'double';
  const key = (name: string, type: string): string =>
    `  <key id="${name}" for="node" attr.name="${name}" attr.type="${type}"/>`;
  const nodes = ids.map((id, u) => {
    const data =
      (withCosts ? `<data key="cost">${costs[u]}</data>` : '') +
      (instance.terminal[u] ? '<data key="terminal">true</data>' : '');
    return data ? `    <node id="${id}">${data}</node>` : `    <node id="${id}"/>`;
  });
  const text =
    linesOf([
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
      ...(withCosts ? [key('cost', costType)] : []),
      ...(instance.terminal.includes(1) ? [key('terminal', 'boolean')] : []),
      '  <graph edgedefault="undirected">',
    ]) +
    linesOf(nodes) +
    linesOf(edgeLines(instance, (u, v) => `    <edge source="${ids[u]}" target="${ids[v]}"/>`)) +
    linesOf(['  </graph>', '</graphml>']);
  return { text, warnings };
}
