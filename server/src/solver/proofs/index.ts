// Finds a cheapest set, and a proof that it is one. docs/proofs.md explains the method.
import { reportingTo, within, type Control } from '../../core/budget';
import { integerCosts } from '../../core/graph/cost';
import { edgeCount, type Instance } from '../../core/graph/instance';
import { compareQuantities } from '../../core/numbers/rational';
import type { SolveResult } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { solvePrimalDual } from '../approximation/primal-dual';
import { solveExact } from '../exact';
import { runFor, runToEnd } from '../exact/model/work';
import { loadSolver } from '../lp/load';
import { PartProver } from './part-prover';
import { ProvedResult } from './proved-result';
import { ReducedGraph } from './reduced-graph';
import { ProofSize } from './size';

/** The exact solver goes first. A graph that takes it longer than this rarely gets a whole proof. */
const SEARCH = { seconds: 20, shareOfTime: 1 / 3 };
const MILLISECONDS_OF_TURN = 100;
/** A report copies the whole proof, so the search works this many times longer between two. */
const WORK_FOR_EACH_REPORT = 10;
/** On a larger part, not even the first LPs end in reasonable time. */
const MAX_EDGES_FOR_LP = 200_000;

/** Every result and report has a certificate, and states no bound but the one that this proves. */
export async function solveAndProve(
  instance: Instance,
  task: SolveTask,
  control: Control<SolveResult>,
): Promise<SolveResult> {
  const first = solvePrimalDual(instance, { ...task, certificate: true, trace: false }, control);
  if (first.status === 'infeasible') return first;
  const costs = integerCosts(instance.exactCost);
  const answer = new ProvedResult(instance, task, first, costs, control);
  if (answer.isOptimal) return answer.result;
  control.report(answer.result);
  if (!costs) return answer.endedBy('size');

  const reduced = runToEnd(ReducedGraph.of(instance, task.problem, costs), control);
  if (!reduced) return answer.result;
  const set = await findSet(reduced, task, answer, control);
  const size = new ProofSize();
  if (!answer.isOptimal) await findProof(reduced, set, size, answer, control);
  return size.isNearlyFull ? answer.endedBy('size') : answer.result;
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
  const seconds = Math.min(SEARCH.seconds, SEARCH.shareOfTime * control.secondsLeft());
  const inner = reportingTo(within(seconds, control), offer, control.searchThreadScript);
  return offer(
    await solveExact(
      instance,
      { ...task, certificate: false, prove: false, knownSet: undefined },
      inner,
    ),
  );
}

async function findProof(
  reduced: ReducedGraph,
  set: readonly number[],
  size: ProofSize,
  answer: ProvedResult,
  control: Control<SolveResult>,
): Promise<void> {
  const { parts, reductions, taken } = reduced;
  for (const line of reductions) size.addLine(line);
  const provers = reduced.byPart(set).map((best, i) => new PartProver(parts[i], best, size));
  const upperOf = (): bigint => provers.reduce((sum, { upper }) => sum + upper, 0n);
  let upper = upperOf();
  let nextReport = 0;

  const update = (): void => {
    const start = performance.now();
    if (upperOf() < upper) {
      upper = upperOf();
      const sets = provers.flatMap(({ best, part }) => best.map((v) => part.vertices[v]));
      answer.offerSet(sets.concat(taken));
    }
    const estimate = reduced.boundOf(provers.map((prover) => prover.estimate));
    if (compareQuantities(estimate, answer.result.lowerBound) > 0) {
      const proofs = provers.map((prover) => prover.proof());
      const bound = reduced.boundOf(proofs.map((proof) => BigInt(proof.bound)));
      if (size.fits) answer.offerProof(bound, reductions, proofs);
    }
    nextReport = start + WORK_FOR_EACH_REPORT * (performance.now() - start);
  };

  update();
  if (answer.isOptimal) return;
  const solver = await loadSolver('highs');
  const isOver = (): boolean => control.shouldStop() || size.isNearlyFull;
  const searches = provers
    .filter(({ part }) => edgeCount(part.graph) <= MAX_EDGES_FOR_LP)
    .map((prover) => prover.run(solver, control));
  try {
    // Each part takes its turn, so that one hard part does not keep the others from their bounds.
    for (let running = searches; running.length > 0 && !isOver();) {
      running = running.filter((search) => {
        if (isOver()) return true;
        if (performance.now() >= nextReport) update();
        return !runFor(search, MILLISECONDS_OF_TURN, isOver).done;
      });
    }
    update();
  } finally {
    for (const search of searches) search.return();
  }
}
