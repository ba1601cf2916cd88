import { InputError, quote } from '../input';

/** A line or a record, split into fields. */
export interface Row {
  readonly fields: readonly string[];
  readonly line: number;
}

/** Each line's words. A blank line has none; a final newline does not start a line. */
export function* rowsOf(text: string): Generator<Row> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    const content = text.slice(start, end).trim();
    yield { fields: content === '' ? [] : content.split(/\s+/), line };
    start = end + 1;
  }
}

/** Each line that is not blank, without the spaces around it. */
export function* linesOf(text: string): Generator<{ content: string; line: number }> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    const content = text.slice(start, end).trim();
    if (content !== '') yield { content, line };
    start = end + 1;
  }
}

export function endOfLine(text: string, from: number): number {
  const newline = text.indexOf('\n', from);
  return newline < 0 ? text.length : newline;
}

export function isWhole(field: string | undefined): boolean {
  return field !== undefined && /^\d+$/.test(field);
}

/** Anything that could be a weight, with either decimal mark. */
export function isNumeric(field: string | undefined): boolean {
  return /^[-+−]?(?:(?:\d[\d.,/]*|\.\d+)(?:e[-+]?\d+)?|inf|infinity|nan)$/i.test(field ?? '');
}

/** A field that must be a whole number, where `what` says which. */
export function wholeAt({ fields, line }: Row, index: number, what: string): number {
  const field = fields.at(index);
  if (isWhole(field)) return Number(field);
  const found = field === undefined ? 'the line ends' : `found ${quote(field)}`;
  throw new InputError(`Expected ${what}, a whole number, but ${found}.`, line);
}

/** A field that must be a vertex from 1 to n. Gives its index from 0. */
export function vertexAt(row: Row, index: number, n: number): number {
  const vertex = wholeAt(row, index, 'a vertex');
  if (vertex >= 1 && vertex <= n) return vertex - 1;
  throw new InputError(
    `There is no vertex ${vertex}: this file numbers its vertices from 1 to ${n}.`,
    row.line,
  );
}

/** The line that holds `offset`, counted from 1. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) line++;
  return line;
}
