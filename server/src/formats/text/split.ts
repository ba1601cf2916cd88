// Splits a text into a grid, at spaces or at a separator.
import { InputError } from '../input';
import { Grid } from './grid';
import { endOfLine } from './lines';

const [SPACE, QUOTE, HASH, PERCENT, SLASH, SEMICOLON, BRACE, PARENTHESIS] = [...' "#%/;{('].map(
  (character) => character.charCodeAt(0),
);

/** A Python dictionary that ends the line. */
const ATTRIBUTES = /\{(?:['"][^\n]*)?\}(?=[ \t]*(?:\n|$))/y;
/** A Python tuple, which NetworkX writes as a name with no quotes. */
const TUPLE = /\((?:[^()\n]|\([^()\n]{0,200}\)){1,200}\)/y;

/** With `marksStartNames`, `#` and `%` start a comment only if a space follows. */
export function split(text: string, separator?: string, marksStartNames = false): Grid {
  const grid = new Grid(text, separator);
  if (separator) new RecordSplitter(text, grid, separator).run();
  else new WordSplitter(text, grid, marksStartNames).run();
  return grid;
}

/** A grid of cells that are already apart. Its rows have no lines. */
export function gridOf(rows: readonly (readonly string[])[]): Grid {
  const grid = new Grid(rows.map((row) => row.join('\t')).join('\t'), '\t');
  let at = 0;
  for (const row of rows) {
    for (const cell of row) {
      grid.addCell(at, at + cell.length);
      at += cell.length + 1;
    }
    if (row.length === 0) at++;
    grid.endRow(0);
  }
  return grid;
}

/** Where a match that starts at `at` ends, or 0. */
function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

class WordSplitter {
  private line = 0;

  constructor(
    private readonly text: string,
    private readonly grid: Grid,
    private readonly marksStartNames: boolean,
  ) {}

  run(): void {
    for (let start = 0; start < this.text.length;) {
      const end = endOfLine(this.text, start);
      this.line++;
      this.splitLine(start, end);
      this.grid.endRow(this.line);
      start = end + 1;
    }
  }

  private splitLine(start: number, end: number): void {
    const { text, grid, line } = this;
    for (let at = start, count = 0; at < end;) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) {
        at++;
        continue;
      }
      if (code <= SLASH && this.startsComment(code, at, count)) {
        if (count === 0) grid.comments.push({ text: text.slice(at, end), line, row: grid.rows });
        return;
      }
      at = code === QUOTE ? this.quotedWord(at, end) : this.bareWord(code, at, end, count);
      count++;
    }
  }

  /** A second word such as `#tag` is a name: as a comment it would leave half an edge. */
  private startsComment(code: number, at: number, count: number): boolean {
    const next = this.text.charCodeAt(at + 1);
    if (code !== HASH && code !== PERCENT && (code !== SLASH || next !== SLASH)) return false;
    const mayBeName = count === 1 || (count === 0 && this.marksStartNames && next !== code);
    return !mayBeName || !(next > SPACE);
  }

  private bareWord(code: number, start: number, end: number, count: number): number {
    const { text } = this;
    let at = start + 1;
    if (code === PARENTHESIS) at = endOfMatch(TUPLE, text, start) || at;
    else if (code === BRACE && count === 2) at = start + text.slice(start, end).trimEnd().length;
    else if (code === BRACE && count > 0) at = endOfMatch(ATTRIBUTES, text, start) || at;
    while (at < end && text.charCodeAt(at) > SPACE) at++;
    // A semicolon may end a line.
    const endsLine =
      text.charCodeAt(at - 1) === SEMICOLON && /^\s*([#%]|\/\/|$)/.test(text.slice(at, end));
    const last = endsLine ? at - 1 : at;
    if (last > start) this.grid.addCell(start, last);
    return at;
  }

  /** R writes a quote inside a name as `\"`, and pandas as `""`. */
  private quotedWord(start: number, end: number): number {
    const { text } = this;
    let hasEscapes = false;
    for (let at = start + 1; at < end; at++) {
      if (text.charCodeAt(at) !== QUOTE) continue;
      // A name may also end in a backslash. Then the quotes after it are in pairs.
      const isEscaped =
        text[at - 1] === '\\'
          ? text.charCodeAt(at + 1) > SPACE || text.slice(at + 1, end).split('"').length % 2 === 0
          : text.charCodeAt(at + 1) === QUOTE;
      if (isEscaped) {
        hasEscapes = true;
        if (text[at - 1] !== '\\') at++;
        continue;
      }
      const name = hasEscapes ? text.slice(start + 1, at).replace(/["\\]"/g, '"') : undefined;
      this.grid.addCell(start + 1, at, name);
      return at + 1;
    }
    throw new InputError('This quote is never closed.', this.line);
  }
}

class RecordSplitter {
  private line = 0;
  /** The end of the current line. */
  private end = 0;
  private readonly mark: number;

  constructor(
    private readonly text: string,
    private readonly grid: Grid,
    private readonly separator: string,
  ) {
    this.mark = separator.charCodeAt(0);
  }

  run(): void {
    const { text, grid } = this;
    for (let start = 0; start < text.length; start = this.end + 1) {
      this.end = endOfLine(text, start);
      const line = ++this.line;
      if (this.isComment(start)) {
        grid.comments.push({ text: text.slice(start, this.end), line, row: grid.rows });
        continue;
      }
      for (let at = start; at <= this.end;) at = this.cell(at) + 1;
      grid.endRow(line);
    }
  }

  /** `#1,#2` is an edge, so a comment has a space after its mark, or no separator. */
  private isComment(start: number): boolean {
    const code = this.text.charCodeAt(start);
    if (code !== HASH && code !== PERCENT) return false;
    const line = this.text.slice(start, this.end);
    return /^.[#%]* /.test(line) || !line.includes(this.separator);
  }

  /** Adds the cell that starts here, and gives the place of the separator or newline after it. */
  private cell(from: number): number {
    const { text, mark } = this;
    const start = this.afterSpaces(from);
    const code = text.charCodeAt(start);
    const afterQuote = code === QUOTE ? this.quotedCell(start) : undefined;
    if (afterQuote !== undefined) return afterQuote;
    let at = start;
    if (code === PARENTHESIS) at = endOfMatch(TUPLE, text, start) || at;
    else if (code === BRACE) at = endOfMatch(ATTRIBUTES, text, start) || at;
    while (at < this.end && text.charCodeAt(at) !== mark) at++;
    let last = at;
    while (last > start && text.charCodeAt(last - 1) <= SPACE) last--;
    this.grid.addCell(start, last);
    return at;
  }

  private afterSpaces(from: number): number {
    const { text, mark } = this;
    let at = from;
    while (at < this.end && text.charCodeAt(at) <= SPACE && text.charCodeAt(at) !== mark) at++;
    return at;
  }

  /** Undefined for a cell such as `"a"b`, whose quotes are part of it. */
  private quotedCell(start: number): number | undefined {
    const { text } = this;
    let close = text.indexOf('"', start + 1);
    let hasEscapes = false;
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) {
      hasEscapes = true;
      close = text.indexOf('"', close + 2);
    }
    if (close < 0) throw new InputError('A quote on this line is never closed.', this.line);
    const opened = this.line;
    for (; this.end < close; this.line++) this.end = endOfLine(text, this.end + 1);
    const after = this.afterSpaces(close + 1);
    if (after < this.end && text.charCodeAt(after) !== this.mark) {
      if (after === close + 1 && this.line === opened) return undefined;
      throw new InputError(
        'A quote on this line is out of place. Inside a quoted field, write a quote as "".',
        opened,
      );
    }
    let [first, last] = [start + 1, close];
    while (first < last && text.charCodeAt(first) <= SPACE) first++;
    while (first < last && text.charCodeAt(last - 1) <= SPACE) last--;
    const name = hasEscapes ? text.slice(first, last).replaceAll('""', '"') : undefined;
    this.grid.addCell(first, last, name);
    return after;
  }
}
