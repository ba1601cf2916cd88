import fs from 'node:fs';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { RELAXATIONS } from '../../server/src/catalogue/relaxations';
import { exactly, parseRational } from '../../server/src/core/numbers/rational';
import { PROBLEMS } from '../../server/src/core/problems';
import { analyse } from '../../server/src/language/analyse';
import { dualValue } from '../../server/src/solver/certificates/dual-value';
import { RowBook } from '../../server/src/solver/certificates/rows';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { costOf, isFeasible, isMinimal, optimumOf } from '../support/brute-force';
import { multigraphs, randomInstance } from '../support/graphs';
import { referenceInstance } from '../support/reference';
import { lp, solve, stoppingAt, stored } from '../support/tasks';

const certificate = true;
const read = (name) =>
  fs.readFileSync(new URL(`../fixtures/false-claims/${name}`, import.meta.url), 'utf8');
const graphOf = (name) => analyse(read(`${name}.fvsg`)).instance;
const verifyFiles = (graph, result) =>
  verifyResult(graphOf(graph), JSON.parse(read(`${result}.json`)));
const k4 = graphOf('k4');

function withPoint(json, fractions) {
  const largest = exactly(fractions.map(parseRational).reduce((a, b) => (a.gt(b) ? a : b)));
  const x = json.x.map(({ vertex }, u) => ({ vertex, ...exactly(parseRational(fractions[u])) }));
  return { ...json, x, maxX: largest.value, exactMaxX: largest.exact };
}

test.each([
  ['k4', 'k4-guarantee', /"guarantee" is 1/],
  ['k4', 'k4-refutes', /"refutesConjecture" is false/],
  ['tri', 'tri-negative', /negative/],
  ['tri-inf', 'tri-inf', /cost is inf/],
])('%s: %s fails', (graph, result, reason) => {
  expect(verifyFiles(graph, result)).toMatchObject({
    ok: false,
    failures: [expect.stringMatching(reason)],
  });
});

test.each([
  ['fvs', 'cycle', 3, false],
  ['fvs', 'orient-cycle', 2, true],
  ['pfds', 'orient', 2, false],
  ['pfds', 'orient', 3, true],
  ['pfds', 'orient-2pt', 2, false],
])(
  'rounding %s %s with the guarantee %i: proved is %s',
  async (problem, name, guarantee, holds) => {
    const run = await solve(k4, problem, 'iterative-rounding', { certificate, relaxation: name });
    const { ok, open } = verifyResult(k4, { ...stored(k4, run), guarantee });
    expect([ok, open]).toEqual([true, holds ? [] : ['"guarantee"']]);
  },
);

test('a ratio just above 1 is never shown as 1', async () => {
  expect(verifyFiles('ratio1', 'ratio1').proved.at(-1)).toMatch(/at most 1\.00001 times/);
  const instance = graphOf('ratio1b');
  const json = stored(instance, await solve(instance, 'fvs', 'primal-dual', { certificate }));
  expect(json.ratio).toBeGreaterThan(1);
  expect(verifyResult(instance, json).complete).toBe(true);
  expect(verifyResult(instance, { ...json, ratio: 1 }).open).toEqual(['the ratio']);
});

test('a false optimum of a search is not proved, and its set is not minimal', () => {
  const { ok, complete, open } = verifyFiles('k4', 'k4-exact3');
  expect([ok, complete]).toEqual([true, false]);
  expect(open).toEqual(expect.arrayContaining(['optimality', 'minimality']));
});

test('every field gets an outcome, and an unknown one is not proved', async () => {
  const results = [
    await lp(k4, 'fvs', 'strong', { certificate }),
    await solve(k4, 'pfds', 'iterative-rounding', { certificate }),
  ];
  for (const json of results.map((result) => stored(k4, result))) {
    const { complete, fields } = verifyResult(k4, json);
    expect(complete).toBe(true);
    expect(Object.keys(fields).sort()).toEqual(Object.keys(json).sort());
    expect(verifyResult(k4, { ...json, constructor: true })).toMatchObject({
      ok: true,
      complete: false,
      open: ['"constructor"'],
    });
  }
});

