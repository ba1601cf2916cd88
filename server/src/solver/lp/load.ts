import type { SolverName } from '../../catalogue/solvers';
import type { Solver } from './model';

const LOADERS: Readonly<Record<SolverName, () => Promise<Solver>>> = {
  highs: async () => (await import('./highs')).loadHighs(),
  glpk: async () => (await import('./glpk')).loadGlpk(),
};

const loaded = new Map<SolverName, Promise<Solver>>();

/** Compiles a solver's WebAssembly on first use, once for each thread. */
export function loadSolver(name: SolverName): Promise<Solver> {
  const solver = loaded.get(name) ?? LOADERS[name]();
  loaded.set(name, solver);
  return solver;
}
