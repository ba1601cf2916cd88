// `n m [code [weights]]`, then one line for each vertex with its weights and its neighbours.
import { counted } from '../../../core/plural';
import { checkCounts, GraphBuilder } from '../../builder';
import { readCost } from '../../cost';
import { InputError, isInputError, type ParsedGraph, type ParseOptions } from '../../input';
import { isNumeric, rowsOf, vertexAt, wholeAt, type Row } from '../../text/lines';

const HEADER = /^\d+ \d+( [01]{1,3}( \d+)?)?$/;
const SAMPLE_ROWS = 1000;

/**
 * METIS shares `.graph` with PACE's edge lists. Lines of one width are METIS only if they are
 * valid METIS. Lines of varied width are always METIS, so that a damaged file gets an error.
 */
export function isMetis(text: string): boolean {
  const { header, body } = split(text);
  if (!header || !HEADER.test(header.fields.join(' '))) return false;
  const widths = new Set<number>();
  let [sampled, largest] = [0, 0];
  for (const { fields } of body) {
    if (!fields.every(isNumeric)) return false;
    for (const field of fields) largest = Math.max(largest, Number(field));
    if (fields.length > 0) widths.add(fields.length);
    if (++sampled === SAMPLE_ROWS) break;
  }
  const n = Number(header.fields[0]);
  const uniform = [...widths].every((width) => width === header.fields.length);
  if (!uniform && [...widths].some((width) => width === 1 || width > 3)) return true;
  // A fourth number counts each vertex's weights. If the code has none, it is the time of an edge.
  if (uniform && header.fields.length === 4 && header.fields[2].at(-2) !== '1') return false;
  if (sampled < Math.min(n, SAMPLE_ROWS)) return false;
  if (!uniform && sampled === n && (largest <= n || header.fields.length > 2)) return true;
  return hasLinesFor(text, n) && isValidMetis(text);
}

/** Whether the file has few enough lines for n vertices. This avoids reading a long edge list twice. */
function hasLinesFor(text: string, n: number): boolean {
  let lines = 0;
  for (let i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
    if (text[i + 1] !== '\n' && text[i + 1] !== '%') lines++;
    if (lines > n + SAMPLE_ROWS) return false;
  }
  return n <= text.length;
}

/** Whether the lists agree with each other and with the header, or are PACE's arcs under `n m 0`. */
export function isValidMetis(text: string): boolean {
  try {
    return parse(text).isSymmetric || split(text).header?.fields.at(2) === '0';
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

export function readMetis(text: string, options: ParseOptions): ParsedGraph {
  return parse(text).builder.finish(options);
}

function split(text: string): { header?: Row; body: Iterable<Row> } {
  const body = (function* () {
    for (const row of rowsOf(text)) if (!row.fields.at(0)?.startsWith('%')) yield row;
  })();
  let next = body.next();
  while (!next.done && next.value.fields.length === 0) next = body.next();
  return { header: next.done ? undefined : next.value, body };
}

function parse(text: string): { builder: GraphBuilder; isSymmetric: boolean } {
  const { header, body } = split(text);
  if (!header || !HEADER.test(header.fields.join(' '))) {
    throw new InputError('A METIS file starts with "VERTICES EDGES [CODE]".', header?.line);
  }
  const n = wholeAt(header, 0, 'the number of vertices');
  const m = wholeAt(header, 1, 'the number of edges');
  checkCounts(n, m, header.line);
  // The code's three digits say whether there are vertex sizes, vertex weights and edge weights.
  const [sizes, weighted, edgeWeights] = [...(header.fields.at(2) ?? '').padStart(3, '0')].map(
    Number,
  );
  const weights = weighted ? Math.max(1, Number(header.fields.at(3) ?? 1)) : 0;
  const skipBlanks = blanksAreSpacing(split(text).body, n, header.line);

  const builder = GraphBuilder.numbered(n, 1, header.line);
  if (edgeWeights) builder.noteEdgeWeights(header.line);
  if (weights > 1) {
    builder.warn(`Each vertex has ${weights} weights. The first is its cost.`, header.line);
  }
  const neighbours: number[][] = [];
  const lines: number[] = [];
  for (const row of body) {
    const { fields, line } = row;
    if (neighbours.length === n || (skipBlanks && fields.length === 0)) continue;
    const first = sizes + weights;
    if (fields.length < first || (fields.length - first) % (1 + edgeWeights) !== 0) {
      throw new InputError(
        `A weight is missing. The header's code ${header.fields[2]} requires it.`,
        line,
      );
    }
    if (weights > 0) builder.setCost(neighbours.length, readCost(fields[sizes], line));
    const listed: number[] = [];
    for (let i = first; i < fields.length; i += 1 + edgeWeights) listed.push(vertexAt(row, i, n));
    neighbours.push(listed);
    lines.push(line);
  }
  return { builder, isSymmetric: addEdges(builder, neighbours, lines, m, header.line) };
}

/** A blank line is an isolated vertex, unless the other lines already account for every vertex. */
function blanksAreSpacing(body: Iterable<Row>, n: number, line: number): boolean {
  let [all, filled, upToLastFilled] = [0, 0, 0];
  for (const { fields } of body) {
    all++;
    if (fields.length === 0) continue;
    filled++;
    upToLastFilled = all;
  }
  // Editors strip blank lines from the end; the count of edges still catches a cut-off file.
  if (filled === n || upToLastFilled <= n) return filled === n;
  throw new InputError(
    `The METIS header says ${counted(n, 'vertex', 'vertices')}, but ${upToLastFilled} lines ` +
      'follow, and a blank line is a vertex. If this is an edge list, use --format edgelist.',
    line,
  );
}

/** Adds the edges, or the arcs of a PACE 2022 file. Returns whether the lists are symmetric. */
function addEdges(
  builder: GraphBuilder,
  neighbours: readonly number[][],
  lines: readonly number[],
  m: number,
  headerLine: number,
): boolean {
  const entries = neighbours.reduce((sum, listed) => sum + listed.length, 0);
  const oneWay = findOneWay(neighbours, builder.names.length);
  // A loop is one entry for one edge, so only the other entries tell arcs from edges.
  const directed = entries === m && neighbours.some((listed, u) => listed.some((v) => v !== u));
  if (directed) {
    builder.noteDirected(oneWay ? lines[oneWay[0]] : headerLine);
  } else if (oneWay) {
    const [u, v] = oneWay;
    throw new InputError(
      `Vertex ${u + 1} lists ${v + 1} as a neighbour, but ${v + 1} does not list ${u + 1} in ` +
        'return, as METIS requires. If this is an edge list, use --format edgelist.',
      lines[u],
    );
  }
  neighbours.forEach((listed, u) => {
    for (const v of listed) if (directed || u <= v) builder.edge(u, v, lines[u]);
  });
  if (builder.records !== m) {
    throw new InputError(
      `The METIS header says ${counted(m, 'edge')}, but the file lists ${builder.records}.`,
      headerLine,
    );
  }
  return !oneWay;
}

/** A pair u, v where u lists v more often than v lists u. */
function findOneWay(neighbours: readonly number[][], n: number): [number, number] | undefined {
  const listedBy = new Array<number[] | undefined>(n);
  neighbours.forEach((listed, u) => {
    for (const v of listed) (listedBy[v] ??= []).push(u);
  });
  const balance = new Int32Array(n);
  for (const [u, listed] of neighbours.entries()) {
    for (const v of listedBy[u] ?? []) balance[v]++;
    for (const v of listed) if (--balance[v] < 0) return [u, v];
    for (const v of listedBy[u] ?? []) balance[v] = 0;
  }
  return undefined;
}
