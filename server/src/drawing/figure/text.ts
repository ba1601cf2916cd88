import { parseRational, toNumber, type Quantity } from '../../core/numbers/rational';

export const FONT_FAMILY = 'Helvetica, Arial, sans-serif';

const MAX_NAME_LENGTH = 32;
const MAX_FRACTION_LENGTH = 8;

/** An upper estimate, so that labels are placed alike on screen, in files and with no browser. */
export function widthOf(text: string, size: number): number {
  let ems = 0;
  for (const character of text) {
    if (/[ijl.,:;'!|/ I]/.test(character)) ems += 0.29;
    else if (/[frt()[\]"-]/.test(character)) ems += 0.37;
    else if (/[mwMW@%&]/.test(character)) ems += 0.92;
    else if (/[a-z0-9]/.test(character)) ems += 0.56;
    else ems += character < '\u2e80' ? 0.72 : 1.1;
  }
  return ems * size;
}

export function codePointOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}

/** Spells out the characters that are invisible, reorder text or are illegal in XML. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu,
    (character) => `\\u${codePointOf(character)}`,
  );
}

export function shortName(name: string): string {
  const characters = [...printable(name)];
  return characters.length > MAX_NAME_LENGTH
    ? `${characters.slice(0, MAX_NAME_LENGTH - 1).join('')}…`
    : characters.join('');
}

/** A fraction if it is confirmed and short enough for a label; otherwise ≈ and a decimal. */
export function shortQuantity({ value, exact }: Quantity): string {
  if (exact !== null && exact.length <= MAX_FRACTION_LENGTH) return exact;
  return value === Infinity ? '∞' : `≈ ${Number(value.toPrecision(3))}`;
}

export function costQuantity(cost: string): Quantity {
  return cost === 'inf'
    ? { value: Infinity, exact: null }
    : { value: toNumber(parseRational(cost)), exact: cost };
}

export function wrap(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
