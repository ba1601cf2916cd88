import Fraction from 'fraction.js';
import { toNumber } from '../../core/numbers/rational';
import { show } from '../issues';

export interface Value {
  /** In lowest terms: `3`, `5/2` or `inf`. */
  readonly exact: string;
  readonly nearest: number;
}

interface BadValue {
  readonly code: string;
  readonly message: string;
  /** What may have been meant. */
  readonly suggestions: readonly string[];
}

type Noun = 'cost' | 'coordinate';
/** Where the value stands: at the end of an .fvsg line, or in a field of another format. */
type Place = 'line' | 'field';

/** Sums and products of values in this range stay well inside the range of a double. */
const MAX_EXPONENT = 100;
const MAX_LENGTH = 1000;
/** Integers with this many digits are exact as doubles. */
const EXACT_DIGITS = 15;
const DECIMAL = /^\+?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const FRACTION = /^\+?(\d+)\s*\/\s*(\d+)$/;

function bad(code: string, message: string, ...suggestions: string[]): BadValue {
  return { code, message, suggestions };
}

/** Reads an integer, decimal, fraction or, for a cost, `inf`, with no rounding. */
export function readValue(
  text: string,
  noun: Noun = 'cost',
  place: Place = 'line',
): Value | BadValue {
  if (text.length <= EXACT_DIGITS && /^\d+(?:\.\d+)?$/.test(text)) return readShortDecimal(text);
  if (text.length > MAX_LENGTH) return tooLong(noun);
  if (noun === 'cost' && /^\+?(?:inf|∞)$/i.test(text)) return { exact: 'inf', nearest: Infinity };
  const fraction = FRACTION.exec(text);
  if (fraction) return ratio(BigInt(fraction[1]), BigInt(fraction[2]), noun);
  const decimal = DECIMAL.exec(text);
  if (!decimal) return explain(text, noun, place);
  const [, whole, places = '', exponent = '0'] = decimal;
  const digits = BigInt(whole + places);
  const shift = digits === 0n ? 0 : Number(exponent) - places.length;
  if (Math.abs(shift) > MAX_LENGTH + MAX_EXPONENT) return outOfRange(noun);
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? ratio(digits, scale, noun) : ratio(digits * scale, 1n, noun);
}

/** Nearly every cost in a large file is one of these, and needs no big integer. */
function readShortDecimal(text: string): Value {
  const point = text.indexOf('.');
  let top = Number(text.replace('.', ''));
  let bottom = point < 0 ? 1 : 10 ** (text.length - point - 1);
  for (const prime of [2, 5]) {
    for (; top % prime === 0 && bottom % prime === 0; bottom /= prime) top /= prime;
  }
  return { exact: bottom === 1 ? `${top}` : `${top}/${bottom}`, nearest: top / bottom };
}

function ratio(top: bigint, bottom: bigint, noun: Noun): Value | BadValue {
  if (bottom === 0n) {
    const advice = noun === 'cost' ? ' For a vertex that is never deleted, write `inf`.' : '';
    return bad('bad-number', `A fraction cannot have the denominator 0.${advice}`);
  }
  const largest = 10n ** BigInt(MAX_EXPONENT);
  if (top > bottom * largest || (top > 0n && top * largest < bottom)) return outOfRange(noun);
  const value = new Fraction(top, bottom);
  const exact = value.toFraction();
  return exact.length > MAX_LENGTH ? tooLong(noun) : { exact, nearest: toNumber(value) };
}

function tooLong(noun: Noun): BadValue {
  return bad(
    'number-out-of-range',
    `This ${noun} has too many digits. Round it, so that as a fraction it fits in ${MAX_LENGTH} characters.`,
  );
}

function outOfRange(noun: Noun): BadValue {
  const advice = noun === 'cost' ? 'Rescale the costs, or write 0 or `inf`.' : 'Round it.';
  return bad(
    'number-out-of-range',
    `A ${noun} must be 0, or between 1e-${MAX_EXPONENT} and 1e${MAX_EXPONENT}. ${advice}`,
  );
}

function explain(text: string, noun: Noun, place: Place): BadValue {
  if (/^[-−–]\s*(?:\.?\d|inf|∞)|^\d+\/-\d/i.test(text)) {
    return bad(`negative-${noun}`, `A ${noun} cannot be negative. Write 0 or more.`);
  }
  if (/^\d[\d.]*,[\d.,]*\d$/.test(text)) return explainComma(text);
  if (/^\d{1,3}(?:[\s_']\d{3})+(?:\.\d+)?$/.test(text)) {
    const joined = text.replace(/[\s_']/g, '');
    const message = `A number has no separator between its digits. Write ${show(joined)}.`;
    return bad('bad-number', message, joined);
  }
  const isCost = noun === 'cost';
  const forms = `a number such as \`2\`, \`0.25\` or \`2/3\`${isCost ? ', or `inf`' : ''}`;
  const advice = place === 'line' ? `End the line with ${forms}.` : `Write ${forms}.`;
  const message = `${show(text)} is not a ${noun}. ${advice}`;
  const meant = isCost && /^infin/i.test(text) ? 'inf' : text.replace(/^[=:]\s*|\s*[;,]$/g, '');
  const isValue = meant === 'inf' ? isCost : DECIMAL.test(meant) || FRACTION.test(meant);
  return isValue ? bad('bad-number', message, meant) : bad('bad-number', message);
}

function explainComma(text: string): BadValue {
  const meanings: string[] = [];
  if (/^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(text)) meanings.push(text.replaceAll(',', ''));
  if (/^\d+(?:\.\d{3})*,\d+$/.test(text)) meanings.push(text.replaceAll('.', '').replace(',', '.'));
  const cause =
    meanings.length > 1
      ? `${show(text)} is ambiguous: the comma may separate thousands or start the decimals.`
      : 'A number cannot contain a comma. Use a point for decimals.';
  const advice = meanings.length > 0 ? ` Write ${meanings.map(show).join(' or ')}.` : '';
  return bad('comma-in-number', cause + advice, ...meanings);
}
