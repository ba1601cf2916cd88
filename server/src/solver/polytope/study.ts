import Fraction from 'fraction.js';
import { POLYTOPE_LIMITS } from '../../catalogue/polytope-limits';
import type { Relaxation } from '../../catalogue/relaxations';
import type { SolverName } from '../../catalogue/solvers';
import { within, type Budget } from '../../core/budget';
import type { Graph } from '../../core/graph/instance';
import { ONE, ZERO } from '../../core/numbers/rational';
import type { PolytopeStop } from '../../schema/polytope';
import { loadSolver } from '../lp/load';
import type { ContainmentTest } from './faces/containment';
import { Enumeration, Findings } from './faces/enumeration';
import { forcedVertices, type Oracle } from './faces/oracle';
import { CostSearch, NO_COSTS, type FoundPoint } from './gaps/search';
import { Space } from './faces/space';
import { NO_SYMMETRIES, symmetriesOf } from './faces/symmetry';
import { denominatorOf, type Vector } from './geometry/vectors';
import { WorstCosts, type Candidate } from './gaps/worst-costs';

/** Writing out a point of a larger graph would take longer than finding it. */
const MAX_VERTICES_TO_RECORD = 10_000;

const MAX_QUICK_DIMENSION = 14;

export function maxXOf(point: Vector, { forced }: Space): Fraction {
  if (forced.length > 0) return ONE;
  const largest = point.slice(0, -1).reduce((most, x) => Math.max(most, x), 0);
  return new Fraction(BigInt(largest), BigInt(denominatorOf(point)));
}

export interface StudyOptions {
  readonly relaxation: Relaxation;
  readonly solver: SolverName;
  readonly oracle: Oracle;
  readonly wantsGaps: boolean;
  /** It is shown every point that is found. */
  readonly containment?: ContainmentTest;
}

/** The work on one relaxation's polytope: enumeration while that is possible, and the search. */
export class Study {
  readonly findings: Findings;
  /** The gap at each orbit of points, where it was computed. */
  readonly gaps: (Fraction | undefined)[] = [];
  /** The known extreme point with the smallest `maxX`. */
  flattest: { readonly point: Vector; readonly maxX: Fraction };
  /** Set once the enumeration cannot go on. */
  end?: 'complete' | PolytopeStop;
  private enumeration?: Enumeration;
  private worstCosts?: WorstCosts;
  private search?: CostSearch;
  private offered = ONE;

  constructor(
    private readonly graph: Graph,
    private readonly options: StudyOptions,
    private readonly budget: Budget,
  ) {
    const { oracle, relaxation } = options;
    const deletable = graph.cost.filter((cost) => cost !== Infinity).length;
    const isEnumerable =
      graph.n <= POLYTOPE_LIMITS.vertices && deletable <= POLYTOPE_LIMITS.deletableVertices;
    const space = new Space(
      graph,
      isEnumerable ? forcedVertices(graph, oracle, budget) : [],
      isEnumerable ? symmetriesOf(graph, relaxation.problem) : NO_SYMMETRIES,
    );
    this.findings = new Findings(space);
    // The cube's highest corner is an extreme point of every relaxation.
    const top = new Array<number>(space.free.length + 1).fill(1);
    this.findings.points.add({ vector: top, label: null });
    this.flattest = { point: top, maxX: maxXOf(top, space) };
    if (!isEnumerable) this.end = 'size';
    // The oracle may then have missed a forced vertex.
    else if (budget.shouldStop()) this.end = 'interrupted';
  }

  /** Solving with these costs gives their gap. */
  get worst(): Candidate {
    return (this.end === 'complete' ? this.worstCosts?.best : this.search?.best) ?? NO_COSTS;
  }

  /** Setting up the cube takes so long that a short run would end with nothing. */
  get isSlowToStart(): boolean {
    return this.findings.space.free.length > MAX_QUICK_DIMENSION;
  }

  get isDone(): boolean {
    const { wantsGaps, containment } = this.options;
    return this.end === 'complete' || Boolean(!wantsGaps && containment?.isRefuted);
  }

  /** A cut is never left half done for the sake of `seconds`. */
  async enumerate(seconds: number): Promise<void> {
    const turn = within(seconds, this.budget);
    while (!this.end && !this.isDone && !turn.shouldStop()) {
      this.enumeration ??= new Enumeration(this.graph, this.options.oracle, this.findings);
      const end = this.enumeration.step(this.budget);
      if (this.gaps.length < this.findings.points.all.length) await this.examineNewPoints();
      if (!end) continue;
      this.end = end;
      this.enumeration = undefined;
    }
  }

  /** Goes on for about `seconds`. One start may take up to `secondsForStart`. */
  async searchFor(seconds: number, secondsForStart: number, budget: Budget): Promise<void> {
    // Loading the solver must not use up the first start's time.
    await loadSolver(this.options.solver);
    await this.solveWithEnumeratedCosts(within(secondsForStart, budget));
    const turn = within(seconds, budget);
    while (!this.isDone && !turn.shouldStop()) {
      await this.costSearch().start(within(secondsForStart, budget));
      await this.examineNewPoints();
    }
  }

  /** While points are missing, the gap of the worst costs is only a lower bound on their true gap. */
  async solveWithEnumeratedCosts(budget: Budget): Promise<void> {
    const candidate = this.worstCosts?.best;
    if (this.isDone || !candidate?.gap.gt(this.offered)) return;
    await this.costSearch().offer(candidate, budget);
    if (!budget.shouldStop()) this.offered = candidate.gap;
    await this.examineNewPoints();
  }

  private costSearch(): CostSearch {
    const { relaxation, solver } = this.options;
    this.search ??= new CostSearch(this.graph, relaxation, solver, (point) => this.record(point));
    return this.search;
  }

  private record({ vertices, x: inRegion, isExtreme }: FoundPoint): void {
    const { containment } = this.options;
    if (this.graph.n > MAX_VERTICES_TO_RECORD && (!containment || containment.isRefuted)) return;
    const { points, space } = this.findings;
    const x = Array.from(this.graph.cost, (cost) => (cost === Infinity ? ZERO : ONE));
    // A vertex outside the 2-core is in no forbidden subgraph.
    for (const u of this.costSearch().outsideCore) x[u] = ZERO;
    vertices.forEach((u, i) => (x[u] = inRegion[i]));
    containment?.test(x, this.budget);
    // An enumeration counts only what it has proved itself.
    const vector = isExtreme && this.end && space.pointOf(x);
    if (!vector || points.has(vector)) return;
    points.add({ vector, label: null });
    this.noteMaxX(vector);
  }

  private noteMaxX(point: Vector): void {
    const maxX = maxXOf(point, this.findings.space);
    if (maxX.lt(this.flattest.maxX)) this.flattest = { point, maxX };
  }

  private async examineNewPoints(): Promise<void> {
    const { points, space } = this.findings;
    const { wantsGaps, containment, relaxation } = this.options;
    if (!this.end && !this.enumeration) return;
    for (const [{ vector }] of points.all.slice(this.gaps.length)) {
      this.noteMaxX(vector);
      if (this.enumeration) {
        containment?.test(space.xOf(vector), this.budget);
        if (wantsGaps) this.worstCosts ??= new WorstCosts(this.graph, relaxation.problem, space);
      }
      this.gaps.push(await this.worstCosts?.consider(vector));
    }
  }
}
