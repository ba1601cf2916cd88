import { createHash } from 'node:crypto';
import { edgeCount, type Instance } from '../../core/graph/instance';
import { indices } from '../../core/graph/subgraph';

/** One call of the hash for each line would take most of the time. */
const CHUNK_LENGTH = 1 << 14;

/**
 * A SHA-256 of names, costs, terminals and edges, with vertices sorted by name.
 * Stored certificates hold it, so these bytes must never change.
 */
export function fingerprintOf(instance: Instance): string {
  const { n, names, ends, exactCost, terminal } = instance;
  const hash = createHash('sha256');
  let pending = '';
  const write = (line: string): void => {
    pending += line;
    if (pending.length < CHUNK_LENGTH) return;
    hash.update(pending);
    pending = '';
  };
  const rank = new Int32Array(n);
  indices(n)
    .sort((u, v) => (names[u] < names[v] ? -1 : 1))
    .forEach((u, position) => {
      rank[u] = position;
      write(`${JSON.stringify(names[u])} ${exactCost[u]} ${terminal[u]}\n`);
    });
  const pairs = new Float64Array(edgeCount(instance));
  for (let e = 0; e < pairs.length; e++) {
    const [a, b] = [rank[ends[2 * e]], rank[ends[2 * e + 1]]];
    pairs[e] = Math.min(a, b) * n + Math.max(a, b);
  }
  for (const pair of pairs.sort()) write(`${Math.floor(pair / n)} ${pair % n}\n`);
  hash.update(pending);
  return `sha256:${hash.digest('hex')}`;
}
