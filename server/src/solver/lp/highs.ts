import highsLoader, { type Highs, type IndexSelection, type Model } from 'highs';
import type { Budget } from '../../core/budget';
import type {
  Bounds,
  Column,
  LinearRow,
  LpModel,
  LpSolution,
  Method,
  Solver,
  SparseVector,
} from './model';

const MAX_PIVOTS = 2 ** 31 - 1;
/** Ways to choose a pivot. After a change of rows, steepest edge first needs a solve for each row. */
const [SOLVER_CHOOSES, DEVEX] = [-1, 1];
/** With so few rows and columns a solve is short, and a call back at each pivot takes a sixth of it. */
const MAX_SIZE_WITHOUT_POLLING = 1500;
const NO_ENTRIES: SparseVector = { indices: [], values: [] };

function pack(vectors: readonly SparseVector[]): {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
} {
  const starts = new Int32Array(vectors.length + 1);
  vectors.forEach((vector, i) => (starts[i + 1] = starts[i] + vector.indices.length));
  const indices = new Int32Array(starts[vectors.length]);
  const values = new Float64Array(indices.length);
  vectors.forEach((vector, i) => {
    indices.set(vector.indices, starts[i]);
    values.set(vector.values, starts[i]);
  });
  return { starts, indices, values };
}

const lowers = (all: readonly Bounds[]): number[] => all.map(({ lower }) => lower);
const uppers = (all: readonly Bounds[]): number[] => all.map(({ upper }) => upper);

/** HiGHS wants the members of a set in ascending order. */
function sortedSelection(
  members: readonly number[],
  bounds: readonly Bounds[],
): [IndexSelection, number[], number[]] {
  const order = members.map((_, i) => i).sort((i, j) => members[i] - members[j]);
  const sorted = order.map((i) => bounds[i]);
  return [{ kind: 'set', indices: order.map((i) => members[i]) }, lowers(sorted), uppers(sorted)];
}

class HighsModel implements LpModel {
  private readonly model: Model;
  private columns = 0;
  private rows = 0;

  constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      // Our own presolve leaves it nothing to find.
      presolve: 'off',
      ipm_optimality_tolerance: 1e-9,
      primal_feasibility_tolerance: 1e-9,
      dual_feasibility_tolerance: 1e-9,
    });
  }

  addColumns(columns: readonly Column[]): void {
    if (columns.length === 0) return;
    const entries = pack(columns.map((column) => column.entries ?? NO_ENTRIES));
    this.model.addCols({
      cost: Float64Array.from(columns, ({ cost }) => cost),
      lower: Float64Array.from(lowers(columns)),
      upper: Float64Array.from(uppers(columns)),
      matrix: { format: 'csc', numRows: this.rows, numCols: columns.length, ...entries },
    });
    this.columns += columns.length;
  }

  addRows(rows: readonly LinearRow[]): void {
    if (rows.length === 0) return;
    this.model.addRows({
      lower: Float64Array.from(lowers(rows)),
      upper: Float64Array.from(uppers(rows)),
      matrix: { format: 'csr', numRows: rows.length, numCols: this.columns, ...pack(rows) },
    });
    this.rows += rows.length;
  }

  deleteRows(rows: readonly number[]): void {
    if (rows.length > 0) this.model.deleteRows({ kind: 'set', indices: rows });
    this.rows -= rows.length;
  }

  setCosts(costs: Float64Array): void {
    if (this.columns === 0) return;
    this.model.changeColsCost({ kind: 'range', from: 0, to: this.columns - 1 }, costs);
  }

  setColumnBounds(columns: readonly number[], bounds: readonly Bounds[]): void {
    if (columns.length > 0) this.model.changeColsBounds(...sortedSelection(columns, bounds));
  }

  setRowBounds(rows: readonly number[], bounds: readonly Bounds[]): void {
    if (rows.length > 0) this.model.changeRowsBounds(...sortedSelection(rows, bounds));
  }

  solve(budget: Budget, method: Method = 'simplex', pivotLimit = MAX_PIVOTS): LpSolution {
    const [primal, dual] = [new Float64Array(this.columns), new Float64Array(this.rows)];
    if (this.columns === 0) return { status: 'optimal', primal, dual };
    const { model } = this;
    const { callbackType } = this.highs.constants;
    const isSimplex = method === 'simplex' || method === 'short-simplex';
    if (!isSimplex) model.clearSolver();
    model.options.set({
      solver: isSimplex ? 'simplex' : 'ipm',
      run_crossover: method === 'interior-point' ? 'off' : 'on',
      simplex_dual_edge_weight_strategy: method === 'short-simplex' ? DEVEX : SOLVER_CHOOSES,
      simplex_iteration_limit: Math.min(MAX_PIVOTS, Math.ceil(pivotLimit)),
    });
    const poll = (event: { interrupt(): void }): undefined => {
      if (budget.shouldStop()) event.interrupt();
    };
    const polls = this.rows + this.columns > MAX_SIZE_WITHOUT_POLLING || budget.shouldStop();
    const callbacks = polls
      ? { [callbackType.simplexInterrupt]: poll, [callbackType.ipmInterrupt]: poll }
      : undefined;
    const status = this.statusOf(() => model.run(callbacks).modelStatus);
    // An interrupted solve may have no iterate to give.
    const iterate =
      status === 'optimal' || status === 'stopped' ? model.raw.getSolution().value : undefined;
    if (iterate) {
      const { colValue, rowDual } = iterate;
      if (colValue.every(Number.isFinite)) primal.set(colValue);
      if (rowDual.every(Number.isFinite)) dual.set(rowDual);
    }
    return { status, primal, dual };
  }

  dispose(): void {
    this.model.dispose();
  }

  private statusOf(run: () => number): LpSolution['status'] {
    const { modelStatus } = this.highs.constants;
    try {
      const code = run();
      if (code === modelStatus.optimal) return 'optimal';
      if (code === modelStatus.infeasible) return 'infeasible';
      return code === modelStatus.interrupted ? 'stopped' : 'failed';
    } catch (error) {
      if (error instanceof this.highs.errors.HighsError) return 'failed';
      throw error;
    }
  }
}

export async function loadHighs(): Promise<Solver> {
  const silent = (): void => undefined;
  const highs = await highsLoader({ print: silent, printErr: silent });
  return { hasInteriorPoint: true, createModel: () => new HighsModel(highs) };
}
