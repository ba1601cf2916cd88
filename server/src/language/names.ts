let unicodeNameCharacter: RegExp | undefined;

/** How many UTF-16 units the character at `offset` takes if a bare name may hold it, else 0. */
function nameCharacterWidth(text: string, offset: number): number {
  const code = text.charCodeAt(offset);
  if (code < 128) {
    // a-z in either case, 0-9, _ and ', by their codes: this runs for every character of a file.
    const lower = code | 32;
    const isLetter = lower >= 97 && lower <= 122;
    return isLetter || (code >= 48 && code <= 57) || code === 95 || code === 39 ? 1 : 0;
  }
  // Built on first use: the Unicode tables would slow every start, and most files are ASCII.
  unicodeNameCharacter ??= new RegExp('[\\p{L}\\p{M}\\p{N}]', 'uy');
  unicodeNameCharacter.lastIndex = offset;
  return unicodeNameCharacter.test(text) ? unicodeNameCharacter.lastIndex - offset : 0;
}

/** Where the bare name that starts at `offset` ends. */
export function endOfWord(text: string, offset: number): number {
  let end = offset;
  while (end < text.length) {
    const width = nameCharacterWidth(text, end);
    if (width === 0) break;
    end += width;
  }
  return end;
}

/** `cost`, in any letter case, is the one word that cannot be a bare name. */
export function isCostWord(word: string): boolean {
  // The test for a first `c` saves most names the conversion to lower case.
  return word.length === 4 && (word.charCodeAt(0) | 32) === 99 && word.toLowerCase() === 'cost';
}

/** Escapes characters that are invisible, reorder the text or control a terminal. */
export function escapeUnseen(text: string): string {
  return text.replace(
    /[^ -~\u00a0-\u200a\u2010-\u2027\u202f-\u205f\u2070-\ufefe\uff00-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A name as it must be written: bare where that is allowed, else in quotes. */
export function printName(name: string): string {
  const isBare = name !== '' && endOfWord(name, 0) === name.length && !isCostWord(name);
  return isBare ? name : escapeUnseen(JSON.stringify(name));
}
