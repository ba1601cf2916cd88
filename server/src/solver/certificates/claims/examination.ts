import type Fraction from 'fraction.js';
import type { RowKind } from '../../../catalogue/rows';
import type { Budget } from '../../../core/budget';
import type { Instance } from '../../../core/graph/instance';
import { formatBound } from '../../../core/numbers/format';
import { exactly, fromNumber, lcm, toNumber } from '../../../core/numbers/rational';
import type { Problem } from '../../../core/problems';
import { MAX_DENOMINATOR } from '../dual-value';
import type { CheckedProof } from '../proof/check';
import { fieldsOf, listOf, numberOf, rationalOf, type Fields, type ResultReader } from '../read';
import { ensure, reject, type RowBook } from '../rows';

/** A result that is for this graph, and whose dual has been checked. */
export interface Examination {
  readonly instance: Instance;
  readonly problem: Problem;
  readonly result: Fields;
  readonly certificate: Fields;
  readonly book: RowBook;
  readonly reader: ResultReader;
  readonly dual: CheckedDual;
  /** Undefined if the certificate has no proof, or the time ran out before its end. */
  readonly proof?: CheckedProof;
  readonly budget: Budget;
  /** The line that the graph was read from, if it came as graph6. */
  readonly graph6?: string;
}

export interface CheckedDual {
  readonly rowCount: number;
  readonly kinds: ReadonlySet<RowKind>;
  /** Its exact value. */
  readonly bound: Fraction;
}

/** A fraction that was confirmed here, as a valid lower bound for people to read. */
export function showBound(bound: Fraction): string {
  return bound.lt(0) ? 'less than 0' : formatBound(exactly(bound));
}

/** A number of a result. Every comparison uses `fraction`. */
export interface StatedNumber {
  /** The exact form if there is one, and otherwise the exact value of the double. */
  readonly fraction: Fraction;
  readonly isExact: boolean;
  readonly value: number;
}

/** Reads a number that is not negative, and its exact form if it has one. The two must agree. */
export function statedNumber(fields: Fields, key: string, exactKey?: string): StatedNumber {
  const value = numberOf(fields[key], `"${key}"`);
  const written = exactKey === undefined ? undefined : fields[exactKey];
  const isExact = written !== null && written !== undefined;
  const fraction = isExact ? rationalOf(written, `"${exactKey}"`) : fromNumber(value);
  if (isExact && toNumber(fraction) !== value)
    reject(
      `"${key}" is ${value}, but "${exactKey}" is ${showStated({ fraction, isExact, value })}.`,
    );
  ensure(fraction.gte(0), `"${isExact ? exactKey : key}" is negative.`);
  return { fraction, isExact, value };
}

/** Exact sums of numbers with thousands of different denominators would take hours. */
export function ensureSummable(numbers: readonly StatedNumber[], field: string): void {
  let denominator = 1n;
  for (const { fraction } of numbers) {
    denominator = lcm(denominator, fraction.d);
    if (denominator >= MAX_DENOMINATOR)
      reject(`The common denominator of "${field}" is too large.`);
  }
}

/** A list of objects that each have a `value` and its `exact` form. */
export function statedEntries(result: Fields, field: string): (StatedNumber & { entry: Fields })[] {
  const entries = listOf(result[field], `"${field}"`).map((value) => {
    const entry = fieldsOf(value, `An entry of "${field}"`);
    return { entry, ...statedNumber(entry, 'value', 'exact') };
  });
  ensureSummable(entries, field);
  return entries;
}

const MAX_SHOWN_FRACTION = 60;

export function showStated({ fraction, isExact, value }: StatedNumber): string {
  if (!isExact) return String(value);
  const text = fraction.toFraction();
  return text.length <= MAX_SHOWN_FRACTION ? text : `about ${toNumber(fraction)}`;
}
