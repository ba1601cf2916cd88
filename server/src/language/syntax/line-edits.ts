import type { Fix } from '../analysis';
import { inserting, show } from '../issues';
import { endOfLine } from './lexer';

/** The line break that the text already uses. */
export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** A fix that adds a line above the first statement, and so below a heading comment. */
export function addingLine(text: string, line: string): Fix {
  let offset = 0;
  while (/[\s#]/.test(text.charAt(offset))) {
    offset = text[offset] === '#' ? endOfLine(text, offset) : offset + 1;
  }
  return inserting(offset, line + lineBreakOf(text), `Add ${show(line)}`);
}
