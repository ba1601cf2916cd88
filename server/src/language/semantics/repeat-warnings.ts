import { grouped } from '../../core/plural';
import type { Fix, Span } from '../analysis';
import { replacing, show, warning, type IssueList } from '../issues';
import { printName } from '../names';
import { endOfLine, startOfLine, startOfNextLine } from '../syntax/lexer';
import { addingLine, lineBreakOf } from '../syntax/line-edits';
import { parseLine } from '../syntax/parser';
import { codeSpan, type Statement } from '../syntax/statements';

interface WrittenEdges {
  readonly text: string;
  readonly names: readonly string[];
  readonly ends: Int32Array;
  readonly repeats: Uint8Array;
  spanOf(edge: number): Span;
}

/** A line that keeps more edges than this gets no fix that rewrites it without its repeats. */
const MAX_REWRITTEN_EDGES = 50;

/** Gives one warning for each line, at its first repeat. */
export function warnOfRepeats(written: WrittenEdges, issues: IssueList): void {
  const { text, names, ends, repeats } = written;
  const allow = addingLine(text, 'multigraph');
  for (let edge = repeats.indexOf(1); edge >= 0;) {
    const span = written.spanOf(edge);
    const line = { start: startOfLine(text, span.start), end: endOfLine(text, span.end) };
    let [from, to] = [edge, edge];
    while (from > 0 && written.spanOf(from - 1).start >= line.start) from--;
    while (to < repeats.length && written.spanOf(to).start < line.end) to++;
    const count = repeats.subarray(from, to).reduce((sum, flag) => sum + flag, 0);

    const shown = show(
      `${printName(names[ends[2 * edge]])} -- ${printName(names[ends[2 * edge + 1]])}`,
    );
    const more = count > 1 ? `, like ${grouped(count - 1)} more on this line,` : '';
    const message = `The edge ${shown}${more} is repeated and counts once. Remove the repeat, or add a \`multigraph\` line to make it a parallel edge.`;
    const title = `Remove the repeated edge${count > 1 ? 's' : ''}`;
    const fixes =
      to - from - count <= MAX_REWRITTEN_EDGES
        ? [
            rewriting(text, parseLine(text, line.start), keptChains(written, from, to), title),
            allow,
          ]
        : [allow];
    if (!issues.add(warning(span, 'repeated-edge', message, ...fixes))) return;
    edge = repeats.indexOf(1, to);
  }
}

function keptChains({ names, ends, repeats }: WrittenEdges, from: number, to: number): string[] {
  const chains: number[][] = [];
  for (let edge = from; edge < to; edge++) {
    if (repeats[edge]) continue;
    const chain = chains.at(-1);
    if (chain?.at(-1) === ends[2 * edge]) chain.push(ends[2 * edge + 1]);
    else chains.push([ends[2 * edge], ends[2 * edge + 1]]);
  }
  return chains.map((chain) => chain.map((vertex) => printName(names[vertex])).join(' -- '));
}

function rewriting(text: string, line: Statement, chains: readonly string[], title: string): Fix {
  if (chains.length > 0) return replacing(codeSpan(line), chains.join(lineBreakOf(text)), title);
  const end = line.comment?.start ?? Math.min(text.length, startOfNextLine(text, line.end));
  return replacing({ start: line.start, end }, '', title);
}