test('an infeasible result may state nothing else', async () => {
  const { instance } = analyse('cycle a b c\nvertex a b c cost inf');
  const json = stored(instance, await solve(instance, 'fvs', 'primal-dual', { certificate }));
  expect(verifyResult(instance, json).complete).toBe(true);
  for (const extra of [{ set: ['a'] }, { exactCost: '1' }, { ratio: 1 }, { guarantee: 2 }])
    expect(verifyResult(instance, { ...json, ...extra }).ok).toBe(false);
});

describe.each(['stopped', 'approximate'])('the upper bound of a %s LP', (status) => {
  async function bracket(x, upperBound, budget = undefined) {
    const json = stored(k4, await lp(k4, 'fvs', 'cycle', { certificate }));
    const entries = json.x.map(({ vertex }, u) => ({ vertex, value: x[u], exact: null }));
    const changes = { status, value: 1.33, exact: null, upperBound, x: entries };
    return verifyResult(k4, { ...json, ...changes, maxX: Math.max(...x), exactMaxX: null }, budget);
  }
  const inside = [0.375, 0.375, 0.375, 0.25];

  test('is proved by a feasible point', async () => {
    const { complete, proved } = await bracket(inside, 1.375);
    expect([complete, proved.at(-1)]).toEqual([true, expect.stringMatching(/at most 11\/8/)]);
  });

  test('is refuted one double below the cost, and by a violated row', async () => {
    expect((await bracket(inside, 1.375 - 2 ** -52)).failures[0]).toMatch(/below the cost/);
    expect((await bracket(inside.with(3, 0.25 - 2 ** -40), 2)).failures[0]).toMatch(/not in cycle/);
  });

  test('is not proved if time runs out', async () => {
    expect(await bracket(inside, 1.375, stoppingAt(0))).toMatchObject({
      ok: true,
      complete: false,
    });
  });
});

describe('extreme points', () => {
  test.each(RELAXATIONS.filter(({ extremePoint }) => extremePoint))(
    'those of $problem $name are proved',
    async ({ problem, name }) => {
      await fc.assert(
        fc.asyncProperty(multigraphs(), async (instance) => {
          const json = stored(instance, await lp(instance, problem, name, { certificate }));
          expect(verifyResult(instance, json)).toMatchObject({ failures: [], notProved: [] });
        }),
        { numRuns: 40 },
      );
    },
  );

  test('the Petersen graph has one', async () => {
    const instance = referenceInstance('petersen');
    const json = stored(instance, await lp(instance, 'fvs', 'strong', { certificate }));
    expect(verifyResult(instance, json).fields.extremePoint).toBe('proved');
  });

  test('an optimal point between two others is refuted', async () => {
    const json = stored(k4, await lp(k4, 'fvs', 'strong', { certificate }));
    const middle = { ...withPoint(json, new Array(4).fill('3/8')), refutesConjecture: true };
    expect(verifyResult(k4, middle).failures[0]).toMatch(/not an extreme point/);
    const modest = { ...middle, extremePoint: false, refutesConjecture: undefined };
    expect(verifyResult(k4, modest).complete).toBe(true);
  });
});

describe('the labels of an sfvs result', () => {
  const labelled = async (instance) =>
    stored(instance, await lp(instance, 'sfvs', 'chekuri-madan', { certificate }));

  test('prove the value, which is open without them', async () => {
    await fc.assert(
      fc.asyncProperty(multigraphs(), async (instance) => {
        const json = await labelled(instance);
        fc.pre(json.status === 'optimal');
        expect(verifyResult(instance, json)).toMatchObject({ failures: [], notProved: [] });
        expect(verifyResult(instance, { ...json, z: undefined }).fields.x).toBe('not proved');
      }),
      { numRuns: 50 },
    );
  });

  test('prove it to within 1e-6 if they are not exact', async () => {
    const instance = randomInstance(14, 32, 3, 5);
    const json = await labelled(instance);
    for (const entry of [json, ...json.x, ...json.z]) entry.exact = null;
    expect(verifyResult(instance, { ...json, exactMaxX: null }).complete).toBe(true);
  });

  test('do not pass off the cycle LP as the labelling LP', async () => {
    const { instance } = analyse('clique 1..6\nterminal 1..6');
    const { z, value } = await labelled(instance);
    const weaker = stored(instance, await lp(instance, 'sfvs', 'cycle', { certificate }));
    expect(weaker.value).toBeLessThan(value);
    const { complete } = verifyResult(instance, { ...weaker, relaxation: 'chekuri-madan', z });
    expect(complete).toBe(false);
  });
});

