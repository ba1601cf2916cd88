// The search for a proof of all parts. It hands each better set or bound to the answer.
import { UNLIMITED, type Budget } from '../../core/budget';
import { edgeCount } from '../../core/graph/instance';
import { compareQuantities } from '../../core/numbers/rational';
import { runFor, type Work } from '../exact/model/work';
import type { Solver } from '../lp/model';
import { PartProver } from './part-prover';
import type { ProvedResult } from './proved-result';
import type { ReducedGraph } from './reduced-graph';
import { ProofSize } from './size';

const MILLISECONDS_OF_TURN = 100;
/** A report copies the whole proof, so the search works this many times longer between two. */
const WORK_FOR_EACH_REPORT = 10;
/** On a larger part, not even the first LPs end in reasonable time. */
const MAX_EDGES_FOR_TREE = 200_000;

export class ProofSearch {
  private readonly size = new ProofSize();
  private readonly provers: readonly PartProver[];
  private running: Work[] = [];
  /** The cost of the parts' sets, when the answer last got them. */
  private offered: bigint;
  private nextUpdate = 0;
  /** That of the latest `run`. It may stop an LP in the middle, and the next run goes on with it. */
  private budget: Budget = UNLIMITED;

  /** `set` is feasible, and in the numbers of the instance. */
  constructor(
    private readonly reduced: ReducedGraph,
    set: readonly number[],
    private readonly answer: ProvedResult,
  ) {
    const { parts, reductions } = reduced;
    for (const line of reductions) this.size.addLine(line);
    this.provers = reduced.byPart(set).map((best, i) => new PartProver(parts[i], best, this.size));
    this.offered = this.upper;
    this.update();
  }

  start(solver: Solver): void {
    const budget: Budget = {
      shouldStop: () => this.budget.shouldStop(),
      secondsLeft: () => this.budget.secondsLeft(),
    };
    this.running = this.provers
      .filter(({ part }) => edgeCount(part.graph) <= MAX_EDGES_FOR_TREE)
      .map((prover) => prover.run(solver, budget));
  }

  /** Each part takes its turn, so that one hard part does not keep the others from their bounds. */
  run(budget: Budget): void {
    this.budget = budget;
    const isOver = (): boolean =>
      budget.shouldStop() || this.size.isNearlyFull || this.answer.isOptimal;
    while (this.running.length > 0 && !isOver()) {
      this.running = this.running.filter((work) => {
        if (performance.now() >= this.nextUpdate) this.update();
        return isOver() || !runFor(work, MILLISECONDS_OF_TURN, isOver).done;
      });
    }
    this.update();
  }

  dispose(): void {
    for (const work of this.running) work.return();
  }

  private get upper(): bigint {
    return this.provers.reduce((sum, { upper }) => sum + upper, 0n);
  }

  private update(): void {
    const { reduced, provers, answer } = this;
    const start = performance.now();
    if (this.upper < this.offered) {
      this.offered = this.upper;
      const sets = provers.flatMap(({ best, part }) => best.map((v) => part.vertices[v]));
      answer.offerSet(sets.concat(reduced.taken));
    }
    const estimate = reduced.boundOf(provers.map((prover) => prover.estimate));
    if (compareQuantities(estimate, answer.result.lowerBound) > 0) {
      const parts = provers.map((prover) => prover.proof());
      const bound = reduced.boundOf(parts.map((part) => BigInt(part.bound)));
      if (this.size.fits) answer.offerProof(bound, reduced.reductions, parts);
    }
    this.nextUpdate = start + WORK_FOR_EACH_REPORT * (performance.now() - start);
  }
}
