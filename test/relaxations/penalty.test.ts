import { expect, test } from 'vitest';
import { requireRelaxation } from '../../server/src/catalogue/relaxations';
import { UNLIMITED } from '../../server/src/core/budget';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { loadSolver } from '../../server/src/solver/lp/load';
import { Program } from '../../server/src/solver/relaxations/program';
import { isFeasible, isMinimal } from '../support/brute-force';
import { randomInstance } from '../support/graphs';
import { lp, solve, stored } from '../support/tasks';

// An sfvs LP in which the labels of most vertices have to be chosen.
const instance = randomInstance(60, 120, 5, 12);

async function optimumWith(options) {
  const relaxation = requireRelaxation('sfvs', 'chekuri-madan');
  const program = new Program(instance, relaxation, await loadSolver('highs'), options);
  const { isInterior = false, primal } = program.solve(UNLIMITED);
  program.dispose();
  return { isInterior, value: program.costAt(primal) };
}

test('labels by the penalty method have the value that simplex finds, and pass verify', async () => {
  const [penalised, simplex] = [await optimumWith({}), await optimumWith({ everyOptimum: true })];
  expect([penalised.isInterior, simplex.isInterior]).toEqual([true, false]);
  expect(penalised.value).toBeCloseTo(simplex.value, 5);
  const result = await lp(instance, 'sfvs', 'chekuri-madan', { certificate: true });
  expect(verifyResult(instance, stored(instance, result)).failures).toEqual([]);
});

test('rounding goes on from such an interior point', async () => {
  const result = await solve(instance, 'sfvs', 'iterative-rounding', { certificate: true });
  expect(result.stopReason).toBeUndefined();
  expect(isFeasible(instance, 'sfvs', result.set)).toBe(true);
  expect(isMinimal(instance, 'sfvs', result.set)).toBe(true);
  expect(verifyResult(instance, stored(instance, result)).failures).toEqual([]);
});
