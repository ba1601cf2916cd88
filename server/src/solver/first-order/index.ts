// A first-order method for large LPs. docs/large-graphs.md explains it.
import type { Budget } from '../../core/budget';
import { isFeasible } from '../../core/graph/forbidden';
import type { Graph } from '../../core/graph/instance';
import { indices } from '../../core/graph/subgraph';
import { SUM_ERROR, weightedSum } from '../../core/numbers/sum';
import { forbidsCycles, forbidsEveryCycle, hasTerminals, type Problem } from '../../core/problems';
import { largestExactUnit, searchGraph, type SearchGraph } from '../separation/point';
import { dualOf, type Dual } from './dual-bound';
import { FirstOrderIterate } from './iterate';
import { Period } from './pdhg';
import { CoverRepair } from './repair-covers';
import { repairOrientation } from './repair-orientation';
import { scalesOf } from './scales';
import { addViolatedTriangles } from './triangles';

export interface FirstOrderOptions {
  readonly problem: Problem;
  /**
   * Whether the LP has the orientation rows. If the problem has terminals, only the edges at them have
   * such rows, and `point` is not checked against these.
   */
  readonly orientation: boolean;
  /** Whether it has x(U) ≥ 1 for each subgraph U that the problem forbids. */
  readonly covers: boolean;
  /** Checked points are multiples of 1 ÷ this. The default is `gridOf` the graph. */
  readonly grid?: number;
}

/** A point that satisfies every row of the relaxation in exact arithmetic. */
export interface CheckedPoint {
  readonly x: Float64Array;
  /** Not below its exact cost. */
  readonly cost: number;
}

/** A period has this many steps, and a share of all the steps before it. */
const MIN_PERIOD = 30;
const PERIOD_GROWTH = 0.15;
/**
 * An edge or a cover row leaves the LP after so many restarts at which it was not needed. Late in a
 * solve most such rows are tight, and would only be violated again.
 */
const PATIENCE = { early: 2, late: 8, lateFromStep: 1500 };
/** Steps take at least this share of the oracles' time, so slow oracles are asked less often. */
const MIN_STEP_SHARE = 0.3;
/** Without orientation rows nearly every cycle is a little short, and scaling x fixes that cheaply. */
const SCALING_SHARE_OF_GAP = 0.3;

/** The finest binary grid on which the oracles can test a point of this graph exactly. */
export function gridOf(graph: Graph): number {
  return 2 ** Math.min(40, Math.floor(Math.log2(largestExactUnit(graph))));
}

/** One LP on a feasible graph. After each round it has an x and a valid lower bound. */
export class FirstOrderLp {
  /** Callers may add valid rows to it, and set it from an earlier solve, between rounds. */
  readonly iterate: FirstOrderIterate;
  /** The dual solution with the highest bound so far. */
  dual: Dual;
  /** The cheapest checked point so far. Rows that a caller added are not checked. */
  point: CheckedPoint | undefined;
  steps = 0;
  /** The work done so far, in about the time that one step takes for one edge. */
  work = 0;
  private readonly graph: SearchGraph;
  private readonly scale: Float64Array;
  private readonly edgeIdle: Uint8Array;
  private separationWork = 0;

  constructor(
    private readonly given: Graph,
    private readonly options: FirstOrderOptions,
  ) {
    const graph = given;
    const { cost, scale } = scalesOf(graph, options.problem);
    this.graph = searchGraph({ ...graph, cost });
    this.iterate = new FirstOrderIterate(graph, options.orientation, hasTerminals(options.problem));
    this.scale = scale;
    this.edgeIdle = new Uint8Array(this.iterate.edgeDual.length);
    this.dual = dualOf(graph, this.iterate);
    const free = indices(graph.n).filter((u) => graph.cost[u] === 0);
    for (const u of free) this.iterate.x[u] = 1;
    if (isFeasible(graph, options.problem, free))
      this.point = { x: this.iterate.x.slice(), cost: 0 };
  }

  /** cost ÷ bound − 1, or `Infinity` while that is not known. */
  get gap(): number {
    if (!this.point) return Infinity;
    return this.point.cost === 0 ? 0 : this.point.cost / this.dual.bound - 1;
  }

