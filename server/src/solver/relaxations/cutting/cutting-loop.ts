import type { Relaxation } from '../../../catalogue/relaxations';
import type { Budget } from '../../../core/budget';
import { indices } from '../../../core/graph/subgraph';
import type { Bounds, Column, LpModel, LpSolution, Method, Solver } from '../../lp/model';
import { floatingPoint, type Point } from '../../separation/point';
import type { DualTerm } from '../dual-term';
import { FAMILIES } from '../families';
import type { Family, Formulation, Labelling, Row } from '../families/formulation';
import { ModelRows } from './model-rows';

const HELPER: Bounds = { lower: 0, upper: Infinity };
const AT_ZERO: Bounds = { lower: 0, upper: 0 };

/** A face of the polyhedron: rows held with equality, and columns fixed at a value. */
export interface Face {
  readonly tightRows: ReadonlySet<number>;
  readonly fixed: ReadonlyMap<number, number>;
}

/** From this size on, an interior-point method beats simplex unless a basis is near. */
const MIN_ROWS_FOR_INTERIOR = 300;
/** New rows of labels mostly bring their own columns, and leave the basis near. */
const MIN_LABEL_ROWS_FOR_INTERIOR = 1200;
/** A warm start that needs more pivots than this has met a degenerate face. */
const MAX_WARM_PIVOTS = 700;
/** In a larger model with few new rows, the start of simplex takes longer than its pivots. */
const MAX_ROWS_FOR_FULL_START = 2500;
const MIN_ROWS_PER_NEW_ROW = 200;

/**
 * `vertex` always ends at a basis. `few-pivots` does too, but fails once simplex is slow.
 * `few-rows` fails once a family has penalised rows.
 * `fresh-vertex` forgets the last basis in each round. `interior-point` never moves to a basis.
 */
export type Approach = 'vertex' | 'fresh-vertex' | 'few-rows' | 'few-pivots' | 'interior-point';

function rowBounds({ rightSide, equality }: Row, tight: boolean): Bounds {
  return { lower: rightSide, upper: equality || tight ? rightSide : Infinity };
}

/** Solver noise near 0 and 1 would hide the structure that oracles and exact checks rely on. */
export function snap(value: number): number {
  return value < 1e-10 ? 0 : Math.abs(value - 1) < 1e-10 ? 1 : value;
}

/**
 * One warm model of a relaxation: solve, ask the oracles, add their rows, repeat.
 * The exact solver has a loop of its own. That one only needs a bound, so it may drop rows and stop
 * early. This one keeps every row under its name, because certificates are read from them.
 */
export class CuttingLoop {
  /**
   * Rows that another solve needed. They join with the first violated row and no sooner, because
   * a needless row moves the interior point of a symmetric graph away from its short fractions.
   */
  readonly expectedRows: Row[] = [];
  private readonly bounds: Bounds[];
  private tightRows: ReadonlySet<number> = new Set();
  private readonly model: LpModel;
  private readonly modelRows: ModelRows;
  private readonly families: readonly Family[];
  private objective: Float64Array = new Float64Array(0);
  private loadedColumns = 0;
  private loadedRows = 0;
  private rowsSinceSolve = 0;
  private solved = false;

  constructor(
    readonly formulation: Formulation,
    relaxation: Relaxation,
    solver: Solver,
  ) {
    const names = [...(relaxation.startsFrom ?? []), ...relaxation.families];
    this.families = names.map((name) => FAMILIES[name](formulation));
    this.bounds = Array.from(formulation.graph.cost, (cost) =>
      cost === Infinity ? AT_ZERO : { lower: 0, upper: 1 },
    );
    this.model = solver.createModel();
    this.modelRows = new ModelRows(formulation);
  }

  /** Columns past the end of `costs` cost nothing. */
  setObjective(costs: Float64Array): void {
    this.objective = costs;
    this.modelRows.forgetValue();
    this.model.setCosts(Float64Array.from({ length: this.loadedColumns }, (_, j) => costs[j] ?? 0));
  }

  /** Fixes each column at 1, and never frees it. */
  fixAtOne(columns: readonly number[]): void {
    // Each fixed vertex frees all the rows of its edges.
    this.rowsSinceSolve += 10 * columns.length;
    this.setBounds(new Map(columns.map((j) => [j, { lower: 1, upper: 1 }])));
  }

  /** Does `work` with the model restricted to a face, and then puts rows, bounds and costs back. */
  onFace<Result>(face: Face, work: () => Result): Result {
    const { objective } = this;
    const changed = new Map([...face.fixed.keys()].map((j) => [j, this.bounds[j]]));
    this.setBounds(new Map([...face.fixed].map(([j, at]) => [j, { lower: at, upper: at }])));
    this.setTightRows(face.tightRows);
    const firstNew = this.loadedColumns;
    try {
      return work();
    } finally {
      this.setTightRows(new Set());
      for (let j = firstNew; j < this.loadedColumns; j++) changed.set(j, HELPER);
      this.setBounds(changed);
      this.setObjective(objective);
    }
  }

  /** Whether row i is held with equality, so that its dual may have either sign. */
  isEquality(i: number): boolean {
    return this.formulation.rows[i].equality === true || this.tightRows.has(i);
  }

  /** The values that a column can take. No helper variable needs to pass 1. */
  rangeOf(j: number): Bounds {
    const { lower, upper } = this.bounds[j] ?? HELPER;
    return { lower, upper: Math.min(1, upper) };
  }

