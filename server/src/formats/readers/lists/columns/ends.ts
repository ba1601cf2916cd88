// Finds the two columns of a table that hold the ends of its edges.
import { InputError, quote } from '../../../input';
import { KIND } from '../../../text/grid';
import {
  columnKey,
  isAxis,
  isIdentity,
  isProperty,
  isReference,
  isRowNumber,
  namedEnds,
} from './column-names';
import { range, type Body } from './columns';

export type Ends = readonly [number, number];

/** With more columns than this, only the header or the user can say which two are the ends. */
const MAX_COMPARED_COLUMNS = 12;
/** So few sorted edges may well start at 1, 2, 3 and so on. */
const FEW_ROWS = 6;

export interface Table {
  readonly body: Body;
  /** A name for each column. A row index that the header leaves out has the name ''. */
  readonly header?: readonly string[];
  readonly width: number;
}

export interface FoundEnds {
  /** More than one if the table does not tell. */
  readonly pairs: readonly Ends[];
  readonly isNamed: boolean;
}

/** A column by its name, or by its number from 1. */
export function findColumn({ header, width }: Table, wanted: string): number {
  const number = /^[1-9]\d*$/.test(wanted) ? Number(wanted) : Infinity;
  if (number <= width) return number - 1;
  const exact = header?.indexOf(wanted) ?? -1;
  if (exact >= 0) return exact;
  const alike = header?.findIndex((name) => name && columnKey(name) === columnKey(wanted)) ?? -1;
  if (alike >= 0) return alike;
  const known = header
    ? `Its columns are ${header.slice(0, 20).map(quote).join(', ')}`
    : `It has no header, and its columns are 1 to ${width}`;
  throw new InputError(`This table has no column ${quote(wanted)}. ${known}.`);
}

export function findEnds(table: Table): FoundEnds {
  const { body, header, width } = table;
  const named = header
    ? namedEnds(header).filter(({ ends, inSeries }) => !inSeries && Math.max(...ends) < width)
    : [];
  if (named.at(0)?.isSure || (width === 2 && named.length > 0)) {
    const sure = named.filter(({ isSure }) => isSure).map(({ ends }) => ends);
    return { pairs: withFiner(body, named[0].ends, sure), isNamed: true };
  }
  const columns = withoutCoordinates(table, nameColumns(table));
  if (columns.length < 2 || isTableOfVertices(table, columns)) {
    const ends = named.at(0)?.ends;
    const areEnds =
      ends &&
      (body.size < 2 ||
        columns.length === 0 ||
        body.areLinked(...ends) ||
        ends.includes(columns[0]));
    if (areEnds && !isIdentity(header?.[columns[0]] ?? '')) {
      return { pairs: [named[0].ends], isNamed: true };
    }
    throw new InputError(
      'This looks like a table of vertices, not of edges: no two columns name the same things. ' +
        'Use the file that has the edges, or name two columns with --columns. A table of costs goes with --costs.',
      body.grid.line(0),
    );
  }
  const usable = named
    .map(({ ends }) => ends)
    .filter((ends) => ends.every((column) => columns.includes(column)));
  return usable.length > 0
    ? { pairs: byLooseNames(body, usable, columns), isNamed: true }
    : { pairs: byValues(table, columns), isNamed: false };
}

