import { InputError } from '../input';
import type { Row } from './lines';

const [SPACE, QUOTE, HASH, PERCENT, SLASH, SEMICOLON, BRACE] = [...' "#%/;{'].map((character) =>
  character.charCodeAt(0),
);

/** Walks through the lines of an edge list, and gives the place of each word, not a copy of it. */
export class WordScanner {
  line = 0;
  count = 0;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  private position = 0;

  constructor(private readonly text: string) {}

  /** Moves to the next line that has a word. */
  next(): boolean {
    while (this.position < this.text.length) {
      this.scanLine();
      if (this.count > 0) return true;
    }
    return false;
  }

  word(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  isQuoted(index: number): boolean {
    return this.text.charCodeAt(this.starts[index] - 1) === QUOTE;
  }

  row(): Row {
    return { fields: Array.from({ length: this.count }, (_, i) => this.word(i)), line: this.line };
  }

  private scanLine(): void {
    const { text } = this;
    const newline = text.indexOf('\n', this.position);
    const end = newline < 0 ? text.length : newline;
    this.line++;
    this.count = 0;
    for (let at = this.position; at < end;) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) at++;
      else if (this.startsComment(code, at, end)) break;
      else if (code === QUOTE) at = this.quotedWord(at, end);
      else if (code === BRACE && this.count === 2) at = this.push(at, end);
      else at = this.bareWord(at, end);
    }
    const last = this.count - 1;
    if (last >= 0 && text.charCodeAt(this.ends[last] - 1) === SEMICOLON && !this.isQuoted(last)) {
      if (--this.ends[last] === this.starts[last]) this.count--;
    }
    this.position = end + 1;
  }

  /** A second word such as `#tag` is a name: as a comment it would leave half an edge. */
  private startsComment(code: number, at: number, end: number): boolean {
    const isMark =
      code === HASH ||
      code === PERCENT ||
      (code === SLASH && this.text.charCodeAt(at + 1) === SLASH);
    return isMark && (this.count !== 1 || at + 1 === end || this.text.charCodeAt(at + 1) <= SPACE);
  }

  private bareWord(start: number, end: number): number {
    let at = start + 1;
    while (at < end && this.text.charCodeAt(at) > SPACE) at++;
    return this.push(start, at);
  }

  private quotedWord(start: number, end: number): number {
    let at = start + 1;
    while (at < end && this.text.charCodeAt(at) !== QUOTE) at++;
    if (at === end) throw new InputError('This quote is never closed.', this.line);
    if (at === start + 1) throw new InputError('A vertex has an empty name.', this.line);
    return this.push(start + 1, at) + 1;
  }

  private push(start: number, end: number): number {
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
    return end;
  }
}
