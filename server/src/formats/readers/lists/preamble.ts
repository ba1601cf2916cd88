// Finds the header row and any title above the first edge of a list.
import type { GraphBuilder } from '../../builder';
import { quote } from '../../input';
import { isNumeric, isWhole, type Row } from '../../text/lines';

export const SAMPLE_ROWS = 200;
const MAX_TITLE_ROWS = 10;

export interface Layout {
  /** The rows above the first edge. */
  readonly skipped: readonly Row[];
  /** Set if the last of those rows names the columns in words that we know. */
  readonly header?: Row;
  readonly source: number;
  readonly target: number;
}

const PLAIN: Layout = { skipped: [], source: 0, target: 1 };

const SOURCE = /^(source|src|from|origin)(node|vertex)?(id|name)?$/;
const TARGET = /^(target|tgt|dst|dest|destination|to)(node|vertex)?(id|name)?$/;
const NUMBERED = /^(node|vertex|id|name|endpoint)(?:id)?[1a]$/;

/** What spreadsheets and data frames write for a missing value. */
const PLACEHOLDERS = [
  'NaN',
  'nan',
  'NA',
  'N/A',
  'n/a',
  'NULL',
  'null',
  'None',
  '#N/A',
  '#REF!',
  '#VALUE!',
  '#DIV/0!',
  '#NAME?',
];

/** A column's name without case, spaces or punctuation. */
export function columnKey(field: string): string {
  return field.toLowerCase().replace(/[\s_.#-]/g, '');
}

/**
 * Reads a list under its most likely layout. If a row that looked like a header turns out to name
 * vertices of the graph, it was data, and the list is read again from its first row.
 */
export function readBelowPreamble(
  sample: readonly Row[],
  couldBeEdge: (row: Row) => boolean,
  read: (layout: Layout) => GraphBuilder,
): GraphBuilder {
  const layout = knownHeader(sample) ?? guessedPreamble(sample, couldBeEdge);
  const builder = read(layout);
  const isVertex = (field: string): boolean => builder.has(field);
  const wasData = (row: Row): boolean => {
    const [first, second = first] = row.fields.filter((field) => field !== '');
    if (row === layout.header)
      return [layout.source, layout.target].some((i) => isVertex(row.fields[i]));
    return couldBeEdge(row) ? [first, second].some(isVertex) : [first, second].every(isVertex);
  };
  if (layout.skipped.some(wasData)) return read(PLAIN);
  for (const row of layout.skipped) {
    if (row === layout.header) continue;
    const text = quote(row.fields.join(' ').trim());
    builder.warn(`${text} looks like a title or a header, and was skipped.`, row.line);
  }
  const placeholder = PLACEHOLDERS.find(isVertex);
  if (placeholder) {
    builder.warn(
      `${quote(placeholder)} was read as a vertex. If it marks a missing value, remove its rows.`,
    );
  }
  return builder;
}

/** A header in unknown words looks the same as an edge that touches no other edge. */
export function noteLoneFirstEdge(builder: GraphBuilder, { fields, line }: Row): void {
  if (isNumeric(fields[0]) || builder.records < 2 || !builder.firstEdgeIsAlone()) return;
  builder.warn(
    `${quote(fields[0])} -- ${quote(fields[1])} was read as an edge. If it is a header or a title, ` +
      'start the line with "# ".',
    line,
  );
}

function knownHeader(sample: readonly Row[]): Layout | undefined {
  for (const [index, header] of sample.slice(0, MAX_TITLE_ROWS).entries()) {
    const below = sample.slice(index + 1);
    if (index > 0 && below.length === 0) break;
    // Rows that share a name are edges, not a title.
    const above = sample
      .slice(0, index)
      .flatMap(({ fields }) => fields.slice(0, 2).filter(Boolean));
    if (new Set(above).size < above.length) break;
    const keys = header.fields.map(columnKey);
    let source = keys.findIndex((key) => SOURCE.test(key));
    let target = keys.findIndex((key) => TARGET.test(key));
    const stem = NUMBERED.exec(keys[0])?.[1];
    if (stem && keys.at(1)?.slice(0, -1) === keys[0].slice(0, -1) && /[2b]$/.test(keys[1])) {
      // `node1 node2` is an edge if other vertices are named like that.
      if (below.length === 0 || columnKey(below[0].fields[0]).startsWith(stem)) continue;
      [source, target] = [0, 1];
    }
    // A title such as "Roads from Leeds to York" has the words too, but not the width.
    const fits =
      below.length === 0 || below.some((row) => row.fields.length > Math.max(source, target));
    if (source >= 0 && target >= 0 && fits) {
      return { skipped: sample.slice(0, index + 1), header, source, target };
    }
  }
  return undefined;
}

function guessedPreamble(sample: readonly Row[], couldBeEdge: (row: Row) => boolean): Layout {
  let first = sample.findIndex(couldBeEdge);
  if (first < 0 || first > MAX_TITLE_ROWS) return PLAIN;
  // Words above columns of numbers are their header.
  const { fields } = sample[first];
  const below = sample.slice(first + 1);
  const headsNumbers = (column: number, test: (field: string) => boolean): boolean =>
    Boolean(fields[column]) &&
    !isNumeric(fields[column]) &&
    below.every((row) => test(row.fields[column]));
  const isHeader =
    (headsNumbers(0, isWhole) && headsNumbers(1, isWhole) && fields[0] !== fields[1]) ||
    headsNumbers(2, isNumeric);
  if (below.length > 0 && isHeader) first++;
  return { ...PLAIN, skipped: sample.slice(0, first) };
}
