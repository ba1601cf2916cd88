// What `check` adds to its JSON for a set. Fields may be added, never changed.
import type { Instance } from '../core/graph/instance';
import type { SetVerdict } from '../core/graph/judge-set';

export interface SetJson {
  feasible: boolean;
  /** Null if a vertex of the set costs `inf`. */
  cost: number | null;
  exactCost: string | null;
  minimal: boolean;
  /** A forbidden subgraph that survives. A cycle is in order. */
  obstruction: string[] | null;
  /** The vertices of the set that cost `inf`. */
  undeletable: string[];
  /** Vertices that a feasible set can do without, all at once. */
  spare: string[];
}

export function setJson({ names }: Instance, verdict: SetVerdict): SetJson {
  const { feasible, cost, minimal, survivor, undeletable, spare } = verdict;
  const namesOf = (vertices: readonly number[]): string[] => vertices.map((u) => names[u]);
  return {
    feasible,
    cost: undeletable.length > 0 ? null : cost.value,
    exactCost: cost.exact,
    minimal,
    obstruction: survivor ? namesOf(survivor) : null,
    undeletable: namesOf(undeletable),
    spare: namesOf(spare),
  };
}
