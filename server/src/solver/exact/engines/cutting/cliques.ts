import type { Multigraph } from '../../model/multigraph';
import type { Work } from '../../model/work';
import { TOLERANCE, unitCut, type Cut } from './cut';

/** Only this many candidates are compared for each place in a clique. */
const MAX_CANDIDATES = 48;

/**
 * Grows a clique of terminals from each vertex, greedily by how much of a vertex stays. At most two
 * vertices of a clique stay (three in pfds), and at most one if all its edges are double.
 */
export function* cliqueCuts(graph: Multigraph, x: Float64Array, random: () => number): Work<Cut[]> {
  const { n, neighbours, terminal, cyclesAllowed } = graph;
  const edgesTo = new Int32Array(n);
  const cuts: Cut[] = [];

  const joinedTo = (v: number, among: readonly number[], edges: number): number[] => {
    for (const u of neighbours[v]) edgesTo[u]++;
    const joined: number[] = [];
    for (const u of among) {
      if (edgesTo[u] < edges) continue;
      joined.push(u);
      // `among` may list u several times, and it must join only once.
      edgesTo[u] = 0;
    }
    for (const u of neighbours[v]) edgesTo[u] = 0;
    return joined;
  };

  /** The candidate with the largest 1 − x, with a bonus for those that could join after it. */
  const mostPromising = (candidates: readonly number[]): number => {
    for (const u of candidates) edgesTo[u] = 1;
    let best = -1;
    let bestScore = -1;
    for (const u of candidates.slice(0, MAX_CANDIDATES)) {
      let ahead = 0;
      if (x[u] < 1) for (const w of neighbours[u]) if (edgesTo[w]) ahead += 1 - x[w];
      const score = (1 - x[u] + ahead / 2) * (1 + random() / 2);
      if (score > bestScore) {
        best = u;
        bestScore = score;
      }
    }
    for (const u of candidates) edgesTo[u] = 0;
    return best;
  };

  for (let v = 0; v < n; v++) {
    if (!terminal[v] || x[v] > 1 - TOLERANCE) continue;
    const around = neighbours[v].filter((u) => terminal[u]).sort((a, b) => x[a] - x[b]);
    for (const [edges, staying] of [
      [1, 2 + cyclesAllowed],
      [2 + cyclesAllowed, 1],
    ]) {
      const clique = [v];
      let kept = 1 - x[v];
      for (let candidates = joinedTo(v, around, edges); candidates.length > 0;) {
        const u = mostPromising(candidates);
        clique.push(u);
        kept += 1 - x[u];
        candidates = joinedTo(u, candidates, edges);
      }
      if (kept > staying + TOLERANCE) cuts.push(unitCut(clique, clique.length - staying));
    }
    yield;
  }
  return cuts;
}
