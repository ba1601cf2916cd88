import { createHash } from 'node:crypto';
import { edgeCount, type Instance } from '../../core/graph/instance';
import { indices } from '../../core/graph/subgraph';

/**
 * A SHA-256 of names, costs, terminals and edges, with vertices sorted by name.
 * Stored certificates hold it, so these bytes must never change.
 */
export function fingerprintOf(instance: Instance): string {
  const { n, names, ends, exactCost, terminal } = instance;
  const hash = createHash('sha256');
  const rank = new Int32Array(n);
  indices(n)
    .sort((u, v) => (names[u] < names[v] ? -1 : 1))
    .forEach((u, position) => {
      rank[u] = position;
      hash.update(`${JSON.stringify(names[u])} ${exactCost[u]} ${terminal[u]}\n`);
    });
  const pairs = Float64Array.from({ length: edgeCount(instance) }, (_, e) => {
    const [a, b] = [rank[ends[2 * e]], rank[ends[2 * e + 1]]];
    return Math.min(a, b) * n + Math.max(a, b);
  });
  for (const pair of pairs.sort()) hash.update(`${Math.floor(pair / n)} ${pair % n}\n`);
  return `sha256:${hash.digest('hex')}`;
}
