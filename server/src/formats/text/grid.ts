import { InputError } from '../input';
import { CellNames, grown } from './cell-names';
import { isNumeric } from './lines';

/** What a cell holds. Each is one bit, so that a column's kinds are one number. */
export const KIND = {
  empty: 1,
  /** `2` */
  whole: 2,
  /** `2.0`, as a data frame writes a whole number. */
  roundFloat: 4,
  /** Any other number. */
  fraction: 8,
  /** `{'weight': 2}`, as NetworkX writes an edge's attributes. */
  attributes: 16,
  word: 32,
} as const;
export const NUMBER = KIND.whole | KIND.roundFloat | KIND.fraction;

export interface Comment {
  /** With its mark. */
  readonly text: string;
  readonly line: number;
  /** How many rows come before it. */
  readonly row: number;
}

const MAX_CELLS = 1 << 27;
const [ZERO, DOT, QUOTE, BRACE] = [...'0."{'].map((character) => character.charCodeAt(0));
/** Each cell has a start and an end. */
const CELL = 2;

/** A text as rows of cells. A cell is a place in the text, so a million rows need no strings. */
export class Grid {
  rows = 0;
  minWidth = Infinity;
  maxWidth = 0;
  /** From this row on, every cell is a plain whole number. */
  wholeFrom = 0;
  readonly comments: Comment[] = [];
  private readonly symbols = new CellNames();
  /** The text of each symbol. */
  readonly names: readonly string[] = this.symbols.names;
  /** `v`, if the names of this text are like `v17`. */
  readonly prefix: string;
  private cells: Int32Array;
  /** Each cell's value plus 1. It is not touched, and so takes no memory, if no cell has a value. */
  private values: Int32Array;
  private hasValues = false;
  private count = 0;
  private numbers = new Int32Array(0);
  private rowStarts: Int32Array;
  private lines: Int32Array;
  /** The cells whose text has escapes. */
  private readonly unescaped = new Map<number, string>();

  /** With no `separator`, spaces separate the cells. */
  constructor(
    private readonly source: string,
    readonly separator?: string,
  ) {
    const middle = source.slice(source.length >> 1, (source.length >> 1) + 200);
    this.prefix = /[\s,;|"]([A-Za-z_]{1,20})\d+[\s,;|"]/.exec(middle)?.[1] ?? 'v';
    // Pages that are never written take no memory, so a generous start only saves copying.
    const cells = 16 + (source.length >> 2);
    this.cells = new Int32Array(CELL * cells);
    this.values = new Int32Array(cells);
    this.rowStarts = new Int32Array(cells >> 1);
    this.lines = new Int32Array(cells >> 1);
  }

  addCell(start: number, end: number, unescaped?: string): void {
    if (CELL * this.count === this.cells.length) {
      if (this.count >= MAX_CELLS) throw new InputError('This table has too many cells to read.');
      this.cells = grown(this.cells, 2 * this.cells.length);
      this.values = grown(this.values, 2 * this.values.length);
    }
    if (unescaped !== undefined) this.unescaped.set(this.count, unescaped);
    const at = CELL * this.count++;
    this.cells[at] = start;
    this.cells[at + 1] = end;
    const value = this.numberIn(start, end);
    this.hasValues ||= value !== -1;
    if (this.hasValues) this.values[at / CELL] = value + 1;
    if (value < 0) this.wholeFrom = this.rows + 1;
  }

  /** 17 for `17`, −2 − 17 for `v17`, and otherwise −1. */
  private valueAt(at: number): number {
    return this.hasValues ? this.values[at / CELL] - 1 : -1;
  }

  private numberIn(start: number, end: number): number {
    const { source, prefix } = this;
    if (source.charCodeAt(start) !== prefix.charCodeAt(0)) return plainNumber(source, start, end);
    const hasPrefix = prefix.length === 1 || source.startsWith(prefix, start);
    return hasPrefix ? -2 - plainNumber(source, start + prefix.length, end) : -1;
  }

  /** Ends a row, or forgets it if all its cells are empty. */
  endRow(line: number): void {
    const width = this.width(this.rows, this.count);
    let empty = 0;
    for (let at = CELL * (this.count - width); empty < width; at += CELL, empty++) {
      if (this.cells[at] < this.cells[at + 1]) break;
    }
    if (empty === width) {
      this.count -= width;
      return;
    }
    if (this.rows + 2 > this.rowStarts.length) {
      this.rowStarts = grown(this.rowStarts, 2 * this.rowStarts.length);
      this.lines = grown(this.lines, this.rowStarts.length);
    }
    this.lines[this.rows++] = line;
    this.rowStarts[this.rows] = this.count;
    if (width < this.minWidth) this.minWidth = width;
    if (width > this.maxWidth) this.maxWidth = width;
  }

