/** The LP solvers that a user can choose. */
export const SOLVERS = ['highs', 'glpk'] as const;
export type SolverName = (typeof SOLVERS)[number];
