// The best lower bound on the optimum that a certificate proves.
import type Fraction from 'fraction.js';
import { integerCosts } from '../../../core/graph/cost';
import type { Instance } from '../../../core/graph/instance';
import { gcd, parseRational } from '../../../core/numbers/rational';
import { statedAlgorithm } from './common';
import type { Examination } from './examination';

/** Only a search can have a bound that is higher than its dual. */
export function comesFromSearch(examination: Examination): boolean {
  return statedAlgorithm(examination)?.searches ?? false;
}

/** Every set's cost is a multiple of the costs' greatest common divisor, so a bound rounds up to one. */
function roundedUp(instance: Instance, bound: Fraction): Fraction {
  const costs = integerCosts(instance.exactCost);
  const common = costs?.numerators.reduce(gcd, 0n);
  if (!costs || !common) return bound;
  const step = parseRational(`${common}/${costs.denominator}`);
  return bound.div(step).ceil().mul(step);
}

/** No feasible set costs less than this. Every claim of `solve` about the optimum rests on it. */
export function provedLowerBound(examination: Examination): Fraction {
  const { instance, dual, proof } = examination;
  const fromDual = comesFromSearch(examination) ? roundedUp(instance, dual.bound) : dual.bound;
  return proof?.bound.gt(fromDual) ? proof.bound : fromDual;
}
