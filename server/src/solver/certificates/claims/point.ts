// The point x of an LP's result: reading it, its cost, and whether it satisfies every row.
import Fraction from 'fraction.js';
import { needsLpToTest, type Relaxation } from '../../../catalogue/relaxations';
import { within, type Budget } from '../../../core/budget';
import type { Instance } from '../../../core/graph/instance';
import { fromNumber, lcm, rationalParts } from '../../../core/numbers/rational';
import { membership, type Inequality } from '../../separation/membership';
import { fieldsOf, listOf, quote } from '../read';
import { ensure, reject, Rejection } from '../rows';
import { ensureSummable, statedNumber, type Examination, type StatedNumber } from './examination';
import { hasLabels } from './labelling';

/** Some oracles take exponential time, so they get this long if the user sets no limit. */
const ORACLE_SECONDS = 60;

export const OUT_OF_TIME = 'time ran out, and --time-limit can give more';

export interface StatedPoint {
  readonly coordinates: readonly StatedNumber[];
  readonly fractions: readonly Fraction[];
  /** Whether every coordinate has an exact form. */
  readonly isExact: boolean;
}

/** Checks that x lies in the unit cube, and is 0 wherever the cost is `inf`. */
export function readPoint({ instance, result, reader }: Examination): StatedPoint {
  const entries = listOf(result.x, '"x"').map((entry) => fieldsOf(entry, 'An entry of "x"'));
  const vertices = reader.vertices(
    entries.map(({ vertex }) => vertex),
    '"x"',
  );
  ensure(vertices.length === instance.n, '"x" does not list every vertex.');
  const coordinates = new Array<StatedNumber>(instance.n);
  vertices.forEach((u, i) => {
    try {
      const stated = statedNumber(entries[i], 'value', 'exact');
      const { n, d } = stated.fraction;
      ensure(n <= d, 'It is above 1.');
      ensure(n === 0n || instance.cost[u] !== Infinity, 'It is above 0, but the cost is inf.');
      coordinates[u] = stated;
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      reject(`The coordinate of ${quote(instance.names[u])} in "x" is not valid. ${error.message}`);
    }
  });
  const fractions = coordinates.map(({ fraction }) => fraction);
  ensureSummable(coordinates, 'x');
  return { coordinates, fractions, isExact: coordinates.every(({ isExact }) => isExact) };
}

/** The exact cost of a point that is 0 at every undeletable vertex. */
export function costAt({ exactCost }: Instance, x: readonly Fraction[]): Fraction {
  let [sum, denominator] = [0n, 1n];
  x.forEach(({ n, d }, u) => {
    if (n === 0n) return;
    const [top, bottom] = rationalParts(exactCost[u]);
    const common = lcm(denominator, d * bottom);
    sum = sum * (common / denominator) + n * top * (common / (d * bottom));
    denominator = common;
  });
  return new Fraction(sum, denominator);
}

const GRID = 2 ** 30;

export function isOnGrid({ coordinates }: StatedPoint): boolean {
  return coordinates.every(({ value }) => Number.isInteger(value * GRID));
}

/** A point above x by about `share`, on a grid that the oracles can test exactly. */
export function nudgedUp({ coordinates }: StatedPoint, share: number): Fraction[] {
  return coordinates.map(({ value }) =>
    fromNumber(Math.min(1, Math.ceil(value * (1 + share) * GRID) / GRID)),
  );
}

/**
 * A point a little of the way from x to 1 at every deletable vertex, which adds about `share` to
 * its cost. That leaves room in the labelling rows at x_u = 0 too, where `nudgedUp` leaves none.
 */
export function movedTowardsOne(
  { cost }: Instance,
  { coordinates }: StatedPoint,
  share: number,
): Fraction[] {
  let [paid, whole] = [0, 0];
  coordinates.forEach(({ value }, u) => {
    if (cost[u] === Infinity) return;
    paid += value * cost[u];
    whole += cost[u];
  });
  const step = paid > 0 ? (share * paid) / whole : 0;
  return coordinates.map(({ value }, u) =>
    fromNumber(cost[u] === Infinity ? 0 : Math.min(1, value + step * (1 - value))),
  );
}

export function oracleBudget(budget: Budget): Budget {
  return budget.secondsLeft() === Infinity ? within(ORACLE_SECONDS, budget) : budget;
}

/** Inside the relaxation, outside it by a row, or undecided for a reason. */
export type Placement = 'inside' | { violated: Inequality } | { undecided: string };

export function placementOf(
  examination: Examination,
  relaxation: Relaxation,
  x: readonly Fraction[],
): Placement {
  const { instance, problem, result } = examination;
  const budget = oracleBudget(examination.budget);
  const needsLabels = needsLpToTest(relaxation);
  const families = relaxation.families.filter((family) => !needsLabels || family !== 'labelling');
  const outcome = membership(instance, problem, families, x, budget);
  if (typeof outcome !== 'string') return { violated: outcome };
  if (outcome === 'unknown')
    return {
      undecided: budget.shouldStop()
        ? OUT_OF_TIME
        : 'x has more digits than the exact test can hold',
    };
  if (!needsLabels) return 'inside';
  if (result.z === undefined)
    return { undecided: 'the result has no labels "z", and finding them needs a solver' };
  return hasLabels(examination, x) ? 'inside' : { undecided: 'its labels are not precise enough' };
}
