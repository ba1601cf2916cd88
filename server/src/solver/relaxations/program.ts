import Fraction from 'fraction.js';
import { needsLpToTest, type Relaxation } from '../../catalogue/relaxations';
import type { Budget } from '../../core/budget';
import { integerCosts } from '../../core/graph/cost';
import type { Instance } from '../../core/graph/instance';
import { seededRandom } from '../../core/numbers/random';
import { gcd, ONE, toNumber } from '../../core/numbers/rational';
import type { StopReason } from '../../schema/results';
import type { LpSolution, Solver } from '../lp/model';
import { searchGraph } from '../separation/point';
import { confirmInteriorPoint, interiorPattern } from './confirmation/interior-point';
import { refine } from './confirmation/refine';
import { confirmVertex, type ExactOptimum } from './confirmation/vertex';
import { CuttingLoop, type Approach } from './cutting/cutting-loop';
import { cleanDual, optimalFace, patternOf, safeBound, type DualPattern } from './cutting/duals';
import { optimiseByInteriorPoint } from './cutting/interior-point';
import { optimiseWithPenalty } from './cutting/penalty';
import { scaledCosts } from './cutting/scaling';
import { Formulation } from './families/formulation';
import { presolve, presolveKeepingOptima, type Presolved } from './presolve';

/** Costs that are more than this many steps apart need refinement. */
const MAX_PLAIN_COST_RANGE = 1_000_000n;
const MAX_REFINED_COST_RANGE = 10n ** 250n;
/** Without an exact proof, `optimal` needs the bound and the point's cost to agree this closely. */
const OPTIMALITY_GAP = 1e-7;

const MAX_ROWS_FOR_VERTEX = 2500;
const MAX_ROWS_FOR_CROSSOVER = 6000;
/** Labels at an interior point cannot be confirmed, so small graphs stay with simplex. */
const MAX_VERTICES_WITHOUT_PENALTY = 50;

/** The loop's own approaches, and fvsg's two interior-point methods. */
type Method = Approach | 'path-following' | 'penalty';
const INTERIOR_METHODS: readonly Method[] = ['interior-point', 'path-following', 'penalty'];

/** A solver's answer, on the program's subgraph and in the units of the true costs. */
export interface Iterate {
  readonly primal: Float64Array;
  readonly dual: Float64Array;
  /** Valid whatever the state of the solve. */
  readonly bound: number;
  /** Set if the point is optimal; otherwise `stopReason` is. */
  readonly pattern?: DualPattern;
  readonly stopReason?: StopReason;
  readonly extreme?: boolean;
  /** The point is inside the optimal face, and need not be a vertex. */
  readonly isInterior?: boolean;
}

export interface ProgramOptions {
  /** Use no presolve rule that loses an optimal solution. */
  readonly everyOptimum?: boolean;
  /** End at a basis even on a large LP, because more solves will start from it. */
  readonly warm?: boolean;
}

/** Costs as coprime integers, each a multiple of `step`. */
function costSteps(
  exactCosts: readonly string[],
): { multiples: bigint[]; step: Fraction } | undefined {
  const costs = integerCosts(exactCosts);
  if (!costs) return undefined;
  const common = costs.numerators.reduce(gcd, 0n) || 1n;
  return {
    multiples: costs.numerators.map((cost) => cost / common),
    step: new Fraction(common, costs.denominator),
  };
}

/** One relaxation of one feasible instance, with a warm model. Call `dispose` when done. */
export class Program {
  readonly presolved: Presolved;
  readonly loop: CuttingLoop;
  /** Undefined if the costs have no common denominator of a workable size. */
  private readonly steps: ReturnType<typeof costSteps>;
  /** By vertex of `presolved`, with 0 for `inf`, as those columns are fixed. */
  readonly costs: Float64Array;
  private readonly objective: Float64Array;
  private readonly unit: number;

