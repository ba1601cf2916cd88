// graph6, sparse6 and digraph6, one graph a line, as Brendan McKay defines them for nauty.
import { counted } from '../../../core/plural';
import { GraphBuilder } from '../../builder';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { rowsOf } from '../../text/lines';

const HEADER = /^(?:>>(?:graph6|sparse6|digraph6)<<)+/;
/** Each character holds six bits, added to this. */
const BIAS = 63;

interface Size {
  readonly n: number;
  /** Where the edges begin. */
  readonly start: number;
}

export function* readGraph6(text: string, options: ParseOptions): Generator<ParsedGraph> {
  for (const { fields, line } of rowsOf(text)) {
    const graph = readGraph6Line(fields.join(' '), line, options);
    if (graph) yield graph;
  }
}

/** Whether a file that starts with this line, and has no known extension, is in one of these formats. */
export function isGraph6Line(text: string): boolean {
  if (HEADER.test(text)) return true;
  const size = /^[:&]?[?-~]+$/.test(text) && sizeOf(text);
  if (!size) return false;
  return text[0] === ':' || text.length === size.start + denseLength(size.n, text[0] === '&');
}

/** Undefined for a line that is blank, or a header alone. */
export function readGraph6Line(
  content: string,
  line: number,
  options: ParseOptions,
): ParsedGraph | undefined {
  const text = content.trim().replace(HEADER, '');
  if (text === '') return undefined;
  if (text[0] === ';') {
    throw new InputError('Incremental sparse6 is not supported. Expand it with "copyg -s".', line);
  }
  const prefix = Number(text[0] === ':' || text[0] === '&');
  const wrong = text.slice(prefix).search(/[^?-~]/) + prefix;
  if (wrong >= prefix) {
    const column = content.indexOf(text) + wrong + 1;
    throw new InputError(`${quote(text[wrong])} cannot occur in graph6 or sparse6.`, line, column);
  }
  const size = sizeOf(text);
  if (!size) throw new InputError('This line ends inside the number of vertices.', line);
  const builder = GraphBuilder.numbered(size.n, 0, line);
  if (text[0] === ':') readSparse(builder, text, size, line);
  else readDense(builder, text, size, line);
  return { ...builder.finish(options, text[0] === ':'), encoded: { text, line } };
}

function sizeOf(text: string): Size | undefined {
  let at = Number(text[0] === ':' || text[0] === '&');
  // n takes one character, or three after `~`, or six after `~~`.
  let marks = 0;
  while (marks < 2 && text[at + marks] === '~') marks++;
  at += marks;
  const start = at + [1, 3, 6][marks];
  if (start > text.length) return undefined;
  let n = 0;
  for (; at < start; at++) n = 64 * n + text.charCodeAt(at) - BIAS;
  return { n, start };
}

function denseLength(n: number, directed: boolean): number {
  return Math.ceil((directed ? n * n : (n * (n - 1)) / 2) / 6);
}

function bitAt(text: string, start: number, index: number): number {
  return ((text.charCodeAt(start + Math.floor(index / 6)) - BIAS) >> (5 - (index % 6))) & 1;
}

function readDense(builder: GraphBuilder, text: string, { n, start }: Size, line: number): void {
  const directed = text[0] === '&';
  const length = start + denseLength(n, directed);
  if (text.length !== length) {
    throw new InputError(
      `A graph6 line for ${counted(n, 'vertex', 'vertices')} has ${counted(length, 'character')}, ` +
        `but this one has ${text.length}.`,
      line,
    );
  }
  if (directed) builder.noteDirected(line);
  for (let v = 0, index = 0; v < n; v++) {
    for (let u = 0; u < (directed ? n : v); u++) {
      if (bitAt(text, start, index++)) builder.edge(u, v, line);
    }
  }
}

/** Each pair is a bit and a vertex u. The bit is added to v. Then v jumps to u if u > v; else uv is an edge. */
function readSparse(builder: GraphBuilder, text: string, { n, start }: Size, line: number): void {
  const width = n > 1 ? 32 - Math.clz32(n - 1) : 0;
  const bits = 6 * (text.length - start);
  for (let index = 0, v = 0; index + width < bits;) {
    v += bitAt(text, start, index++);
    let u = 0;
    for (let i = 0; i < width; i++) u = 2 * u + bitAt(text, start, index++);
    // Padding leads past the last vertex.
    if (v >= n) break;
    if (u > v) v = u;
    else builder.edge(u, v, line);
  }
}
