// A list of edges under its counts: `n m`, `n n m`, `n` alone, `m` alone, or `n` above `m`.
import { MAX_VERTICES } from '../../../../core/graph/instance';
import { counted } from '../../../../core/plural';
import { checkCounts, GraphBuilder } from '../../../builder';
import { InputError, type ParsedGraph, type ParseOptions } from '../../../input';
import { FIT, type Fit, type Reading } from '../../../reading';
import { KIND, NUMBER, type Grid } from '../../../text/grid';
import type { PlainText } from '../../../text/plain-text';
import { Body, range } from '../columns/columns';
import { addEdges, SIDE_PREFIXES } from './edge-rows';

/** With more vertices than this, a first edge does not equal both counts by chance. */
const MANY_VERTICES = 30;

/** The vertices that the edges name. */
interface Named {
  readonly count: number;
  /** Undefined unless all of them are numbers. */
  readonly span?: { readonly least: number; readonly most: number };
  has(number: number): boolean;
}

export function countedReadings({ grid }: PlainText, options: ParseOptions): Reading[] {
  const isCounts = (row: number): boolean =>
    row < grid.rows && range(grid.filled(row)).every((column) => grid.whole(row, column) >= 0);
  if (!isCounts(0) || grid.filled(0) > 3) {
    throw new InputError(
      'Expected the numbers of vertices and edges on the first line.',
      grid.line(0),
    );
  }
  const hasTwoLines = grid.filled(0) === 1 && isCounts(1) && grid.filled(1) === 1;
  const counts = range(hasTwoLines ? 2 : 1).flatMap((row) =>
    grid.fields(row).slice(0, grid.filled(row)).map(Number),
  );
  const first = hasTwoLines ? 2 : 1;
  const size = grid.rows - first;
  const isApart = hasTwoLines || (size > 0 && grid.filled(0) !== grid.filled(1));
  // Most edge lists end here, before any of their rows is looked at.
  const [n, m] = [counts[0], counts[counts.length - 1]];
  const listsAll = (count: number): boolean => count === size || 2 * count === size;
  const mayBeCutOff =
    counts.length === 2 && m > n + 1 && n <= size + 1 && m <= 4 * size && size > 3;
  if (!isApart && !counts.some(listsAll) && !mayBeCutOff) throw miscounted(grid, m, size);

  const body = Body.below(grid, first);
  const isWithin = (row: number): boolean => Math.max(grid.whole(row, 0), grid.whole(row, 1)) <= n;
  if (!isApart && !counts.some(listsAll) && !body.rows.every(isWithin))
    throw miscounted(grid, m, size);
  checkEdges(body);
  const reading = (fit: Fit, sizes: readonly number[], edges = size): Reading[] => [
    { fit, choice: { format: 'counted' }, read: () => build(body, sizes, edges, options) },
  ];
  const named = namedIn(body, [0, 1]);
  const holds = (count: number, { span, count: used } = named): boolean =>
    span ? span.most - Math.min(span.least, 1) < count : used === count;

  if (counts.length === 1) {
    const hasGaps = named.span && named.count <= named.span.most - Math.min(named.span.least, 1);
    if (n === size && !(hasGaps && holds(n))) return reading(FIT.checked, []);
    if (!holds(n)) throw miscounted(grid, n, size);
    return reading(n <= 2 * named.count + 10 ? FIT.checked : FIT.plain, [n]);
  }
  if (counts.length === 3 && m === size) {
    if (counts[1] === n && holds(n)) return reading(FIT.checked, [n]);
    const fitsSides = [0, 1].every(
      (side) => namedIn(body, [side]).span && holds(counts[side], namedIn(body, [side])),
    );
    if (fitsSides && counts[1] !== size)
      return reading(
        isApart ? FIT.checked : size > 3 ? FIT.plain : FIT.possible,
        counts.slice(0, 2),
      );
  }
  const edges = counts[1];
  const isBothWays = 2 * edges === size && body.oddShare(0, 1) === 0.5;
  if ((edges === size || isBothWays) && holds(n) && size > 0) {
    if (counts.length === 3 && !isApart) return reading(m <= 1 ? FIT.plain : FIT.possible, [n]);
    // As an edge, the line would be a loop, or end at a vertex that is beyond all others.
    const isNoEdge = edges >= n || !named.span || (named.count === n && n > MANY_VERTICES);
    const isMostlyUnused = n > 2 * named.count + 10;
    return reading(isApart || (isNoEdge && !isMostlyUnused) ? FIT.checked : FIT.plain, [n]);
  }
  // The vertices have numbers of their own, and neither count is one of them.
  const countsNames = edges === size && named.count === n && !named.has(n) && !named.has(edges);
  if (counts.length === 2 && countsNames && size > 3) return reading(FIT.checked, [n]);
  if (counts.length === 2 && n === size && named.count === m && holds(m)) {
    return reading(isApart || n > m + 1 ? FIT.checked : FIT.possible, [m]);
  }
  if (mayBeCutOff && named.count === n && holds(n) && !named.has(m)) {
    return [{ ...reading(FIT.plain, [n], m)[0], isGuess: true }];
  }
  throw miscounted(grid, m, size);
}

