import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireRelaxation } from '../../server/src/catalogue/relaxations';
import { UNLIMITED } from '../../server/src/core/budget';
import { seededRandom } from '../../server/src/core/numbers/random';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { loadSolver } from '../../server/src/solver/lp/load';
import { Program } from '../../server/src/solver/relaxations/program';
import { DensityOracle } from '../../server/src/solver/separation/density';
import { DensitySearch } from '../../server/src/solver/separation/density-search';
import { floatingPoint, searchGraph } from '../../server/src/solver/separation/point';
import { edgesOf, multigraphs, randomInstance } from '../support/graphs';
import { lp, stored } from '../support/tasks';

/** The profit of a set, given as bits, or undefined if it has no edge. */
function profitOf(edges, x, one, bits) {
  const within = edges.filter(([u, v]) => (bits >> u) & (bits >> v) & 1);
  const asked = within.reduce((sum, [u, v]) => sum + one - x[u] - x[v], 0);
  const room = x.reduce((sum, value, u) => sum + ((bits >> u) & 1) * (one - value), 0);
  return within.length > 0 ? asked - room : undefined;
}

const bitsOf = (set) => set.reduce((bits, u) => bits | (1 << u), 0);

test('near the boundary, where it must branch, the oracle agrees with enumeration', async () => {
  const verdicts = new Set();
  for (const [problem, name] of [
    ['pfds', 'weak'],
    ['fvs', 'strong'],
  ]) {
    for (let seed = 1; seed <= 4; seed++) {
      const instance = randomInstance(12, 36, seed);
      const [edges, random] = [edgesOf(instance), seededRandom(seed)];
      const optimum = (await lp(instance, problem, name)).x;
      const [one, allowed] = [1000, name === 'weak' ? 0 : -1000];
      for (let trial = 0; trial < 6; trial++) {
        const x = Array.from(optimum, (value) =>
          Math.min(one, Math.max(0, Math.round(value * one + 40 * random() - 12))),
        );
        const violates = (bits) => profitOf(edges, x, one, bits) > allowed;
        const inside = !Array.from({ length: 1 << 12 }, (_, bits) => bits).some(violates);
        const exact = { values: Float64Array.from(x), one, tolerance: 0 };
        for (const point of [exact, floatingPoint(exact.values.map((value) => value / one))]) {
          const set = new DensityOracle(searchGraph(instance), point, UNLIMITED)[name]();
          expect(set ? violates(bitsOf(set)) : inside).toBe(true);
        }
        verdicts.add(`${name} ${inside}`);
      }
    }
  }
  expect(verdicts.size).toBe(4);
});

test('the local search knows the profit of its set, with loops and parallel edges', () => {
  fc.assert(
    fc.property(multigraphs(), fc.nat(), (instance, seed) => {
      const random = seededRandom(seed);
      const x = instance.names.map(() => Math.floor(13 * random()));
      const point = { values: Float64Array.from(x), one: 12, tolerance: 0 };
      const search = new DensitySearch(searchGraph(instance), point, random);
      for (const start of [[...x.keys()], [0]]) {
        const { vertices = [], profit } = search.bestNear(start) ?? {};
        expect(profit).toBe(profitOf(edgesOf(instance), x, 12, bitsOf(vertices)));
      }
    }),
  );
});

test.each(['highs', 'glpk'])(
  'with %s, a solve that drops rows still proves its value',
  async (solver) => {
    const instance = randomInstance(36, 108, 1);
    const program = new Program(
      instance,
      requireRelaxation('pfds', 'weak'),
      await loadSolver(solver),
    );
    program.solve(UNLIMITED);
    program.dispose();
    expect(program.loop.formulation.retiredRows.size).toBeGreaterThan(0);
    const result = await lp(instance, 'pfds', 'weak', { solver, certificate: true });
    expect(result.status).toBe('optimal');
    expect(verifyResult(instance, stored(instance, result)).failures).toEqual([]);
  },
);