  constructor(
    readonly instance: Instance,
    readonly relaxation: Relaxation,
    private readonly solver: Solver,
    private readonly options: ProgramOptions = {},
  ) {
    this.presolved = (options.everyOptimum ? presolveKeepingOptima : presolve)(
      instance,
      relaxation,
    );
    const { graph, vertices } = this.presolved;
    this.steps = costSteps(vertices.map((u) => instance.exactCost[u]));
    this.costs = graph.cost.map((cost) => (cost === Infinity ? 0 : cost));
    ({ objective: this.objective, unit: this.unit } = scaledCosts(graph, relaxation.problem));
    this.loop = new CuttingLoop(
      new Formulation(searchGraph(graph), relaxation.problem),
      relaxation,
      solver,
    );
    this.loop.setObjective(this.objective);
    this.loop.formulation.mayPenalise =
      needsLpToTest(relaxation) &&
      graph.n > MAX_VERTICES_WITHOUT_PENALTY &&
      solver.hasInteriorPoint &&
      !options.everyOptimum &&
      !this.hasWideCosts();
  }

  /** `onRound` sees the best bound so far after each round of cuts. */
  solve(budget: Budget, onRound?: (iterate: Iterate) => void): Iterate {
    const { unit } = this;
    const none = new Float64Array(0);
    let best: Iterate = { primal: none, dual: none, bound: 0, stopReason: 'interrupted' };
    const record = ({ status, primal, dual }: LpSolution): void => {
      const iterate = this.iterateOf(
        primal,
        dual.map((y) => y * unit),
      );
      if (iterate.bound >= best.bound) best = { ...iterate, primal: best.primal };
      if (status === 'optimal') best = { ...best, primal };
      onRound?.(best);
    };
    // A method that cannot decide the value hands its rows on to the next.
    for (const approach of this.approaches()) {
      const solution = this.optimise(approach, budget, record);
      if (solution?.status === 'stopped') return best;
      if (solution?.status !== 'optimal') continue;
      const optimum = INTERIOR_METHODS.includes(approach)
        ? this.interiorOptimum(solution)
        : this.vertexOptimum(solution, budget);
      if (optimum) return optimum;
      if (budget.shouldStop()) return best;
    }
    return { ...best, stopReason: 'numerical' };
  }

  /**
   * An optimum that is an extreme point in x alone, which a basic solution with helper variables
   * need not be: the least point of the optimal face under positive weights in general position.
   */
  extreme(optimum: Iterate, budget: Budget): Iterate {
    const { loop } = this;
    if (!optimum.pattern) return optimum;
    const random = seededRandom(1);
    const { status, primal } = loop.onFace(optimalFace(loop, optimum.pattern), () => {
      loop.setObjective(this.costs.map(() => 1 + random()));
      return loop.optimise(budget);
    });
    const stayed = this.costAt(primal) <= this.costAt(optimum.primal) * (1 + OPTIMALITY_GAP / 10);
    if (status === 'optimal' && stayed) return { ...optimum, primal, extreme: true };
    return {
      ...optimum,
      pattern: undefined,
      stopReason: status === 'stopped' ? 'interrupted' : 'numerical',
    };
  }

  /** The optimum in exact arithmetic. Its value, duals and reduced costs count in `steps.step`. */
  confirm({ primal, pattern, isInterior }: Iterate, budget: Budget): ExactOptimum | undefined {
    if (!this.steps || !pattern) return undefined;
    return isInterior
      ? confirmInteriorPoint(
          this.loop,
          this.relaxation,
          this.steps.multiples,
          primal,
          pattern,
          budget,
        )
      : confirmVertex(this.loop, this.steps.multiples, primal, pattern, budget);
  }

  /** For a value or a dual that `confirm` gave. */
  inCostUnits(steps: Fraction): Fraction {
    return steps.mul(this.steps?.step ?? 1);
  }

  costAt(primal: Float64Array): number {
    return this.costs.reduce((sum, cost, u) => sum + cost * primal[u], 0);
  }

  dispose(): void {
    this.loop.dispose();
  }