test.each(PROBLEMS)('whatever is proved of a changed %s result is true', async (problem) => {
  const changes = fc.record({
    added: fc.subarray([0, 1, 2, 3, 4, 5, 6], { maxLength: 2 }),
    status: fc.constantFrom('optimal', 'feasible'),
    algorithm: fc.constantFrom('primal-dual', 'exact'),
    share: fc.constantFrom('0', '1/3', '1/2', '4/5', '1'),
  });
  let complete = 0;
  await fc.assert(
    fc.asyncProperty(multigraphs({ maxVertices: 7 }), changes, async (instance, change) => {
      const result = await solve(instance, problem, 'primal-dual', { certificate });
      fc.pre(result.status !== 'infeasible');
      const added = change.added.filter((u) => instance.cost[u] < Infinity);
      const set = [...new Set([...result.set, ...added])];
      const cost = costOf(instance, set);
      const bound = cost.mul(change.share);
      const { status, algorithm } = change;
      const numbers = { cost: exactly(cost), lowerBound: exactly(bound) };
      const json = stored(instance, { ...result, ...numbers, set, status, algorithm });
      if (!verifyResult(instance, json).complete) return;
      complete++;
      const optimum = optimumOf(instance, problem);
      expect(isFeasible(instance, problem, set) && isMinimal(instance, problem, set)).toBe(true);
      expect(bound.lte(optimum)).toBe(true);
      expect(status === 'feasible' || cost.equals(optimum)).toBe(true);
    }),
    { numRuns: 200 },
  );
  expect(complete).toBeGreaterThan(10);
});

test('orientation rows are summed as if each were written out', () => {
  const row = fc.tuple(fc.boolean(), fc.nat(), fc.constantFrom('0.25', '1/3', '2', '15e-2'));
  fc.assert(
    fc.property(multigraphs(), fc.array(row, { maxLength: 20 }), (instance, chosen) => {
      fc.pre(instance.ends.length > 0);
      const book = new RowBook(instance, 'fvs');
      const rows = chosen.map(([isEdge, at, dual]) => ({
        name: isEdge
          ? { kind: 'orient-edge' as const, edge: at % (instance.ends.length / 2) }
          : { kind: 'orient-vertex' as const, vertex: at % instance.n },
        dual,
      }));
      let expected = new Fraction(0);
      const loads = new Map();
      for (const { name, dual } of rows) {
        const { terms, rightSide } = book.row(name);
        expected = expected.add(parseRational(dual).mul(rightSide));
        for (const [variable, factor] of terms)
          loads.set(
            variable,
            parseRational(dual)
              .mul(factor)
              .add(loads.get(variable) ?? 0),
          );
      }
      for (const [variable, load] of loads) {
        const cost = instance.exactCost[variable] ?? '0';
        if (cost !== 'inf' && load.gt(cost)) expected = expected.sub(load.sub(cost));
      }
      expect(dualValue(instance, book, { rows }).toFraction()).toBe(expected.toFraction());
    }),
  );
});

test('a deeply nested value fails without a crash', async () => {
  const json = stored(k4, await lp(k4, 'fvs', 'cycle', { certificate }));
  json.certificate.rows[0].vertices[0] = JSON.parse('['.repeat(50_000) + ']'.repeat(50_000));
  expect(verifyResult(k4, json).failures[0]).toMatch(/a nested value/);
});