/** The columns that could hold names. */
function nameColumns({ body, header, width }: Table): number[] {
  // Each row has its ends, so without a header a column that some rows lack is not one of them.
  const shared = header
    ? width
    : body.rows.reduce((least, row) => Math.min(least, body.grid.width(row)), width);
  const columns = range(Math.max(2, shared)).filter(
    (column) => body.kinds(column) !== 0 || body.size === 0,
  );
  if (columns.length <= 2 && !header) {
    // Names may look like decimals, but then both columns have them.
    const isCostTable = body.mayHoldNames(0) && !body.mayHoldNames(1) && body.isDistinct(0);
    return isCostTable && body.size > 2 ? [0] : columns.length === 2 ? columns : [0, 1];
  }
  const namesAreDecimals = !body.mayHoldNames(0) && !body.mayHoldNames(1) && body.areLinked(0, 1);
  const holdNames = columns.filter(
    (column) => body.mayHoldNames(column) || (namesAreDecimals && column < 2),
  );
  if (!header) return holdNames;
  const others = holdNames.filter((column) => !isProperty(header[column] ?? 'weight'));
  const withoutIndex = others.filter(
    (column) => !(isRowNumber(header[column]) && body.isDistinct(column)) && header[column] !== '',
  );
  if (withoutIndex.length >= 2) return withoutIndex;
  // `person,group` is a graph with two sides, unless it gives each person one group.
  const [first] = withoutIndex;
  return withoutIndex.length === 1 && !body.isDistinct(first) && holdNames.includes(first + 1)
    ? [first, first + 1]
    : others.length === 2 && !body.isCounter(others[0]) && body.areLinked(others[0], others[1])
      ? others
      : withoutIndex;
}

/** Beside a column that names each row, the numbers x and y are a place. */
function withoutCoordinates(
  { body, header }: Table,
  columns: readonly number[],
): readonly number[] {
  const others = columns.filter(
    (column) => !(isAxis(header?.[column] ?? '') && body.holdsNumbers(column)),
  );
  return others.length > 0 && others.length < columns.length - 1 && body.isDistinct(others[0])
    ? others
    : columns;
}

/** Each row has its own id, and no two columns are joined. */
function isTableOfVertices({ body, header }: Table, columns: readonly number[]): boolean {
  const [first, second] = columns;
  if (body.size < 2 || !body.isDistinct(first)) return false;
  if (!header)
    return columns.length > 2 && body.holdsWords(first) && body.loops(first, second) === body.size;
  // In `gene,start,end`, no number comes twice. In `node,faction`, a few come again and again.
  const isOwnNumber = (column: number): boolean =>
    body.holdsNumbers(column) && body.isDistinct(column);
  const hasRanges =
    body.holdsWords(first) &&
    namedEnds(header).some(({ ends }) => ends.every(isOwnNumber) && !body.areLinked(...ends));
  const hasGroups =
    columns.length === 2 &&
    isIdentity(header[first]) &&
    !isReference(header[second]) &&
    body.loops(first, second) > 0 &&
    2 * body.values(second).size <= body.size;
  if (hasRanges || hasGroups) return true;
  if (!isIdentity(header[first]) && body.loops(first, second) < body.size) return false;
  // In `id,user,item` the id is that of an edge, and the two sides repeat their names.
  const repeating = columns.filter((column) => !body.isDistinct(column));
  if (repeating.length >= 2 && !columns.slice(1).some((column) => isIdentity(header[column]))) {
    return false;
  }
  return linkedPairs(body, columns).length === 0;
}

function linkedPairs(body: Body, columns: readonly number[]): Ends[] {
  const compared = columns.slice(0, MAX_COMPARED_COLUMNS);
  return compared
    .flatMap((first, i) => compared.slice(i + 1).map((second): Ends => [first, second]))
    .filter((ends) => body.areLinked(...ends));
}

/** In `from_zone,to_zone,from_bus,to_bus`, the first pair may only describe the ends. */
function withFiner(body: Body, first: Ends, named: readonly Ends[]): Ends[] {
  const countOf = (ends: Ends): number =>
    new Set(ends.flatMap((end) => [...body.values(end)])).size;
  const isFiner = (other: Ends): boolean =>
    !other.some((column) => first.includes(column)) &&
    body.areLinked(...other) &&
    countOf(other) > countOf(first) &&
    (body.oddShare(...first) > body.oddShare(...other) + 0.2 ||
      (body.holdsWords(other[0]) && !body.holdsWords(first[0])));
  return [first, ...named.filter(isFiner)];
}

