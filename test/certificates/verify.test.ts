import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PROBLEMS } from '../../server/src/core/problems';
import { analyse } from '../../server/src/language/analyse';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { edgesOf, makeInstance, multigraphs, randomInstance } from '../support/graphs';
import { referenceInstance } from '../support/reference';
import { lp, solve, stored } from '../support/tasks';

const k5 = referenceInstance('k5');
const certificate = true;

async function failureAfter(instance, pending, tamper) {
  const json = stored(instance, await pending);
  expect(verifyResult(instance, json).failures).toEqual([]);
  tamper(json);
  const { ok, failures, proved } = verifyResult(instance, json);
  expect([ok, proved]).toEqual([false, []]);
  return failures[0];
}

test.each([
  ['a changed value', (json) => (json.value = 1.7), /"value" is 1.7/],
  [
    'a raised exact value',
    (json) => Object.assign(json, { value: 2, exact: '2' }),
    /does not follow/,
  ],
  [
    'a lowered exact value',
    (json) => Object.assign(json, { value: 1.5, exact: '3/2' }),
    /does not follow/,
  ],
  ['a raised bound', (json) => (json.certificate.bound = '2'), /not the value of its dual/],
  ['a raised dual', (json) => (json.certificate.rows[0].dual = '9'), /not the value of its dual/],
  ['a dual beyond any double', (json) => (json.certificate.rows[0].dual = '1e999'), /less than 0/],
  ['a negative dual', (json) => (json.certificate.rows[0].dual = '-1'), /Row 1 .* negative/],
  [
    'a changed coordinate',
    (json) => Object.assign(json.x[0], { value: 0, exact: '0' }),
    /not the exact cost of x/,
  ],
  [
    'a point outside',
    (json) =>
      Object.assign(json, { maxX: undefined }).x.forEach((entry, u) =>
        Object.assign(entry, u < 2 ? { value: 5 / 6, exact: '5/6' } : { value: 0, exact: '0' }),
      ),
    /x is not in cycle/,
  ],
  [
    'a stronger relaxation',
    (json) => (json.relaxation = 'complete-orient'),
    /x is not in complete-orient/,
  ],
  ['rows of another relaxation', (json) => (json.relaxation = 'strong'), /not rows of strong/],
  [
    'rows of another problem',
    (json) => Object.assign(json, { problem: 'pfds', relaxation: 'orient' }),
    /do not hold in pfds/,
  ],
  ['a row that is no cycle', (json) => json.certificate.rows[0].vertices.pop(), /not a cycle/],
  ['an unknown vertex', (json) => (json.certificate.rows[0].vertices[0] = 'nobody'), /"nobody"/],
  [
    'a claim of infeasibility',
    (json) => Object.assign(json, { status: 'infeasible', obstruction: ['v0', 'v1', 'v2'] }),
    /can be deleted/,
  ],
  ['no certificate', (json) => delete json.certificate, /--certificate/],
  ['a later version', (json) => (json.certificate.version = 99), /version 99/],
])('an LP result with %s fails', async (_, tamper, reason) => {
  expect(await failureAfter(k5, lp(k5, 'fvs', 'cycle', { certificate }), tamper)).toMatch(reason);
});

test.each([1 + 1e-8, 1 - 1e-8])('an inexact value times %s fails', async (factor) => {
  const instance = randomInstance(400, 1400, 2);
  const reason = await failureAfter(
    instance,
    lp(instance, 'fvs', 'orient-cycle', { certificate }),
    (json) => (json.value *= factor),
  );
  expect(reason).toMatch(/not the cost of x/);
});

describe.each(['primal-dual', 'iterative-rounding'])('a result of %s', (algorithm) => {
  test.each([
    [
      'a changed cost',
      (json) => Object.assign(json, { cost: 2, exactCost: '2' }),
      /costs 3, not 2/,
    ],
    [
      'a raised bound',
      (json) => Object.assign(json, { lowerBound: 2.5, exactLowerBound: null }),
      /does not follow/,
    ],
    ['a vertex missing', (json) => json.set.pop(), /not feasible/],
    ['a vertex twice', (json) => json.set.push(json.set[0]), /twice/],
    ['a false "optimal"', (json) => (json.status = 'optimal'), /below the cost/],
    ['a changed ratio', (json) => (json.ratio = 1), /"ratio"/],
  ])('with %s fails', async (_, tamper, reason) => {
    expect(await failureAfter(k5, solve(k5, 'fvs', algorithm, { certificate }), tamper)).toMatch(
      reason,
    );
  });
});

