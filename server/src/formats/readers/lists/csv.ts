import { GraphBuilder } from '../../builder';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { isNumeric, type Row } from '../../text/lines';
import { eachRecord, separatorOf } from '../../text/records';
import {
  columnKey,
  noteLoneFirstEdge,
  readBelowPreamble,
  SAMPLE_ROWS,
  type Layout,
} from './preamble';

export function readCsv(text: string, options: ParseOptions): ParsedGraph {
  const separator = separatorOf(text) ?? ',';
  const sample: Row[] = [];
  eachRecord(text, separator, (row) => sample.push(row), SAMPLE_ROWS);
  refuseMatrix(sample);
  const builder = readBelowPreamble(
    sample,
    ({ fields }) => Boolean(fields[0] && fields[1]),
    (layout) => readEdges(text, separator, layout, sample),
  );
  return builder.finish(options);
}

function readEdges(text: string, separator: string, layout: Layout, sample: Row[]): GraphBuilder {
  const { skipped, header, source, target } = layout;
  const builder = new GraphBuilder();
  const first = sample.at(skipped.length);
  const width = (header ?? first)?.fields.length ?? 0;
  const typeColumn = header?.fields.map(columnKey).indexOf('type') ?? -1;
  const weightColumn = header?.fields.findIndex((name) => /weight|cost|value/i.test(name)) ?? 2;

  eachRecord(text, separator, ({ fields, line }) => {
    if (!first || line < first.line) return;
    // Tables that were joined end to end repeat their header.
    if (header?.fields.every((name, i) => name === fields[i])) return;
    if (fields.slice(width).some((field) => field !== '' && !isNumeric(field))) {
      throw new InputError(
        `This row has ${fields.length} columns, but the first has ${width}. ` +
          `If a name contains ${quote(separator)}, put it in double quotes.`,
        line,
      );
    }
    const [from, to] = [fields.at(source), fields.at(target)];
    if (!from || to === undefined) {
      throw new InputError(`An edge needs two names separated by ${quote(separator)}.`, line);
    }
    if (from.includes('\n') || to.includes('\n')) {
      builder.warn('A name runs over several lines. Check for a stray quote above.', line);
    }
    const u = builder.vertex(from, line);
    if (to === '') return builder.warn('A row with one name was read as a vertex.', line);
    const v = builder.vertex(to, line);
    builder.edge(u, v, line);
    if (fields[typeColumn]?.toLowerCase() === 'directed') builder.noteDirected(line);
    if (isNumeric(fields[weightColumn]) || fields[width]) builder.noteEdgeWeights(line);
    else if (!header && fields[2]) builder.warn('Columns after the second were ignored.', line);
  });
  if (!header && first) noteLoneFirstEdge(builder, first);
  return builder;
}

function refuseMatrix(sample: readonly Row[]): void {
  const width = sample.at(0)?.fields.length ?? 0;
  if (width < 4 || sample.length !== Math.min(width, SAMPLE_ROWS)) return;
  const [top, ...rest] = sample;
  const labelled = rest.every(({ fields }, i) => fields[0] === top.fields[i + 1]);
  if (labelled || sample.every(({ fields }) => fields.every((field) => /^[01]$/.test(field)))) {
    throw new InputError('This looks like an adjacency matrix. Write one edge a row.', top.line);
  }
}
