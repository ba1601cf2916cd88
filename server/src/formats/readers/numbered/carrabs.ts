// Francesco Carrabs's weighted instances: `KEY: value` lines, the weights, then a 0/1 matrix.
import { counted } from '../../../core/plural';
import { checkCounts, GraphBuilder } from '../../builder';
import { readCost } from '../../cost';
import { InputError, type ParsedGraph, type ParseOptions } from '../../input';
import { rowsOf, vertexAt, type Row } from '../../text/lines';

const WEIGHTS = /^NODE_WEIGHT_SECTION/i;
/** The published files spell it ADIACENT. */
const MATRIX = /^AD[IJ]ACEN\w*_MATRIX/i;

export function readCarrabs(text: string, options: ParseOptions): ParsedGraph {
  const n = headerNumber(text, 'NODES');
  const m = headerNumber(text, 'EDGES');
  checkCounts(n.value, m.value, n.line);
  const builder = GraphBuilder.numbered(n.value, 1, n.line);
  const weighed = new Set<number>();
  let section: RegExp | undefined;
  let matrixRows = 0;

  for (const row of rowsOf(text)) {
    const { fields, line } = row;
    if (fields.length === 0 || fields[0] === 'EOF') continue;
    const opened = [WEIGHTS, MATRIX].find((heading) => heading.test(fields[0]));
    if (opened) {
      section = opened;
    } else if (section === WEIGHTS) {
      if (fields.length !== 2) throw new InputError('Expected a vertex and its weight.', line);
      const vertex = vertexAt(row, 0, n.value);
      builder.setCost(vertex, readCost(fields[1], line), line);
      weighed.add(vertex);
    } else if (section === MATRIX) {
      readMatrixRow(builder, row, matrixRows++);
    }
  }
  if (weighed.size !== n.value || matrixRows !== n.value) {
    const found = `${counted(weighed.size, 'weight')} and ${counted(matrixRows, 'matrix row')}`;
    throw new InputError(`NODES is ${n.value}, but the file has ${found}.`, n.line);
  }
  if (builder.records !== m.value) {
    builder.warn(`EDGES is ${m.value}, but the matrix has ${builder.records}.`, m.line);
  }
  return builder.finish(options);
}

function headerNumber(text: string, key: string): { value: number; line: number } {
  const pattern = new RegExp(`^${key} ?: ?(\\d+)$`, 'i');
  for (const { fields, line } of rowsOf(text)) {
    const value = pattern.exec(fields.join(' '))?.[1];
    if (value) return { value: Number(value), line };
  }
  throw new InputError(`A Carrabs file needs a line such as "${key}: 25".`, 1);
}

/** Row u runs up to the diagonal, which is not a loop. */
function readMatrixRow(builder: GraphBuilder, { fields, line }: Row, u: number): void {
  if (u >= builder.names.length) throw new InputError('The matrix has too many rows.', line);
  if (fields.length !== u + 1 || fields.some((field) => field !== '0' && field !== '1')) {
    throw new InputError(`Row ${u + 1} of the matrix needs ${u + 1} entries, each 0 or 1.`, line);
  }
  for (let v = 0; v < u; v++) if (fields[v] === '1') builder.edge(v, u, line);
}
