// The graph of a square matrix: an edge for each non-zero entry off the diagonal.
import { counted } from '../../../core/plural';
import { checkCounts, GraphBuilder } from '../../builder';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { isNumeric, isWhole, rowsOf, vertexAt, wholeAt, type Row } from '../../text/lines';

const BANNER = /^\s*%%?MatrixMarket[ \t]+matrix[ \t]+(coordinate|array)[ \t]+\w+[ \t]+([\w-]+)/i;

export function readMatrixMarket(text: string, options: ParseOptions): ParsedGraph {
  const banner = BANNER.exec(text.slice(0, 4096));
  const rows = dataRows(text);
  const size = sizeInComment(text, banner?.[1]) ?? rows.next().value;
  if ((!banner && /^\s*%%?MatrixMarket/i.test(text)) || !size) {
    throw new InputError(
      'Expected a line such as "%%MatrixMarket matrix coordinate pattern symmetric", then the size.',
      1,
    );
  }
  const n = wholeAt(size, 0, 'the number of rows');
  const columns = wholeAt(size, 1, 'the number of columns');
  if (n !== columns) {
    throw new InputError(
      `A graph needs a square matrix, not ${n} × ${columns}. ` +
        'If its rows and its columns are all vertices, use --format counted.',
      size.line,
    );
  }
  const symmetry = banner?.[2].toLowerCase() ?? 'symmetric';
  const dense = banner?.[1].toLowerCase() === 'array';
  const declared = dense ? denseCount(n, symmetry) : wholeAt(size, 2, 'the number of entries');
  checkCounts(n, dense ? 0 : declared - n, size.line);
  const builder = GraphBuilder.numbered(n, 1, size.line);
  const places = densePlaces(n, symmetry);

  let entries = 0;
  for (const row of rows) {
    const { fields, line } = row;
    if (++entries > declared) continue;
    const [i, j] = dense ? places.next().value : [vertexAt(row, 0, n), vertexAt(row, 1, n)];
    const values = dense ? fields : fields.slice(2);
    const wrong = values.find((value, index) => index > 1 || !isNumeric(value));
    if (wrong) throw new InputError(`${quote(wrong)} is not the value of this entry.`, line);
    if (values.length > 0 && values.every((value) => /^[-+]?[0.,]+(e.*)?$/i.test(value))) {
      if (!dense) builder.warn('An entry with the value 0 is not an edge, and was left out.', line);
    } else if (i === j) {
      builder.warn('Entries on the diagonal are not loops, and were left out.', line);
    } else {
      if (symmetry === 'general') builder.noteDirected(1);
      if (values.length > 0) builder.noteEdgeWeights(line);
      builder.edge(i, j, line);
    }
  }
  if (entries !== declared) {
    const expected = counted(declared, 'entry', 'entries');
    throw new InputError(`The size line says ${expected}, but the file has ${entries}.`, size.line);
  }
  return builder.finish(options);
}

/** Some collections put the size line in a comment. It must count the rows that follow it. */
function sizeInComment(text: string, layout = 'coordinate'): Row | undefined {
  let size: Row | undefined;
  for (const { fields, line } of rowsOf(text)) {
    if (fields.length > 0 && !fields[0].startsWith('%')) break;
    const numbers = fields.join(' ').replace(/^%+ ?/, '').split(' ');
    if (numbers.length === 3 && numbers.every(isWhole)) size = { fields: numbers, line };
  }
  if (!size || layout.toLowerCase() !== 'coordinate') return undefined;
  let entries = 0;
  for (const rows = dataRows(text); !rows.next().done;) entries++;
  const [first, second, third] = size.fields;
  if (Number(third) === entries) return size;
  // KONECT's order is edges, rows, columns.
  return Number(first) === entries ? { ...size, fields: [second, third, first] } : undefined;
}

/** Whether a file that has no banner has a size line for a square matrix. */
export function hasSquareSize(text: string): boolean {
  const fields = (sizeInComment(text) ?? dataRows(text).next().value)?.fields ?? [];
  return (
    fields.length === 3 && fields.every(isWhole) && fields[0] === fields[1] && fields[0] !== '0'
  );
}

function* dataRows(text: string): Generator<Row, undefined> {
  for (const row of rowsOf(text)) {
    if (row.fields.length > 0 && !/^[%#]/.test(row.fields[0])) yield row;
  }
}

function denseCount(n: number, symmetry: string): number {
  if (symmetry === 'general') return n * n;
  return (n * (symmetry === 'skew-symmetric' ? n - 1 : n + 1)) / 2;
}

/** An array lists its columns in turn; a symmetric one only from the diagonal down. */
function* densePlaces(n: number, symmetry: string): Generator<[number, number], never> {
  for (let j = 0; ; j++) {
    const top = symmetry === 'general' ? 0 : j + Number(symmetry === 'skew-symmetric');
    for (let i = top; i < n; i++) yield [i, j];
  }
}
