// The Trivial Graph Format: a line for each vertex, a line `#`, and a line for each edge.
import { InputError, type ParseOptions } from '../../input';
import { FIT, type Fit, type Reading } from '../../reading';
import { linesOf } from '../../text/lines';
import type { PlainText } from '../../text/plain-text';
import { NodeLinkGraph } from './node-link';

export function tgfReadings({ text }: PlainText, options: ParseOptions, asked: boolean): Reading[] {
  if (!asked && !(text.includes('\n#') && /^#[ \t]*$/m.test(text))) return [];
  const graph = new NodeLinkGraph();
  const labels: [string, string][] = [];
  let inEdges = false;
  for (const { content, line } of linesOf(text)) {
    const [first, second] = content.split(/\s+/, 2);
    if (content === '#' && !inEdges) {
      inEdges = true;
    } else if (!inEdges) {
      if (!asked && /^[#%]/.test(content)) return [];
      const label = content
        .slice(first.length)
        .trim()
        .replace(/^"(.*)"$/, '$1');
      graph.node(first, line).label = { text: label };
      labels.push([first, label]);
    } else if (graph.has(first) && graph.has(second)) {
      graph.edge(first, second, line);
    } else {
      throw new InputError('Expected two of the vertices that are listed above the "#".', line);
    }
  }
  // An edge list may have an empty comment. Then each "label" is a vertex, or the file is unclear.
  const looksLikeEdge = ([id, label]: [string, string]): boolean =>
    label !== id && (graph.has(label) || (/^\d+$/.test(label) && /^\d+$/.test(id)));
  const isCounted = labels.length > 2 && labels.every(([id], i) => id === String(i + 1));
  const isOwnList =
    isCounted && !labels.every(([, label]) => graph.has(label)) && labels[0][1] !== '2';
  let fit: Fit = labels.every(looksLikeEdge) && !isOwnList ? FIT.plain : FIT.certain;
  if (labels.length === 0 || (!asked && /^#\s*$(?![^])/m.test(text))) fit = FIT.possible;
  const read: Reading['read'] = () => ({
    ...graph.finish({ ...options, names: options.names ?? 'best' }, false),
    readAs: 'TGF',
  });
  return [{ fit, choice: { format: 'tgf' }, read }];
}
