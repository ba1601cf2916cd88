import fc from 'fast-check';
import loadGlpk from 'glpk.js/node';
import { expect, test } from 'vitest';
import { cycleCover, orientCycle } from '../../bench/baselines/programs';
import { faultOf, leavesNothingForbidden, marked } from '../../bench/check';
import { parseRational } from '../../server/src/core/numbers/rational';
import { PROBLEMS } from '../../server/src/core/problems';
import { costOf, isFeasible } from '../support/brute-force';
import { edgesOf, makeInstance, multigraphs } from '../support/graphs';
import { REFERENCE } from '../support/reference';

test('the benchmark’s test of feasibility agrees with the definitions', () => {
  fc.assert(
    fc.property(
      multigraphs(),
      fc.constantFrom(...PROBLEMS),
      fc.nat(255),
      (graph, problem, mask) => {
        const set = [...graph.cost.keys()].filter((v) => (mask >> v) & 1);
        expect(leavesNothingForbidden(graph, problem, marked(graph.n, set))).toBe(
          isFeasible(graph, problem, set),
        );
      },
    ),
    { numRuns: 500 },
  );
});

test.each([
  [{}, undefined],
  [{ set: [], cost: 0, lowerBound: 0 }, 'not feasible'],
  [{ set: ['v9'] }, 'unknown'],
  [{ set: ['v0', 'v1'], cost: 3, status: 'feasible' }, 'not minimal'],
  [{ cost: 2 }, 'the cost'],
  [{ lowerBound: 0.5 }, 'does not prove'],
  [{ set: ['v1'], cost: 2, lowerBound: 2 }, 'known optimum'],
])('an answer changed by %j has the fault: %s', (change, fault) => {
  const edges = [0, 1, 2].map((v) => [v, (v + 1) % 3]);
  const graph = { ...makeInstance([1, 2, 3], edges), optimum: 1 };
  const answer = { status: 'optimal', set: ['v0'], cost: 1, lowerBound: 1, ...change };
  expect(faultOf(graph, 'fvs', answer)).toEqual(fault && expect.stringContaining(fault));
});

test('the baselines give the reference values of simple graphs', async () => {
  const glpk = await loadGlpk();
  const simple = REFERENCE.filter(({ instance, expected }) => {
    const edges = edgesOf(instance).filter(([u, v]) => u !== v);
    const distinct = new Set(edges.map((ends) => ends.toSorted().join())).size;
    return (
      expected.fvs && 2 * distinct === instance.ends.length && !instance.cost.includes(Infinity)
    );
  });
  expect(simple.length).toBeGreaterThan(5);
  for (const { instance, expected } of simple) {
    const value = parseRational(expected.fvs['orient-cycle']).valueOf();
    expect(orientCycle(glpk, instance)).toBeCloseTo(value, 5);
    expect(costOf(instance, cycleCover(glpk, instance)).toFraction()).toBe(expected.fvs.optimum);
  }
});
