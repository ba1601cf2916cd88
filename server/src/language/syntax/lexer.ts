import type { Span } from '../analysis';
import { endOfWord } from '../names';

/** `arrow` is a wrongly written edge such as `->`; `stray` is one character with no meaning of its own. */
type TokenKind =
  | 'word'
  | 'quoted'
  | 'unclosed'
  | 'range'
  | 'arrow'
  | 'stray'
  | 'comment'
  | '--'
  | '{'
  | '}'
  | ','
  | '=';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As written. */
  readonly text: string;
}

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, HASH, DOT, BACKSLASH] = [
  9, 10, 13, 32, 34, 35, 46, 92,
];
const ARROW_CHARACTERS = '-<>‐‑‒–—―−─→←↔⟶⟷';
const OTHER_SPACES = /[\f\v\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000\ufeff]/;

function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === RETURN;
}

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

/** Where the line ends, before its line break. */
export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

/** Steps over the LF, CR or CRLF at `end`. After the last line it is past the text's length. */
export function startOfNextLine(text: string, end: number): number {
  const isPair = end + 1 < text.length && text[end] === '\r' && text[end + 1] === '\n';
  return end + (isPair ? 2 : 1);
}

/** Adds the tokens of the line that begins at `offset`, and returns where the line ends. */
export function scanLine(text: string, offset: number, tokens: Token[]): number {
  let at = offset;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (isLineBreak(code)) break;
    const isRare = code < SPACE || code > 127;
    if (code === SPACE || code === TAB || (isRare && OTHER_SPACES.test(text[at]))) {
      at++;
    } else {
      const token = scanToken(text, at);
      tokens.push(token);
      at = token.end;
    }
  }
  return at;
}

function cut(kind: TokenKind, text: string, start: number, end: number): Token {
  return { kind, start, end, text: text.slice(start, end) };
}

function scanToken(text: string, start: number): Token {
  let end = endOfWord(text, start);
  if (end > start) {
    if (end >= text.length || text.charCodeAt(end) !== DOT || text[end + 1] !== '.') {
      return cut('word', text, start, end);
    }
    while (text[end] === '.') end++;
    return cut('range', text, start, endOfWord(text, end));
  }
  const code = text.charCodeAt(start);
  if (code === QUOTE) return scanQuoted(text, start);
  if (code === HASH) return cut('comment', text, start, endOfLine(text, start));
  while (end < text.length && ARROW_CHARACTERS.includes(text[end])) end++;
  if (end === start + 2 && text.startsWith('--', start)) {
    return { kind: '--', start, end, text: '--' };
  }
  if (end > start) return cut('arrow', text, start, end);
  const character = text[start];
  if (character === '{' || character === '}' || character === ',' || character === '=') {
    return cut(character, text, start, start + 1);
  }
  return cut('stray', text, start, start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1));
}

function scanQuoted(text: string, start: number): Token {
  let end = start + 1;
  for (let escaped = false; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (isLineBreak(code)) break;
    if (code === QUOTE && !escaped) return cut('quoted', text, start, end + 1);
    escaped = code === BACKSLASH && !escaped;
  }
  return cut('unclosed', text, start, end);
}