test('a result belongs to its graph, in any order of lines, and to no other', async () => {
  const read = (text) => analyse(text).instance;
  const instance = read('multigraph\nclique a b c d\na -- b\nvertex c cost 2');
  const json = stored(instance, await lp(instance, 'fvs', 'chekuri-madan', { certificate }));
  expect(
    verifyResult(read('vertex c cost 2.0\nb -- a\nclique d c b a\nmultigraph'), json).failures,
  ).toEqual([]);
  for (const other of [
    'clique a b c d\na -- b\nvertex c cost 3',
    'clique a b c d\na -- d\nvertex c cost 2',
    'clique a b c d',
  ]) {
    expect(verifyResult(read(`multigraph\n${other}`), json).failures[0]).toMatch(/another graph/);
  }
});

test.each(PROBLEMS)('primal-dual certificates for %s hold', async (problem) => {
  await fc.assert(
    fc.asyncProperty(multigraphs({ maxVertices: 14, density: 1.8 }), async (instance) => {
      expect(
        verifyResult(
          instance,
          stored(instance, await solve(instance, problem, 'primal-dual', { certificate })),
        ).failures,
      ).toEqual([]);
    }),
    { numRuns: 150 },
  );
});

test.each(PROBLEMS)(
  'on a large %s graph, rounded duals are feasible and lose under 1e-6',
  async (problem) => {
    const instance = randomInstance(2000, 6000, 1, 100);
    const json = stored(instance, await solve(instance, problem, 'primal-dual', { certificate }));
    const [top, bottom = 1] = json.certificate.bound.split('/').map(Number);
    expect([json.exactLowerBound, verifyResult(instance, json).failures]).toEqual([null, []]);
    expect(json.lowerBound / (top / bottom)).toBeCloseTo(1, 7);
    expect(json.certificate.order?.length).toBe(problem === 'sfvs' ? undefined : instance.n);
  },
);

test('an optimum found by search is said to be not proved', async () => {
  const { ok, notProved } = verifyResult(
    k5,
    stored(k5, await solve(k5, 'fvs', 'exact', { certificate })),
  );
  expect(ok).toBe(true);
  expect(notProved).toContain('That the set is optimal.');
});

test('a wrong obstruction fails', async () => {
  const instance = makeInstance(new Array(5).fill('inf'), edgesOf(k5));
  const reason = await failureAfter(
    instance,
    solve(instance, 'pfds', 'primal-dual', { certificate }),
    (json) => (json.obstruction.length = 3),
  );
  expect(reason).toMatch(/contains nothing/);
});

test('any field can be replaced by any JSON without a crash', async () => {
  const results = [
    await lp(k5, 'fvs', 'complete-orient', { certificate }),
    await lp(k5, 'sfvs', 'chekuri-madan', { certificate }),
    await solve(k5, 'pfds', 'primal-dual', { certificate }),
  ];
  const slotsOf = (value) =>
    value && typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])])
      : [];
  fc.assert(
    fc.property(
      fc.constantFrom(...results),
      fc.noBias(fc.nat()),
      fc.oneof(fc.jsonValue(), fc.constantFrom('1/0', '-1', 'v0', 'root', '1e999', 'cycle')),
      (result, index, value) => {
        const json = stored(k5, result);
        const slots = slotsOf(json);
        const [holder, key] = slots[index % slots.length];
        holder[key] = value;
        const { ok, failures } = verifyResult(k5, json);
        expect(failures.length).toBe(ok ? 0 : 1);
      },
    ),
    { numRuns: 1000 },
  );
});

// Users keep these files, so never write this fixture again: add one for a new version.
test('stored certificates of version 1 still verify', () => {
  const read = (name) =>
    fs.readFileSync(new URL(`../fixtures/certificates-v1/${name}`, import.meta.url), 'utf8');
  const { instance } = analyse(read('graph.fvsg'));
  const lines = read('results.jsonl').trim().split('\n');
  expect(lines.length).toBe(18);
  for (const line of lines) expect(verifyResult(instance, JSON.parse(line)).failures).toEqual([]);
});
