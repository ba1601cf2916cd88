import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { within } from '../../server/src/core/budget';
import { PROBLEMS } from '../../server/src/core/problems';
import { solvePrimalDual } from '../../server/src/solver/approximation/primal-dual';
import { expectSoundSolution } from '../support/expectations';
import { makeInstance, multigraphs } from '../support/graphs';
import { referenceInstance } from '../support/reference';

const run = (instance, problem, budget = undefined) =>
  solvePrimalDual(
    instance,
    { kind: 'solve', algorithm: 'primal-dual', problem, solver: 'highs', trace: true },
    budget,
  );

describe.each(PROBLEMS)('primal-dual for %s', (problem) => {
  test.each([1.2, 2.5])('is sound, and within its factor, at density %s', (density) => {
    fc.assert(
      fc.property(multigraphs({ density }), (instance) => {
        const result = run(instance, problem);
        expectSoundSolution(instance, result);
        if (result.status === 'infeasible' || problem === 'sfvs') return;
        expect(new Fraction(result.lowerBound.exact).mul(2).gte(result.cost.exact)).toBe(true);
      }),
      { numRuns: 400 },
    );
  });

  test('its steps remove each vertex once, and end in its set and bound', () => {
    fc.assert(
      fc.property(multigraphs({ maxVertices: 14, density: 1.6 }), (instance) => {
        const { steps, set, lowerBound, status } = run(instance, problem);
        fc.pre(status !== 'infeasible');
        const raises = steps.filter((step) => step.kind === 'raise');
        const pruned = steps.flatMap((step) => (step.kind === 'prune' ? step.vertices : []));
        const removed = [...pruned, ...raises.map((step) => step.tight)];
        expect(removed.toSorted((u, v) => u - v)).toEqual(instance.names.map((_, u) => u));
        expect(
          steps
            .filter((step) => step.needed)
            .map((step) => step.vertex)
            .sort((u, v) => u - v),
        ).toEqual(set);
        expect(raises.at(-1)?.bound.exact ?? '0').toBe(lowerBound.exact);
        expect(raises.flatMap((step) => step.residuals).every(({ value }) => value >= 0)).toBe(
          true,
        );
      }),
      { numRuns: 200 },
    );
  });

  test('needs no recursion on a long chain of triangles', () => {
    const count = 20_000;
    const edges = Array.from({ length: count }, (_, i) => [
      [2 * i, 2 * i + 1],
      [2 * i + 1, 2 * i + 2],
      [2 * i + 2, 2 * i],
    ]).flat();
    const result = run(makeInstance(new Array(2 * count + 1).fill(1), edges, [2]), problem);
    expect(result.lowerBound.value).toBeGreaterThan(0);
    expect(result.cost.value).toBeLessThanOrEqual(2 * result.lowerBound.value);
  });
});

test('the butterfly loses its hub, and the bound proves it', () => {
  for (const problem of PROBLEMS) {
    expect(run(referenceInstance('butterfly'), problem)).toMatchObject({
      status: 'optimal',
      set: [0],
      lowerBound: { exact: '1' },
    });
  }
});

test('costs that doubles cannot tell apart never give a wrong "optimal"', () => {
  const costs = ['1000000000000000000001/1000000000', '1000000000000', '1/1000000000', '1'];
  fc.assert(
    fc.property(
      multigraphs({ costs, maxVertices: 6 }),
      fc.constantFrom(...PROBLEMS),
      (instance, problem) => {
        expectSoundSolution(instance, run(instance, problem));
      },
    ),
    { numRuns: 300 },
  );
});

test('an interrupted sfvs run says so, and still gives a minimal set', () => {
  const instance = referenceInstance('petersen');
  const result = run(instance, 'sfvs', within(0));
  expect(result.stopReason).toBe('interrupted');
  expectSoundSolution(instance, result);
});