  /** Prefers a vertex, which can be confirmed exactly, unless the LP is too large or degenerate. */
  private approaches(): Method[] {
    const { loop, relaxation } = this;
    const atVertex = ['vertex', 'fresh-vertex'] as const;
    if (loop.formulation.mayPenalise) return ['few-rows', 'penalty', ...atVertex];
    const needsVertex = relaxation.extremePoint || this.options.warm || this.hasWideCosts();
    if (
      needsVertex ||
      !this.solver.hasInteriorPoint ||
      !relaxation.families.includes('orientation')
    )
      return [...atVertex];
    const size = loop.formulation.rows.length;
    if (size <= MAX_ROWS_FOR_VERTEX) return ['few-pivots', 'path-following', ...atVertex];
    if (size <= MAX_ROWS_FOR_CROSSOVER) return ['path-following', ...atVertex];
    return ['path-following', 'interior-point', ...atVertex];
  }

  private optimise(
    method: Method,
    budget: Budget,
    onRound: (solution: LpSolution) => void,
  ): LpSolution | undefined {
    const { loop, objective } = this;
    if (method === 'path-following')
      return optimiseByInteriorPoint(loop, objective, budget, onRound);
    if (method === 'penalty') return optimiseWithPenalty(loop, objective, budget, onRound);
    return loop.optimise(budget, onRound, method);
  }

  private interiorOptimum({ primal, dual: rawDual }: LpSolution): Iterate | undefined {
    const { loop, unit } = this;
    const dual = cleanDual(loop, rawDual);
    const iterate = this.iterateOf(
      primal,
      dual.map((y) => y * unit),
    );
    if (!this.boundMeetsCost(iterate)) return undefined;
    const stepsPerUnit = unit / toNumber(this.inCostUnits(ONE));
    const pattern = interiorPattern(loop, this.objective, dual, stepsPerUnit);
    return { ...iterate, isInterior: true, pattern, stopReason: undefined };
  }

  private vertexOptimum(solution: LpSolution, budget: Budget): Iterate | undefined {
    const { loop, unit } = this;
    const dual = cleanDual(loop, solution.dual);
    const iterate = this.iterateOf(
      solution.primal,
      dual.map((y) => y * unit),
    );
    const pattern = patternOf(loop, this.objective, dual);
    const plain = (): Iterate | undefined => this.accepted(iterate, pattern, budget);
    const refined = (): Iterate | undefined => this.refined(iterate, budget);
    if (!this.hasWideCosts()) return plain() ?? refined();
    // With wide costs the plain point may be off in the cheap vertices, so it comes second.
    return refined() ?? (budget.shouldStop() ? undefined : plain());
  }

  private hasWideCosts(): boolean {
    const multiples = this.steps?.multiples ?? [];
    return (
      multiples.some((cost) => cost > MAX_PLAIN_COST_RANGE) &&
      multiples.every((cost) => cost < MAX_REFINED_COST_RANGE)
    );
  }

  private refined({ primal, dual }: Iterate, budget: Budget): Iterate | undefined {
    if (!this.steps) return undefined;
    const step = toNumber(this.steps.step);
    const better = refine(
      this.loop,
      this.steps.multiples,
      { primal, dual: dual.map((y) => y / step) },
      budget,
    );
    if (!better) return undefined;
    const iterate = this.iterateOf(
      better.primal,
      better.dual.map((y) => y * step),
    );
    return this.accepted(iterate, better.pattern, budget);
  }

  private iterateOf(primal: Float64Array, rawDual: Float64Array): Iterate {
    const dual = cleanDual(this.loop, rawDual);
    return {
      primal,
      dual,
      bound: safeBound(this.loop, this.costs, dual),
      stopReason: 'interrupted',
    };
  }

  private boundMeetsCost({ bound, primal }: Iterate): boolean {
    return bound >= this.costAt(primal) * (1 - OPTIMALITY_GAP);
  }

  /**
   * A vertex counts as optimal if the safe bound agrees with its cost. Large duals that cancel can
   * spoil that bound at a true optimum, so exact arithmetic gets the last word.
   */
  private accepted(iterate: Iterate, pattern: DualPattern, budget: Budget): Iterate | undefined {
    const claimed = { ...iterate, pattern, stopReason: undefined };
    return this.boundMeetsCost(iterate) || this.confirm(claimed, budget) ? claimed : undefined;
  }
}
