import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { RELAXATIONS } from '../../server/src/catalogue/relaxations';
import { SOLVERS } from '../../server/src/catalogue/solvers';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { isFeasible, isMinimal } from '../support/brute-force';
import { expectSoundSolution } from '../support/expectations';
import { multigraphs, randomInstance } from '../support/graphs';
import { referenceInstance } from '../support/reference';
import { lp, solve, stoppingAt, stored } from '../support/tasks';

const round = (instance, problem, options, control) =>
  solve(instance, problem, 'iterative-rounding', options, control);

test.each(RELAXATIONS)(
  'rounding $problem $name is sound, certified and within its factor',
  async ({ problem, name }) => {
    await fc.assert(
      fc.asyncProperty(multigraphs(), fc.constantFrom(...SOLVERS), async (instance, solver) => {
        const result = await round(instance, problem, {
          relaxation: name,
          solver,
          certificate: true,
          trace: true,
        });
        expectSoundSolution(instance, result);
        expect(verifyResult(instance, stored(instance, result)).failures).toEqual([]);
        if (result.status === 'infeasible') return;
        expect(result.lowerBound.exact).toBe(
          (await lp(instance, problem, name, { solver })).value.exact,
        );
        expect(result.cost.value * result.smallestTaken).toBeLessThanOrEqual(
          result.lowerBound.value + 1e-9,
        );
        if (name === 'weak' || name === 'orient')
          expect(new Fraction(result.lowerBound.exact).mul(3).gte(result.cost.exact)).toBe(true);
        for (const { support, x, taken } of result.steps.filter((step) => step.kind === 'round')) {
          const half = support.filter((_, i) => x[i].value >= 1 / 2);
          if (half.length > 0) expect(taken.toSorted()).toEqual(half.toSorted());
          else
            expect(taken.map((u) => x[support.indexOf(u)].value)).toEqual([
              Math.max(...x.map(({ value }) => value)),
            ]);
        }
      }),
      { numRuns: name === 'orient' ? 150 : 25 },
    );
  },
);

test('pfds rounds orient unless told otherwise, and the butterfly shows that 3 is tight', async () => {
  expect(await round(referenceInstance('butterfly'), 'pfds')).toMatchObject({
    relaxation: 'orient',
    guarantee: 3,
    set: [0],
    lowerBound: { exact: '1/3' },
    status: 'feasible',
  });
});

test('fvs rounding promises no factor', async () => {
  const result = await round(referenceInstance('k4'), 'fvs');
  expect([result.guarantee, result.smallestTaken]).toEqual([undefined, 1 / 3]);
});

test('on a larger graph pfds rounding stays within 3, and tracing changes nothing', async () => {
  const instance = randomInstance(90, 200, 2);
  const result = await round(instance, 'pfds');
  expect(result.smallestTaken).toBeGreaterThanOrEqual(1 / 3);
  expect(isFeasible(instance, 'pfds', result.set) && isMinimal(instance, 'pfds', result.set)).toBe(
    true,
  );
  expect((await round(instance, 'pfds', { trace: true })).set).toEqual(result.set);
});

test('wherever it is stopped, the result and every report are sound', async () => {
  const instance = randomInstance(10, 30, 1);
  let stopped = 0;
  for (let poll = 0; poll < 120; poll += 4) {
    const reports = [];
    const result = await round(instance, 'fvs', { certificate: true }, stoppingAt(poll, reports));
    if (result.stopReason) stopped++;
    for (const each of [...reports, result]) {
      expect(verifyResult(instance, stored(instance, each)).failures).toEqual([]);
      expect(isMinimal(instance, 'fvs', each.set)).toBe(true);
    }
  }
  expect(stopped).toBeGreaterThan(3);
});
