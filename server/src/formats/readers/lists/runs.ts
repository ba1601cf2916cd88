// Pairs that run along a line, with one mark inside each and another between them: `1 2, 2 3, 3 1`.
import { GraphBuilder } from '../../builder';
import type { ParsedGraph, ParseOptions } from '../../input';
import { FIT, type Reading } from '../../reading';
import { linesOf, type Row } from '../../text/lines';
import type { PlainText } from '../../text/plain-text';

/** What is between two pairs, and what is inside one. */
const MARKS = [
  [/\s*[,;]\s*/, /\s+/],
  [/\s*;\s*/, /\s*,\s*/],
  [/\s+/, /,/],
] as const;
const NAME = /^[\p{L}\p{M}\p{N}_'.]+$/u;

export function runReadings({ text }: PlainText, options: ParseOptions): Reading[] {
  for (const [between, inside] of MARKS) {
    const lines = pairsByLine(text, between, inside);
    if (!lines?.some(({ length }) => length > 2)) continue;
    // Lines of the same length may be a table whose names have two words.
    const isTable = lines.length > 1 && lines.every(({ length }) => length === lines[0].length);
    const read = (): ParsedGraph => build(lines.flat(), options);
    return [{ fit: isTable ? FIT.possible : FIT.plain, choice: { format: 'pairs' }, read }];
  }
  return [];
}

function pairsByLine(text: string, between: RegExp, inside: RegExp): Row[][] | undefined {
  const lines: Row[][] = [];
  for (const { content, line } of linesOf(text)) {
    if (content.startsWith('#')) continue;
    const parts = content.replace(/[,;.]$/, '').split(between);
    const pairs = parts.map((part) => ({ fields: part.split(inside), line }));
    const isPair = ({ fields }: Row): boolean =>
      fields.length === 2 && fields.every((name) => NAME.test(name));
    // A long table would fit to its end, so it is given up early.
    if (!pairs.every(isPair) || (lines.length === 0 && pairs.length < 3)) return undefined;
    lines.push(pairs);
  }
  return lines;
}

function build(pairs: readonly Row[], options: ParseOptions): ParsedGraph {
  const builder = new GraphBuilder();
  for (const { fields, line } of pairs) {
    builder.edge(builder.vertex(fields[0], line), builder.vertex(fields[1], line), line);
  }
  return { ...builder.finish(options), readAs: 'a list of pairs' };
}
