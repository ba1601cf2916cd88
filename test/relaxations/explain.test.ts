import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { RELAXATIONS } from '../../server/src/catalogue/relaxations';
import { refutesConjecture } from '../../server/src/solver/tasks/lp/by-cutting';
import { makeInstance, multigraphs } from '../support/graphs';
import { referenceInstance } from '../support/reference';
import { lp, run } from '../support/tasks';

test('both triangles of the butterfly are listed as tight', async () => {
  const { tightRows } = await lp(referenceInstance('butterfly'), 'fvs', 'orient-cycle', {
    explain: true,
  });
  expect(tightRows.map((row) => row.vertices.toSorted().join('')).sort()).toEqual(['012', '034']);
  expect(tightRows.map((row) => row.dual.exact)).toEqual(['1', '0']);
});

test('rows and reduced costs obey complementary slackness', async () => {
  await fc.assert(
    fc.asyncProperty(
      multigraphs(),
      fc.constantFrom(...RELAXATIONS),
      async (instance, { problem, name }) => {
        const { status, exactX, tightRows, reducedCosts } = await lp(instance, problem, name, {
          explain: true,
        });
        fc.pre(status === 'optimal');
        for (const { vertices } of tightRows.filter(
          ({ title }) => title === 'cycle' || title === '2-pseudotree',
        )) {
          expect(
            vertices.reduce((sum, u) => sum.add(exactX[u]), new Fraction(0)).toFraction(),
          ).toBe('1');
        }
        reducedCosts.forEach(({ value }, u) => {
          if (value !== 0) expect(exactX[u]).toBe(value > 0 ? '0' : '1');
        });
      },
    ),
    { numRuns: 150 },
  );
});

const rangeOf = async (instance, problem, relaxation, vertex, solver = 'highs') => {
  const { range } = await run(instance, { kind: 'range', problem, relaxation, vertex, solver });
  return [range.least.exact, range.greatest.exact];
};

test('ranges of x over the optimal solutions', async () => {
  const triangleWithTail = makeInstance(
    [1, 1, 2, 0, 1],
    [
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
      [3, 4],
    ],
  );
  const ranges = await Promise.all(
    [0, 1, 2, 3, 4].map((u) => rangeOf(triangleWithTail, 'fvs', 'orient-cycle', u)),
  );
  expect(ranges).toEqual([
    ['0', '1'],
    ['0', '1'],
    ['0', '0'],
    ['0', '1'],
    ['0', '0'],
  ]);
  expect(await rangeOf(referenceInstance('k4'), 'fvs', 'cycle', 0, 'glpk')).toEqual(['1/3', '1/3']);
});

test('each end of a range is where a slight change in that vertex’s cost puts x', async () => {
  await fc.assert(
    fc.asyncProperty(
      multigraphs({ maxVertices: 6, costs: ['1', '1', '2'] }),
      fc.constantFrom(...RELAXATIONS),
      async (instance, { problem, name }) => {
        const xAfter = async (change) => {
          const cost = new Fraction(instance.exactCost[0]).add(change, 100_000);
          const changed = {
            ...instance,
            cost: instance.cost.with(0, cost.valueOf()),
            exactCost: instance.exactCost.with(0, cost.toFraction()),
          };
          return (await lp(changed, problem, name, { solver: 'glpk' })).exactX[0];
        };
        expect(await rangeOf(instance, problem, name, 0)).toEqual([
          await xAfter(1),
          await xAfter(-1),
        ]);
      },
    ),
    { numRuns: 100 },
  );
});

test('only a verified vertex of strong, below 1/2 and with a cycle, refutes Conjecture 1', () => {
  const k4 = referenceInstance('k4');
  const at = (values, isVertex = true) => ({
    point: { values: Float64Array.from(values), one: 6, tolerance: 0 },
    isVertex,
  });
  expect(refutesConjecture(k4, 'strong', at([2, 2, 2, 2]))).toBe(true);
  expect(refutesConjecture(k4, 'strong', at([3, 2, 2, 2]))).toBe(false);
  expect(refutesConjecture(k4, 'strong', at([2, 2, 2, 2], false))).toBe(false);
  expect(refutesConjecture(k4, 'strong', undefined)).toBe(false);
  expect(refutesConjecture(k4, 'cycle', at([2, 2, 2, 2]))).toBe(false);
  expect(refutesConjecture(referenceInstance('tree'), 'strong', at([]))).toBe(false);
});
