import type { TextIssue } from '../analysis';
import { error, replacing, show } from '../issues';
import type { Token } from './lexer';

/** `prefix` followed by each number from `first` to `last`, up or down, padded to `width`. */
export interface NameRange {
  readonly prefix: string;
  readonly first: number;
  readonly last: number;
  readonly width: number;
}

/** Longer numbers are not exact as doubles. */
const MAX_DIGITS = 15;
/** Keeps a short line from expanding into gigabytes of names. */
const MAX_PREFIX_LENGTH = 64;

export function sizeOfRange({ first, last }: NameRange): number {
  return Math.abs(last - first) + 1;
}

export function nameInRange({ prefix, first, last, width }: NameRange, index: number): string {
  return prefix + String(first <= last ? first + index : first - index).padStart(width, '0');
}

/** Where a name stands in a range, or −1. */
export function indexInRange(range: NameRange, name: string): number {
  const index = Math.abs(Number(splitNumber(name).digits) - range.first);
  return index < sizeOfRange(range) && nameInRange(range, index) === name ? index : -1;
}

function splitNumber(name: string): { prefix: string; digits: string } {
  let cut = name.length;
  while (cut > 0 && name[cut - 1] >= '0' && name[cut - 1] <= '9') cut--;
  return { prefix: name.slice(0, cut), digits: name.slice(cut) };
}

/** The range between two bare names, or what is wrong with it. */
export function rangeBetween(firstName: string, lastName: string): NameRange | string {
  const [from, to] = [splitNumber(firstName), splitNumber(lastName)];
  if (from.digits === '' || to.digits === '') {
    return 'Both names in a range must end in a number, as in `v1..v9`. Otherwise list the names.';
  }
  if (from.prefix !== to.prefix) {
    return 'The ends of a range may differ only in their last number, as in `v1..v9`.';
  }
  const lengths = [from.digits.length, to.digits.length];
  if (Math.max(...lengths) > MAX_DIGITS || from.prefix.length > MAX_PREFIX_LENGTH) {
    return `A name in a range has at most ${MAX_PREFIX_LENGTH} characters and then ${MAX_DIGITS} digits. Shorten the names, or list them.`;
  }
  const padded = [from.digits, to.digits].find((digits) => /^0./.test(digits));
  const width = padded?.length ?? 1;
  const range = { prefix: from.prefix, first: Number(from.digits), last: Number(to.digits), width };
  const keepsEnds =
    nameInRange(range, 0) === firstName && nameInRange(range, sizeOfRange(range) - 1) === lastName;
  return keepsEnds
    ? range
    : 'With leading zeros, both ends of a range need the same number of digits, as in `001..010`.';
}

export function readRange(token: Token): NameRange | TextIssue {
  const text = token.text.normalize('NFC');
  const firstName = text.slice(0, text.indexOf('.'));
  const lastName = text.slice(text.lastIndexOf('.') + 1);
  const hasTwoDots = text.length === firstName.length + lastName.length + 2;
  const range = rangeBetween(firstName, lastName);
  if (typeof range !== 'string' && hasTwoDots) return range;
  const meant = [lastName, splitNumber(firstName).prefix + lastName].find(
    (name) => typeof rangeBetween(firstName, name) !== 'string',
  );
  const reason = typeof range === 'string' ? range : 'A range has two dots.';
  if (meant === undefined) return error(token, 'bad-range', reason);
  const fixed = `${firstName}..${meant}`;
  return error(token, 'bad-range', `${reason} Write ${show(fixed)}.`, replacing(token, fixed));
}

/** The shortest way to write part of a range: indices `from` up to but not including `to`. */
export function printPartOfRange(range: NameRange, from: number, to: number): string[] {
  if (to <= from) return [];
  const [first, last] = [nameInRange(range, from), nameInRange(range, to - 1)];
  if (to - from === 1) return [first];
  return to - from === 2 ? [first, last] : [`${first}..${last}`];
}
