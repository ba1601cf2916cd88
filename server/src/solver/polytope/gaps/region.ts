import type Fraction from 'fraction.js';
import type { Relaxation } from '../../../catalogue/relaxations';
import type { SolverName } from '../../../catalogue/solvers';
import { reportingTo, type Budget } from '../../../core/budget';
import type { Graph, Instance } from '../../../core/graph/instance';
import { deletableInOrder, makeMinimal } from '../../../core/graph/minimal';
import { inducedSubgraph } from '../../../core/graph/subgraph';
import { ONE, parseRational } from '../../../core/numbers/rational';
import { solveExact } from '../../exact';
import { loadSolver } from '../../lp/load';
import { answerOf } from '../../relaxations/answer';
import { Program } from '../../relaxations/program';
import { costOf, type CheaperSolution, type Prices } from './gap';
import type { Candidate } from './worst-costs';

/** Costs whose LP value and optimum were both found exactly. */
export interface Evaluation extends Candidate {
  /** An optimal point, by vertex of the region. */
  readonly x: readonly Fraction[];
  readonly isExtreme: boolean;
}

/**
 * Some vertices of a graph's 2-core, among them all its undeletable ones. If all others cost 0, they
 * can be deleted for nothing. The whole graph's LP value and optimum are then those of the region.
 */
export class Region {
  readonly graph: Graph;

  constructor(
    whole: Graph,
    readonly vertices: readonly number[],
    private readonly relaxation: Relaxation,
    private readonly solver: SolverName,
    private readonly budget: Budget,
  ) {
    this.graph = inducedSubgraph(whole, vertices).graph;
  }

  /** Undefined if the budget ran out, or the LP's value is not exact. */
  async evaluate(costs: readonly bigint[]): Promise<Evaluation | undefined> {
    const instance = this.priced(costs);
    const relaxation = { ...this.relaxation, extremePoint: true };
    const program = new Program(instance, relaxation, await loadSolver(this.solver));
    try {
      const answer = answerOf(program, this.budget);
      const { exact } = answer.value();
      const x = answer.exactX();
      const set = exact && x && (await this.optimalSet(instance));
      if (!set) return undefined;
      const optimum = ONE.mul(costOf(set, costs));
      return {
        gap: optimum.equals(0) ? ONE : optimum.div(parseRational(exact)),
        costs: new Map(
          this.vertices.flatMap((u, i) => (instance.cost[i] === Infinity ? [] : [[u, costs[i]]])),
        ),
        optimum,
        x: x.map(parseRational),
        isExtreme: Boolean(answer.iterate.extreme && answer.exact?.isVertex),
      };
    } finally {
      program.dispose();
    }
  }

  /** It may miss a solution once the budget has run out. `evaluate` relies on nothing from it. */
  readonly cheaper: CheaperSolution = async (prices, bound) => {
    if (this.budget.shouldStop()) return undefined;
    const instance = this.priced(prices);
    const cheapFirst = deletableInOrder(instance, (u) => instance.cost[u]);
    const greedy = makeMinimal(instance, this.relaxation.problem, cheapFirst);
    const set = costOf(greedy, prices) < bound ? greedy : await this.optimalSet(instance);
    return set && costOf(set, prices) < bound ? set : undefined;
  };

  private priced(prices: Prices): Instance {
    const { graph } = this;
    const exactCost = prices.map((price, u) =>
      price === null || graph.cost[u] === Infinity ? 'inf' : String(price),
    );
    const cost = Float64Array.from(exactCost, (text) => (text === 'inf' ? Infinity : Number(text)));
    return { ...graph, cost, exactCost, names: this.vertices.map(String) };
  }

  private async optimalSet(instance: Instance): Promise<readonly number[] | undefined> {
    const { problem } = this.relaxation;
    const { status, set } = await solveExact(
      instance,
      { kind: 'solve', algorithm: 'exact', problem, solver: this.solver },
      reportingTo(this.budget, () => undefined),
    );
    return status === 'optimal' ? set : undefined;
  }
}
