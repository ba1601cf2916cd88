import type Fraction from 'fraction.js';
import {
  DEFAULT_ROUNDING_RELAXATION,
  requireRelaxation,
  type Relaxation,
} from '../../catalogue/relaxations';
import { reportingTo, type Budget, type Control } from '../../core/budget';
import { costOfSet } from '../../core/graph/cost';
import { isFeasible } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import { deletableInOrder, makeMinimal } from '../../core/graph/minimal';
import { indices } from '../../core/graph/subgraph';
import {
  approximately,
  compareQuantities,
  exactly,
  fromNumber,
  parseRational,
  type Quantity,
} from '../../core/numbers/rational';
import type { SolveResult, Step, StopReason } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import type { Solver } from '../lp/model';
import { Answer, answerOf } from '../relaxations/answer';
import { certificateFor } from '../relaxations/certificate';
import { LargeLp } from '../relaxations/large/large-lp';
import { roundsByFirstOrder } from '../relaxations/large/plan';
import { contractionOf } from '../relaxations/presolve';
import { Program } from '../relaxations/program';
import { hasOnlyOrientationAndCovers } from '../relaxations/sizes';
import { roundLargeLp } from './large-rounding';
import { feasibleResult, MAX_TRACE_ENTRIES, reverseDeleteSteps } from './outcome';
import { standInSolution } from './stand-in';

const HALF = 1 / 2 - 1e-9;
/** Up to this size every round is at a confirmed extreme point. Past it, only where that matters. */
const MAX_VERTICES_FOR_EXACT_ROUNDS = 60;

/** The rounds of one run. Fixing x = 1 stands for deleting a vertex, so the model stays warm. */
class Rounding {
  readonly taken: number[] = [];
  readonly rounds: Step[] = [];
  smallestTaken = 1;
  private readonly isTaken: Uint8Array;

  constructor(
    private program: Program,
    private readonly freshProgram: () => Program,
  ) {
    this.isTaken = new Uint8Array(program.instance.n);
  }

  /** Takes every vertex with x ≥ 1/2, or else the largest. */
  round(answer: Answer, trace: boolean): void {
    const { instance } = this.program;
    const x = answer.x();
    const support = indices(instance.n).filter((u) => x[u] > 0 && !this.isTaken[u]);
    const chosen = support
      .toSorted((u, v) => x[v] - x[u])
      .filter((u, rank) => rank === 0 || x[u] >= HALF);
    if (trace) this.rounds.push(this.stepOf(answer, support, chosen));
    // An interior point leaves no basis to go on from, only rows that the rest no longer needs.
    const restarts = answer.iterate.isInterior === true;
    if (restarts) this.program = this.freshProgram();
    this.fixAtOne(new Set(restarts ? [...this.taken, ...chosen] : chosen));
    for (const u of chosen) {
      this.taken.push(u);
      this.isTaken[u] = 1;
      this.smallestTaken = Math.min(this.smallestTaken, x[u]);
    }
  }

  solveAgain(budget: Budget): Answer {
    const { program } = this;
    if (program.presolved.graph.n <= MAX_VERTICES_FOR_EXACT_ROUNDS)
      return answerOf(program, budget);
    const optimum = program.solve(budget);
    const enough = 1 / (program.relaxation.roundingFactor ?? Infinity);
    const good = program.presolved.vertices.some(
      (u, j) => !this.isTaken[u] && optimum.primal[j] >= enough,
    );
    return new Answer(program, good ? optimum : program.extreme(optimum, budget));
  }

  /** What makes the set feasible with no further LP: all other vertices, largest x first. */
  completion(answer: Answer): number[] {
    const { instance } = this.program;
    const x = answer.x();
    const key = (u: number): number => -x[u] || instance.cost[u];
    return deletableInOrder(instance, key).filter((u) => !this.isTaken[u]);
  }

  private fixAtOne(vertices: ReadonlySet<number>): void {
    const { presolved, loop } = this.program;
    loop.fixAtOne(indices(presolved.graph.n).filter((j) => vertices.has(presolved.vertices[j])));
  }

  private stepOf(answer: Answer, support: readonly number[], taken: readonly number[]): Step {
    const [x, exactX, whole] = [answer.x(), answer.exactX(), answer.value()];
    const paid = costOfSet(this.program.instance, this.taken);
    const value =
      whole.exact && paid.exact
        ? exactly(parseRational(whole.exact).sub(parseRational(paid.exact)))
        : approximately(support.reduce((sum, u) => sum + x[u] * this.program.instance.cost[u], 0));
    return {
      kind: 'round',
      value,
      support,
      x: support.map((u) => ({ value: x[u], exact: exactX?.[u] ?? null })),
      taken,
    };
  }
}

/** The factor, if the run's own bound proves it for its set. */
function shownFactor({ cost, lowerBound }: SolveResult, factor?: number): number | undefined {
  if (factor === undefined) return undefined;
  const exactOf = ({ value, exact }: Quantity): Fraction =>
    exact === null ? fromNumber(value) : parseRational(exact);
  return exactOf(cost).lte(exactOf(lowerBound).mul(factor)) ? factor : undefined;
}

