// `p edge n m`, then `e u v` and `n v cost`. PACE's .gr files are the same without the `e`.
import { counted } from '../../../core/plural';
import { checkCounts, GraphBuilder } from '../../builder';
import { readCost } from '../../cost';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { isNumeric, isWhole, rowsOf, vertexAt, wholeAt, type Row } from '../../text/lines';

export function readDimacs(text: string, options: ParseOptions): ParsedGraph {
  const rows = dataRows(text);
  const { header, title } = findHeader(rows);
  const kind = header.fields.at(1)?.toLowerCase() ?? '';
  if (['cnf', 'wcnf', 'sat', 'max', 'min', 'hs'].includes(kind)) {
    throw new InputError(`"p ${kind}" is not a plain graph. Expected "p edge".`, header.line);
  }
  const n = wholeAt(header, 2, 'the number of vertices');
  const m = wholeAt(header, 3, 'the number of edges');
  checkCounts(n, m, header.line);
  const builder = GraphBuilder.numbered(n, 1, header.line);
  if (title) builder.warn('Text above the "p" line was skipped.', title.line);

  for (const row of rows) readRow(builder, row, n);
  if (builder.records !== m && builder.records !== 2 * m) {
    builder.warn(
      `The header says ${counted(m, 'edge')}, but the file lists ${builder.records}. Is it complete?`,
      header.line,
    );
  }
  return builder.finish(options);
}

function* dataRows(text: string): Generator<Row> {
  for (const row of rowsOf(text)) {
    if (row.fields.length > 0 && !/^[c#%]/i.test(row.fields[0])) yield row;
  }
}

function findHeader(rows: Iterator<Row>): { header: Row; title?: Row } {
  let title: Row | undefined;
  for (let next = rows.next(); !next.done; next = rows.next()) {
    const row = next.value;
    if (row.fields[0].toLowerCase() === 'p') return { header: row, title };
    title ??= row;
    if (/^([aenv]|\d+)$/i.test(row.fields[0]) && isWhole(row.fields[1])) break;
  }
  throw new InputError('A DIMACS file starts with "p edge VERTICES EDGES".', title?.line);
}

function readRow(builder: GraphBuilder, row: Row, n: number): void {
  const { fields, line } = row;
  const kind = fields[0].toLowerCase();
  if (kind === 'n' || kind === 'v') {
    if (fields.length !== 3) throw new InputError(`Expected "${kind} VERTEX COST".`, line);
    return builder.setCost(vertexAt(row, 1, n), readCost(fields[2], line), line);
  }
  if (kind === 'p') throw new InputError('A DIMACS file has only one "p" line.', line);
  if (kind !== 'e' && kind !== 'a' && !isWhole(kind)) {
    throw new InputError(`A DIMACS line starts with c, p, e or n, not ${quote(fields[0])}.`, line);
  }
  const first = isWhole(kind) ? 0 : 1;
  builder.edge(vertexAt(row, first, n), vertexAt(row, first + 1, n), line);
  if (kind === 'a') builder.noteDirected(line);
  if (fields.length === first + 2 || /^[#%]/.test(fields[first + 2])) return;
  if (fields.length > first + 3 || !isNumeric(fields[first + 2])) {
    throw new InputError('An edge has two vertices and at most a weight.', line);
  }
  builder.noteEdgeWeights(line);
}
