import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { RELAXATIONS } from '../../server/src/catalogue/relaxations';
import { isFeasible, subsetsOf } from '../support/brute-force';
import { makeInstance, multigraphs, randomInstance } from '../support/graphs';
import { referenceInstance } from '../support/reference';
import { lp, run, stoppingAt } from '../support/tasks';

async function verdictsOf(instance, problem, point, control = undefined) {
  const { verdicts } = await run(instance, { kind: 'point', problem, point }, control);
  return Object.fromEntries(verdicts.map((verdict) => [verdict.relaxation, verdict]));
}

test('the paper’s K5 point is inside weak and outside orient', async () => {
  const { weak, orient } = await verdictsOf(referenceInstance('k5'), 'pfds', [
    '2/3',
    '2/3',
    '1/3',
    '0',
    '0',
  ]);
  expect(weak.verdict).toBe('inside');
  expect(orient.verdict).toBe('outside');
  expect(new Fraction(orient.violated.right).sub(orient.violated.left).toFraction()).toBe('1/3');
});

test('a violated row is written with names and both sides', async () => {
  const instance = makeInstance(
    [1, 1, 'inf'],
    [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
  );
  const { cycle } = await verdictsOf(instance, 'fvs', ['1/3', '1/3', '0']);
  expect(cycle.violated).toMatchObject({ title: 'cycle', left: '2/3', right: '1' });
  expect(cycle.violated.inequality).toMatch(/^x\(v\d\) \+ x\(v\d\) \+ x\(v\d\) ≥ 1$/);
  expect((await verdictsOf(instance, 'fvs', ['1', '0', '1/2'])).strong.violated).toMatchObject({
    inequality: 'x(v2) ≤ 0',
    left: '1/2',
  });
});

test('an optimum is inside its relaxation, and a cheaper point is outside', async () => {
  await fc.assert(
    fc.asyncProperty(
      multigraphs({ costs: ['1', '2', 'inf', '3'] }),
      fc.constantFrom(...RELAXATIONS),
      async (instance, { problem, name }) => {
        const { status, exactX, value } = await lp(instance, problem, name);
        fc.pre(status === 'optimal' && value.value > 0);
        expect((await verdictsOf(instance, problem, exactX))[name].verdict).toBe('inside');
        const cheaper = exactX.map((x) => new Fraction(x).mul(9, 10).toFraction());
        expect((await verdictsOf(instance, problem, cheaper))[name].verdict).toBe('outside');
      },
    ),
    { numRuns: 120 },
  );
});

test('in sfvs, a point that fails only the labelling rows gets a row that all solutions satisfy', async () => {
  const instance = { ...referenceInstance('k6'), terminal: Uint8Array.of(1, 1, 1, 1, 0, 0) };
  const { cycle, 'chekuri-madan': labelling } = await verdictsOf(
    instance,
    'sfvs',
    new Array(6).fill('1/3'),
  );
  expect([cycle.verdict, labelling.verdict]).toEqual(['inside', 'outside']);
  const terms = [...labelling.violated.inequality.matchAll(/(?:([\d/]+)·)?x\(v(\d)\)/g)];
  for (const set of subsetsOf([0, 1, 2, 3, 4, 5]).filter((set) =>
    isFeasible(instance, 'sfvs', set),
  )) {
    const left = terms.reduce(
      (sum, [, weight = 1, u]) => (set.includes(Number(u)) ? sum.add(weight) : sum),
      new Fraction(0),
    );
    expect(left.gte(labelling.violated.right)).toBe(true);
  }
});

test('a stopped test does not say "inside"', async () => {
  const verdicts = await verdictsOf(
    randomInstance(8, 12, 1),
    'fvs',
    new Array(8).fill('1/2'),
    stoppingAt(0),
  );
  expect(new Set(Object.values(verdicts).map(({ verdict }) => verdict))).toEqual(
    new Set(['unknown']),
  );
});
