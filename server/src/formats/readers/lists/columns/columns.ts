// What the values of a table say about its columns.
import { findRepeats } from '../../../../language/collections/repeats';
import { KIND, NUMBER, type Grid } from '../../../text/grid';

/** What spreadsheets and data frames write for a missing value. */
const PLACEHOLDER =
  /^(NaN|nan|NA|<NA>|N\/A|n\/a|NULL|null|None|#N\/A|#(REF|VALUE|DIV\/0)!|#NAME\?)$/;

export function isPlaceholder(text: string): boolean {
  return text.length < 8 && 'Nn<#'.includes(text[0]) && PLACEHOLDER.test(text);
}

/** The rows of a grid that hold data. Each fact about a column is worked out once, when asked for. */
export class Body {
  readonly size: number;
  private readonly kindsOf: number[] = [];
  private readonly symbolsOf: Int32Array[] = [];

  /** `rows` lists them, so that a header that is repeated further down can be left out. */
  constructor(
    readonly grid: Grid,
    readonly rows: Int32Array,
  ) {
    this.size = rows.length;
  }

  static below(grid: Grid, first: number, limit = Infinity): Body {
    return new Body(grid, grid.rowsFrom(first, limit));
  }

  /** Tables that were joined end to end repeat their header. A header of numbers would be an edge. */
  static belowHeader(grid: Grid, row: number): Body {
    const header = grid.fields(row);
    const telling = header.findIndex((_, column) => grid.kind(row, column) === KIND.word);
    const isRepeat = (other: number): boolean =>
      grid.holds(other, telling, header[telling]) &&
      header.every((name, i) => grid.holds(other, i, name));
    let repeat = telling < 0 ? grid.rows : row + 1;
    while (repeat < grid.rows && !isRepeat(repeat)) repeat++;
    const all = Body.below(grid, row + 1);
    return repeat < grid.rows
      ? new Body(
          grid,
          all.rows.filter((other) => !isRepeat(other)),
        )
      : all;
  }

  /** The kinds of the column's values. A missing value has none. */
  kinds(column: number): number {
    if (column in this.kindsOf) return this.kindsOf[column];
    const { grid, rows } = this;
    let kinds = 0;
    for (let i = 0; i < rows.length && !(kinds & KIND.word); i++) {
      if (kinds & KIND.whole && rows[i] >= grid.wholeFrom) break;
      const kind = grid.kind(rows[i], column);
      if (kind === KIND.empty || (kinds & kind) !== 0) continue;
      if (kind === KIND.whole || !isPlaceholder(grid.text(rows[i], column))) kinds |= kind;
    }
    return (this.kindsOf[column] = kinds);
  }

  holdsNumbers(column: number): boolean {
    return this.kinds(column) !== 0 && (this.kinds(column) & ~NUMBER) === 0;
  }

  holdsWords(column: number): boolean {
    return (this.kinds(column) & KIND.word) !== 0;
  }

  /** Names are words or whole numbers. */
  mayHoldNames(column: number): boolean {
    const kinds = this.kinds(column);
    return this.holdsWords(column) || (kinds !== 0 && !(kinds & (KIND.fraction | KIND.attributes)));
  }

  symbols(column: number): Int32Array {
    if (column in this.symbolsOf) return this.symbolsOf[column];
    const { grid, rows } = this;
    const symbols = new Int32Array(rows.length);
    for (let i = 0; i < rows.length; i++) symbols[i] = grid.symbol(rows[i], column);
    return (this.symbolsOf[column] = symbols);
  }

  /** Whether every row has a value of its own. */
  isDistinct(column: number): boolean {
    if (this.isCounter(column)) return true;
    const seen = new Set<number>();
    return this.rows.every((row) => {
      const symbol = this.grid.symbol(row, column);
      return symbol >= 0 && seen.size < seen.add(symbol).size;
    });
  }

  /** Whether the column counts the rows, from any start. */
  isCounter(column: number): boolean {
    const start = this.grid.whole(this.rows[0], column);
    return start >= 0 && this.rows.every((row, i) => this.grid.whole(row, column) === start + i);
  }

  /** The column's different values, with `2.0` as `2`. */
  values(column: number): Set<string> {
    const isFloat = this.kinds(column) === KIND.roundFloat;
    const values = new Set<string>();
    for (const symbol of new Set(this.symbols(column))) {
      if (symbol < 0) continue;
      const name = this.grid.names[symbol];
      if (!isPlaceholder(name)) values.add(isFloat ? withoutPoint(name) : name);
    }
    return values;
  }

  /** Whether two columns name the same things, and are not copies of each other. */
  areLinked(first: number, second: number): boolean {
    const { shared, least } = this.overlap(first, second);
    return shared > 0 && 10 * shared >= least && 2 * this.loops(first, second) <= this.size;
  }

  /** How many values both columns have, and how many the poorer one has. */
  private overlap(first: number, second: number): { shared: number; least: number } {
    if ([first, second].some((column) => this.kinds(column) === KIND.roundFloat)) {
      const [some, others] = [this.values(first), this.values(second)];
      const shared = [...some].filter((value) => others.has(value)).length;
      return { shared, least: Math.min(some.size, others.size) };
    }
    const sides = [this.symbols(first), this.symbols(second)];
    const { names } = this.grid;
    const marks = new Uint8Array(names.length);
    sides.forEach((symbols, side) => {
      for (let i = 0; i < symbols.length; i++) if (symbols[i] >= 0) marks[symbols[i]] |= 1 + side;
    });
    const counts = [0, 0, 0, 0];
    for (let symbol = 0; symbol < marks.length; symbol++) {
      if (marks[symbol] !== 3 || !isPlaceholder(names[symbol])) counts[marks[symbol]]++;
    }
    return { shared: counts[3], least: counts[3] + Math.min(counts[1], counts[2]) };
  }

  loops(first: number, second: number): number {
    const [some, others] = [this.symbols(first), this.symbols(second)];
    let count = 0;
    for (let i = 0; i < some.length; i++) if (some[i] >= 0 && some[i] === others[i]) count++;
    return count;
  }

  /** The share of the rows that would be loops or repeated edges. */
  oddShare(first: number, second: number): number {
    const sides = [this.symbols(first), this.symbols(second)];
    const ends = Int32Array.from({ length: 2 * this.size }, (_, h) => sides[h & 1][h >> 1] + 1);
    const repeats = findRepeats(this.grid.names.length + 1, ends);
    const isOdd = (e: number): boolean => repeats?.[e] === 1 || ends[2 * e] === ends[2 * e + 1];
    return this.rows.filter((_, e) => isOdd(e)).length / this.size;
  }

  /** Whether one of the columns has this cell's text. */
  has(row: number, column: number, among: readonly number[]): boolean {
    const { grid, rows } = this;
    const text = grid.text(row, column);
    for (let i = 0; i < rows.length && text !== ''; i++) {
      for (let j = 0; j < among.length; j++) if (grid.holds(rows[i], among[j], text)) return true;
    }
    return false;
  }
}

/** `2` for `2.0`, and for `2.000e+00`. */
export function withoutPoint(name: string): string {
  return /e/i.test(name) ? BigInt(Number(name)).toString() : name.replace(/[.,]0*$/, '');
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}
