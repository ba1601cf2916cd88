// Builds the graph of a table whose layout is known.
import { GraphBuilder } from '../../../builder';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../../input';
import { KIND, NUMBER, type Grid } from '../../../text/grid';
import { isWhole } from '../../../text/lines';
import { columnKey, isTotal, isWeight } from '../columns/column-names';
import { Body, isPlaceholder, range, withoutPoint } from '../columns/columns';
import type { Ends, Table } from '../columns/ends';
import type { Top } from '../columns/header';

export interface EdgeLayout extends Top, Table {
  readonly ends: Ends;
}

/** The names of the vertices on the two sides of a graph, where they would be the same otherwise. */
export const SIDE_PREFIXES = ['r', 'c'] as const;

const MISSING = -1;
const MAX_OTHERS = 20;

interface Named {
  readonly name: string;
  readonly line?: number;
}

export function buildEdges(
  layout: EdgeLayout,
  twoSides: boolean,
  options: ParseOptions,
): ParsedGraph {
  const builder = new GraphBuilder(layout.body.size);
  noteTop(builder, layout);
  addEdges(builder, layout, twoSides);
  const sides = twoSides ? `, with two sides (${SIDE_PREFIXES.join('… and ')}…)` : '';
  return { ...builder.finish(options), readAs: describeLayout(layout) + sides };
}

export function describeLayout({ body: { grid }, header, ends }: EdgeLayout): string {
  const { separator } = grid;
  const format = separator === undefined ? 'an edge list' : separator === '\t' ? 'TSV' : 'CSV';
  const [first, second] = ends.map((column) =>
    header?.[column] ? quote(header[column]) : column + 1,
  );
  return `${format}, columns ${first} and ${second}`;
}

export function addEdges(builder: GraphBuilder, layout: EdgeLayout, twoSides: boolean): void {
  const { body, ends } = layout;
  const { grid, rows } = body;
  noteOtherColumns(builder, layout);
  const renames = renamings(builder, layout, twoSides);
  const isMissing = missingTest(builder, layout);

  /** The first names that are not plain numbers. */
  const others: Named[] = [];
  // Most files are sorted, so a row often starts as the one above it, and needs no look-up.
  let lastName = '';
  let lastSource = MISSING;

  function vertexAt(row: number, side: number, line?: number): number {
    const column = ends[side];
    const whole = grid.whole(row, column);
    if (whole >= 0 && !renames) return builder.numberedVertex(whole, '', line);
    const serial = grid.serial(row, column);
    if (serial >= 0 && !renames) return builder.numberedVertex(serial, grid.prefix, line);
    if (side === 0 && lastSource !== MISSING && grid.holds(row, column, lastName))
      return lastSource;
    const name = grid.text(row, column);
    if (name === '') {
      if (grid.isEmpty(row, ends[1 - side]))
        throw new InputError('An edge needs two names, but this row has none.', line);
      builder.warn('A row with one name was read as a vertex.', line);
      return MISSING;
    }
    if (isPlaceholder(name) && isMissing(row, column)) return MISSING;
    const known = builder.names.length;
    const vertex = builder.verbatimVertex(renames ? renames[side](name) : name, line);
    if (side === 0 && !isPlaceholder(name)) {
      lastName = name;
      lastSource = vertex;
    }
    if (vertex < known) return vertex;
    checkName(builder, grid, name, row, column);
    if (others.length < MAX_OTHERS) others.push({ name, line });
    return vertex;
  }

  const last = rows.length - 1;
  const hasTotal =
    last > 0 && isTotal(grid.text(rows[last], 0)) && grid.isEmpty(rows[last], ends[1]);
  if (hasTotal) builder.warn('The last row is a total, and was skipped.', grid.line(rows[last]));
  for (let i = 0; i < rows.length - Number(hasTotal); i++) {
    const line = grid.line(rows[i]);
    const source = vertexAt(rows[i], 0, line);
    const target = vertexAt(rows[i], 1, line);
    if (source !== MISSING && target !== MISSING) builder.edge(source, target, line);
  }
  if (!layout.header) noteLoneFirstEdge(builder, layout);
  if (!renames) noteOddNames(builder, others);
}

/** Among numbers, a rare word or a `2.0` is more likely a slip than a vertex. */
function noteOddNames(builder: GraphBuilder, others: readonly Named[]): void {
  const { names } = builder;
  const floats = others.filter(
    ({ name }) => /^\d+[.,]0+$/.test(name) && names.includes(withoutPoint(name)),
  );
  if (floats.length > 1) {
    const { name, line } = floats[0];
    builder.warn(
      `${quote(name)} and ${quote(withoutPoint(name))} were read as two vertices.`,
      line,
    );
  }
  const [word] = others;
  const isRare = others.length > 0 && others.length <= 2 && names.length >= others.length + 5;
  if (isRare && !/^-?\d+$/.test(word.name) && names.filter((name) => !isWhole(name)).length <= 2) {
    builder.warn(
      `${quote(word.name)} was read as a vertex, but the other vertices are numbers.`,
      word.line,
    );
  }
}

