import type { Budget } from '../../../core/budget';
import type { LpSolution } from '../model';
import { NewtonSystem } from './newton-system';
import type { SparseMatrix } from './ordering';

/** Minimise cost·z subject to matrix·z ≥ rightSide and z ≥ 0. The matrix is by rows. */
export interface CoveringForm {
  readonly cost: Float64Array;
  readonly matrix: SparseMatrix;
  readonly rightSide: Float64Array;
}

const MAX_ITERATIONS = 80;
const FEASIBLE = 1e-9;
const OPTIMAL = 1e-9;
/** How much of the way to the boundary a step goes. */
const DAMPING = 0.995;

function longestStep(values: Float64Array, change: Float64Array, from: number, to: number): number {
  let rate = 1e-3;
  for (let k = from; k < to; k++) if (-change[k] > rate * values[k]) rate = -change[k] / values[k];
  return 1 / rate;
}

/**
 * Mehrotra's predictor-corrector method. `unknowns` holds the columns z and then the row duals y.
 * `complements` holds what is complementary to each: the reduced costs, and then the rows' slacks.
 */
export class PathFollowing {
  readonly unknowns: Float64Array;
  protected readonly complements: Float64Array;
  protected readonly unknownSteps: Float64Array;
  protected readonly complementSteps: Float64Array;
  /** c − Aᵀy − reduced cost for a column, and Az − b − slack for a row. */
  protected readonly residuals: Float64Array;
  /** What each product of an unknown and its complement should change by. */
  protected readonly targets: Float64Array;
  protected readonly columns: number;
  protected readonly size: number;

  constructor(
    private readonly form: CoveringForm,
    private readonly system: NewtonSystem,
  ) {
    this.columns = form.cost.length;
    this.size = this.columns + form.rightSide.length;
    const vector = (): Float64Array => new Float64Array(this.size);
    this.unknowns = vector().fill(0.3, 0, this.columns).fill(0.1, this.columns);
    this.complements = vector().fill(0.3, 0, this.columns).fill(1, this.columns);
    [this.unknownSteps, this.complementSteps, this.residuals, this.targets] = [
      vector(),
      vector(),
      vector(),
      vector(),
    ];
  }

  /** Updates the residuals, and says how far the point is from feasible and from optimal. */
  measure(): { infeasibility: number; gap: number } {
    const { cost, rightSide } = this.form;
    const { starts, indices, values } = this.form.matrix;
    const { unknowns, complements, residuals, columns } = this;
    let [primalValue, dualValue, infeasibility, overload] = [0, 0, 0, 0];
    for (let j = 0; j < columns; j++) {
      residuals[j] = cost[j] - complements[j];
      primalValue += cost[j] * unknowns[j];
    }
    for (let i = 0; i < rightSide.length; i++) {
      const y = unknowns[columns + i];
      let surplus = -rightSide[i];
      for (let at = starts[i]; at < starts[i + 1]; at++) {
        surplus += values[at] * unknowns[indices[at]];
        residuals[indices[at]] -= values[at] * y;
      }
      residuals[columns + i] = surplus - complements[columns + i];
      infeasibility = Math.max(infeasibility, -surplus);
      dualValue += rightSide[i] * y;
    }
    for (let j = 0; j < columns; j++) overload += Math.max(0, -(residuals[j] + complements[j]));
    return {
      infeasibility,
      gap: (Math.abs(primalValue - dualValue) + overload) / (1 + Math.abs(primalValue)),
    };
  }

  step(): void {
    const { unknowns, complements, unknownSteps, complementSteps, targets, size } = this;
    let products = 0;
    for (let k = 0; k < size; k++) targets[k] = complements[k] / unknowns[k];
    this.system.factorise(targets);
    for (let k = 0; k < size; k++) {
      targets[k] = -unknowns[k] * complements[k];
      products -= targets[k];
    }
    const predicted = this.productsAfter(this.direction(1));
    const centring = (this.centringShare(predicted / products) * products) / size;
    for (let k = 0; k < size; k++) targets[k] += centring - unknownSteps[k] * complementSteps[k];
    const [primal, dual] = this.correctedDirection?.(centring) ?? this.direction(DAMPING);
    for (let k = 0; k < size; k++) {
      unknowns[k] += (k < this.columns ? primal : dual) * unknownSteps[k];
      complements[k] += (k < this.columns ? dual : primal) * complementSteps[k];
    }
  }

  /** How much of the mean product to aim for, given the share that a full step would leave. */
  protected centringShare(predictedShare: number): number {
    return predictedShare ** 3;
  }

  /** A better direction than Mehrotra's, for a method that can afford more solves. */
  protected correctedDirection?(centring: number): [primal: number, dual: number];

  /** Solves for the steps that meet `targets`, and returns how far the primal and the dual can go. */
  protected direction(damping: number): [primal: number, dual: number] {
    const {
      unknowns,
      complements,
      unknownSteps,
      complementSteps,
      residuals,
      targets,
      columns,
      size,
    } = this;
    for (let k = 0; k < size; k++) {
      unknownSteps[k] = (k < columns ? 1 : -1) * (residuals[k] - targets[k] / unknowns[k]);
    }
    this.system.solve(unknownSteps);
    for (let k = 0; k < size; k++)
      complementSteps[k] = (targets[k] - complements[k] * unknownSteps[k]) / unknowns[k];
    const primal = Math.min(
      longestStep(unknowns, unknownSteps, 0, columns),
      longestStep(complements, complementSteps, columns, size),
    );
    const dual = Math.min(
      longestStep(complements, complementSteps, 0, columns),
      longestStep(unknowns, unknownSteps, columns, size),
    );
    return [Math.min(1, damping * primal), Math.min(1, damping * dual)];
  }

  private productsAfter([primal, dual]: readonly [number, number]): number {
    const { unknowns, complements, unknownSteps, complementSteps, columns, size } = this;
    let sum = 0;
    for (let k = 0; k < size; k++) {
      sum +=
        (unknowns[k] + (k < columns ? primal : dual) * unknownSteps[k]) *
        (complements[k] + (k < columns ? dual : primal) * complementSteps[k]);
    }
    return sum;
  }
}

/** Past this many operations for each row, HiGHS's iterative method beats a direct factorisation. */
const OPERATIONS_PER_ROW = 2500;

/**
 * An optimum near the middle of the optimal face. Graphs from applications have small separators, so
 * a sparse factorisation is many times faster there than the solvers we bundle. Undefined on other
 * graphs. `isEnough` may end the solve at a rough optimum.
 */
export function solveByInteriorPoint(
  form: CoveringForm,
  budget: Budget,
  isEnough?: (primal: Float64Array) => boolean,
): LpSolution | undefined {
  const columns = form.cost.length;
  const system = NewtonSystem.of(form.matrix, columns, OPERATIONS_PER_ROW * form.rightSide.length);
  if (!system) return undefined;
  const path = new PathFollowing(form, system);
  const [primal, dual] = [path.unknowns.subarray(0, columns), path.unknowns.subarray(columns)];
  let roughness = 1e-3;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const { infeasibility, gap } = path.measure();
    if (Number.isNaN(gap)) return undefined;
    if (infeasibility <= FEASIBLE && gap <= OPTIMAL) return { status: 'optimal', primal, dual };
    if (budget.shouldStop()) return { status: 'stopped', primal, dual };
    if (infeasibility <= FEASIBLE && gap <= roughness) {
      if (isEnough?.(primal)) return { status: 'stopped', primal, dual };
      roughness = gap / 100;
    }
    path.step();
  }
  return undefined;
}
