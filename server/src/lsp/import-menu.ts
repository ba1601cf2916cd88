// What Import shows about a reading, and what it offers in its place.
import { edgeCount } from '../core/graph/instance';
import { decode } from '../formats/decode';
import { isInputError, type ParsedGraph } from '../formats/input';
import { range } from '../formats/readers/lists/columns/columns';
import { tableOf } from '../formats/readers/lists/edges/edge-table';
import { describeReading, type Alternative } from '../formats/reading';
import { descriptorOf, FORMATS } from '../formats/table';
import { PlainText } from '../formats/text/plain-text';
import type { ImportChoice, ImportMenu, ImportPreview } from '../protocol/importing';
import { nameOf } from '../wording/phrases/names';

const SHOWN_EDGES = 3;
const SHOWN_ROWS = 3;
const MAX_COLUMNS = 100;
/** The start of a file shows its columns. */
const SAMPLE_CHARACTERS = 100_000;

export function previewOf(graph: ParsedGraph): ImportPreview {
  const instance = { ...graph.instance, labels: undefined };
  const count = edgeCount(instance);
  const edges = range(Math.min(count, SHOWN_EDGES)).map(
    (e) =>
      `${nameOf(instance, instance.ends[2 * e])} -- ${nameOf(instance, instance.ends[2 * e + 1])}`,
  );
  const end = count > SHOWN_EDGES ? ', …' : '.';
  return {
    reading: describeReading(graph),
    firstEdges: count > 0 ? `Edges: ${edges.join(', ')}${end}` : '',
  };
}

export async function menuOf(
  bytes: Uint8Array,
  choice: ImportChoice,
  alternatives: readonly Alternative[] = [],
): Promise<ImportMenu> {
  return {
    formats: FORMATS.map((name) => ({ name, title: descriptorOf(name).title })),
    columns: await columnsOf(bytes, choice),
    alternatives: alternatives.map(({ choice, graph }) => ({ ...previewOf(graph), choice })),
  };
}

async function columnsOf(bytes: Uint8Array, choice: ImportChoice): Promise<ImportMenu['columns']> {
  try {
    const { text } = await decode(bytes, choice.encoding);
    if (/^\s*[<{[]/.test(text)) return [];
    const end = text.indexOf('\n', SAMPLE_CHARACTERS);
    const { body, header, width } = tableOf(
      new PlainText(end < 0 ? text : text.slice(0, end)).grid,
      choice,
    );
    const rows = [...body.rows.subarray(0, SHOWN_ROWS)];
    return range(Math.min(width, MAX_COLUMNS)).map((column) => ({
      title: header?.[column] || `Column ${column + 1}`,
      examples: rows.map((row) => body.grid.text(row, column).slice(0, 30)).join(', '),
    }));
  } catch (error) {
    if (isInputError(error)) return [];
    throw error;
  }
}
