import type { Budget } from '../../core/budget';
import type { Bounds, LpModel, Solver } from '../lp/model';
import { FREE, TAKEN } from '../exact/engines/decisions';
import { depthOf, violationOf, type Cut } from '../exact/engines/cutting/cut';

const MIN_DEPTH = 1e-3;
/** A row leaves the model after this many solves in which it was slack. */
const MAX_IDLE_SOLVES = 3;
const MAX_POOL = 2000;
/** A round adds no row whose vertices are, on average, in more than this many of its other rows. */
const MAX_CROWDING = 4;

/** By decision. */
const BOUNDS: readonly Bounds[] = [
  { lower: 0, upper: 1 },
  { lower: 0, upper: 0 },
  { lower: 1, upper: 1 },
];

export interface NodeSolution {
  readonly x: Float64Array;
  /** Computed here from the duals, so it holds whatever the solver's tolerances. */
  readonly bound: number;
  /** Moving a free vertex off its cheaper end adds the size of this to the bound. */
  readonly reducedCost: Float64Array;
  /** The dual weight of each of the model's `cuts`. */
  readonly prices: Float64Array;
  /** False if the solver was stopped or failed; x then means nothing. */
  readonly solved: boolean;
}

/**
 * One warm LP in x alone, whose rows are added and deleted.
 *
 * It is separate from `CuttingLoop` in solver/relaxations, because their goals differ. That loop
 * must reach the optimum of one named relaxation, so it has helper variables and keeps every row
 * for the certificate. This model needs only a valid bound, quickly, at many nodes. So it takes
 * cuts that hold only for integer points, deletes idle rows, and may stop while rows are violated.
 */
export class CutModel {
  private readonly model: LpModel;
  private readonly weight: Float64Array;
  private readonly scale: number;
  private readonly decisions: Uint8Array;
  private rows: { readonly cut: Cut; idle: number }[] = [];
  /** Rows that were in the model once, latest last. */
  private pool: Cut[] = [];

  constructor(solver: Solver, cost: Float64Array) {
    this.weight = cost.map((each) => (each === Infinity ? 0 : each));
    this.scale = this.weight.reduce((most, each) => Math.max(most, each), 1);
    this.decisions = new Uint8Array(cost.length);
    this.model = solver.createModel();
    this.model.addColumns(
      Array.from(this.weight, (each) => ({ cost: each / this.scale, ...BOUNDS[FREE] })),
    );
  }

  get cuts(): Cut[] {
    return this.rows.map(({ cut }) => cut);
  }

  /** No cost may be above the highest that the model was made with. */
  setCosts(cost: Float64Array): void {
    this.weight.set(cost);
    this.model.setCosts(cost.map((each) => each / this.scale));
  }

  /** `decisions` has FREE, KEPT or TAKEN for each vertex. */
  restrict(decisions: Uint8Array): void {
    const changed = Array.from(decisions.keys()).filter((v) => decisions[v] !== this.decisions[v]);
    this.decisions.set(decisions);
    this.model.setColumnBounds(
      changed,
      changed.map((v) => BOUNDS[decisions[v]]),
    );
  }

  /** Adds the deepest of the candidates and of the pool that x violates, and drops idle rows. */
  tighten(candidates: readonly Cut[], x: Float64Array): boolean {
    const violated = candidates
      .concat(this.pool)
      .map((cut) => ({ cut, depth: depthOf(cut, x) }))
      .filter(({ depth }) => depth > MIN_DEPTH)
      .sort((a, b) => b.depth - a.depth);
    const uses = new Int32Array(x.length);
    const chosen = new Set<Cut>();
    const seen = new Set<string>();
    for (const { cut, depth } of violated) {
      // A cheap fingerprint, to skip copies of one cut.
      const key = `${depth.toFixed(9)} ${cut.vertices.reduce((sum, v) => sum + (v + 1) ** 2, 0)}`;
      const crowding = cut.vertices.reduce((sum, v) => sum + uses[v], 0) / cut.vertices.length;
      if (seen.has(key) || crowding > MAX_CROWDING) continue;
      seen.add(key);
      chosen.add(cut);
      for (const v of cut.vertices) uses[v]++;
    }
    if (chosen.size === 0) return false;

    const idle = Array.from(this.rows.keys()).filter((i) => this.rows[i].idle >= MAX_IDLE_SOLVES);
    this.pool = this.pool
      .filter((cut) => !chosen.has(cut))
      .concat(idle.map((i) => this.rows[i].cut))
      .slice(-MAX_POOL);
    this.model.deleteRows(idle);
    this.rows = this.rows.filter((row) => row.idle < MAX_IDLE_SOLVES);
    for (const cut of chosen) this.rows.push({ cut, idle: 0 });
    this.model.addRows(
      Array.from(chosen, ({ vertices, coefficients, least }) => ({
        indices: vertices,
        values: coefficients,
        lower: least,
        upper: Infinity,
      })),
    );
    return true;
  }

  solve(budget: Budget): NodeSolution {
    const { status, primal, dual } = this.model.solve(budget);
    const x = primal.map((value) => Math.min(1, Math.max(0, value)));
    const reducedCost = this.weight.slice();
    let bound = 0;
    let magnitude = 0;
    this.rows.forEach((row, i) => {
      const { vertices, coefficients, least } = row.cut;
      const price = dual[i] * this.scale;
      const isTight = price > 0 || violationOf(row.cut, x) > -1e-6;
      row.idle = isTight ? 0 : row.idle + 1;
      if (!(price > 0)) return;
      bound += price * least;
      magnitude += price * least;
      for (let j = 0; j < vertices.length; j++) {
        reducedCost[vertices[j]] -= price * coefficients[j];
        magnitude += price * coefficients[j];
      }
    });
    this.decisions.forEach((decision, v) => {
      if (decision === TAKEN || (decision === FREE && reducedCost[v] < 0)) bound += reducedCost[v];
      magnitude += this.weight[v];
    });
    // More than all rounding errors together, including those of one reduced cost.
    bound -= magnitude * (2 * this.rows.length + x.length + 4) * Number.EPSILON;
    const prices = dual.map((price) => price * this.scale);
    return { x, bound, reducedCost, prices, solved: status === 'optimal' };
  }

  dispose(): void {
    this.model.dispose();
  }
}
