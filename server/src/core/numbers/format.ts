import type Fraction from 'fraction.js';
import {
  approximately,
  exactly,
  fromNumber,
  parseRational,
  toNumberAbove,
  type Quantity,
} from './rational';

/** A longer fraction says less to a reader than its decimal. */
const MAX_FRACTION_LENGTH = 17;
const DIGITS = 6;

/** Six significant digits, but the whole integer part and two decimals of a large number. */
function digitsFor(value: number): number {
  return Math.min(15, Math.max(DIGITS, Math.ceil(Math.log10(Math.abs(value) + 1)) + 2));
}

function decimal(value: number): string {
  return String(Number(value.toPrecision(digitsFor(value))));
}

function readableFraction({ exact }: Quantity): string | undefined {
  if (exact === null) return undefined;
  return exact.length <= MAX_FRACTION_LENGTH || !exact.includes('/') ? exact : undefined;
}

/** `1/3` if confirmed and short, else `≈ 0.333333`. */
export function formatQuantity(quantity: Quantity): string {
  if (quantity.value === Infinity) return '∞';
  return readableFraction(quantity) ?? `≈ ${decimal(quantity.value)}`;
}

/** As `formatQuantity`, with a fraction's decimal too: `93/2 = 46.5` or `1/3 ≈ 0.333333`. */
export function formatValue(quantity: Quantity): string {
  const fraction = readableFraction(quantity);
  if (!fraction?.includes('/')) return formatQuantity(quantity);
  const digits = decimal(quantity.value);
  return `${fraction} ${parseRational(digits).equals(parseRational(fraction)) ? '=' : '≈'} ${digits}`;
}

/** The number that a finite quantity holds: its fraction, or else exactly its double. */
function fractionOf({ value, exact }: Quantity): Fraction {
  return exact === null ? fromNumber(value) : parseRational(exact);
}

/** Cuts a non-negative number to a few digits, always in one direction. */
function directed(quantity: Quantity, direction: 'floor' | 'ceil', digits: number): string {
  const { value } = quantity;
  if (value === Infinity) return '∞';
  const leadingPlace = Number(value.toExponential().split('e')[1]);
  const lastPlace = leadingPlace - digits + 1;
  const units = fractionOf(quantity).div(parseRational(`1e${lastPlace}`));
  // A double keeps up to 15 digits, so this prints the same digits without zeros at the end.
  return String(Number(`${units[direction]().toFraction()}e${lastPlace}`));
}

/** A decimal that is not above the quantity. */
export function decimalBelow(quantity: Quantity, digits = digitsFor(quantity.value)): string {
  return directed(quantity, 'floor', digits);
}

/** A decimal that is not below the quantity. */
export function decimalAbove(quantity: Quantity, digits = digitsFor(quantity.value)): string {
  return directed(quantity, 'ceil', digits);
}

/** A lower bound that is still one as printed: a decimal is rounded down. */
export function formatBound(bound: Quantity): string {
  return readableFraction(bound) ? formatValue(bound) : decimalBelow(bound);
}

/** An upper bound that is still one as printed: a decimal is rounded up. */
export function formatUpperBound(bound: Quantity): string {
  return readableFraction(bound) ? formatValue(bound) : decimalAbove(bound);
}

/** A proved ratio is an upper bound. */
export const formatRatio = formatUpperBound;

/**
 * cost ÷ bound, where 0 ÷ 0 is 1. Null if the bound proves nothing, or nothing is feasible.
 * Unless it is exact, it is rounded up.
 */
export function ratioOf(cost: Quantity, bound: Quantity): Quantity | null {
  if (cost.value === 0 && fractionOf(cost).n === 0n) return { value: 1, exact: '1' };
  if (cost.value === Infinity || bound.value === Infinity) return null;
  const divisor = fractionOf(bound);
  if (divisor.n === 0n) return null;
  const ratio = fractionOf(cost).div(divisor);
  const isExact = cost.exact !== null && bound.exact !== null;
  return isExact ? exactly(ratio) : approximately(toNumberAbove(ratio));
}

/** A ratio for JSON: a double whose printed digits are not below it. So 6/5 is still 1.2. */
export function ratioAsNumber(ratio: Quantity): number {
  if (ratio.value === Infinity) return Infinity;
  const fraction = fractionOf(ratio);
  let number = ratio.value;
  while (ratio.exact !== null && parseRational(String(number)).lt(fraction))
    number *= 1 + Number.EPSILON;
  return number;
}
