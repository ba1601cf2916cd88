import type Fraction from 'fraction.js';
import { findRelaxation, needsLpToTest, type Relaxation } from '../../catalogue/relaxations';
import { FAMILY_OF_ROW } from '../../catalogue/rows';
import { formatValue } from '../../core/numbers/format';
import { exactly, fromNumber, parseRational, toNumber, ZERO } from '../../core/numbers/rational';
import { membership } from '../separation/membership';
import { showBound, statedNumber, type Examination } from './claims';
import { fieldsOf, listOf } from './read';
import { ensure } from './rows';

/** How far a value that is not exact may be from its certified bound, relatively. */
const TOLERANCE = 1e-6;

function checkKinds(
  { kinds, proved, result }: Examination,
  { name, families, startsFrom = [], implies = [] }: Relaxation,
): void {
  const allowed = result.status === 'stopped' ? [...startsFrom, ...implies] : startsFrom;
  const borrowed = [...new Set([...kinds].map((kind) => FAMILY_OF_ROW[kind]))].filter(
    (family) => !families.includes(family),
  );
  for (const family of borrowed)
    ensure(
      allowed.includes(family),
      `The certificate has ${family} rows, which are not rows of ${name}.`,
    );
  if (borrowed.length > 0)
    proved.push(
      `Its ${borrowed.join(' and ')} rows follow from the rows of ${name}, and the others are its own.`,
    );
}

/** Each coordinate as stated, and exactly if all are. */
function readPoint({ instance, result, reader }: Examination): {
  values: number[];
  exact?: Fraction[];
} {
  const entries = listOf(result.x, '"x"').map((entry) => fieldsOf(entry, 'An entry of "x"'));
  const vertices = reader.vertices(
    entries.map(({ vertex }) => vertex),
    '"x"',
  );
  ensure(vertices.length === instance.n, '"x" does not list every vertex.');
  const values = new Array<number>(instance.n);
  const exact = new Array<Fraction | undefined>(instance.n);
  vertices.forEach((u, i) => {
    const stated = statedNumber(entries[i], 'value', 'exact');
    values[u] = stated.value;
    exact[u] = stated.exact;
  });
  ensure(
    values.every((x, u) => x <= 1 && (x === 0 || instance.cost[u] !== Infinity)),
    '"x" has a coordinate above 1, or above 0 at an undeletable vertex.',
  );
  if (result.maxX !== undefined) {
    const largest = statedNumber(result, 'maxX', 'exactMaxX').value;
    ensure(
      largest === values.reduce((most, x) => Math.max(most, x), 0),
      '"maxX" is not the largest coordinate of x.',
    );
  }
  return { values, exact: exact.every((x) => x !== undefined) ? exact : undefined };
}

function costAt({ instance }: Examination, x: readonly Fraction[]): Fraction {
  return x.reduce(
    (sum, value, u) =>
      value.n === 0n ? sum : sum.add(value.mul(parseRational(instance.exactCost[u]))),
    ZERO,
  );
}

/** True if x is proved to be in the relaxation, and false if that stays open. */
function isInside(
  { instance, problem, budget }: Examination,
  { name, families }: Relaxation,
  x: readonly Fraction[],
): boolean {
  const outcome = membership(instance, problem, families, x, budget);
  ensure(
    typeof outcome === 'string',
    `x is not in ${name}: it violates a row (${typeof outcome === 'string' ? '' : outcome.title}).`,
  );
  return outcome === 'inside';
}

/** A point just above a floating-point x, on a grid that the oracles can test exactly. */
function nudgedUp(values: readonly number[]): Fraction[] {
  const grid = 2 ** 30;
  return values.map((x) =>
    fromNumber(Math.min(1, Math.ceil(x * (1 + TOLERANCE / 4) * grid) / grid)),
  );
}

/** Checks what a result of `lp` says, given the value of its dual. */
export function verifyLp(examination: Examination): void {
  const { instance, problem, result, bound, proved, notProved } = examination;
  const relaxation =
    typeof result.relaxation === 'string' ? findRelaxation(problem, result.relaxation) : undefined;
  ensure(
    relaxation !== undefined,
    `${JSON.stringify(result.relaxation)} is not a relaxation of ${problem}.`,
  );
  const { name } = relaxation;
  checkKinds(examination, relaxation);
  const { value, exact } = statedNumber(result, 'value', 'exact');
  const point = readPoint(examination);
  const tooHigh = `The value ${exact?.toFraction() ?? value} does not follow: the dual proves ${showBound(bound)}.`;
  const lowerBound = `The value of ${name} is at least ${showBound(bound)}, and so is the cost of every feasible set.`;
  ensure(
    Math.abs(value - toNumber(bound)) <= TOLERANCE * value ||
      (result.status === 'stopped' && value === 0),
    tooHigh,
  );
  if (result.status === 'stopped') {
    ensure(!exact && fromNumber(value).lte(bound), tooHigh);
    proved.push(lowerBound);
    notProved.push(`The value of ${name} itself, or anything about x: the solve was stopped.`);
    return;
  }
  ensure(result.status === 'optimal', `${JSON.stringify(result.status)} is not a status of an LP.`);
  const reason = needsLpToTest(relaxation)
    ? 'finding its labels needs a solver'
    : 'the exact test could not decide it';
  const open = `That x is in ${name}, and so that the value is no higher: ${reason}.`;
  if (exact) {
    ensure(exact.equals(bound), tooHigh);
    ensure(
      point.exact !== undefined && costAt(examination, point.exact).equals(exact),
      'The value is not the exact cost of x.',
    );
    proved.push(lowerBound);
    if (isInside(examination, relaxation, point.exact))
      proved.push(
        `x is in ${name} and meets that bound, so the value is exactly ${formatValue(exactly(exact))}.`,
      );
    else notProved.push(open);
  } else {
    const cost = point.values.reduce(
      (sum, x, u) => (x === 0 ? sum : sum + x * instance.cost[u]),
      0,
    );
    ensure(
      !point.exact?.length && Math.abs(cost - value) <= 1e-10 * value,
      `The value ${value} is not the cost of x, which is ${cost}.`,
    );
    proved.push(lowerBound);
    const nearby = nudgedUp(point.values);
    const close = toNumber(costAt(examination, nearby)) <= toNumber(bound) * (1 + TOLERANCE);
    if (isInside(examination, relaxation, nearby) && close)
      proved.push(
        `A point next to x is in ${name}, so the value is within 1e-6 of that bound, relatively.`,
      );
    else notProved.push(open);
    notProved.push('The exact value.');
  }
  if (result.extremePoint === true) notProved.push('That x is an extreme point.');
}
