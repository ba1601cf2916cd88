/** Markup pasted from a web page has non-breaking spaces. Those inside strings are kept. */
export function plainSpacesOutside(strings: RegExp, text: string): string {
  if (!text.includes('\u00a0')) return text;
  const either = new RegExp(`${strings.source}|\u00a0`, 'g');
  return text.replace(either, (found) => (found === '\u00a0' ? ' ' : found));
}

/** For formats with no escapes: every kind of space is a space, and invisible ones are nothing. */
export function plainSpaces(text: string): string {
  if (!/[\u0085-\uffff]/.test(text)) return text;
  return text
    .replace(/[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/[\u0085\u2028\u2029]/g, '\n')
    .normalize('NFC');
}
