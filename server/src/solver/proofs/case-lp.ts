// The LP of one part. The costs may have any number of digits, and the solver sees only doubles.
import type { Budget } from '../../core/budget';
import { CutModel, type NodeSolution } from './cut-model';
import { FREE, TAKEN } from '../exact/engines/decisions';
import type { Solver } from '../lp/model';
import type { FloatingDual } from './duals';
import type { Row } from './rows';

/** The LP gets a new unit once every free vertex costs this many times less than the old one. */
const MAX_SPREAD = 1000n;
const QUOTIENT_BITS = 128;

export interface CaseSolution extends NodeSolution {
  readonly dual: FloatingDual;
}

export class CaseLp {
  private readonly model: CutModel;
  /** The cost that the LP sees as 1. It sees a higher one as 0: that vertex is decided. */
  private unit = 0n;
  /** The cost of the taken vertices that the LP sees as 0. */
  private unseen = 0n;

  constructor(
    solver: Solver,
    private readonly costs: readonly bigint[],
  ) {
    this.model = new CutModel(solver, new Float64Array(costs.length).fill(1));
  }

  get rows(): Row[] {
    return this.model.cuts as Row[];
  }

  /** One unit of cost, as the LP sees it. */
  get step(): number {
    return this.scaled(1n);
  }

  /** A set's cost, as the LP of the current case sees it. */
  valueOf(cost: bigint): number {
    return this.scaled(cost - this.unseen);
  }

  /** The least cost that the LP of the current case sees as `value` or more. */
  costAbove(value: number): bigint {
    const bits = BigInt(QUOTIENT_BITS);
    const product = BigInt(Math.floor(Math.max(0, value) * 2 ** QUOTIENT_BITS)) * this.unit;
    return this.unseen - (-product >> bits);
  }

  /** Moves to another case. */
  enter(decisions: Uint8Array): void {
    const { costs } = this;
    const highest = costs.reduce(
      (most, c, v) => (decisions[v] === FREE && c > most ? c : most),
      1n,
    );
    if (highest > this.unit || highest * MAX_SPREAD < this.unit) {
      this.unit = highest;
      this.model.setCosts(Float64Array.from(costs, (c) => (c > highest ? 0 : this.scaled(c))));
    }
    const isUnseen = (v: number): boolean => decisions[v] === TAKEN && costs[v] > this.unit;
    this.unseen = costs.reduce((sum, cost, v) => (isUnseen(v) ? sum + cost : sum), 0n);
    this.model.restrict(decisions);
  }

  /** Adds the best of the rows that x violates. False if there is none. */
  tighten(rows: readonly Row[], x: Float64Array): boolean {
    return this.model.tighten(rows, x);
  }

  solve(budget: Budget): CaseSolution {
    const solution = this.model.solve(budget);
    const rows = this.rows.filter((_, i) => solution.prices[i] > 0);
    const prices = Array.from(solution.prices).filter((price) => price > 0);
    return { ...solution, dual: { rows, prices, unit: this.unit } };
  }

  dispose(): void {
    this.model.dispose();
  }

  private scaled(cost: bigint): number {
    return Number((cost << BigInt(QUOTIENT_BITS)) / this.unit) / 2 ** QUOTIENT_BITS;
  }
}
