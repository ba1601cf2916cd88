import { UNLIMITED } from '../../server/src/core/budget';
import { checkProof } from '../../server/src/solver/certificates/proof/check';
import { Rejection } from '../../server/src/solver/certificates/rows';
import { solve, stored } from '../support/tasks';

export const PROBLEMS = ['fvs', 'pfds', 'sfvs'] as const;

export async function proved(instance, problem, control = UNLIMITED) {
  const options = { prove: true, certificate: true };
  return stored(instance, await solve(instance, problem, 'exact', options, control));
}

/** What `check` returns, or undefined if it rejects. Any other error fails the test. */
export function unlessRejected(check) {
  try {
    return check();
  } catch (error) {
    if (error instanceof Rejection) return undefined;
    throw error;
  }
}

export const boundOf = (instance, problem, proof) =>
  checkProof(instance, problem, proof, UNLIMITED).bound;
