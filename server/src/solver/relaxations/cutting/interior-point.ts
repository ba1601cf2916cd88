import type { Budget } from '../../../core/budget';
import { solveByInteriorPoint, type CoveringForm } from '../../lp/interior-point/path-following';
import type { LpSolution } from '../../lp/model';
import { floatingPoint } from '../../separation/point';
import { snap, type CuttingLoop } from './cutting-loop';

/** Each round starts from nothing, so it pays to add the rows that nearly cut the point off too. */
const NEARLY = 1.15;

/** The rows so far, which must all be inequalities. An undeletable vertex's column is left empty. */
function coveringForm({ formulation }: CuttingLoop, objective: Float64Array): CoveringForm {
  const { rows, columnCount, graph } = formulation;
  const isFixed = (j: number): boolean => j < graph.n && graph.cost[j] === Infinity;
  const starts = new Int32Array(rows.length + 1);
  const indices = new Int32Array(rows.reduce((sum, row) => sum + row.indices.length, 0));
  const values = new Float64Array(indices.length);
  let at = 0;
  rows.forEach((row, i) => {
    row.indices.forEach((j, k) => {
      if (isFixed(j)) return;
      indices[at] = j;
      values[at++] = row.values[k];
    });
    starts[i + 1] = at;
  });
  const cost = new Float64Array(columnCount);
  cost.set(objective.map((c, j) => (isFixed(j) ? 1 : c)));
  return {
    cost,
    matrix: { starts, indices, values },
    rightSide: Float64Array.from(rows, (row) => row.rightSide),
  };
}

/**
 * The cutting loop at the middle of the optimal face. On a large degenerate LP a vertex wanders from
 * one violated cycle to the next, while an interior point satisfies nearly all of them at once.
 * Undefined if the graph does not suit the method; the rows that it added stay.
 */
export function optimiseByInteriorPoint(
  loop: CuttingLoop,
  objective: Float64Array,
  budget: Budget,
  onRound: (solution: LpSolution) => void,
): LpSolution | undefined {
  const { rows } = loop.formulation;
  const separate = (primal: Float64Array): boolean => {
    const point = floatingPoint(primal.map(snap));
    if (!loop.separate(point, budget)) return false;
    loop.separate({ ...point, one: NEARLY }, budget);
    return true;
  };
  for (;;) {
    const before = rows.length;
    const raw = solveByInteriorPoint(coveringForm(loop, objective), budget, separate);
    if (!raw) return undefined;
    const solution = {
      ...raw,
      primal: raw.primal.map(snap),
      dual: raw.dual.map((y) => (y < 1e-11 ? 0 : y)),
    };
    onRound(solution);
    if (solution.status === 'optimal') separate(solution.primal);
    if (budget.shouldStop()) return { ...solution, status: 'stopped' };
    if (rows.length === before) return solution;
  }
}
