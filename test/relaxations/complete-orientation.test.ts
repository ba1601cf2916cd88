import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../server/src/core/budget';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { someViolatedBlocks, violatedBlocks } from '../../server/src/solver/separation/blocks';
import { Orientation } from '../../server/src/solver/separation/orientation';
import { searchGraph } from '../../server/src/solver/separation/point';
import { makeInstance, multigraphs, randomInstance } from '../support/graphs';
import { lp, stored } from '../support/tasks';

test('the quick search finds a violated block whenever the full one does', () => {
  const outcomes = new Set();
  const coordinates = fc.array(fc.noBias(fc.nat(6)), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(multigraphs(), coordinates, fc.nat(99), (instance, x, seed) => {
      const graph = searchGraph(instance);
      const point = { values: Float64Array.from(x.slice(0, graph.n)), one: 10, tolerance: 0 };
      // As in a solve, a vertex with a loop is deleted.
      graph.ends.forEach((u, h) => u === graph.ends[h ^ 1] && (point.values[u] = 10));
      fc.pre(new Orientation(graph, point).balance().excess === 0);
      const all = violatedBlocks(graph, point, UNLIMITED).map(({ edge }) => edge);
      const some = someViolatedBlocks(graph, point, UNLIMITED, seed).map(({ edge }) => edge);
      expect(all).toEqual(expect.arrayContaining(some));
      expect(some.length > 0).toBe(all.length > 0);
      outcomes.add(some.length > 0);
    }),
    { numRuns: 500 },
  );
  expect(outcomes.size).toBe(2);
});

test('cliques in a chain each need a block, and the certificate is in the rows of the paper', async () => {
  // K4 has the value 3/2 here, and 4/3 without a block.
  const count = 6;
  const edges = [];
  for (let first = 0; first < 4 * count; first += 4) {
    for (let u = 0; u < 4; u++) for (let v = 0; v < u; v++) edges.push([first + u, first + v]);
    if (first > 0) edges.push([first - 1, first]);
  }
  const chain = makeInstance(new Array(4 * count).fill(1), edges);
  for (const instance of [chain, randomInstance(120, 300, 1)]) {
    const result = await lp(instance, 'fvs', 'complete-orient', { certificate: true });
    const { failures, proved } = verifyResult(instance, stored(instance, result));
    expect([result.status, failures]).toEqual(['optimal', []]);
    expect(proved.join()).toMatch(/exactly/);
    if (instance === chain) expect(result.value.exact).toBe('9');
  }
});