  /** One period of steps, and then new rows and a checked point. */
  advance(budget: Budget): void {
    const isFirst = this.steps === 0 && this.iterate.x.every((x) => x === 0 || x === 1);
    this.stepFor(budget);
    // From a cold start, the first x violates far more rows than the optimum needs.
    if (!isFirst || !this.options.orientation) this.separate(budget);
  }

  /** A whole period, of `length` steps or of the usual length. */
  stepFor(budget: Budget, length?: number): void {
    const period = this.period(budget, length);
    while (!period.next().done);
  }

  /** Steps up to the next restart, and updates the bound. It yields after each step. */
  *period(budget: Budget, length?: number): Generator<void, void, void> {
    const { graph, iterate, scale } = this;
    const period = new Period(iterate, { graph, scale, edges: this.neededEdges() });
    const planned =
      length ??
      Math.max(
        MIN_PERIOD + PERIOD_GROWTH * this.steps,
        (MIN_STEP_SHARE * this.separationWork) / period.size,
      );
    const stepsPerPoll = Math.ceil(50_000 / period.size);
    let steps = 1;
    for (; steps < planned; steps++) {
      if (steps % stepsPerPoll === 0 && budget.shouldStop()) break;
      period.step();
      yield;
    }
    period.finish();
    this.steps += steps;
    this.work += steps * period.size;
    const dual = dualOf(this.given, iterate);
    if (dual.bound > this.dual.bound) this.dual = dual;
    iterate.rows.dropIdle(this.patience);
  }

  /** Raises a copy of x until it satisfies every row, and adds the cover rows that it violated. */
  separate(budget: Budget): void {
    if (budget.shouldStop()) return;
    const { graph, iterate } = this;
    const { problem, orientation, covers, grid: one = gridOf(graph) } = this.options;
    if (covers && forbidsEveryCycle(problem)) {
      addViolatedTriangles(graph, iterate.x, Math.min(0.02, 0.3 * this.gap), iterate.rows);
    }
    const orientsAll = orientation && !hasTerminals(problem);
    const factor = orientsAll ? 1 : 1 + SCALING_SHARE_OF_GAP * Math.min(1, this.gap);
    const values = iterate.x.map((x) => (x > 0 ? Math.min(one, Math.ceil(x * factor * one)) : 0));
    // Any tolerance under one unit keeps the test exact, and lets the oracles prefer short rows.
    const point = { values, one, tolerance: 1 / 2 };
    if (orientsAll) repairOrientation(graph, point, iterate.y);
    if (covers) {
      const repair = new CoverRepair(graph, point, iterate.rows);
      const finished = forbidsCycles(problem)
        ? repair.cycles(hasTerminals(problem), budget)
        : repair.pseudotrees(budget);
      this.separationWork = 3 * repair.arcsScanned;
      this.work += this.separationWork;
      if (!finished) return;
    }
    const x = values.map((value) => value / one);
    const cost = weightedSum(graph.cost, x) * (1 + SUM_ERROR);
    if (!this.point || cost < this.point.cost) this.point = { x, cost };
  }

  private get patience(): number {
    return this.steps < PATIENCE.lateFromStep ? PATIENCE.early : PATIENCE.late;
  }

  /** In a network most edges end at a hub with x = 1. Their rows wait until they are violated. */
  private neededEdges(): Int32Array {
    const { edgeIdle, scale, patience } = this;
    const { x, y, edgeDual } = this.iterate;
    const { ends } = this.graph;
    const needed = new Int32Array(edgeDual.length);
    const inRows = this.iterate.edgeLoads(() => 1);
    let count = 0;
    for (let e = 0; e < edgeDual.length; e++) {
      if (this.iterate.hasNoRow[e]) continue;
      const [u, v] = [ends[2 * e], ends[2 * e + 1]];
      const isNeeded =
        edgeDual[e] > 0 || x[u] + x[v] < 1 || (inRows !== undefined && inRows[e] > 0);
      const idle = isNeeded ? 0 : edgeIdle[e] + 1;
      edgeIdle[e] = idle < patience ? idle : PATIENCE.late;
      if (idle < patience && scale[u] > 0 && scale[v] > 0) needed[count++] = e;
      else y[2 * e] = y[2 * e + 1] = edgeDual[e] = 0;
    }
    return needed.subarray(0, count);
  }
}