  /** Adds rows that the point violates, and says whether there were any. */
  separate(point: Point, budget: Budget, dual?: Float64Array): boolean {
    const { rows } = this.formulation;
    const before = rows.length;
    for (const family of this.families) if (!family.costly) family.separate(point, budget, dual);
    for (const family of this.families)
      if (family.costly && rows.length === before) family.separate(point, budget, dual);
    if (rows.length === before) return false;
    for (const row of this.expectedRows.splice(0)) this.formulation.addRow(row);
    return true;
  }

  anticipate(point: Point, budget: Budget): void {
    for (const family of this.families) family.anticipate?.(point, budget);
  }

  /** `optimal` only once no oracle finds a violated row. `onRound` sees each solution on the way. */
  optimise(
    budget: Budget,
    onRound?: (solution: LpSolution) => void,
    approach: Approach = 'vertex',
  ): LpSolution {
    // Short cycles keep simplex from wandering, but only slow an interior-point method down.
    if (!this.solved && approach !== 'interior-point')
      this.separate(floatingPoint(new Float64Array(this.formulation.columnCount)), budget);
    for (;;) {
      const solution = this.solve(budget, approach);
      onRound?.(solution);
      if (solution.status !== 'optimal') return solution;
      const violated = this.separate(floatingPoint(solution.primal), budget, solution.dual);
      if (budget.shouldStop()) return { ...solution, status: 'stopped' };
      if (!violated) return solution;
      const value = this.objective.reduce((sum, cost, j) => sum + cost * solution.primal[j], 0);
      this.model.deleteRows(this.modelRows.retire(solution.primal, value));
      if (approach === 'few-rows' && this.formulation.penalisedRows.size > 0) {
        this.anticipate(floatingPoint(solution.primal), budget);
        return { ...solution, status: 'failed' };
      }
    }
  }

  inPaperRows(dual: DualTerm[]): DualTerm[] {
    return this.families.reduce((terms, family) => family.inPaperRows?.(terms) ?? terms, dual);
  }

  labelsAt(point: Point): Labelling | undefined {
    return this.families.find((family) => family.labelsAt !== undefined)?.labelsAt?.(point);
  }

  dispose(): void {
    this.model.dispose();
  }

  private setBounds(bounds: ReadonlyMap<number, Bounds>): void {
    this.load();
    for (const [j, range] of bounds) this.bounds[j] = range;
    this.model.setColumnBounds([...bounds.keys()], [...bounds.values()]);
  }

  private setTightRows(rows: ReadonlySet<number>): void {
    this.load();
    const changed = [...new Set([...this.tightRows, ...rows])];
    this.tightRows = rows;
    this.loadRows(changed.filter((i) => this.formulation.retiredRows.has(i)));
    this.model.setRowBounds(
      changed.map((i) => this.modelRows.placeOf(i)),
      changed.map((i) => rowBounds(this.formulation.rows[i], rows.has(i))),
    );
  }

  private solve(budget: Budget, approach: Approach): LpSolution {
    this.load();
    const method = this.methodFor(approach);
    const isWarm = method === 'simplex' || method === 'short-simplex';
    const limited =
      approach === 'few-pivots' && isWarm && this.modelRows.count >= MIN_ROWS_FOR_INTERIOR;
    let solution = this.model.solve(budget, method, limited ? MAX_WARM_PIVOTS : undefined);
    if (solution.status === 'failed' && !limited)
      solution = this.model.solve(budget, method === 'crossover' ? 'simplex' : 'crossover');
    this.solved = true;
    this.rowsSinceSolve = 0;
    const { status, primal, dual } = solution;
    return { status, primal: primal.map(snap), dual: this.modelRows.spread(dual) };
  }

  private methodFor(approach: Approach): Method {
    const { rowsSinceSolve } = this;
    const { count } = this.modelRows;
    if (approach === 'interior-point') return 'interior-point';
    // Rows that may retire are dense, which makes an interior-point method slow.
    const isDense = this.formulation.rows.at(-1)?.mayRetire === true;
    const least = approach === 'few-rows' ? MIN_LABEL_ROWS_FOR_INTERIOR : MIN_ROWS_FOR_INTERIOR;
    const isFar = !this.solved || (rowsSinceSolve > count * 0.2 && !isDense);
    if (approach === 'fresh-vertex' || (count >= least && isFar)) return 'crossover';
    const isNear = rowsSinceSolve > 0 && rowsSinceSolve * MIN_ROWS_PER_NEW_ROW <= count;
    return isNear && count > MAX_ROWS_FOR_FULL_START ? 'short-simplex' : 'simplex';
  }

  /** Passes what the families have added on to the solver. */
  private load(): void {
    const { rows, columnCount, hostRow } = this.formulation;
    const columns: Column[] = [];
    for (let j = this.loadedColumns; j < columnCount; j++) {
      const host = hostRow.get(j) ?? Infinity;
      // A column in a row with a positive dual has a positive reduced cost: the face has it at 0.
      this.bounds[j] ??= this.tightRows.has(host) ? AT_ZERO : HELPER;
      const entries =
        host < this.loadedRows
          ? { indices: [this.modelRows.placeOf(host)], values: [-1] }
          : undefined;
      columns.push({ ...this.bounds[j], cost: this.objective[j] ?? 0, entries });
    }
    this.model.addColumns(columns);
    this.loadRows(indices(rows.length - this.loadedRows).map((i) => this.loadedRows + i));
    this.loadedColumns = columnCount;
    this.loadedRows = rows.length;
  }

  private loadRows(added: readonly number[]): void {
    const { rows } = this.formulation;
    this.model.addRows(added.map((i) => ({ ...rows[i], ...rowBounds(rows[i], false) })));
    for (const i of added) this.modelRows.append(i);
    this.rowsSinceSolve += added.length;
  }
}
