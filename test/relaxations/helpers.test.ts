import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { reportHelpers } from '../../server/src/wording/reports/helpers';
import { edgesOf, makeInstance, multigraphs, randomInstance } from '../support/graphs';
import { expectLabelling } from '../support/labelling';
import { referenceInstance } from '../support/reference';
import { lp, stored } from '../support/tasks';

test.each([
  ['fvs', 'orient-cycle'],
  ['fvs', 'complete-orient'],
  ['pfds', 'orient'],
  ['pfds', 'orient-2pt'],
])('y satisfies the orientation rows exactly under %s %s', async (problem, name) => {
  await fc.assert(
    fc.asyncProperty(multigraphs(), async (instance) => {
      const result = await lp(instance, problem, name, { helpers: true });
      if (result.status === 'infeasible') return;
      const x = result.exactX.map((value) => new Fraction(value));
      const y = stored(instance, result).y.map(({ exact }) => new Fraction(exact));
      const load = [...x];
      edgesOf(instance).forEach(([u, v], e) => {
        const [first, second] = y.slice(2 * e, 2 * e + 2);
        expect(first.gte(0) && second.gte(0)).toBe(true);
        expect(x[u].add(x[v]).add(first).add(second).gte(1)).toBe(true);
        load[u] = load[u].add(first);
        load[v] = load[v].add(second);
      });
      expect(load.every((total) => total.lte(1))).toBe(true);
    }),
    { numRuns: 25 },
  );
});

test.each(['fvs', 'sfvs'])('z satisfies the labelling rows of %s', async (problem) => {
  await fc.assert(
    fc.asyncProperty(multigraphs({ maxVertices: 10 }), async (instance) => {
      const result = await lp(instance, problem, 'chekuri-madan', { helpers: true });
      if (result.status !== 'infeasible') expectLabelling(instance, result);
    }),
    { numRuns: 80 },
  );
});

test('an sfvs certificate comes with its labels', async () => {
  const instance = randomInstance(24, 70, 1, 6);
  expectLabelling(instance, await lp(instance, 'sfvs', 'chekuri-madan', { certificate: true }));
});

test('JSON tells parallel edges apart, and has y only when asked', async () => {
  const double = makeInstance([1, 1], Array(2).fill([0, 1]));
  expect(stored(double, await lp(double, 'pfds', 'orient')).y).toBeUndefined();
  const { y } = stored(double, await lp(double, 'pfds', 'orient', { helpers: true }));
  expect(y.map(({ edge, towards }) => `${edge} ${towards}`)).toEqual([
    'v0,v1 v0',
    'v0,v1 v1',
    'v0,v1,1 v0',
    'v0,v1,1 v1',
  ]);
});

test('the text lists each positive y', async () => {
  const butterfly = referenceInstance('butterfly');
  const result = await lp(butterfly, 'pfds', 'orient', { helpers: true });
  const [, titles, ...rows] = reportHelpers(butterfly, result);
  expect(titles).toMatch(/edge +towards +y/);
  const total = rows.reduce((sum, row) => sum.add(row.split(' ').at(-1)), new Fraction(0));
  // Six edges, less x = 1/3 on each of the centre's four.
  expect(total.toFraction()).toBe('14/3');
});

test.each([
  ['pfds', 'orient', 'y', /an edge is not covered/, /too much points at a vertex/],
  ['sfvs', 'chekuri-madan', 'z', /do not sum to 1/, /do not sum to 1/],
])('verify accepts the helpers of %s, and refuses changed ones', async (...given) => {
  const [problem, name, field, ifLower, ifHigher] = given;
  const instance = randomInstance(12, 30, 1, 4);
  const options = { helpers: true, certificate: true };
  const json = stored(instance, await lp(instance, problem, name, options));
  const failuresWith = (change) => {
    const changed = json[field].map((entry) => ({ ...entry, ...change }));
    return verifyResult(instance, { ...json, [field]: changed }).failures;
  };
  expect(failuresWith({})).toEqual([]);
  expect(failuresWith({ value: 0, exact: '0' })[0]).toMatch(ifLower);
  expect(failuresWith({ value: 1, exact: '1' })[0]).toMatch(ifHigher);
});

test('verify refuses labels that sum to 1 but ignore the edges', async () => {
  const instance = randomInstance(12, 30, 1, 4);
  const json = stored(instance, await lp(instance, 'sfvs', 'chekuri-madan', { certificate: true }));
  const z = json.z.map((entry) => ({ ...entry, label: 'root' }));
  expect(verifyResult(instance, { ...json, z }).failures[0]).toMatch(/cannot share its label/);
});
