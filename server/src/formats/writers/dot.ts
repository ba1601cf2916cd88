import type { Instance } from '../../core/graph/instance';
import { edgeLines, hasCosts, linesOf, portableCost, safeNames, type Written } from './losses';

/** In quotes, DOT has no way to write an unpaired backslash before a quote or at the end. */
const STRAY_BACKSLASH = /(?<!\\)((?:\\\\)*)\\(?="|$)/g;

export function writeDot(instance: Instance): Written {
  const { names, warnings } = safeNames(instance.names, 'DOT', (name) => {
    const printable = name.replace(/[\p{Cc}\p{Cs}]/gu, '_');
    return /[<>]/.test(printable) ? printable.replace(STRAY_BACKSLASH, '$1_') : printable;
  });
  const ids = names.map((name) =>
    name.search(STRAY_BACKSLASH) >= 0 ? `<${name}>` : `"${name.replaceAll('"', '\\"')}"`,
  );
  const withCosts = hasCosts(instance);
  const vertices = ids.map((id, u) => {
    const attributes = [
      ...(withCosts ? [`cost="${portableCost(instance.exactCost[u])}"`] : []),
      ...(instance.terminal[u] ? ['terminal=true'] : []),
    ];
    return attributes.length > 0 ? `  ${id} [${attributes.join(', ')}];` : `  ${id};`;
  });
  const edges = edgeLines(instance, (u, v) => `  ${ids[u]} -- ${ids[v]};`);
  return { text: `graph {\n${linesOf(vertices)}${linesOf(edges)}}\n`, warnings };
}
