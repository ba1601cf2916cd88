// A few characters can stand for billions of edges, so sizes are counted before anything expands.
import { MAX_EDGES, MAX_VERTICES } from '../../core/graph/instance';
import { grouped } from '../../core/plural';
import type { Span, TextIssue } from '../analysis';
import { error, type IssueList } from '../issues';
import { parseLineAt } from '../syntax/parser';
import { sizeOfRange, type NameRange } from '../syntax/ranges';
import { codeSpan, type Item, type Statement } from '../syntax/statements';

/** Repeating a range adds no vertex, but takes time. */
export const MAX_NAMES_IN_RANGES = 2 * MAX_EDGES;
/** How much of a refused file is still expanded, so that the editor has something to work with. */
const MAX_SIZE_KEPT = 20_000;

export function tooMany(span: Span, what: 'vertices' | 'edges', count?: number): TextIssue {
  const limit = grouped(what === 'edges' ? MAX_EDGES : MAX_VERTICES);
  const size = count !== undefined && Number.isSafeInteger(count) ? grouped(count) : 'too many';
  const cause =
    count === undefined
      ? `Here the graph exceeds the limit of ${limit} ${what}.`
      : `This stands for ${size} ${what}, and the limit is ${limit}.`;
  return error(span, 'too-large', `${cause} Make the graph smaller.`);
}

function countNames(items: readonly Item[], from: number, to: number): number {
  let count = 0;
  for (let i = from; i < to; i++) {
    const { range } = items[i];
    count += range ? sizeOfRange(range) : 1;
  }
  return count;
}

/** How many edges a line writes, repeats included. */
export function countEdges({ kind, items, linkEnds }: Statement): number {
  if (kind === 'chain') {
    let [edges, previous, from] = [0, 0, 0];
    for (const to of linkEnds) {
      const size = countNames(items, from, to);
      edges += previous * size;
      previous = size;
      from = to;
    }
    return edges;
  }
  const size = countNames(items, 0, items.length);
  if (kind === 'clique') return (size * (size - 1)) / 2;
  if (kind === 'cycle') return size;
  return kind === 'path' ? size - 1 : 0;
}

type RangeItem = Item & { readonly range: NameRange };

/** Part of a range: the numbers `from` up to `to`. Only parts with one `shape` can share a name. */
interface Interval {
  readonly item: RangeItem;
  readonly shape: string;
  readonly from: number;
  readonly to: number;
}

function intervalsOf(item: RangeItem): Interval[] {
  const { prefix, first, last, width } = item.range;
  const intervals: Interval[] = [];
  const end = Math.max(first, last) + 1;
  for (let from = Math.min(first, last); from < end;) {
    const digits = Math.max(width, String(from).length);
    const to = Math.min(end, 10 ** digits);
    intervals.push({ item, shape: `${digits} ${prefix}`, from, to });
    from = to;
  }
  return intervals;
}

/** The range at which the ranges, together, name too many different vertices. */
function findVertexOverflow(items: readonly RangeItem[]): RangeItem | undefined {
  const intervals = items.flatMap(intervalsOf).sort((first, second) => first.from - second.from);
  const countedTo = new Map<string, number>();
  let count = 0;
  for (const { item, shape, from, to } of intervals) {
    const reached = countedTo.get(shape) ?? 0;
    count += Math.max(0, to - Math.max(from, reached));
    countedTo.set(shape, Math.max(reached, to));
    if (count > MAX_VERTICES) return item;
  }
  return undefined;
}

function findOverflow(
  span: Span,
  edges: number,
  names: number,
  ranges: readonly RangeItem[],
): TextIssue | undefined {
  if (edges > MAX_EDGES) return tooMany(span, 'edges');
  const culprit = names > MAX_VERTICES ? findVertexOverflow(ranges) : undefined;
  if (culprit) return tooMany(culprit, 'vertices');
  if (names <= MAX_NAMES_IN_RANGES) return undefined;
  const message = `Here the ranges, with their repeats, exceed the limit of ${grouped(MAX_NAMES_IN_RANGES)} names. Repeat them less often.`;
  return error(span, 'too-large', message);
}

/** Like `findOverflow`, but for one line the message can give the size. */
function findLineOverflow(
  span: Span,
  edges: number,
  names: number,
  ranges: readonly RangeItem[],
): TextIssue | undefined {
  const huge = ranges.find(({ range }) => sizeOfRange(range) > MAX_VERTICES);
  if (huge) return tooMany(huge, 'vertices', sizeOfRange(huge.range));
  if (edges > MAX_EDGES) return tooMany(span, 'edges', edges);
  return findOverflow(span, edges, names, ranges);
}

/** The lines that add a range, a group or a clique to the graph. */
function* expandingLines(text: string): Generator<Statement> {
  const sign = /\.\.|\{|clique/gi;
  for (let found = sign.exec(text); found; found = sign.exec(text)) {
    const statement = parseLineAt(text, found.index);
    const { error, items, kind } = statement;
    if (!error && items.length > 0 && kind !== 'delete') yield statement;
    sign.lastIndex = statement.end;
  }
}

/** Reports what is too large, and returns a test for the lines that must be left out. */
export function checkLimits(text: string, issues: IssueList): (lineStart: number) => boolean {
  const refused = new Set<number>();
  const beyondKept: number[] = [];
  const allRanges: RangeItem[] = [];
  let [allEdges, allNames] = [0, 0];
  let crossing: Span | undefined;
  for (const statement of expandingLines(text)) {
    const span = codeSpan(statement);
    const ranges = statement.items.filter((item): item is RangeItem => item.range !== undefined);
    const edges = countEdges(statement);
    const names = countNames(ranges, 0, ranges.length);
    const issue = findLineOverflow(span, edges, names, ranges);
    if (issue) {
      issues.add(issue);
      refused.add(statement.start);
      continue;
    }
    if (!crossing) {
      allEdges += edges;
      allNames += names;
      for (const range of ranges) allRanges.push(range);
      if (allEdges > MAX_EDGES || allNames > MAX_NAMES_IN_RANGES) crossing = span;
    }
    if (allEdges + allNames > MAX_SIZE_KEPT) beyondKept.push(statement.start);
  }
  const overflow = findOverflow(crossing ?? { start: 0, end: 0 }, allEdges, allNames, allRanges);
  if (overflow) issues.add(overflow);
  if (issues.hasErrors) for (const start of beyondKept) refused.add(start);
  return (lineStart) => refused.size > 0 && refused.has(lineStart);
}
