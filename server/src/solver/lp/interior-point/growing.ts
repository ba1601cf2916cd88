// The interior-point method for an LP whose rounds are too costly to start from nothing.
import type { Budget } from '../../../core/budget';
import type { LpSolution } from '../model';
import { NewtonSystem } from './newton-system';
import { PathFollowing, type CoveringForm } from './path-following';

const MAX_ITERATIONS = 400;
const FEASIBLE = 1e-9;
const OPTIMAL = 1e-9;
/** At this gap the point shows which rows are missing, and is still central enough to take them. */
const ROUGH = 2e-3;
/** The LP has many blocks, and a few rows and columns that join them all. */
const MAX_HUBS = 400;
const DAMPING = 0.95;
const MAX_CENTRING = 0.1;
const MAX_CORRECTIONS = 3;
/** A product counts as central within this factor of the target. */
const SPREAD = 10;

interface Snapshot {
  readonly unknowns: Float64Array;
  readonly complements: Float64Array;
}

/** Adds Gondzio's centrality corrections, which nearly halve the steps on a degenerate LP. */
class CorrectedPath extends PathFollowing {
  constructor(form: CoveringForm, system: NewtonSystem, start?: Snapshot) {
    super(form, system);
    const { unknowns, complements } = this;
    // Such an LP spreads a sum of 1 over many columns, so its values are small.
    unknowns.fill(0.02, 0, this.columns).fill(0.01, this.columns);
    complements.fill(0.05, 0, this.columns).fill(0.1, this.columns);
    if (!start) return;
    const known = start.unknowns.length;
    unknowns.set(start.unknowns);
    complements.set(start.complements);
    const mean = start.unknowns.reduce((sum, value, k) => sum + value * complements[k], 0) / known;
    this.measure();
    for (let k = known; k < this.size; k++) {
      const surplus = this.residuals[k] + complements[k];
      complements[k] = Math.max(Math.abs(surplus), Math.sqrt(mean));
      unknowns[k] = mean / complements[k];
    }
  }

  snapshot(): Snapshot {
    return { unknowns: this.unknowns.slice(), complements: this.complements.slice() };
  }

  protected override centringShare(predictedShare: number): number {
    return Math.min(MAX_CENTRING, super.centringShare(predictedShare));
  }

  protected override correctedDirection(centring: number): [primal: number, dual: number] {
    const { unknowns, complements, unknownSteps, complementSteps, targets, columns, size } = this;
    let lengths = this.direction(DAMPING);
    for (let round = 0; round < MAX_CORRECTIONS && Math.min(...lengths) < 0.9; round++) {
      const [primal, dual] = lengths.map((length) => Math.min(1, 1.5 * length + 0.15));
      const before = [unknownSteps.slice(), complementSteps.slice()];
      const [least, most] = [centring / SPREAD, centring * SPREAD];
      for (let k = 0; k < size; k++) {
        const product =
          (unknowns[k] + (k < columns ? primal : dual) * unknownSteps[k]) *
          (complements[k] + (k < columns ? dual : primal) * complementSteps[k]);
        if (product < least) targets[k] += least - product;
        else if (product > most) targets[k] -= Math.min(most, product - most);
      }
      const longer = this.direction(DAMPING);
      if (longer[0] + longer[1] < lengths[0] + lengths[1] + 0.01) {
        unknownSteps.set(before[0]);
        complementSteps.set(before[1]);
        break;
      }
      lengths = longer;
    }
    return lengths;
  }
}

/**
 * `grow` sees a rough optimum and then the final one, and may return the form with more rows or
 * columns at its end. With new rows only, the method goes on from the rough optimum.
 * Undefined if it does not converge, or if a factorisation takes over `mostOperations`.
 */
export function solveGrowing(
  first: CoveringForm,
  grow: (iterate: LpSolution) => CoveringForm | undefined,
  mostOperations: number,
  budget: Budget,
): LpSolution | undefined {
  let iterations = 0;
  let rough: Snapshot | undefined;
  for (let form = first; ;) {
    const columns = form.cost.length;
    const system = NewtonSystem.of(form.matrix, columns, mostOperations, MAX_HUBS);
    if (!system) return undefined;
    const path: CorrectedPath = new CorrectedPath(form, system, rough);
    const [primal, dual] = [path.unknowns.subarray(0, columns), path.unknowns.subarray(columns)];
    let larger: CoveringForm | undefined;
    rough = undefined;
    while (!larger) {
      const { infeasibility, gap } = path.measure();
      if (Number.isNaN(gap) || iterations++ > MAX_ITERATIONS) return undefined;
      if (budget.shouldStop()) return { status: 'stopped', primal, dual };
      if (infeasibility <= FEASIBLE && gap <= OPTIMAL) {
        larger = grow({ status: 'optimal', primal, dual });
        if (!larger) return { status: budget.shouldStop() ? 'stopped' : 'optimal', primal, dual };
      } else if (!rough && infeasibility <= ROUGH && gap <= ROUGH) {
        rough = path.snapshot();
        // Only the first rough optimum is asked: the later ones are next to it.
        if (form === first) larger = grow({ status: 'stopped', primal, dual });
      } else {
        path.step();
      }
    }
    if (larger.cost.length > columns) rough = undefined;
    form = larger;
  }
}
