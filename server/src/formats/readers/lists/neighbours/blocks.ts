// A line for a vertex, then a line for each of its neighbours: LGL, and NetworkX's multiline lists.
import { InputError, type ParseOptions } from '../../../input';
import { FIT, type Fit, type Reading } from '../../../reading';
import { KIND, NUMBER, type Grid } from '../../../text/grid';
import type { PlainText } from '../../../text/plain-text';
import { NeighbourLists } from './neighbours';

/** Adds a row that has a neighbour and at most a weight. Says whether it could be an edge too. */
function addNeighbour(lists: NeighbourLists, vertex: number, grid: Grid, row: number): boolean {
  const line = grid.line(row);
  const kind = grid.kind(row, 1);
  if (grid.width(row) > 2 || kind === KIND.word) {
    throw new InputError('Expected a neighbour and at most a weight.', line);
  }
  if (kind !== KIND.empty && grid.text(row, 1) !== '{}') lists.builder.noteEdgeWeights(line);
  lists.add(vertex, lists.builder.vertex(grid.text(row, 0), line), line);
  return (kind & NUMBER) !== 0 && kind === grid.kind(row, 0);
}

/** `# vertex` starts each list. */
export function lglReadings({ grid }: PlainText, options: ParseOptions): Reading[] {
  const { comments } = grid;
  const wrong = comments.find(({ text }) => !/^#\s+\S+\s*$/.test(text));
  if (wrong || comments.at(0)?.row !== 0) {
    throw new InputError('In LGL, each list starts with a line "# VERTEX".', wrong?.line ?? 1);
  }
  const lists = new NeighbourLists();
  let couldBeEdges = true;
  comments.forEach(({ text, line, row: first }, i) => {
    const vertex = lists.open(text.slice(1).trim(), line);
    for (let row = first; row < (comments.at(i + 1)?.row ?? grid.rows); row++) {
      couldBeEdges = addNeighbour(lists, vertex, grid, row) && couldBeEdges;
    }
  });
  let fit: Fit = FIT.possible;
  if (comments.length > 1 && lists.isJoined)
    fit = lists.symmetry.loops > 0 && couldBeEdges ? FIT.plain : FIT.checked;
  else if (grid.maxWidth === 1) fit = FIT.plain;
  else if (comments.length > 1 && !couldBeEdges) fit = FIT.plain;
  else if (comments.length === 1 && couldBeEdges)
    return [{ ...reading(FIT.possible), isGuess: true }];
  return [reading(fit)];

  function reading(level: Fit): Reading {
    return { fit: level, choice: { format: 'lgl' }, read: () => lists.finish(options, 'LGL') };
  }
}

/** `vertex degree` starts each list. */
export function multilineReadings({ grid }: PlainText, options: ParseOptions): Reading[] {
  const starts: number[] = [];
  const heads = new Set<number>();
  for (let row = 0; row < grid.rows; row += grid.whole(row, 1) + 1) {
    const degree = grid.whole(row, 1);
    const isNew = heads.size < heads.add(grid.symbol(row, 0)).size;
    if (!isNew || grid.width(row) !== 2 || degree < 0 || row + degree >= grid.rows) {
      throw new InputError(
        'Expected a new vertex, and how many neighbours follow.',
        grid.line(row),
      );
    }
    starts.push(row);
  }
  for (let row = 0; row < grid.rows; row++) {
    if (heads.has(grid.symbol(row, 0))) continue;
    throw new InputError('This neighbour has no list of its own.', grid.line(row));
  }
  const lists = new NeighbourLists();
  let couldBeEdges = true;
  for (const start of starts) {
    const vertex = lists.open(grid.text(start, 0), grid.line(start));
    for (let row = start + 1; row <= start + grid.whole(start, 1); row++) {
      couldBeEdges = addNeighbour(lists, vertex, grid, row) && couldBeEdges;
    }
  }
  const isFromNetworkx = grid.comments.some(({ text }) => /^# GMT /.test(text));
  const isTelling = starts.length > 2 && starts.length < grid.rows && lists.symmetry.loops === 0;
  let fit: Fit = isTelling ? FIT.plain : FIT.possible;
  const hasOnlyNames =
    grid.minWidth === 1 ||
    grid.kind(
      starts.findIndex((start, i) => start > i),
      1,
    ) === KIND.attributes;
  if (isFromNetworkx || (!couldBeEdges && (hasOnlyNames || lists.symmetry.loops === 0)))
    fit = FIT.certain;
  const readAs = 'multiline adjacency lists';
  return [{ fit, choice: { format: 'multiline' }, read: () => lists.finish(options, readAs) }];
}