/** Names such as `gene1` and `gene2`, or `start` and `end`, count if the values agree. */
function byLooseNames(body: Body, named: readonly Ends[], columns: readonly number[]): Ends[] {
  const leading: Ends = [columns[0], columns[1]];
  if (named.length === 1 && named[0].some((column) => leading.includes(column))) return [named[0]];
  const linked = named.filter((ends) => body.areLinked(...ends));
  const [best] = linked.length > 0 ? linked : named;
  if (best.some((column) => leading.includes(column)) || !body.areLinked(...leading))
    return withFiner(body, best, linked);
  const isWordier = body.holdsWords(leading[0]) && !body.holdsWords(best[0]);
  return linked.length === 0 || isWordier ? [leading] : [leading, best];
}

/** The first two columns, unless the values speak for two others. */
function byValues(table: Table, columns: readonly number[]): Ends[] {
  const { body, header } = table;
  const [first, second, third] = columns;
  const leading: Ends = [first, second];
  if (columns.length === 2) return [leading];
  const isId = header !== undefined && isIdentity(header[first]) && body.isDistinct(first);
  // In `id,name,manager_id`, each row is a vertex that points to another.
  const namesRows = isId && body.holdsWords(second) && body.isDistinct(second);
  if (namesRows && !body.areLinked(second, third) && body.areLinked(first, third))
    return [[first, third]];
  // The id of an edge may also be `road_id`, if its values are not those of the next column.
  const isOtherId =
    /id$/i.test(header?.[first] ?? '') && body.isDistinct(first) && !body.areLinked(first, second);
  const isEdgeId =
    (isId || isOtherId) &&
    body.areLinked(second, third) &&
    (body.holdsWords(second) || body.oddShare(second, third) < 0.1);
  let index = isEdgeId ? 'yes' : judgeIndex(body, first, second, third, isId);
  // In `id,boss,floor` the id is that of a vertex.
  if (index === 'yes' && isId && !isEdgeId && body.areLinked(first, second)) index = 'either';
  if (index !== 'no') {
    const others = byValues(table, columns.slice(1));
    return index === 'yes' ? others : [leading, ...others];
  }
  // Weights and times are numbers too, and may equal the numbers of vertices by chance.
  const rivals = columns.filter((column) => header !== undefined || body.holdsWords(column));
  const mixesKinds = body.holdsWords(first) && !body.holdsWords(second) && !body.holdsWords(third);
  if (mixesKinds && body.areLinked(second, third) && body.oddShare(second, third) === 0) {
    if (body.size > 3 && !rivals.includes(second)) return [leading, [second, third]];
  }
  if (rivals.length < 2 || rivals.every((column) => leading.includes(column))) return [leading];
  if (body.areLinked(...leading)) {
    // In `round,white,black`, the first two columns make loops and repeats, and the next make none.
    const isNextCleaner =
      header !== undefined &&
      body.loops(...leading) > 0 &&
      body.oddShare(...leading) > 0.2 &&
      body.areLinked(second, third) &&
      body.oddShare(second, third) === 0;
    return isNextCleaner ? [leading, [second, third]] : [leading];
  }
  const linked = linkedPairs(body, rivals);
  if (linked.length === 0) return [leading];
  const isSure = linked.every(([column]) => body.holdsWords(column));
  return isSure ? linked : [leading, ...linked];
}

/**
 * Whether a column that has no telling name is the rows' index, and the next two are the ends.
 * `isLikely` says that the header speaks for an index.
 */
