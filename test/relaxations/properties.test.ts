import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { RELAXATIONS, relaxationsOf } from '../../server/src/catalogue/relaxations';
import { SOLVERS } from '../../server/src/catalogue/solvers';
import { fromNumber } from '../../server/src/core/numbers/rational';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { optimumOf } from '../support/brute-force';
import { edgesOf, makeInstance, multigraphs, randomInstance } from '../support/graphs';
import { referenceInstance } from '../support/reference';
import { lp, solve, stoppingAt, stored } from '../support/tasks';

const ORDERINGS = {
  fvs: [
    [
      'cycle',
      'weak-cycle',
      'orient-cycle',
      'chekuri-madan',
      'orient-cycle',
      'complete-orient',
      'optimum',
    ],
    ['weak-cycle', 'strong', 'complete-orient'],
  ],
  pfds: [
    ['weak', 'orient', 'orient-2pt', 'optimum'],
    ['weak', 'weak-2pt', 'orient-2pt'],
    ['2pt', 'weak-2pt'],
  ],
  sfvs: [['cycle', 'chekuri-madan', 'optimum']],
};

async function certified(instance, problem, name, options = {}) {
  const result = await lp(instance, problem, name, { certificate: true, ...options });
  const verification = verifyResult(instance, stored(instance, result));
  expect(verification.failures).toEqual([]);
  return { ...result, verification };
}

test.each(Object.keys(ORDERINGS))(
  'the relaxations of %s are in order, and within their gaps',
  async (problem) => {
    await fc.assert(
      fc.asyncProperty(multigraphs(), fc.constantFrom(...SOLVERS), async (instance, solver) => {
        const values = { optimum: optimumOf(instance, problem) };
        fc.pre(values.optimum !== null);
        for (const { name, gap } of relaxationsOf(problem)) {
          values[name] = new Fraction(
            (await certified(instance, problem, name, { solver })).value.exact,
          );
          if (Number(gap)) expect(values[name].mul(gap).gte(values.optimum), name).toBe(true);
        }
        for (const chain of ORDERINGS[problem]) {
          chain
            .slice(1)
            .forEach((name, i) =>
              expect(values[chain[i]].lte(values[name]), `${chain[i]} ≤ ${name}`).toBe(true),
            );
        }
      }),
      { numRuns: 60 },
    );
  },
);

test('shrinking keeps the value: x and the lifted dual both pass on the whole graph', async () => {
  const subdivided = fc
    .tuple(
      multigraphs({ maxVertices: 7 }),
      fc.infiniteStream(fc.constantFrom('', '', '1', '2', '1/2', '7', 'inf')),
    )
    .map(([instance, inner]) => {
      const costs = [...instance.exactCost];
      const edges = edgesOf(instance).flatMap(([u, v]) => {
        const added = [inner.next().value, inner.next().value]
          .filter(Boolean)
          .map((cost) => costs.push(cost) - 1);
        return [u, ...added].map((from, i) => [from, added[i] ?? v]);
      });
      return makeInstance(costs, edges);
    });
  await fc.assert(
    fc.asyncProperty(
      subdivided,
      fc.constantFrom('cycle', 'orient-cycle'),
      async (instance, name) => {
        const { status, verification } = await certified(instance, 'fvs', name);
        expect(status).not.toBe('stopped');
        expect(verification.notProved).toEqual([]);
      },
    ),
    { numRuns: 300 },
  );
});

describe.each(SOLVERS)('on %s', (solver) => {
  test('costs from 1e-9 to 1e12 still give an exact, proved value', async () => {
    const costs = [
      '1/1000000000',
      '3/1000000000',
      '1/1000',
      '1',
      '5',
      '1000000',
      '1000000000000',
      '999999999999',
      '0',
    ];
    await fc.assert(
      fc.asyncProperty(
        multigraphs({ costs, density: 3 }),
        fc.constantFrom(...RELAXATIONS),
        async (instance, { problem, name }) => {
          const { value } = await certified(instance, problem, name, { solver });
          expect(value.exact).not.toBeNull();
        },
      ),
      { numRuns: 120 },
    );
  });

  test.each(RELAXATIONS)(
    'a stopped $problem $name says so, and its bound is certified',
    async ({ problem, name }) => {
      const instance = randomInstance(12, 30, 3, 4);
      const optimum = new Fraction((await lp(instance, problem, name, { solver })).value.exact);
      const statuses = new Set();
      for (const poll of [0, 1, 3, 10, 40, 200]) {
        const result = await lp(
          instance,
          problem,
          name,
          { solver, certificate: true },
          stoppingAt(poll),
        );
        statuses.add(result.status);
        expect(verifyResult(instance, stored(instance, result)).failures).toEqual([]);
        if (result.status === 'optimal')
          expect(result.value.value).toBeCloseTo(optimum.valueOf(), 6);
        else
          expect(result.value.exact === null && fromNumber(result.value.value).lte(optimum)).toBe(
            true,
          );
      }
      expect(statuses).toContain('stopped');
    },
  );

  test('complete-orient on K6 gives an extreme point in x, with a coordinate of 1/2', async () => {
    const result = await lp(referenceInstance('k6'), 'fvs', 'complete-orient', { solver });
    expect(result).toMatchObject({ extremePoint: true, maxX: { exact: '1/2' } });
  });

  test('extreme points of weak and orient have a coordinate of at least 1/3', async () => {
    await fc.assert(
      fc.asyncProperty(
        multigraphs({ costs: ['1'] }),
        fc.constantFrom('weak', 'orient'),
        async (instance, name) => {
          const { value, maxX } = await lp(instance, 'pfds', name, { solver });
          expect(value.exact === '0' || new Fraction(maxX.exact).gte('1/3')).toBe(true);
        },
      ),
      { numRuns: 60 },
    );
  });
});

test('an LP that is stopped at once still has the bound of primal-dual', async () => {
  const instance = randomInstance(200, 600, 1);
  const { lowerBound } = await solve(instance, 'fvs', 'primal-dual');
  const result = await lp(instance, 'fvs', 'strong', { certificate: true }, stoppingAt(0));
  expect(result.value.value).toBeCloseTo(lowerBound.value, 6);
  expect(verifyResult(instance, stored(instance, result)).failures).toEqual([]);
});

test('a value whose fractions are huge is certified to within 1e-6', async () => {
  const { status, value, verification } = await certified(
    randomInstance(400, 1400, 2),
    'fvs',
    'orient-cycle',
  );
  expect([status, value.exact]).toEqual(['optimal', null]);
  expect(verification.proved.at(-1)).toContain('within 1e-6');
});
