import type Fraction from 'fraction.js';
import type { RowKind } from '../../catalogue/rows';
import type { Budget } from '../../core/budget';
import type { Instance } from '../../core/graph/instance';
import { formatBound } from '../../core/numbers/format';
import { approximately, exactly, toNumber, toNumberBelow } from '../../core/numbers/rational';
import type { Problem } from '../../core/problems';
import { numberOf, rationalOf, type Fields, type ResultReader } from './read';
import { ensure } from './rows';

/** A result under examination, after its dual has been checked. */
export interface Examination {
  readonly instance: Instance;
  readonly problem: Problem;
  readonly result: Fields;
  readonly reader: ResultReader;
  readonly kinds: ReadonlySet<RowKind>;
  /** The exact value of the certificate's dual. */
  readonly bound: Fraction;
  readonly budget: Budget;
  readonly proved: string[];
  readonly notProved: string[];
}

/** A fraction that was confirmed here, as a valid lower bound for people to read. */
export function showBound(bound: Fraction): string {
  if (bound.lt(0)) return 'less than 0';
  const quantity = exactly(bound);
  return formatBound(
    (quantity.exact?.length ?? 0) < 18 ? quantity : approximately(toNumberBelow(bound)),
  );
}

/** Reads a number, and its exact form if it has one. The two must agree. */
export function statedNumber(
  fields: Fields,
  key: string,
  exactKey: string,
): { value: number; exact?: Fraction } {
  const value = numberOf(fields[key], `"${key}"`);
  ensure(value >= 0, `"${key}" is negative.`);
  if (fields[exactKey] === null || fields[exactKey] === undefined) return { value };
  const exact = rationalOf(fields[exactKey], `"${exactKey}"`);
  ensure(
    toNumber(exact) === value,
    `"${key}" is ${value}, but "${exactKey}" is ${exact.toFraction()}.`,
  );
  return { value, exact };
}
