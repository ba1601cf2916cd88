import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireRelaxation } from '../../server/src/catalogue/relaxations';
import { UNLIMITED } from '../../server/src/core/budget';
import { findObstruction, isFeasible } from '../../server/src/core/graph/forbidden';
import { fromNumber, parseRational } from '../../server/src/core/numbers/rational';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { certificateOfTerms } from '../../server/src/solver/relaxations/certificate';
import { LargeLp } from '../../server/src/solver/relaxations/large/large-lp';
import { membership } from '../../server/src/solver/separation/membership';
import { edgesOf, makeInstance, multigraphs, randomInstance } from '../support/graphs';
import { lp, solve, stoppingAt, stored } from '../support/tasks';

const RELAXATIONS = [
  ['fvs', 'orient-cycle'],
  ['fvs', 'cycle'],
  ['pfds', 'orient'],
  ['pfds', 'orient-2pt'],
  ['pfds', '2pt'],
  ['sfvs', 'cycle'],
];

function finish(large: LargeLp, gap: number, onRound = () => undefined) {
  while (large.gap > gap && large.method.steps < 100_000) {
    large.method.advance(UNLIMITED);
    onRound();
  }
}

test.each(RELAXATIONS)(
  'presolve keeps the value, the point and the dual of %s %s',
  async (problem, name) => {
    const relaxation = requireRelaxation(problem, name);
    await fc.assert(
      fc.asyncProperty(multigraphs({ maxVertices: 16, density: 1.6 }), async (instance) => {
        fc.pre(!findObstruction(instance, problem));
        const value = parseRational((await lp(instance, problem, name)).value.exact);
        const large = new LargeLp(instance, relaxation);
        finish(large, 1e-5);
        expect(fromNumber(large.bound).lte(value) && fromNumber(large.upperBound).gte(value)).toBe(
          true,
        );
        const x = Array.from(large.x(), fromNumber);
        expect(membership(instance, problem, relaxation.families, x, UNLIMITED)).toBe('inside');
        const proved = parseRational(certificateOfTerms(instance, problem, large.dual()).bound);
        expect(proved.lte(value) && proved.gte(value.mul(0.9999))).toBe(true);
      }),
      { numRuns: Number(process.env.RUNS ?? 60) },
    );
  },
);

test.each(RELAXATIONS)(
  'a start from any other graph keeps the bounds of %s %s valid',
  async (problem, name) => {
    const relaxation = requireRelaxation(problem, name);
    const graphs = multigraphs({ maxVertices: 9, density: 3 });
    await fc.assert(
      fc.asyncProperty(graphs, graphs, async (before, instance) => {
        fc.pre(!findObstruction(before, problem) && !findObstruction(instance, problem));
        const earlier = new LargeLp(before, relaxation);
        finish(earlier, 1e-2);
        const value = parseRational((await lp(instance, problem, name)).value.exact);
        const large = new LargeLp(instance, relaxation, undefined, { state: earlier.state() });
        finish(large, 1e-4, () => expect(fromNumber(large.bound).lte(value)).toBe(true));
        expect(large.gap).toBeLessThanOrEqual(1e-4);
        expect(fromNumber(large.upperBound).gte(value)).toBe(true);
      }),
      { numRuns: Number(process.env.RUNS ?? 40) },
    );
  },
);

/** Random edges with many triangles, a few loops and parallel edges, and some undeletable vertices. */
function network(n = 2000) {
  const { cost, ...rest } = randomInstance(n, 2.5 * n, 7);
  const edges = edgesOf(rest);
  for (let u = 0; u + 2 < n; u += 5) edges.push([u, u + 1], [u + 1, u + 2], [u, u + 2]);
  for (let u = 3; u < n; u += 100) edges.push([u, u], [u + 1, u + 10], [u + 1, u + 10]);
  const costs = Array.from(cost, (own, u) => (u % 50 === 0 ? 'inf' : own));
  return makeInstance(
    costs,
    edges,
    [...costs.keys()].filter((u) => u % 7 === 0),
  );
}

const NETWORK = network();

test.each([
  ['fvs', 'orient-cycle'],
  ['pfds', 'orient-2pt'],
  ['pfds', 'orient'],
])('a tolerance ends a large %s %s early, and verify proves both bounds', async (problem, name) => {
  const result = await lp(NETWORK, problem, name, { tolerance: 0.01, certificate: true });
  const json = stored(NETWORK, result);
  expect(json).toMatchObject({ status: 'approximate', exact: null, extremePoint: false });
  expect(json.upperBound).toBeGreaterThan(json.value);
  expect(json.upperBound).toBeLessThanOrEqual(1.01 * json.value);
  expect(verifyResult(NETWORK, json)).toMatchObject({ ok: true, notProved: [] });
});

test('without a tolerance, a large LP is stopped or optimal, and never approximate', async () => {
  const reports = [];
  const result = await lp(
    NETWORK,
    'fvs',
    'orient-cycle',
    { certificate: true },
    stoppingAt(400, reports),
  );
  expect(result).toMatchObject({ status: 'stopped', stopReason: 'interrupted' });
  expect(result.upperBound.value).toBeLessThan(1.1 * result.value.value);
  for (const each of [...reports, result]) {
    expect(each.status).toBe('stopped');
    expect(verifyResult(NETWORK, stored(NETWORK, each)).failures).toEqual([]);
  }
});

test('after a small edit, a solve from the last state needs far fewer steps', () => {
  const relaxation = requireRelaxation('fvs', 'orient-cycle');
  const before = new LargeLp(NETWORK, relaxation);
  finish(before, 1e-4);
  const edited = { ...NETWORK, ends: NETWORK.ends.slice(2) };
  const [cold, warm] = [undefined, { state: before.state() }].map((start) => {
    const large = new LargeLp(edited, relaxation, undefined, start);
    finish(large, 2e-3);
    return large.method.steps;
  });
  expect(3 * warm).toBeLessThan(cold);
});

test.each(['fvs', 'pfds'])(
  'rounding a large %s graph beats primal-dual, and verifies',
  async (problem) => {
    const result = await solve(NETWORK, problem, 'iterative-rounding', { certificate: true });
    expect(result.stopReason).toBeUndefined();
    expect(result.guarantee).toBe(problem === 'fvs' ? 2 : 3);
    expect(isFeasible(NETWORK, problem, result.set)).toBe(true);
    expect(result.cost.value).toBeLessThan(
      (await solve(NETWORK, problem, 'primal-dual')).cost.value,
    );
    expect(verifyResult(NETWORK, stored(NETWORK, result)).failures).toEqual([]);
  },
);
