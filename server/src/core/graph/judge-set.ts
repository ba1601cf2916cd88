import { INFINITE, type Quantity } from '../numbers/rational';
import type { Problem } from '../problems';
import { costOfSet } from './cost';
import { forbiddenAmong } from './forbidden';
import type { Instance } from './instance';
import { makeMinimal } from './minimal';

/** What is true of a set of vertices, wherever it came from. */
export interface SetVerdict {
  readonly set: readonly number[];
  /** Whether it leaves nothing forbidden, and has no vertex that costs `inf`. */
  readonly feasible: boolean;
  readonly cost: Quantity;
  /** Its vertices that cost `inf`. */
  readonly undeletable: readonly number[];
  /** A forbidden subgraph that survives. A cycle is in order. */
  readonly survivor?: readonly number[];
  /** Whether it is feasible, and is not feasible without any one of its vertices. */
  readonly minimal: boolean;
  /** If it is feasible: vertices that can all be put back, which leaves a minimal set. */
  readonly spare: readonly number[];
}

/** Takes near-linear time. `set` must not repeat a vertex. */
export function judgeSet(instance: Instance, problem: Problem, set: readonly number[]): SetVerdict {
  const undeletable = set.filter((u) => instance.cost[u] === Infinity);
  const present = new Uint8Array(instance.n).fill(1);
  for (const u of set) present[u] = 0;
  const survivor = forbiddenAmong(instance, problem, present);
  const feasible = !survivor && undeletable.length === 0;
  const spare = feasible ? spareVertices(instance, problem, set) : [];
  return {
    set,
    feasible,
    cost: undeletable.length > 0 ? INFINITE : costOfSet(instance, set),
    undeletable,
    survivor,
    minimal: feasible && spare.length === 0,
    spare,
  };
}

function spareVertices(instance: Instance, problem: Problem, set: readonly number[]): number[] {
  // Reverse-delete starts from the end, so it tries to put back expensive vertices first.
  const cheapestFirst = set.toSorted((u, v) => instance.cost[u] - instance.cost[v]);
  const needed = new Set(makeMinimal(instance, problem, cheapestFirst));
  return set.filter((u) => !needed.has(u));
}
