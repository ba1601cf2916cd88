import Fraction from 'fraction.js';
import { expect } from 'vitest';
import { fromNumber } from '../../server/src/core/numbers/rational';
import { costOf, isFeasible, isMinimal, optimumOf } from './brute-force';

export function expectObstruction(instance, { problem, obstruction }) {
  expect(obstruction.every((u) => instance.exactCost[u] === 'inf')).toBe(true);
  const others = instance.names.map((_, u) => u).filter((u) => !obstruction.includes(u));
  expect(isFeasible(instance, problem, others)).toBe(false);
}

/** Checks all that a result of `solve` claims against brute force. */
export function expectSoundSolution(instance, result) {
  const { problem, set, status, cost, lowerBound } = result;
  const optimum = optimumOf(instance, problem);
  expect(status === 'infeasible').toBe(optimum === null);
  if (optimum === null) return expectObstruction(instance, result);
  expect(isFeasible(instance, problem, set)).toBe(true);
  expect(isMinimal(instance, problem, set)).toBe(true);
  expect(cost.exact).toBe(costOf(instance, set).toFraction());
  const bound = lowerBound.exact ? new Fraction(lowerBound.exact) : fromNumber(lowerBound.value);
  expect(bound.lte(optimum)).toBe(true);
  if (status === 'optimal') expect(cost.exact).toBe(optimum.toFraction());
}
