// The words of DOT, as Graphviz's scanner cuts them.
import { InputError, quote } from '../../input';
import { lineAt } from '../../text/lines';

export interface Token {
  /** `id`, `end`, a keyword in lower case, or the mark itself. */
  readonly kind: string;
  readonly text: string;
  readonly line: number;
  /** A number that runs into the next word, as in `1a`. Graphviz reads two names there. */
  readonly runsOn?: boolean;
}

const WORD = /[A-Za-z_\u0080-\u009f\u00a1-\uffff][\w\u0080-\u009f\u00a1-\uffff]*/y;
const NUMBER = /-?(?:\.\d+|\d+(?:\.\d*)?)/y;
const MARK = /-[->]|[{}[\]=;,:]/y;
const KEYWORD = /^(node|edge|graph|digraph|subgraph|strict)$/i;
const JOINED = /\s*\+\s*(?=")/y;

export class DotTokens {
  /** The next token, which has not been taken yet. */
  next: Token;
  private at = 0;
  private line = 1;

  constructor(private readonly text: string) {
    this.next = this.scan();
  }

  take(): Token {
    const token = this.next;
    this.next = this.scan();
    return token;
  }

  takeIf(kind: string): Token | undefined {
    return this.next.kind === kind ? this.take() : undefined;
  }

  expect(kind: string): Token {
    const { kind: found, text, line } = this.next;
    if (found === kind) return this.take();
    let reason = `${quote(text)} is not expected here. Put unusual names in double quotes.`;
    if (found === 'end') reason = 'it ends too soon. Is a "}" missing?';
    else if (KEYWORD.test(found))
      reason = `${quote(text)} is a DOT keyword. As a name it needs quotes.`;
    throw new InputError(`Cannot read this DOT: ${reason}`, line);
  }

  private scan(): Token {
    this.skipSpace();
    const { text, at, line } = this;
    if (at === text.length) return { kind: 'end', text: '', line };
    if (text[at] === '"' || text[at] === '<') {
      const { value, end } = text[at] === '"' ? quoted(text, at) : bracketed(text, at);
      this.moveTo(end);
      return { kind: 'id', text: value, line };
    }
    const mark = this.match(MARK);
    if (mark) return { kind: mark, text: mark, line };
    const word = this.match(WORD);
    if (word) return { kind: KEYWORD.test(word) ? word.toLowerCase() : 'id', text: word, line };
    const number = this.match(NUMBER);
    if (!number) return { kind: 'unknown', text: text[this.at++], line };
    return { kind: 'id', text: number, line, runsOn: /[\p{L}_.]/u.test(text.charAt(this.at)) };
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const found = this.text.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return found;
  }

  private skipSpace(): void {
    for (const { text } = this; this.at < text.length;) {
      const { at } = this;
      const character = text[at];
      const isComment =
        character === '#' || (character === '/' && /[/*]/.test(text.charAt(at + 1)));
      if (isComment) this.moveTo(commentEnd(text, at));
      else if (character === ' ' || /\s/.test(character)) this.moveTo(at + 1);
      else return;
    }
  }

  private moveTo(end: number): void {
    for (; this.at < end; this.at++) if (this.text[this.at] === '\n') this.line++;
  }
}

function commentEnd(text: string, start: number): number {
  if (text[start] === '#' && /[\p{L}\p{N}_=]/u.test(text.charAt(start - 1))) {
    throw new InputError('A name or a value with "#" needs double quotes.', lineAt(text, start));
  }
  const block = text.startsWith('/*', start);
  const end = text.indexOf(block ? '*/' : '\n', start + 1 + Number(block));
  if (end >= 0) return block ? end + 2 : end;
  if (block) throw new InputError('This comment is never closed.', lineAt(text, start));
  return text.length;
}

/** DOT has two escapes: a quote, and a line break that is not part of the string. */
function quoted(text: string, start: number): { value: string; end: number } {
  let value = '';
  for (let from = start + 1; ; from = JOINED.lastIndex + 1) {
    let at = from;
    while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    if (at >= text.length) throw new InputError('This quote is never closed.', lineAt(text, start));
    value += text
      .slice(from, at)
      .replace(/\\[^]/g, (pair) => (pair[1] === '"' ? '"' : pair[1] === '\n' ? '' : pair));
    JOINED.lastIndex = at + 1;
    if (!JOINED.test(text)) return { value, end: at + 1 };
  }
}

function bracketed(text: string, start: number): { value: string; end: number } {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === '<') depth++;
    if (text[at] === '>' && --depth === 0) return { value: text.slice(start + 1, at), end: at + 1 };
  }
  throw new InputError('This "<" is never closed.', lineAt(text, start));
}
