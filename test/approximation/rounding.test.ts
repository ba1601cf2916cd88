import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { RELAXATIONS, requireRelaxation } from '../../server/src/catalogue/relaxations';
import { SOLVERS } from '../../server/src/catalogue/solvers';
import { UNLIMITED } from '../../server/src/core/budget';
import { formatQuantity, formatValue } from '../../server/src/core/numbers/format';
import { roundRelaxation } from '../../server/src/solver/approximation/rounding';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { loadSolver } from '../../server/src/solver/lp/load';
import { describeCost, describeRun } from '../../server/src/wording/runs';
import { sentenceOf } from '../../server/src/wording/steps';
import { isFeasible, isMinimal } from '../support/brute-force';
import { expectSoundSolution } from '../support/expectations';
import { makeInstance, multigraphs, randomInstance } from '../support/graphs';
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

test('fvs rounding has the factor 2, with no second LP where the first set meets it', async () => {
  const result = await round(referenceInstance('k4'), 'fvs');
  expect(result).toMatchObject({ guarantee: 2, smallestTaken: 1 / 3, relaxation: 'orient-cycle' });
  expect(result.secondRelaxation).toBeUndefined();
  const unpromised = await round(referenceInstance('k4'), 'fvs', { relaxation: 'cycle' });
  expect(unpromised.guarantee).toBeUndefined();
});

test.each(['strong', 'complete-orient'])(
  'rounding %s takes no x under 1/2, also with parallel edges and undeletable vertices',
  async (relaxation) => {
    await fc.assert(
      fc.asyncProperty(multigraphs({ density: 3 }), async (instance) => {
        const result = await round(instance, 'fvs', { relaxation });
        if (result.status === 'infeasible') return;
        expect(result.smallestTaken).toBeGreaterThanOrEqual(1 / 2);
        expect(result.guarantee).toBe(2);
      }),
      { numRuns: 60 },
    );
  },
);

describe('the second LP', () => {
  // Cycle cover misses the factor on any large clique, so it reaches this rare path at will.
  const first = { ...requireRelaxation('fvs', 'cycle'), secondRounding: 'complete-orient' };
  const task = { kind: 'solve', problem: 'fvs', algorithm: 'iterative-rounding', solver: 'highs' };
  const roundTwice = async (instance, control = UNLIMITED) =>
    roundRelaxation(
      instance,
      first,
      { ...task, certificate: true, trace: true },
      await loadSolver('highs'),
      control,
    );
  const cliqueOf = (costs) =>
    makeInstance(
      costs,
      costs.flatMap((_, u) => costs.slice(0, u).map((_, v) => [v, u])),
    );

  test('raises the bound, and the steps say so', async () => {
    const clique = cliqueOf(Array(8).fill(1));
    const result = await roundTwice(clique);
    const { value } = await lp(clique, 'fvs', 'complete-orient');
    expect(result).toMatchObject({
      secondRelaxation: 'complete-orient',
      guarantee: 2,
      cost: { exact: '6' },
      lowerBound: value,
    });
    expect(verifyResult(clique, stored(clique, result)).failures).toEqual([]);
    const notation = { vertex: String, quantity: formatQuantity };
    const sentences = result.steps.map((step) => sentenceOf(step, 'fvs', notation));
    expect(sentences.filter((text) => text.includes('second LP'))).toEqual([
      expect.stringContaining('costs 6, which is over 2 × the lower bound 8/3'),
    ]);
    expect(result.steps.at(-1)).toEqual({ kind: 'first-set', taken: result.set });
  });

  test('is needed by the default on K5 with these costs', async () => {
    const clique = cliqueOf([20, 15, 20, 15, 1]);
    const result = await round(clique, 'fvs', { certificate: true, trace: true });
    const { cost, bound } = result.steps.find(({ kind }) => kind === 'second-lp');
    expect(bound).toEqual((await lp(clique, 'fvs', 'orient-cycle')).value);
    expect(cost.value).toBeGreaterThan(2 * bound.value);
    expect(result).toMatchObject({ secondRelaxation: 'complete-orient', guarantee: 2 });
    expect(result.cost.value).toBeLessThanOrEqual(2 * result.lowerBound.value);
    expect(verifyResult(clique, stored(clique, result)).failures).toEqual([]);
  });

  test('returns the cheaper of the two sets', async () => {
    let secondWasCheaper = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const instance = randomInstance(16, 100, seed);
      const result = await roundTwice(instance);
      if (!result.secondRelaxation) continue;
      const [one, other] = [
        await round(instance, 'fvs', { relaxation: 'cycle' }),
        await round(instance, 'fvs', { relaxation: 'complete-orient' }),
      ];
      expect(result.cost.value).toBe(Math.min(one.cost.value, other.cost.value));
      expect(result.guarantee).toBe(2);
      if (other.cost.value < one.cost.value) secondWasCheaper++;
    }
    expect(secondWasCheaper).toBeGreaterThan(0);
  });

  test('promises nothing when it is stopped, and every report is sound', async () => {
    const clique = cliqueOf(Array(8).fill(1));
    let stopped = 0;
    for (let poll = 0, finished = false; !finished; poll += 25) {
      const reports = [];
      const result = await roundTwice(clique, stoppingAt(poll, reports));
      finished = !result.stopReason;
      if (!finished && result.secondRelaxation) stopped++;
      expect(result.guarantee).toBe(finished ? 2 : undefined);
      for (const each of [...reports, result])
        expect(verifyResult(clique, stored(clique, each)).failures).toEqual([]);
    }
    expect(stopped).toBeGreaterThan(0);
  });
});

test('the sentence about a run names its factor', async () => {
  const k4 = randomInstance(4, 6, 1);
  const unit = { ...k4, cost: k4.cost.map(() => 1), exactCost: k4.exactCost.map(() => '1') };
  expect(describeRun(unit, await round(unit, 'fvs'))).toMatch(/ratio .*1\.5 \(never above 2\)\.$/);
});

test('the bound is written as the LP writes its value, however long the fraction', async () => {
  const instance = randomInstance(50, 150, 1);
  const { value } = await lp(instance, 'fvs', 'orient-cycle');
  expect(value.exact).toMatch(/\d{4}\//);
  expect(describeCost(await round(instance, 'fvs'))).toContain(`bound ${formatValue(value)},`);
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
  for (let poll = 0; poll === stopped; poll++) {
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
