// The editor's offers and documents about a polytope.
import { POLYTOPE_LIMITS } from '../../catalogue/polytope-limits';
import type { Instance } from '../../core/graph/instance';
import { formatQuantity } from '../../core/numbers/format';
import { printInstance } from '../../language/print';
import type { BadCosts, PolytopeResult } from '../../schema/polytope';
import type { DocumentState } from '../state';

/** Most polytopes of this dimension take a few seconds at most. */
const MAX_DELETABLE_TO_OFFER = 14;

/** The palette's command works on any graph. The lens and the view offer it on small ones. */
export function offersPolytope({ analysis: { instance } }: DocumentState): boolean {
  if (instance.n === 0 || instance.n > POLYTOPE_LIMITS.vertices) return false;
  return instance.cost.filter(Number.isFinite).length <= MAX_DELETABLE_TO_OFFER;
}

/** A new document: the same graph with the worst costs. */
export function printWorstCosts(
  instance: Instance,
  { problem, relaxation, status }: PolytopeResult,
  { costs, gap, optimum, lpValue }: BadCosts,
): string {
  const which = status === 'complete' ? 'The worst costs' : 'The worst costs found so far';
  const comment =
    `${which} for ${relaxation}: gap ${formatQuantity(gap)}\n` +
    `The optimum is ${formatQuantity(optimum)}, and the LP value ${formatQuantity(lpValue)}.`;
  const cost = Float64Array.from(costs, (text) => (text === 'inf' ? Infinity : Number(text)));
  return printInstance({ ...instance, cost, exactCost: costs }, { problem, relaxation, comment });
}
