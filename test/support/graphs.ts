import fc from 'fast-check';
import type { Instance } from '../../server/src/core/graph/instance';
import { seededRandom } from '../../server/src/core/numbers/random';
import { parseRational, toNumber } from '../../server/src/core/numbers/rational';

export function makeInstance(costs, edges, terminals = []): Instance {
  const exactCost = costs.map(String);
  return {
    n: costs.length,
    ends: Int32Array.from(edges.flat()),
    cost: Float64Array.from(exactCost, (c: string) =>
      c === 'inf' ? Infinity : toNumber(parseRational(c)),
    ),
    terminal: Uint8Array.from(costs, (_, u) => Number(terminals.includes(u))),
    names: costs.map((_, u) => `v${u}`),
    exactCost,
  };
}

const COSTS = ['1', '1', '1', '2', '3', '5', '7', '10', '1/2', '2/3', '7/4', '0', 'inf'];

/** Multigraphs with loops, terminals, and zero, fractional and infinite costs. */
export function multigraphs({ maxVertices = 8, density = 2.5, costs = COSTS } = {}) {
  return fc.integer({ min: 1, max: maxVertices }).chain((n) => {
    const vertex = fc.noBias(fc.nat(n - 1));
    const edge = fc.tuple(vertex, vertex, fc.noBias(fc.nat(5)));
    return fc
      .tuple(
        fc.array(fc.constantFrom(...costs), { minLength: n, maxLength: n }),
        fc.array(edge, { maxLength: Math.ceil(density * n) + 2, size: 'max' }),
        fc.array(vertex, { maxLength: 3 }),
      )
      .map(([chosen, edges, terminals]) => {
        // Loops make fvs easy, so most are dropped.
        const kept = edges.filter(([u, v, die]) => u !== v || die === 0).map(([u, v]) => [u, v]);
        return makeInstance(chosen, kept, terminals);
      });
  });
}

export function edgesOf({ ends }) {
  return Array.from({ length: ends.length / 2 }, (_, e) => [ends[2 * e], ends[2 * e + 1]]);
}

/** A seeded simple graph with costs from 10 to 75. The first `terminals` vertices are terminals. */
export function randomInstance(n, m, seed, terminals = 0) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const edges = new Map();
  while (edges.size < m) {
    const [u, v] = [below(n), below(n)];
    if (u < v) edges.set(u * n + v, [u, v]);
  }
  const costs = Array.from({ length: n }, () => 10 + below(66));
  return makeInstance(costs, [...edges.values()], [...new Array(terminals).keys()]);
}
