import Fraction from 'fraction.js';
import { needsLpToTest, type Relaxation } from '../../../catalogue/relaxations';
import type { SolverName } from '../../../catalogue/solvers';
import type { Budget } from '../../../core/budget';
import type { Graph } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import { ONE, ZERO } from '../../../core/numbers/rational';
import { loadSolver } from '../../lp/load';
import { membershipByLp } from '../../relaxations/queries/projection';
import { membership, type Membership } from '../../separation/membership';

/** Tests a point of the unit cube exactly. */
export type Oracle = (x: readonly Fraction[], budget: Budget) => Membership;

export async function oracleOf(
  graph: Graph,
  relaxation: Relaxation,
  solverName: SolverName,
): Promise<Oracle> {
  const { problem, families } = relaxation;
  const solver = needsLpToTest(relaxation) ? await loadSolver(solverName) : undefined;
  return (x, budget) => {
    const verdict = membership(graph, problem, families, x, budget);
    if (verdict !== 'unknown' || !solver) return verdict;
    // A whole point that covers every cycle is a solution.
    if (x.every(({ d }) => d === 1n)) return membership(graph, problem, ['cycle'], x, budget);
    return membershipByLp(graph, relaxation, x, solver, budget);
  };
}

/**
 * The vertices with x = 1 in the whole polytope. It is closed upwards, so x_u is least where all
 * other deletable vertices have 1. No coefficient of a family is above 2m, so there a row that
 * allows less than 1 allows 1 − 1/(2m + 1).
 */
export function forcedVertices(graph: Graph, oracle: Oracle, budget: Budget): number[] {
  const top = Array.from(graph.cost, (cost) => (cost === Infinity ? ZERO : ONE));
  const nearlyOne = new Fraction(graph.ends.length, graph.ends.length + 1);
  return indices(graph.n).filter(
    (u) => graph.cost[u] !== Infinity && typeof oracle(top.with(u, nearlyOne), budget) !== 'string',
  );
}