  width(row: number, end = this.rowStarts[row + 1]): number {
    return Math.max(0, end - this.rowStarts[row]);
  }

  /** The width without the empty cells that a spreadsheet adds on the right. */
  filled(row: number): number {
    let width = this.width(row);
    while (width > 0 && this.isEmpty(row, width - 1)) width--;
    return width;
  }

  /** Undefined for rows that were not lines of the user's file. */
  line(row: number): number | undefined {
    return this.lines[row] || undefined;
  }

  /** Also true beyond the end of the row. */
  isEmpty(row: number, column: number): boolean {
    const at = this.placeOf(row, column);
    return at < 0 || this.cells[at] === this.cells[at + 1];
  }

  text(row: number, column: number): string {
    const at = this.placeOf(row, column);
    if (at < 0) return '';
    const unescaped = this.unescaped.size > 0 ? this.unescaped.get(at / CELL) : undefined;
    return unescaped ?? this.source.slice(this.cells[at], this.cells[at + 1]);
  }

  fields(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.text(row, column));
  }

  /** The value of a whole number of at most nine digits with no leading zero, else −1. */
  whole(row: number, column: number): number {
    const at = this.placeOf(row, column);
    return at < 0 ? -1 : Math.max(-1, this.valueAt(at));
  }

  /** The number that follows the prefix, else −1. */
  serial(row: number, column: number): number {
    const at = this.placeOf(row, column);
    return at < 0 ? -1 : Math.max(-1, -2 - this.valueAt(at));
  }

  /** The numbers of the rows from `first` on. */
  rowsFrom(first: number, limit: number): Int32Array {
    if (this.numbers.length < this.rows) {
      this.numbers = new Int32Array(this.rows);
      for (let row = 0; row < this.rows; row++) this.numbers[row] = row;
    }
    return this.numbers.subarray(first, first + limit);
  }

  isQuoted(row: number, column: number): boolean {
    const at = this.placeOf(row, column);
    return at >= 0 && this.source.charCodeAt(this.cells[at] - 1) === QUOTE;
  }

  kind(row: number, column: number): number {
    const at = this.placeOf(row, column);
    if (at < 0) return KIND.empty;
    if (this.valueAt(at) >= 0) return KIND.whole;
    return kindOf(this.source, this.cells[at], this.cells[at + 1]);
  }

  /** The same number for cells with the same text, counted from 0. It is −1 for an empty cell. */
  symbol(row: number, column: number): number {
    const value = this.whole(row, column);
    if (value >= 0) return this.symbols.addNumbered(value);
    const serial = this.serial(row, column);
    if (serial >= 0) return this.symbols.addNumbered(serial, this.prefix);
    return this.isEmpty(row, column) ? -1 : this.symbols.add(this.text(row, column));
  }

  /** Whether the cell has this text. It makes no string. */
  holds(row: number, column: number, text: string): boolean {
    const at = this.placeOf(row, column);
    if (at < 0 || this.unescaped.size > 0) return this.text(row, column) === text;
    const start = this.cells[at];
    const last = text.length - 1;
    // Names often share their start, so the last character rules out more of them.
    return (
      this.cells[at + 1] - start === text.length &&
      (last < 0 || this.source.charCodeAt(start + last) === text.charCodeAt(last)) &&
      this.source.startsWith(text, start)
    );
  }

  private placeOf(row: number, column: number): number {
    const cell = this.rowStarts[row] + column;
    return cell < this.rowStarts[row + 1] ? CELL * cell : -1;
  }
}

function plainNumber(text: string, start: number, end: number): number {
  const length = end - start;
  if (length <= 0 || length > 9 || (length > 1 && text.charCodeAt(start) === ZERO)) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

function kindOf(text: string, start: number, end: number): number {
  if (start === end) return KIND.empty;
  let kind: number = KIND.whole;
  let at = start;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT && kind === KIND.whole && at > start) kind = KIND.roundFloat;
    else if (code < ZERO || code > ZERO + 9) break;
    else if (code > ZERO && kind === KIND.roundFloat) kind = KIND.fraction;
  }
  if (at === end) return kind;
  if (text.charCodeAt(start) === BRACE && text[end - 1] === '}') return KIND.attributes;
  if (at === start && !'+-−.iInN'.includes(text[start])) return KIND.word;
  const cell = text.slice(start, end);
  if (!isNumeric(cell)) return KIND.word;
  if (/^-\d+$/.test(cell)) return KIND.whole;
  return Number.isInteger(Number(cell)) || /^\d+,00?$/.test(cell) ? KIND.roundFloat : KIND.fraction;
}
