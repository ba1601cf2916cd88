import { TOLERANCE } from '../exact/engines/cutting/cut';
import { FREE, TAKEN } from '../exact/engines/decisions';

/** The free vertex with the highest score. Undefined if no vertex is free. */
function bestFree(
  decisions: Uint8Array,
  scoreOf: (v: number) => number | bigint,
): number | undefined {
  let best: { v: number; score: number | bigint } | undefined;
  for (const [v, decision] of decisions.entries()) {
    if (decision !== FREE) continue;
    const score = scoreOf(v);
    if (!best || score > best.score) best = { v, score };
  }
  return best?.v;
}

/** A vertex that x leaves undecided, and that has many edges left. */
export function mostUndecided(
  neighbours: readonly (readonly number[])[],
  decisions: Uint8Array,
  x: Float64Array,
): number | undefined {
  return bestFree(decisions, (v) => {
    let degree = 0;
    for (const u of neighbours[v]) if (decisions[u] !== TAKEN) degree += 1 - x[u] / 2;
    return degree * (x[v] * (1 - x[v]) + TOLERANCE);
  });
}

/** For a gap that the LP cannot see. Once the expensive vertices are decided, it sees finer. */
export function mostExpensive(costs: readonly bigint[], decisions: Uint8Array): number | undefined {
  return bestFree(decisions, (v) => costs[v]);
}
