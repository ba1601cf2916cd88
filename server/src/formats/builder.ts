import { MAX_EDGES, MAX_VERTICES } from '../core/graph/instance';
import { counted } from '../core/plural';
import { findRepeats } from '../language/collections/repeats';
import type { Value } from '../language/syntax/values';
import { InputError, quote, type Notice, type ParsedGraph, type ParseOptions } from './input';
import { chooseNames } from './naming';
import { CellNames, grown } from './text/cell-names';

/** A file may give each edge in both directions, and so have twice as many records as edges. */
const MAX_RECORDS = 2 * MAX_EDGES;

export const DIRECTED =
  'The graph is directed, and its directions were dropped. ' +
  'Directed feedback vertex set is a different problem, which fvsg does not solve.';

function tooManyEdges(line?: number): InputError {
  return new InputError(`The graph exceeds the limit of ${counted(MAX_EDGES, 'edge')}.`, line);
}

function tooManyVertices(line?: number): InputError {
  const limit = counted(MAX_VERTICES, 'vertex', 'vertices');
  return new InputError(`The graph exceeds the limit of ${limit}.`, line);
}

/** Refuses sizes above the limits, such as those in a header, before any memory is used. */
export function checkCounts(vertices: number, records: number, line?: number): void {
  if (vertices > MAX_VERTICES) throw tooManyVertices(line);
  if (records > MAX_RECORDS) throw tooManyEdges(line);
}

/** Collects what a reader finds, and holds the limits and the notices that all formats share. */
export class GraphBuilder {
  private readonly table = new CellNames();
  private ends: Int32Array;
  private lines: Int32Array;
  private readonly costs = new Map<number, Value>();
  private readonly terminals = new Set<number>();
  private readonly notices = new Map<string, Notice>();
  /** One for each vertex, in a format that has labels. */
  labels?: readonly string[];
  records = 0;

  /** Room for the `expected` number of edges saves copying them. */
  constructor(expected = 0) {
    this.lines = new Int32Array(Math.min(expected, MAX_RECORDS) + 16);
    this.ends = new Int32Array(2 * this.lines.length);
  }

  /** A graph on the vertices `first`, `first + 1` and so on. */
  static numbered(n: number, first: number, line: number): GraphBuilder {
    checkCounts(n, 0, line);
    const builder = new GraphBuilder();
    for (let u = 0; u < n; u++) builder.table.add(String(first + u));
    return builder;
  }

  get names(): readonly string[] {
    return this.table.names;
  }

  vertex(name: string, line?: number): number {
    if (name === '') throw new InputError('A vertex has an empty name.', line);
    const normal = /[\u0300-\uffff]/.test(name) ? name.normalize('NFC') : name;
    return this.verbatimVertex(normal, line);
  }

  /** For a name that needs no check, as in a text that is in NFC as a whole. */
  verbatimVertex(name: string, line?: number): number {
    const vertex = this.table.add(name);
    if (vertex >= MAX_VERTICES) throw tooManyVertices(line);
    return vertex;
  }

  /** For a name such as `17` or `v17`. A reader gives all such names here, or none. */
  numberedVertex(value: number, prefix = '', line?: number): number {
    const vertex = this.table.addNumbered(value, prefix);
    if (vertex >= MAX_VERTICES) throw tooManyVertices(line);
    return vertex;
  }

  edge(u: number, v: number, line?: number): void {
    if (this.records === MAX_RECORDS) throw tooManyEdges(line);
    if (this.records === this.lines.length) {
      this.ends = grown(this.ends, 2 * this.ends.length);
      this.lines = grown(this.lines, 2 * this.lines.length);
    }
    this.ends[2 * this.records] = u;
    this.ends[2 * this.records + 1] = v;
    this.lines[this.records++] = line ?? 0;
  }

  /** Whether the first edge shares no vertex with another. */
  firstEdgeIsAlone(): boolean {
    const [u, v] = this.ends;
    return this.ends.subarray(2, 2 * this.records).every((end) => end !== u && end !== v);
  }

  setCost(vertex: number, cost: Value, line?: number): void {
    const earlier = this.costs.get(vertex);
    if (earlier && earlier.exact !== cost.exact) {
      const name = quote(this.names[vertex]);
      throw new InputError(`${name} has two costs, ${earlier.exact} and ${cost.exact}.`, line);
    }
    this.costs.set(vertex, cost);
  }

  setTerminal(vertex: number): void {
    this.terminals.add(vertex);
  }

  /** Each message is given once, at the first line that causes it. */
  warn(message: string, line?: number): void {
    if (!this.notices.has(message)) {
      this.notices.set(message, { severity: 'warning', message, line });
    }
  }

  noteDirected(line?: number): void {
    this.warn(DIRECTED, line);
  }

  noteEdgeWeights(line?: number): void {
    this.warn('Edge weights were ignored: only vertices have costs.', line);
  }

  /** `parallel` says that the format itself can express parallel edges. */
  finish({ multigraph, names: naming }: ParseOptions, parallel = false): ParsedGraph {
    const { names, labels, warning } = chooseNames(this.names, this.labels, naming);
    if (warning) this.warn(warning);
    const n = names.length;
    const records = this.ends.subarray(0, 2 * this.records);
    const repeats = multigraph ? undefined : findRepeats(n, records);
    if (repeats) this.noteRepeats(repeats, parallel, names);
    const ends = repeats && !parallel ? withoutEdges(records, repeats) : records.slice();
    if (ends.length > 2 * MAX_EDGES) throw tooManyEdges();

    const cost = new Float64Array(n).fill(1);
    const exactCost = new Array<string>(n).fill('1');
    for (const [vertex, { nearest, exact }] of this.costs) {
      cost[vertex] = nearest;
      exactCost[vertex] = exact;
    }
    const terminal = new Uint8Array(n);
    for (const vertex of this.terminals) terminal[vertex] = 1;
    const instance = { n, ends, cost, terminal, names, exactCost, ...(labels && { labels }) };
    return { instance, notices: [...this.notices.values()], merged: ends.length < records.length };
  }

  private noteRepeats(repeats: Uint8Array, kept: boolean, names: readonly string[]): void {
    const first = repeats.indexOf(1);
    let count = 0;
    for (let at = first; at >= 0; at = repeats.indexOf(1, at + 1)) count++;
    const [u, v] = [0, 1].map((side) => quote(names[this.ends[2 * first + side]]));
    const which = count === 1 ? `${u} -- ${v}` : `the first is ${u} -- ${v}`;
    this.warn(
      kept
        ? `Kept ${counted(count, 'parallel edge')} (${which}). Parallel edges form a cycle.`
        : `Merged ${counted(count, 'repeated edge')} (${which}): an edge given twice, ` +
            'or in both directions, is one edge.',
      this.lines[first] || undefined,
    );
  }
}

/** Copies each run of edges between two that are dropped. */
function withoutEdges(ends: Int32Array, dropped: Uint8Array): Int32Array {
  const kept = ends.slice();
  let [length, from] = [0, 0];
  while (from <= dropped.length) {
    const next = dropped.indexOf(1, from);
    const to = next < 0 ? dropped.length : next;
    kept.copyWithin(length, 2 * from, 2 * to);
    length += 2 * (to - from);
    from = to + 1;
  }
  return kept.slice(0, length);
}