function miscounted(grid: Grid, count: number, size: number): InputError {
  return new InputError(
    `The first line, with the count ${count}, does not fit the ${counted(size, 'row')} below it.`,
    grid.line(0),
  );
}

function checkEdges({ grid, rows }: Body): void {
  const width = rows.length > 0 ? grid.filled(rows[0]) : 2;
  const wrong = rows.find(
    (row) =>
      width < 2 ||
      width > 4 ||
      grid.filled(row) !== width ||
      (width > 2 && !(grid.kind(row, 2) & (NUMBER | KIND.attributes))),
  );
  if (wrong === undefined) return;
  throw new InputError('Expected an edge: two names and at most a weight.', grid.line(wrong));
}

function namedIn(body: Body, columns: readonly number[]): Named {
  const { grid, rows } = body;
  let [least, most] = [Infinity, -1];
  for (const column of columns) {
    for (let i = 0; i < rows.length; i++) {
      least = Math.min(least, grid.whole(rows[i], column));
      most = Math.max(most, grid.whole(rows[i], column));
    }
  }
  if (least < 0 || most > MAX_VERTICES) {
    const names = new Set(columns.flatMap((column) => [...body.values(column)]));
    return { count: names.size, has: (number) => names.has(String(number)) };
  }
  const isUsed = new Uint8Array(most + 1);
  for (const column of columns)
    for (let i = 0; i < rows.length; i++) isUsed[grid.whole(rows[i], column)] = 1;
  const count = isUsed.reduce((sum, flag) => sum + flag, 0);
  return { count, span: { least, most }, has: (number) => isUsed[number] === 1 };
}

/** `sizes` has the number of vertices, or that of each side, or nothing if the file does not say. */
function build(
  body: Body,
  sizes: readonly number[],
  edges: number,
  options: ParseOptions,
): ParsedGraph {
  const { grid } = body;
  const builder = new GraphBuilder(body.size);
  const twoSides = sizes.length === 2;
  addEdges(builder, { body, titles: 0, header: [], width: grid.maxWidth, ends: [0, 1] }, twoSides);
  if (edges !== body.size) {
    builder.warn(
      `The first line says ${counted(edges, 'edge')}, but ${body.size} follow. Is the file complete?`,
      grid.line(0),
    );
  }
  sizes.forEach((size, side) => {
    checkCounts(size, 0, grid.line(0));
    const { span, count } = namedIn(body, twoSides ? [side] : [0, 1]);
    if (!span || count === size) return;
    for (let i = 0; i < size; i++) {
      const number = i + Math.min(span.least, 1);
      if (twoSides) builder.vertex(SIDE_PREFIXES[side] + String(number));
      else builder.numberedVertex(number);
    }
  });
  const readAs = `an edge list${twoSides ? ' with two sides' : ''} under a line of counts`;
  return { ...builder.finish(options), readAs };
}
