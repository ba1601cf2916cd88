import { adjacencyOf } from '../core/graph/adjacency';
import { EdgeFinder } from '../core/graph/edge-finder';
import type { Instance } from '../core/graph/instance';
import type { EdgeName } from './certificate';

/** Names edges as JSON does. `firstEnd`, 0 or 1, says which end comes first. */
export function edgeNamer(instance: Instance): (edge: number, firstEnd?: number) => EdgeName {
  const { names, ends } = instance;
  let copies: Int32Array | undefined;
  return (e, firstEnd = 0) => {
    copies ??= new EdgeFinder(adjacencyOf(instance)).copyNumbers();
    const [u, v] = [names[ends[2 * e + firstEnd]], names[ends[2 * e + 1 - firstEnd]]];
    return copies[e] > 0 ? [u, v, copies[e]] : [u, v];
  };
}
