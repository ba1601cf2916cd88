// Reasons not to ignore the other columns of a table, where nothing says which two are the ends.
import { KIND } from '../../../text/grid';
import { isWhole } from '../../../text/lines';
import { isIdentity, isReference } from '../columns/column-names';
import { Body, range } from '../columns/columns';
import type { EdgeLayout } from './edge-rows';
import { extraWordFault, MAX_UNNAMED_COLUMNS } from './row-checks';

const MAX_JUDGED_COLUMNS = 50;
const SAMPLE_ROWS = 200;

interface Subject extends EdgeLayout {
  /** The columns that are not ends. */
  readonly others: readonly number[];
  /** Those of them that hold words. */
  readonly words: readonly number[];
}

type Doubt = (subject: Subject) => string | undefined;

export function doubtAbout(layout: EdgeLayout): string | undefined {
  const { body, header, ends, width } = layout;
  if (width === 2 || body.size === 0) return undefined;
  const others = range(Math.min(width, MAX_JUDGED_COLUMNS)).filter(
    (column) => !ends.includes(column),
  );
  const words = others.filter((column) => body.holdsWords(column));
  const always: Doubt[] = [isDamagedMatrix, hasThirdEnd, isTableOfVertices, hasMeasures];
  const withoutHeader: Doubt[] = [hasSplitNames, isTooWide, isRagged];
  for (const doubt of header ? always : [...always, ...withoutHeader]) {
    const message = doubt({ ...layout, others, words });
    if (message) return message;
  }
  return undefined;
}

function isDamagedMatrix({ body, header = [], ends, width }: Subject): string | undefined {
  if (width <= 3 || body.size > 2 * width) return undefined;
  const rowNames = Body.below(body.grid, body.rows[0], SAMPLE_ROWS).values(0);
  const shared = header.filter((name) => rowNames.has(name) && !isWhole(name));
  const hasFewValues =
    ends.every((end) => body.values(end).size <= 3) && body.oddShare(...ends) > 0.3;
  if (shared.length <= 2 && !hasFewValues) return undefined;
  return 'This looks like a matrix, but its rows differ in length, or a cell is not a number.';
}

function hasThirdEnd({ body, ends, words }: Subject): string | undefined {
  const third = words.find((column) => ends.some((end) => body.areLinked(end, column)));
  if (third === undefined) return undefined;
  return `Column ${third + 1} names vertices too, but an edge has only two ends.`;
}

/** Any two columns of such a table make a forest of stars. */
function isTableOfVertices({ body, header, ends, others, words }: Subject): string | undefined {
  const [first, second] = ends;
  const hasMoreWords = words.some((column) => column > first);
  const hasMoreValues = others.some((column) => column > second && body.kinds(column) !== 0);
  // Two numbers and a weight are an edge, even if each row starts at a new vertex.
  const isUnusual = header !== undefined || body.holdsWords(first) !== body.holdsWords(second);
  const keys = hasMoreWords ? ends : hasMoreValues && isUnusual ? [first] : [];
  const hasKey = body.size > 1 && keys.some((column) => body.isDistinct(column));
  if (!hasKey || body.areLinked(first, second)) return undefined;
  return 'No two columns name the same things, so this may be a table of vertices.';
}

/** After `Id,Label`, columns of small numbers equal each other, or the ids, by chance. */
function hasMeasures({ body, header, ends }: Subject): string | undefined {
  const [first, second] = ends;
  if (!header || second < 2 || !body.holdsNumbers(second) || isReference(header[second] ?? ''))
    return undefined;
  const namesRows = [0, 1].every((column) => isIdentity(header[column])) && body.isDistinct(0);
  if (!namesRows || (first > 0 && body.oddShare(first, second) === 0)) return undefined;
  return 'Each row has an id and a name, so this may be a table of vertices.';
}

function hasSplitNames({ body, ends, words }: Subject): string | undefined {
  const { grid, rows } = body;
  const showsNoColumns = !grid.separator || body.size === 1;
  if (!showsNoColumns || words.length === 0 || body.areLinked(...ends)) return undefined;
  return extraWordFault(grid.text(rows[0], words[0]));
}

function isTooWide({ body, ends, words, width }: Subject): string | undefined {
  if (width <= MAX_UNNAMED_COLUMNS) return undefined;
  const hasNotes = words.length > 0;
  const isTable = body.grid.separator
    ? hasNotes || body.size > width
    : hasNotes && body.holdsWords(ends[0]);
  return isTable
    ? undefined
    : `Expected two names and at most a weight, but found ${width} columns.`;
}

/** Rows of numbers with different lengths are lists or counts, not edges with weights. */
function isRagged({ body, others, width }: Subject): string | undefined {
  const { grid, rows } = body;
  const areWhole = (columns: readonly number[]): boolean =>
    columns.every((column) => body.kinds(column) <= KIND.whole);
  const differs = (row: number): boolean => grid.filled(row) !== grid.filled(rows[0]);
  if (!areWhole([0, 1]) || !rows.some(differs)) return undefined;
  const rest = rows.subarray(1);
  if (body.size > 3 && rest.every((row) => grid.filled(row) === grid.filled(rest[0]))) {
    return 'The first row differs from the others, but does not count the edges below it.';
  }
  const isPadded = rest.every((row) => grid.width(row) === grid.width(rows[0]));
  if (isPadded || width <= 3 || !areWhole(others)) return undefined;
  return 'The rows have different lengths, so they are not edges with weights.';
}
