import { ALGORITHMS } from '../catalogue/algorithms';
import { RELAXATIONS } from '../catalogue/relaxations';
import { SOLVERS } from '../catalogue/solvers';
import { PROBLEMS } from '../core/problems';

/** For each public type of this name, its values. The build writes them into the declarations. */
export const CHOICES = {
  Problem: PROBLEMS,
  Algorithm: ALGORITHMS,
  Solver: SOLVERS,
  Relaxation: [...new Set(RELAXATIONS.map(({ name }) => name))],
};

export type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number];
