import type { Relaxation } from '../../catalogue/relaxations';
import { edgeCount, type Graph } from '../../core/graph/instance';

/** Up to this size simplex is quick, and gives exact fractions. */
const MAX_SMALL_SIZE = 2500;

/** The number of orientation rows. */
export function lpSizeOf(graph: Graph): number {
  return graph.n + edgeCount(graph);
}

export function isSmall(graph: Graph): boolean {
  return lpSizeOf(graph) <= MAX_SMALL_SIZE;
}

/** Whether it has only orientation and cover rows. Contraction and the first-order method need that. */
export function hasOnlyOrientationAndCovers({ families }: Relaxation): boolean {
  return families.every((family) => ['orientation', 'cycle', 'two-pseudotree'].includes(family));
}
