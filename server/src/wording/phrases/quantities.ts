// Numbers in a sentence.
import {
  decimalAbove,
  decimalBelow,
  formatBound,
  formatRatio,
  formatValue,
} from '../../core/numbers/format';
import { approximately, type Quantity } from '../../core/numbers/rational';

function withSign(formatted: string): string {
  return formatted.startsWith('≈') ? formatted : `= ${formatted}`;
}

/** `= 93/2 = 46.5` or `≈ 0.4172`, to follow the name of the quantity. */
export function equals(quantity: Quantity, format = formatValue): string {
  return withSign(format(quantity));
}

/** `x = 1/3` or `x ≈ 0.417`. */
export function equation(name: string, formatted: string): string {
  return `${name} ${withSign(formatted)}`;
}

/** Four digits above the line, or three below it. */
const LONG_FRACTION = /\d{4}\/|\/\d{3}/;

/** A bound or a ratio such as 473723/12600 is easier to read as a decimal. */
function isLongFraction({ exact }: Quantity): boolean {
  return exact !== null && LONG_FRACTION.test(exact);
}

/** For a quantity that is not a bound, such as a gap. */
export function withoutLongFraction(quantity: Quantity): Quantity {
  return isLongFraction(quantity) ? approximately(quantity.value) : quantity;
}

export function shortBound(bound: Quantity): string {
  return isLongFraction(bound) ? decimalBelow(bound) : formatBound(bound);
}

export function shortRatio(ratio: Quantity): string {
  return isLongFraction(ratio) ? decimalAbove(ratio) : formatRatio(ratio);
}
