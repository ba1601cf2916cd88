import { integerCosts } from '../../core/graph/cost';
import { findObstruction } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import type { Problem } from '../../core/problems';
import type { Work } from './model/work';

/** The search gives up after reading this many vertices and edge ends: a second or two. */
const MAX_READS = 20_000_000;

/**
 * A plain branch and bound in BigInt, for small graphs whose costs span too much for doubles.
 * Returns an optimal set, or undefined if it gave up. `known` is a feasible set.
 */
export function* solveWithWideCosts(
  instance: Instance,
  problem: Problem,
  known: readonly number[],
): Work<readonly number[] | undefined> {
  const costs = integerCosts(instance.exactCost)?.numerators;
  if (!costs) return undefined;
  const costOf = (set: readonly number[]): bigint => set.reduce((sum, v) => sum + costs[v], 0n);
  let best = known;
  let upper = costOf(known);
  let reads = 0;
  const open = [{ taken: [] as number[], kept: [] as number[] }];
  for (let node = open.pop(); node; node = open.pop()) {
    const { taken, kept } = node;
    const residual = costs.slice();
    const deletable = instance.cost.map((cost) => Number(cost < Infinity));
    for (const v of kept) deletable[v] = 0;
    // Pack obstructions among the vertices not yet paid for, which are marked as undeletable.
    const unpaid = new Float64Array(instance.n).fill(Infinity);
    for (const v of taken) unpaid[v] = 0;
    let bound = costOf(taken);
    let costliest = -1;
    while (bound < upper) {
      reads += 100 + instance.n + instance.ends.length;
      if (reads > MAX_READS) return undefined;
      yield;
      const choices = findObstruction({ ...instance, cost: unpaid }, problem)?.filter(
        (v) => deletable[v],
      );
      if (!choices) break;
      const amount = choices.reduce((min, v) => (residual[v] < min ? residual[v] : min), upper);
      bound += amount;
      for (const v of choices) {
        residual[v] -= amount;
        if (residual[v] === 0n) unpaid[v] = 0;
        if (costliest < 0 || costs[v] > costs[costliest]) costliest = v;
      }
    }
    if (bound >= upper) continue;
    if (costliest < 0) {
      best = taken;
      upper = bound;
    } else open.push({ taken: [...taken, costliest], kept }, { taken, kept: [...kept, costliest] });
  }
  return best;
}