function roundWith(
  freshProgram: () => Program,
  task: SolveTask,
  standIn: SolveResult,
  control: Control<SolveResult>,
): SolveResult {
  const program = freshProgram();
  const { instance, relaxation } = program;
  const { problem } = task;
  const first = answerOf(program, control);
  // The stand-in's own bound and certificate serve until the LP has a better one.
  if (first.iterate.stopReason && first.bound().value <= standIn.lowerBound.value) {
    return { ...standIn, stopReason: first.iterate.stopReason };
  }
  const certificate = task.certificate ? certificateFor(first) : undefined;
  const resultOf = (set: readonly number[], stopReason?: StopReason): SolveResult => ({
    ...feasibleResult(instance, task, set, first.bound()),
    relaxation: relaxation.name,
    stopReason,
    certificate,
  });
  control.report(resultOf(standIn.set, 'interrupted'));

  const rounding = new Rounding(program, freshProgram);
  let answer = first;
  let traced = instance.n;
  let feasible = isFeasible(instance, problem, []);
  while (!answer.iterate.stopReason && !feasible) {
    rounding.round(answer, task.trace === true && traced <= MAX_TRACE_ENTRIES);
    traced += answer.x().filter((x) => x > 0).length;
    feasible = isFeasible(instance, problem, rounding.taken);
    if (!feasible) answer = rounding.solveAgain(control);
  }

  const { stopReason } = answer.iterate;
  const rest = stopReason ? rounding.completion(answer) : [];
  const taken = rounding.taken.concat(rest);
  const result = resultOf(makeMinimal(instance, problem, taken), stopReason);
  if (stopReason && standIn.cost.value < result.cost.value)
    return resultOf(standIn.set, stopReason);
  const completion: Step[] = stopReason ? [{ kind: 'complete', taken: rest }] : [];
  return {
    ...result,
    ...(!stopReason && {
      guarantee: shownFactor(result, relaxation.roundingFactor),
      smallestTaken: rounding.smallestTaken,
    }),
    ...(task.trace &&
      traced <= MAX_TRACE_ENTRIES && {
        steps: rounding.rounds.concat(completion, reverseDeleteSteps(taken, result.set)),
      }),
  };
}

/** Solve, take, delete, repeat, and then reverse-delete. The first LP gives the lower bound. */
function roundOnce(
  instance: Instance,
  relaxation: Relaxation,
  task: SolveTask,
  solver: Solver,
  standIn: SolveResult,
  control: Control<SolveResult>,
): SolveResult {
  if (hasOnlyOrientationAndCovers(relaxation) && roundsByFirstOrder(instance)) {
    const contraction = contractionOf(instance, relaxation);
    if (roundsByFirstOrder(contraction.graph)) {
      const result = roundLargeLp(
        new LargeLp(instance, relaxation, contraction),
        task,
        standIn,
        control,
      );
      const guarantee = result.stopReason
        ? undefined
        : shownFactor(result, relaxation.roundingFactor);
      return { ...result, guarantee };
    }
  }
  let program: Program | undefined;
  const freshProgram = (): Program => {
    program?.dispose();
    return (program = new Program(instance, relaxation, solver, { warm: true }));
  };
  try {
    return roundWith(freshProgram, task, standIn, control);
  } finally {
    program?.dispose();
  }
}

/** The cheaper set of two runs, with the higher bound. */
function betterOf(
  instance: Instance,
  task: SolveTask,
  first: SolveResult,
  second: SolveResult,
  { name, roundingFactor = 1 }: Relaxation,
): SolveResult {
  const cheaper = compareQuantities(second.cost, first.cost) < 0 ? second : first;
  const higher = compareQuantities(second.lowerBound, first.lowerBound) > 0 ? second : first;
  const result = feasibleResult(instance, task, cheaper.set, higher.lowerBound);
  const { cost, lowerBound: bound } = first;
  const restart: Step = {
    kind: 'second-lp',
    relaxation: name,
    factor: roundingFactor,
    cost,
    bound,
  };
  const choice: Step[] = cheaper === first ? [{ kind: 'first-set', taken: first.set }] : [];
  return {
    ...result,
    relaxation: first.relaxation,
    secondRelaxation: name,
    stopReason: second.stopReason,
    certificate: higher.certificate,
    ...(!second.stopReason && {
      guarantee: shownFactor(result, roundingFactor),
      smallestTaken: cheaper.smallestTaken,
      steps: second.steps && first.steps?.concat(restart, second.steps, choice),
    }),
  };
}

/**
 * Rounds one relaxation. If that has no factor of its own but names one that has, the other is
 * rounded too, but only where the first set does not already meet that factor.
 */
export function roundRelaxation(
  instance: Instance,
  relaxation: Relaxation,
  task: SolveTask,
  solver: Solver,
  control: Control<SolveResult>,
): SolveResult {
  const standIn = { ...standInSolution(instance, task), relaxation: relaxation.name };
  if (standIn.status === 'infeasible') return standIn;
  control.report(standIn);
  const first = roundOnce(instance, relaxation, task, solver, standIn, control);
  if (first.stopReason || !relaxation.secondRounding) return first;
  const other = requireRelaxation(task.problem, relaxation.secondRounding);
  const guarantee = shownFactor(first, other.roundingFactor);
  if (guarantee) return { ...first, guarantee };

  const withFirst = (second: SolveResult): SolveResult =>
    betterOf(instance, task, first, second, other);
  const secondControl = reportingTo<SolveResult>(control, (partial) =>
    control.report(withFirst(partial)),
  );
  secondControl.report(standIn);
  return withFirst(roundOnce(instance, other, task, solver, standIn, secondControl));
}

export function solveByRounding(
  instance: Instance,
  task: SolveTask,
  solver: Solver,
  control: Control<SolveResult>,
): SolveResult {
  const relaxation = requireRelaxation(
    task.problem,
    task.relaxation ?? DEFAULT_ROUNDING_RELAXATION[task.problem],
  );
  return roundRelaxation(instance, relaxation, task, solver, control);
}
