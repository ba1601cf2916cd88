import Fraction from 'fraction.js';

/** A number for people to read. `exact` is set only once exact arithmetic has confirmed it. */
export interface Quantity {
  readonly value: number;
  /** In lowest terms, such as `1/3` or `2`. */
  readonly exact: string | null;
}

export const ZERO = new Fraction(0n);
export const ONE = new Fraction(1n);

const FRACTION = /^(-?\d+)\/(0*[1-9]\d*)$/;
const DECIMAL = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/;

const powersOfTen: bigint[] = [];
const powerOfTen = (power: number): bigint => (powersOfTen[power] ??= 10n ** BigInt(power));

/** As `parseRational`, but quicker: a numerator and a positive denominator, not in lowest terms. */
export function rationalParts(text: string): readonly [bigint, bigint] {
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, whole, places = '', exponent = '0'] = decimal;
    const power = Number(exponent) - places.length;
    const digits = BigInt(whole + places);
    return power > 0 ? [digits * powerOfTen(power), 1n] : [digits, powerOfTen(Math.abs(power))];
  }
  const fraction = FRACTION.exec(text);
  if (!fraction) throw new RangeError(`${JSON.stringify(text)} is not a fraction or a decimal.`);
  return [BigInt(fraction[1]), BigInt(fraction[2])];
}

/** Reads `-3`, `5/2`, `0.25` or `1.5e-9` with no rounding. */
export function parseRational(text: string): Fraction {
  return new Fraction(...rationalParts(text));
}

export function bitLength(value: bigint): number {
  return value === 0n ? 0 : (value < 0n ? -value : value).toString(2).length;
}

/** The nearest double, also where numerator or denominator is too long for one. */
export function toNumber({ s, n, d }: Fraction): number {
  const safe = BigInt(Number.MAX_SAFE_INTEGER);
  if (n <= safe && d <= safe) return Number(s * n) / Number(d);
  const shift = 66 - bitLength(n) + bitLength(d);
  const [top, bottom] = shift >= 0 ? [n << BigInt(shift), d] : [n, d << BigInt(-shift)];
  // A last bit that records the remainder keeps the final rounding correct.
  const quotient = (top / bottom) | (top % bottom === 0n ? 0n : 1n);
  return Number(s * quotient) * 2 ** -shift;
}

/** The value of a finite double, with no rounding: fraction.js would round it. */
export function fromNumber(value: number): Fraction {
  if (!Number.isFinite(value)) throw new RangeError(`${value} is not a rational number.`);
  let scaled = value;
  let shift = 0n;
  for (; !Number.isInteger(scaled); shift += 16n) scaled *= 65536;
  return new Fraction(BigInt(scaled), 1n << shift);
}

/** A double that is not above a non-negative `value`, for bounds that must stay valid. */
export function toNumberBelow(value: Fraction): number {
  const nearest = Math.min(Number.MAX_VALUE, toNumber(value));
  return fromNumber(nearest).compare(value) <= 0 ? nearest : nearest * (1 - Number.EPSILON);
}

/** A double that is not below a non-negative `value`. */
export function toNumberAbove(value: Fraction): number {
  const nearest = toNumber(value);
  if (nearest === Infinity || fromNumber(nearest).gte(value)) return nearest;
  return Math.max(nearest * (1 + Number.EPSILON), nearest + Number.MIN_VALUE);
}

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first < 0n ? -first : first, second < 0n ? -second : second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function lcm(first: bigint, second: bigint): bigint {
  return first % second === 0n ? first : (first / gcd(first, second)) * second;
}

export function exactly(value: Fraction): Quantity {
  return { value: toNumber(value), exact: value.toFraction() };
}

export function approximately(value: number): Quantity {
  return { value, exact: null };
}

export const EXACT_ZERO: Quantity = { value: 0, exact: '0' };
export const INFINITE: Quantity = { value: Infinity, exact: null };

/** The first continued-fraction convergent of a non-negative `value` that is within `error`. */
export function simplestNear(value: number, error: number): Fraction {
  let [top, bottom, lastTop, lastBottom] = [Math.floor(value), 1, 1, 0];
  for (let rest = value - top; Math.abs(top / bottom - value) > error;) {
    const term = Math.floor(1 / rest);
    rest = 1 / rest - term;
    [top, bottom, lastTop, lastBottom] = [
      term * top + lastTop,
      term * bottom + lastBottom,
      top,
      bottom,
    ];
  }
  return new Fraction(BigInt(top), BigInt(bottom));
}

/** Negative if `first` is the smaller, and 0 if they are equal. Exact if both are. */
export function compareQuantities(first: Quantity, second: Quantity): number {
  // Rounding keeps the order, so fractions are needed only when the doubles are equal.
  if (first.value !== second.value) return first.value < second.value ? -1 : 1;
  if (first.exact === null || second.exact === null) return 0;
  return parseRational(first.exact).compare(parseRational(second.exact));
}