function checkName(
  builder: GraphBuilder,
  grid: Grid,
  name: string,
  row: number,
  column: number,
): void {
  if (!grid.separator && ',;:'.includes(name[name.length - 1]) && !grid.isQuoted(row, column)) {
    throw new InputError(
      `${quote(name)} ends in a separator, but this file separates names by spaces. ` +
        'Remove it, or put the name in double quotes.',
      grid.line(row),
    );
  }
  if (name[0] === '{' && /^\{('.*)?\}$/.test(name)) {
    throw new InputError(`${quote(name)} holds attributes, and is not a name.`, grid.line(row));
  }
  const isHalfList = grid.separator === ',' && name.includes('[') !== name.includes(']');
  if (isHalfList && !grid.isQuoted(row, column)) {
    throw new InputError(
      `${quote(name)} is part of a list in brackets. Keep only the list of edges, or put the name in double quotes.`,
      grid.line(row),
    );
  }
  if (grid.separator && name.includes('\n')) {
    builder.warn('A name runs over several lines. Check for a stray quote above.', grid.line(row));
  }
}

type Rename = (name: string) => string;

/** How each side's text becomes a name, unless both are taken as they are. */
function renamings(
  builder: GraphBuilder,
  { body, ends }: EdgeLayout,
  twoSides: boolean,
): Rename[] | undefined {
  if (twoSides) return SIDE_PREFIXES.map((prefix) => (name) => prefix + name);
  const kinds = ends.map((column) => body.kinds(column));
  const floats = kinds.indexOf(KIND.roundFloat);
  if (floats < 0 || kinds[1 - floats] !== KIND.whole) return undefined;
  const row = body.rows.find((each) => body.grid.kind(each, ends[floats]) === KIND.roundFloat) ?? 0;
  const example = body.grid.text(row, ends[floats]);
  builder.warn(
    `Column ${ends[floats] + 1} writes whole numbers with a point, as a data frame does. ` +
      `${quote(example)} and ${quote(withoutPoint(example))} were read as one vertex.`,
    body.grid.line(row),
  );
  return kinds.map((_, side) => (side === floats ? withoutPoint : (name) => name));
}

/** `NA` is no vertex among numbers, or where R has put every real name in quotes. */
function missingTest(
  builder: GraphBuilder,
  { body, ends }: EdgeLayout,
): (row: number, column: number) => boolean {
  const { grid, rows } = body;
  const isBareName = (row: number, column: number): boolean =>
    !grid.isQuoted(row, column) &&
    !grid.isEmpty(row, column) &&
    !isPlaceholder(grid.text(row, column));
  let namesAreQuoted: boolean | undefined;
  return (row, column) => {
    namesAreQuoted ??= ends.every((end) => !rows.some((other) => isBareName(other, end)));
    const isMissing =
      ends.every((end) => body.holdsNumbers(end)) ||
      (namesAreQuoted && !grid.isQuoted(row, column));
    const meaning = isMissing
      ? 'marks a missing value, and is not a vertex.'
      : 'was read as a vertex. If it marks a missing value, remove its rows.';
    builder.warn(`${quote(grid.text(row, column))} ${meaning}`, grid.line(row));
    return isMissing;
  };
}

function noteTop(builder: GraphBuilder, { body: { grid }, titles, isGuessed }: EdgeLayout): void {
  for (const row of range(titles + Number(isGuessed ?? false))) {
    const text = quote(grid.fields(row).join(' ').trim());
    const advice = row === titles ? ' If it is an edge, use --header no.' : '';
    builder.warn(
      `${text} looks like a title or a header, and was skipped.${advice}`,
      grid.line(row),
    );
  }
}

function noteOtherColumns(builder: GraphBuilder, { body, header, ends, width }: EdgeLayout): void {
  const { grid, rows } = body;
  // SNAP and KONECT say this in a comment.
  const directed = grid.comments.find(
    ({ text, row }) => row === 0 && /^%\s*asym\b|^#\s*directed\b(?!\W*(false|no|0)\b)/i.test(text),
  );
  if (directed) builder.noteDirected(directed.line);
  for (const column of range(width).filter((each) => !ends.includes(each))) {
    const name = header?.[column];
    const find = (test: (row: number) => boolean): number | undefined => rows.find(test);
    if (name !== undefined && /^(type|directed)$/.test(columnKey(name))) {
      const row = find((each) => /^(directed|true)$/i.test(grid.text(each, column)));
      if (row !== undefined) builder.noteDirected(grid.line(row));
    }
    if (name === undefined ? column < Math.max(...ends) : !isWeight(name)) continue;
    const row = find((each) => !grid.isEmpty(each, column) && grid.text(each, column) !== '{}');
    if (row === undefined) continue;
    if (grid.kind(row, column) & (NUMBER | KIND.attributes))
      builder.noteEdgeWeights(grid.line(row));
    else if (name === undefined)
      builder.warn('Columns after the ends were ignored.', grid.line(row));
  }
}

/** A header in unknown words looks the same as an edge that touches no other edge. */
function noteLoneFirstEdge(builder: GraphBuilder, { body, ends }: EdgeLayout): void {
  const { grid, rows } = body;
  const [first, second] = ends.map((column) => grid.text(rows[0], column));
  const isDefaultHeader =
    grid.separator && grid.line(rows[0]) && first === '0' && second === '1' && body.size > 3;
  if (isDefaultHeader && !Body.below(grid, rows[1]).has(rows[0], ends[0], ends)) {
    builder.warn(
      '"0" -- "1" was read as an edge. If it is the header that pandas writes, use --header yes.',
      grid.line(rows[0]),
    );
  }
  if (body.size < 2 || builder.records < 2 || grid.kind(rows[0], ends[0]) !== KIND.word) return;
  const isCapitalised = (row: number): boolean => /^\p{Lu}/u.test(grid.text(row, ends[0]));
  const standsApart =
    grid.separator !== undefined ||
    body.size > 3 ||
    (grid.line(rows[1]) ?? 0) > (grid.line(rows[0]) ?? 0) + 1 ||
    (isCapitalised(rows[0]) && !isCapitalised(rows[1]));
  if (!standsApart || !grid.line(rows[0]) || second === '' || !builder.firstEdgeIsAlone()) return;
  builder.warn(
    `${quote(first)} -- ${quote(second)} was read as an edge. If it is a header or a title, use --header yes.`,
    grid.line(rows[0]),
  );
}
