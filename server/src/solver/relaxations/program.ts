import Fraction from 'fraction.js';
import type { Relaxation } from '../../catalogue/relaxations';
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
import { CuttingLoop } from './cutting/cutting-loop';
import { cleanDual, optimalFace, patternOf, safeBound, type DualPattern } from './cutting/duals';
import { optimiseByInteriorPoint } from './cutting/interior-point';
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
  }

  /** `onRound` sees the best bound so far after each round of cuts. */
  solve(budget: Budget, onRound?: (iterate: Iterate) => void): Iterate {
    const { loop, unit } = this;
    const none = new Float64Array(0);
    let best: Iterate = { primal: none, dual: none, bound: 0, stopReason: 'interrupted' };
    const solution = this.optimise(budget, ({ status, primal, dual }) => {
      const iterate = this.iterateOf(
        primal,
        dual.map((y) => y * unit),
      );
      if (iterate.bound >= best.bound) best = { ...iterate, primal: best.primal };
      if (status === 'optimal') best = { ...best, primal };
      onRound?.(best);
    });
    if (solution.status === 'stopped') return best;
    if (solution.status !== 'optimal') return { ...best, stopReason: 'numerical' };
    const dual = cleanDual(loop, solution.dual);
    const plain = this.iterateOf(
      solution.primal,
      dual.map((y) => y * unit),
    );
    if (solution.isInterior) {
      const pattern = interiorPattern(
        loop,
        this.objective,
        dual,
        unit / toNumber(this.inCostUnits(ONE)),
      );
      return this.judge({ ...plain, isInterior: true }, pattern);
    }
    const judged = this.judge(plain, patternOf(loop, this.objective, dual));
    if (judged.pattern && !this.hasWideCosts()) return judged;
    return (
      this.refined(plain, budget) ?? {
        ...plain,
        stopReason: budget.shouldStop() ? 'interrupted' : 'numerical',
      }
    );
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
  private optimise(
    budget: Budget,
    onRound: (solution: LpSolution) => void,
  ): LpSolution & { isInterior?: boolean } {
    const { loop, relaxation } = this;
    const needsVertex = relaxation.extremePoint || this.options.warm || this.hasWideCosts();
    if (
      needsVertex ||
      !this.solver.hasInteriorPoint ||
      !relaxation.families.includes('orientation')
    )
      return loop.optimise(budget, onRound);
    const size = loop.formulation.rows.length;
    if (size <= MAX_ROWS_FOR_VERTEX) {
      const solution = loop.optimise(budget, onRound, 'few-pivots');
      if (solution.status !== 'failed') return solution;
    }
    const interior = optimiseByInteriorPoint(loop, this.objective, budget, onRound);
    if (interior) return { ...interior, isInterior: true };
    const isInterior = size > MAX_ROWS_FOR_CROSSOVER;
    return {
      ...loop.optimise(budget, onRound, isInterior ? 'interior-point' : 'vertex'),
      isInterior,
    };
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
    const iterate = this.judge(
      this.iterateOf(
        better.primal,
        better.dual.map((y) => y * step),
      ),
      better.pattern,
    );
    // Large duals that cancel can spoil the floating-point bound of a true optimum.
    const claimed = { ...iterate, pattern: better.pattern, stopReason: undefined };
    return iterate.pattern || this.confirm(claimed, budget) ? claimed : iterate;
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

  /** A point counts as optimal only if the safe bound agrees with its cost. */
  private judge(iterate: Iterate, pattern: DualPattern): Iterate {
    const agrees = iterate.bound >= this.costAt(iterate.primal) * (1 - OPTIMALITY_GAP);
    return agrees
      ? { ...iterate, pattern, stopReason: undefined }
      : { ...iterate, pattern: undefined, stopReason: 'numerical' };
  }
}
