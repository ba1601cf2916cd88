// Whether a point of a relaxation is an extreme point of it, within the unit cube.
// Take a direction that keeps every known tight row tight, and step a little each way. If both
// steps stay inside, x lies between them. If not, the oracle names one more tight row.
import Fraction from 'fraction.js';
import type { Relaxation } from '../../../catalogue/relaxations';
import { indices } from '../../../core/graph/subgraph';
import { ONE, ZERO } from '../../../core/numbers/rational';
import { leftSideAt, membership, type Inequality } from '../../separation/membership';
import { largestExactUnit } from '../../separation/point';
import { reject } from '../rows';
import type { Examination } from './examination';
import { oracleBudget, OUT_OF_TIME } from './point';

/** The work grows with the cube of the number of coordinates strictly between 0 and 1. */
const MAX_FRACTIONAL_COORDINATES = 300;
const STEP_DIVISOR = 16n;

/** One entry for each vertex. */
type Direction = readonly Fraction[];

/** A basis of the directions of `basis` that also keep `row` tight. One of them must not. */
function keepingTight(basis: readonly Direction[], row: Inequality): Direction[] {
  const slopes = basis.map((direction) => leftSideAt(row, direction));
  const pivot = slopes.findIndex((slope) => slope.n !== 0n);
  return basis.flatMap((direction, i) => {
    if (i === pivot) return [];
    if (slopes[i].n === 0n) return [direction];
    const factor = slopes[i].div(slopes[pivot]);
    const subtracted = basis[pivot];
    return [direction.map((d, u) => (subtracted[u].n ? d.sub(subtracted[u].mul(factor)) : d))];
  });
}

/**
 * x must be inside the relaxation. Returns nothing if it is an extreme point, and the reason if
 * that stays open. Throws a `Rejection` if it is not one.
 */
export function checkExtremePoint(
  examination: Examination,
  { name, families }: Relaxation,
  x: readonly Fraction[],
): string | undefined {
  const { instance, problem } = examination;
  const budget = oracleBudget(examination.budget);
  const fractional = indices(instance.n).filter((u) => x[u].d > 1n);
  if (fractional.length > MAX_FRACTIONAL_COORDINATES)
    return `it has over ${MAX_FRACTIONAL_COORDINATES} fractional coordinates`;
  const finest = BigInt(largestExactUnit(instance));
  let divisor = STEP_DIVISOR;

  /** A tight row that the shortest step violates. */
  function obstacle(direction: Direction, sign: bigint): Inequality | 'inside' | 'unknown' {
    const longest = direction.reduce((most, d) => (d.abs().gt(most) ? d.abs() : most), ZERO);
    for (; divisor < finest && !budget.shouldStop(); divisor *= STEP_DIVISOR) {
      const step = new Fraction(sign, divisor).div(longest);
      const moved = x.map((value, u) =>
        direction[u].n ? value.add(direction[u].mul(step)) : value,
      );
      if (fractional.some((u) => moved[u].lt(0) || moved[u].gt(1))) continue;
      const outcome = membership(instance, problem, families, moved, budget);
      if (typeof outcome === 'string' || leftSideAt(outcome, x).equals(outcome.rightSide))
        return outcome;
    }
    return 'unknown';
  }

  let basis: Direction[] = fractional.map((free) => x.map((_, u) => (u === free ? ONE : ZERO)));
  while (basis.length > 0) {
    const down = obstacle(basis[0], -1n);
    const found = typeof down === 'string' ? obstacle(basis[0], 1n) : down;
    if (down === 'inside' && found === 'inside')
      reject(`x is not an extreme point: it lies between two other points of ${name}.`);
    if (typeof found === 'string')
      return budget.shouldStop()
        ? OUT_OF_TIME
        : 'the test needs more digits than the oracles can hold';
    basis = keepingTight(basis, found);
  }
  return undefined;
}
