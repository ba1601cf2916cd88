// Prepares DOT for @ts-graphviz/ast. That parser rejects comments inside statements, strings over
// several lines, `"a" + "b"` and `[a=1][b=2]`, and reads `a -- subgraph {…}` as a vertex "subgraph".
import { InputError } from '../../input';
import { lineAt } from '../../text/lines';
import { MAX_DEPTH, tooDeep } from '../../text/xml';

export interface PreparedDot {
  /** One text for each graph, without comments, and with `"7"` in place of `strings[7]`. */
  readonly graphs: readonly { readonly text: string; readonly linesAbove: number }[];
  readonly strings: readonly string[];
}

const SPECIAL = /["<{}]|\/[/*]|#/g;
const JOINED = /\s*\+\s*(?=")/y;

export function prepareDot(text: string): PreparedDot {
  const graphs: { text: string; linesAbove: number }[] = [];
  const strings: string[] = [];
  let chunks: string[] = [];
  let depth = 0;
  let at = 0;
  let linesAbove = 0;

  function endGraph(): void {
    const graph = chunks.join('');
    if (graph.trim() !== '') graphs.push({ text: simplified(graph), linesAbove });
    linesAbove += newlinesIn(graph).length;
    chunks = [];
  }

  for (SPECIAL.lastIndex = 0; ; SPECIAL.lastIndex = at) {
    const found = SPECIAL.exec(text);
    chunks.push(text.slice(at, found?.index));
    if (!found) break;
    const { 0: mark, index: start } = found;
    if (mark === '{' || mark === '}') {
      at = start + 1;
      chunks.push(mark);
      depth += mark === '{' ? 1 : -1;
      if (depth > MAX_DEPTH) throw tooDeep(lineAt(text, start));
      if (depth === 0) endGraph();
      continue;
    }
    if (mark === '"' || mark === '<') {
      const { value, end } = mark === '"' ? quoted(text, start) : bracketed(text, start);
      chunks.push(`"${strings.length}"`);
      strings.push(value);
      at = end;
    } else {
      at = commentEnd(text, start);
    }
    chunks.push(' ', newlinesIn(text.slice(start, at)));
  }
  endGraph();
  return { graphs, strings };
}

function simplified(graph: string): string {
  return graph
    .replace(/[^\S\n]/g, ' ')
    .replace(/^\s*;/, (gap) => gap.slice(0, -1))
    .replace(/\](\s*)\[/g, ' $1')
    .replace(/(-[->]\s*)subgraph\b[^{};]{0,200}(?=\{)/gi, (all, edge: string) =>
      edge.concat(newlinesIn(all.slice(edge.length))),
    );
}

function newlinesIn(text: string): string {
  return text.replace(/[^\n]+/g, '');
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