export function judgeIndex(
  body: Body,
  index: number,
  source: number,
  target: number,
  isLikely: boolean,
): 'yes' | 'either' | 'no' {
  const { grid, rows } = body;
  if (!body.isDistinct(index) || (body.size < 2 && !isLikely)) return 'no';
  const isQuotedNumber = grid.isQuoted(rows[0], index) && body.kinds(index) === KIND.whole;
  if (isQuotedNumber && (isLikely || !grid.isQuoted(rows[0], source))) return 'yes';
  if (!body.mayHoldNames(target)) return 'no';
  const start = grid.whole(rows[0], index);
  const counts = body.isCounter(index) && (start <= 1 || body.size > 3);
  if (body.holdsWords(source) !== body.holdsWords(target)) {
    return counts && isLikely ? 'yes' : counts && !body.areLinked(index, source) ? 'either' : 'no';
  }
  const nextAreLinked = body.areLinked(source, target);
  if (body.holdsWords(index) || body.holdsWords(source)) {
    if (body.areLinked(index, source)) return 'no';
    // Words with no quotes before two names may be the first half of a name.
    const isSetApart =
      !body.holdsWords(index) || !body.holdsWords(source) || grid.isQuoted(rows[0], index);
    if (isLikely && (counts || isSetApart)) return 'yes';
    const hasTwoSides = !body.isDistinct(source) && !body.isDistinct(target);
    if (counts) return nextAreLinked || hasTwoSides ? 'yes' : 'either';
    return nextAreLinked && (body.holdsWords(source) || body.oddShare(source, target) < 0.5)
      ? 'yes'
      : hasSerialNames(body, index, source)
        ? 'either'
        : 'no';
  }

  // Three columns of whole numbers: an index and two ends, or two ends and a weight.
  if (!isLikely && body.kinds(target) !== body.kinds(source) && !body.symbols(target).includes(-1))
    return 'no';
  const isPath = (from: number, to: number): boolean =>
    rows.every(
      (row, i) =>
        (i > 1 && i === body.size - 1) || grid.whole(row, to) === grid.whole(row, from) + 1,
    );
  if (counts && isPath(index, source)) return isPath(source, target) || isLikely ? 'either' : 'no';
  const isClean = body.oddShare(source, target) < 0.1;
  const countsByChance = counts && body.size <= FEW_ROWS && body.oddShare(index, source) === 0;
  if (!isLikely && countsByChance && areWeights(body, source, target)) return 'no';
  if (!counts) {
    const isApart = !body.areLinked(index, source);
    if (isLikely)
      return isApart || (isClean && nextAreLinked) ? (isApart ? 'yes' : 'either') : 'no';
    return isApart && nextAreLinked && isClean && body.size > 3 ? 'either' : 'no';
  }
  const speaksAgainstEnd = body.oddShare(index, source) > 0 || !body.areLinked(index, source);
  if (isLikely || (speaksAgainstEnd && isClean && nextAreLinked)) return 'yes';
  return nextAreLinked || speaksAgainstEnd || areAlikeInSize(body, source, target)
    ? 'either'
    : 'no';
}

/** Whether a column is unfit to be the other end: it has signs, or makes loops and repeats. */
function areWeights(body: Body, end: number, column: number): boolean {
  const hasSigns = (each: number): boolean =>
    body.rows.some((row) => body.grid.text(row, each).startsWith('-'));
  return body.size < 3 || body.oddShare(end, column) >= 0.2 || (hasSigns(column) && !hasSigns(end));
}

/** Such as e1, e2, e3, beside names that are not of that series. */
function hasSerialNames({ grid, rows }: Body, column: number, beside: number): boolean {
  const [, stem, start] = /^(\D+)([01])$/.exec(grid.text(rows[0], column)) ?? [];
  return (
    stem !== undefined &&
    !grid.text(rows[0], beside).startsWith(stem) &&
    rows.every((row, i) => grid.text(row, column) === stem + (Number(start) + i))
  );
}

function areAlikeInSize(body: Body, first: number, second: number): boolean {
  const [some, others] = [first, second].map((column) =>
    body.rows.reduce((most, row) => Math.max(most, body.grid.whole(row, column)), 1),
  );
  return others <= 3 * some && some <= 3 * others;
}
