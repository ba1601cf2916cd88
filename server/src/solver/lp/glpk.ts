import loadGlpkModule, { type GLPK, type LP } from 'glpk.js/node';
import type { Budget } from '../../core/budget';
import type { Bounds, Column, LinearRow, LpModel, LpSolution, Solver } from './model';

interface Term {
  name: string;
  coef: number;
}

/** GLPK counts its limit in milliseconds, in 32 bits. */
const MAX_SOLVE_SECONDS = 2_000_000;

/** glpk.js keeps no model, so this one is kept here and solved from scratch each time. */
class GlpkModel implements LpModel {
  private readonly columns: { cost: number; bounds: Bounds }[] = [];
  private rows: { terms: Term[]; bounds: Bounds }[] = [];

  constructor(private readonly glpk: GLPK) {}

  addColumns(columns: readonly Column[]): void {
    for (const column of columns) {
      const { indices = [], values = [] } = column.entries ?? {};
      for (let i = 0; i < indices.length; i++) {
        this.rows[indices[i]].terms.push({ name: `c${this.columns.length}`, coef: values[i] });
      }
      this.columns.push({ cost: column.cost, bounds: column });
    }
  }

  addRows(rows: readonly LinearRow[]): void {
    for (const row of rows) {
      const terms = Array.from(row.indices, (j, i) => ({ name: `c${j}`, coef: row.values[i] }));
      this.rows.push({ terms, bounds: row });
    }
  }

  deleteRows(rows: readonly number[]): void {
    const deleted = new Set(rows);
    this.rows = this.rows.filter((_, i) => !deleted.has(i));
  }

  setCosts(costs: Float64Array): void {
    this.columns.forEach((column, j) => (column.cost = costs[j]));
  }

  setColumnBounds(columns: readonly number[], bounds: readonly Bounds[]): void {
    columns.forEach((j, i) => (this.columns[j].bounds = bounds[i]));
  }

  setRowBounds(rows: readonly number[], bounds: readonly Bounds[]): void {
    rows.forEach((row, i) => (this.rows[row].bounds = bounds[i]));
  }

  solve(budget: Budget): LpSolution {
    const { glpk } = this;
    const primal = new Float64Array(this.columns.length);
    const dual = new Float64Array(this.rows.length);
    if (this.columns.length === 0) return { status: 'optimal', primal, dual };
    const tmlim = Math.min(MAX_SOLVE_SECONDS, budget.secondsLeft() + 0.002);
    const { result } = glpk.solve(this.problem(), {
      msglev: glpk.GLP_MSG_OFF,
      presol: false,
      tmlim,
    });
    if (result.status === glpk.GLP_NOFEAS) return { status: 'infeasible', primal, dual };
    if (result.status !== glpk.GLP_OPT) {
      return { status: budget.shouldStop() ? 'stopped' : 'failed', primal, dual };
    }
    return {
      status: 'optimal',
      primal: primal.map((_, j) => result.vars[`c${j}`]),
      dual: dual.map((_, i) => result.dual?.[`r${i}`] ?? 0),
    };
  }

  dispose(): void {
    this.rows = [];
  }

  private problem(): LP {
    const vars = this.columns.map(({ cost }, j) => ({ name: `c${j}`, coef: cost }));
    return {
      name: 'relaxation',
      objective: { direction: this.glpk.GLP_MIN, name: 'cost', vars },
      subjectTo: this.rows.map(({ terms, bounds }, i) => ({
        name: `r${i}`,
        vars: terms,
        bnds: this.range(bounds),
      })),
      bounds: this.columns.map(({ bounds }, j) => ({ name: `c${j}`, ...this.range(bounds) })),
    };
  }

  private range({ lower, upper }: Bounds): { type: number; lb: number; ub: number } {
    const { GLP_FX, GLP_DB, GLP_LO, GLP_UP, GLP_FR } = this.glpk;
    if (lower === -Infinity) {
      return upper === Infinity
        ? { type: GLP_FR, lb: 0, ub: 0 }
        : { type: GLP_UP, lb: 0, ub: upper };
    }
    if (upper === Infinity) return { type: GLP_LO, lb: lower, ub: 0 };
    return { type: lower === upper ? GLP_FX : GLP_DB, lb: lower, ub: upper };
  }
}

export async function loadGlpk(): Promise<Solver> {
  const glpk = await loadGlpkModule();
  return { hasInteriorPoint: false, createModel: () => new GlpkModel(glpk) };
}
