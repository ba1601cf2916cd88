import { approximately, exactly, parseRational, type Quantity } from './rational';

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

/** Cuts a non-negative number to a few digits, always in one direction. */
function directed(value: number, direction: 1 | -1): string {
  const digits = digitsFor(value);
  const nearest = Number(value.toPrecision(digits));
  if ((nearest - value) * direction >= 0) return String(nearest);
  const lastPlace = 10 ** (Math.floor(Math.log10(value)) - digits + 1);
  return String(Number((nearest + direction * lastPlace).toPrecision(digits)));
}

/** A lower bound that is still one as printed: a decimal is rounded down. */
export function formatBound(bound: Quantity): string {
  if (bound.value === Infinity) return '∞';
  return readableFraction(bound) ? formatValue(bound) : directed(bound.value, -1);
}

/** A proved ratio that is still proved as printed: a decimal is rounded up. */
export function formatRatio(ratio: Quantity): string {
  return readableFraction(ratio) ? formatValue(ratio) : directed(ratio.value, 1);
}

/** cost ÷ bound, where 0 ÷ 0 is 1. Null if the bound proves nothing, or nothing is feasible. */
export function ratioOf(cost: Quantity, bound: Quantity): Quantity | null {
  if (cost.value === 0) return { value: 1, exact: '1' };
  if (bound.value === 0 || cost.value === Infinity || bound.value === Infinity) return null;
  return cost.exact !== null && bound.exact !== null
    ? exactly(parseRational(cost.exact).div(parseRational(bound.exact)))
    : approximately(cost.value / bound.value);
}
