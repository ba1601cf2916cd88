// The interior-point method for a formulation with penalised rows. Each such row is the missing
// half of an equality. An equality leaves no interior, so the row goes into the objective instead.
import type { Budget } from '../../../core/budget';
import { indices } from '../../../core/graph/subgraph';
import { solveGrowing } from '../../lp/interior-point/growing';
import type { CoveringForm } from '../../lp/interior-point/path-following';
import type { LpSolution } from '../../lp/model';
import { floatingPoint } from '../../separation/point';
import { activityOf } from '../families/formulation';
import { snap, type CuttingLoop } from './cutting-loop';

/** Each is tried in turn, until the penalised rows hold. The costs that matter are near 1. */
const PENALTIES = [0.25, 10];
const MAX_OPERATIONS = 2e9;

/** The loop's LP without its fixed columns and its penalised rows. */
class PenalisedForm {
  /** The row of the formulation that each row of the form is. */
  private kept: number[] = [];

  constructor(
    private readonly loop: CuttingLoop,
    private readonly objective: Float64Array,
    private readonly penalty: number,
  ) {}

  build(): CoveringForm {
    const { rows, columnCount, penalisedRows } = this.loop.formulation;
    const fixedAt = indices(columnCount).map((j) => this.fixedValue(j));
    const cost = new Float64Array(columnCount);
    cost.set(this.objective);
    const [starts, columns, values, rightSides]: number[][] = [[0], [], [], []];
    this.kept = [];
    rows.forEach((row, i) => {
      if (penalisedRows.has(i)) {
        row.indices.forEach((j, k) => (cost[j] -= this.penalty * row.values[k]));
        return;
      }
      let { rightSide } = row;
      row.indices.forEach((j, k) => (rightSide -= row.values[k] * (fixedAt[j] ?? 0)));
      // Fixed columns may satisfy a row whatever the others are.
      if (rightSide <= 0 && row.values.every((value) => value > 0)) return;
      row.indices.forEach((j, k) => {
        if (fixedAt[j] !== undefined) return;
        columns.push(j);
        values.push(row.values[k]);
      });
      starts.push(columns.length);
      rightSides.push(rightSide);
      this.kept.push(i);
    });
    return {
      cost: cost.map((c, j) => (fixedAt[j] === undefined ? c : 1)),
      matrix: {
        starts: Int32Array.from(starts),
        indices: Int32Array.from(columns),
        values: Float64Array.from(values),
      },
      rightSide: Float64Array.from(rightSides),
    };
  }

  /** A solution of the last form as one of the loop. A penalised row's dual is its penalty. */
  lift({ status, primal, dual }: LpSolution): LpSolution {
    const { rows, penalisedRows } = this.loop.formulation;
    const lifted = Float64Array.from(rows, (_, i) => (penalisedRows.has(i) ? this.penalty : 0));
    this.kept.forEach((i, k) => (lifted[i] = dual[k]));
    return {
      status,
      primal: primal.map(
        (value, j) => this.fixedValue(j) ?? (j < this.objective.length ? snap(value) : value),
      ),
      dual: lifted,
    };
  }

  private fixedValue(j: number): number | undefined {
    const { lower, upper } = this.loop.rangeOf(j);
    return lower === upper ? lower : undefined;
  }
}

/** Undefined if the formulation has no penalised rows, or if the method fails on it. */
export function optimiseWithPenalty(
  loop: CuttingLoop,
  objective: Float64Array,
  budget: Budget,
  onRound: (solution: LpSolution) => void,
): LpSolution | undefined {
  const { rows, penalisedRows } = loop.formulation;
  if (penalisedRows.size === 0) return undefined;
  for (const penalty of PENALTIES) {
    const form = new PenalisedForm(loop, objective, penalty);
    const grow = (iterate: LpSolution): CoveringForm | undefined => {
      const solution = form.lift(iterate);
      onRound(solution);
      const point = floatingPoint(solution.primal);
      if (!loop.separate(point, budget)) return undefined;
      loop.anticipate(point, budget);
      return form.build();
    };
    const last = solveGrowing(form.build(), grow, MAX_OPERATIONS, budget);
    if (!last) return undefined;
    const solution = form.lift(last);
    const holds = (i: number): boolean =>
      activityOf(rows[i], solution.primal) >= rows[i].rightSide - 1e-8;
    if (solution.status !== 'optimal' || [...penalisedRows].every(holds)) return solution;
  }
  return undefined;
}
