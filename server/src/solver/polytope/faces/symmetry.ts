import { adjacencyOf } from '../../../core/graph/adjacency';
import { breadthFirst } from '../../../core/graph/breadth-first';
import type { Graph } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import { UnionFind } from '../../../core/graph/union-find';
import { hasTerminals, type Problem } from '../../../core/problems';

/** The image of each vertex. */
export type Permutation = readonly number[];

export interface Symmetries {
  readonly generators: readonly Permutation[];
  /** Null if the generators may give only a subgroup, or the number is too long. */
  readonly order: number | null;
}

export const NO_SYMMETRIES: Symmetries = { generators: [], order: null };

const MAX_SEARCH_STEPS = 200_000;

function edgeCounts({ n, ends }: Graph): Int32Array[] {
  const between = indices(n).map(() => new Int32Array(n));
  ends.forEach((u, h) => between[u][ends[h ^ 1]]++);
  return between;
}

/** Colour refinement: no symmetry maps a vertex to one of another colour. */
function stableColours(between: readonly Int32Array[], first: readonly string[]): number[] {
  let colours = first.map((colour) => first.indexOf(colour));
  for (;;) {
    const signatures = between.map((counts, u) => {
      const around = colours.flatMap((colour, v) => (counts[v] ? `${colour}×${counts[v]}` : []));
      return `${colours[u]}: ${around.sort().join()}`;
    });
    const next = signatures.map((signature) => signatures.indexOf(signature));
    if (next.every((colour, u) => colour === colours[u])) return colours;
    colours = next;
  }
}

/** Most vertices come soon after a neighbour, so that a wrong choice fails early. */
function searchOrder(graph: Graph): number[] {
  const adjacency = adjacencyOf(graph);
  const hops = new Int32Array(graph.n).fill(-1);
  return indices(graph.n).flatMap((u) => (hops[u] < 0 ? breadthFirst(adjacency, [u], hops) : []));
}

/**
 * The automorphisms that keep undeletable vertices and terminals so. They are found along a chain
 * of stabilisers: for each vertex, those that move it and fix all vertices before it.
 */
export function symmetriesOf(graph: Graph, problem: Problem): Symmetries {
  const between = edgeCounts(graph);
  const kindOf = (u: number): string =>
    [graph.cost[u] === Infinity, hasTerminals(problem) && graph.terminal[u], between[u][u]].join();
  const order = searchOrder(graph);
  const colours = stableColours(between, indices(graph.n).map(kindOf));
  const image = indices(graph.n);
  let steps = 0;

  /** Tries to map the vertex at `place` to v, and then all later ones. */
  function extend(place: number, v: number): boolean {
    const u = order[place];
    if (colours[u] !== colours[v]) return false;
    for (let i = 0; i < place; i++) {
      const w = order[i];
      if (image[w] === v || between[u][w] !== between[v][image[w]]) return false;
    }
    if (++steps > MAX_SEARCH_STEPS) return false;
    image[u] = v;
    return place + 1 === graph.n || order.some((next) => extend(place + 1, next));
  }

  const generators: Permutation[] = [];
  const orbits = new UnionFind(graph.n);
  let size = 1;
  for (let place = graph.n - 1; place >= 0; place--) {
    const isReached = (v: number): boolean => orbits.find(v) === orbits.find(order[place]);
    for (const v of order.slice(place + 1)) {
      if (isReached(v) || !extend(place, v)) continue;
      generators.push([...image]);
      image.forEach((to, from) => orbits.join(from, to));
    }
    size *= order.filter(isReached).length;
  }
  const isKnown = steps <= MAX_SEARCH_STEPS && Number.isSafeInteger(size);
  return { generators, order: isKnown ? size : null };
}
