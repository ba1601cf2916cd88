// Finds a cheapest set, and a proof that it is one. docs/proofs.md explains the method.
import { reportingTo, within, type Budget, type Control } from '../../core/budget';
import { integerCosts } from '../../core/graph/cost';
import { edgeCount, type Instance } from '../../core/graph/instance';
import type { Certificate } from '../../schema/certificate';
import type { SolveResult } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { solvePrimalDual } from '../approximation/primal-dual';
import { solveExact } from '../exact';
import { runToEnd } from '../exact/model/work';
import { loadSolver } from '../lp/load';
import { ProofSearch } from './proof-search';
import { ProvedResult } from './proved-result';
import { ReducedGraph } from './reduced-graph';

/** The most time for one stage: in seconds, and as a share of the time that is left. */
interface Allowance {
  readonly seconds: number;
  readonly share: number;
}

const FOR_FIRST_ANSWER: Allowance = { seconds: 1, share: 1 / 10 };
/** A graph that takes the exact solver longer than this rarely gets a whole proof. */
const FOR_SET: Allowance = { seconds: 20, share: 1 / 3 };
const BEFORE_RELAXATION: Allowance = { seconds: 5, share: 1 / 4 };
const FOR_RELAXATION: Allowance = { seconds: 30, share: 1 / 2 };
/** On a smaller part, the rows at the root of the tree soon pass the relaxation's value. */
const MIN_EDGES_FOR_RELAXATION = 2000;

function budgetOf({ seconds, share }: Allowance, outer: Budget): Budget {
  return within(Math.min(seconds, share * outer.secondsLeft()), outer);
}

/**
 * Every result and report has a certificate, and states no bound but the one that this proves.
 * `relaxationBound` solves an LP relaxation of the whole instance, for as long as it may.
 */
export async function solveAndProve(
  instance: Instance,
  task: SolveTask,
  control: Control<SolveResult>,
  relaxationBound: (budget: Budget) => Promise<Certificate | undefined>,
): Promise<SolveResult> {
  const firstTask = { ...task, certificate: true, trace: false };
  const first = solvePrimalDual(instance, firstTask, budgetOf(FOR_FIRST_ANSWER, control));
  if (first.status === 'infeasible') return first;
  const costs = integerCosts(instance.exactCost);
  const answer = new ProvedResult(instance, task, first, costs, control);
  const isOver = (): boolean => answer.isOptimal || control.shouldStop();
  if (isOver()) return answer.result;
  control.report(answer.result);
  if (!costs) return answer.endedBy('size');

  const reduced = runToEnd(ReducedGraph.of(instance, task.problem, costs), control);
  if (!reduced) return answer.result;
  const set = await findSet(reduced, task, answer, control);
  if (answer.isOptimal) return answer.result;
  const search = new ProofSearch(reduced, set, answer);
  if (isOver()) return answer.result;
  search.start(await loadSolver('highs'));
  try {
    if (reduced.parts.some(({ graph }) => edgeCount(graph) >= MIN_EDGES_FOR_RELAXATION)) {
      search.run(budgetOf(BEFORE_RELAXATION, control));
      if (!isOver()) answer.offerDual(await relaxationBound(budgetOf(FOR_RELAXATION, control)));
    }
    search.run(control);
  } finally {
    search.dispose();
  }
  // With time left, only a limit of size ends the search before the optimum.
  return isOver() ? answer.result : answer.endedBy('size');
}

/** Runs the exact solver on the parts. Returns its set, in the numbers of the instance. */
async function findSet(
  reduced: ReducedGraph,
  task: SolveTask,
  answer: ProvedResult,
  control: Control<SolveResult>,
): Promise<number[]> {
  const { instance, vertices } = reduced.remainder();
  const offer = (found: SolveResult): number[] => {
    const set = found.set.map((v) => vertices[v]).concat(reduced.taken);
    answer.offerSet(set, found);
    return set;
  };
  const inner = reportingTo(budgetOf(FOR_SET, control), offer, control.searchThreadScript);
  return offer(await solveExact(instance, { ...task, certificate: false }, inner));
}
