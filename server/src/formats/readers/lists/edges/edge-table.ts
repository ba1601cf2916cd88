// One edge a row: edge lists, CSV and TSV, with or without a header, an index and other columns.
import {
  InputError,
  quote,
  type Notice,
  type ParsedGraph,
  type ParseOptions,
} from '../../../input';
import { AmbiguousInput, FIT, type Choice, type Fit, type Reading } from '../../../reading';
import type { Grid } from '../../../text/grid';
import { commentLikeAnEdge, type PlainText } from '../../../text/plain-text';
import { areTwoSides, namedEnds } from '../columns/column-names';
import { range } from '../columns/columns';
import { doubtAbout } from './doubts';
import { buildEdges, type EdgeLayout } from './edge-rows';
import { findColumn, findEnds, judgeIndex, type Ends, type Table } from '../columns/ends';
import { MAX_TITLE_ROWS, topsOf, withHeader, type Top } from '../columns/header';
import { checkRows } from './row-checks';

export interface TableOptions extends ParseOptions {
  /** The two columns number their vertices separately. Left out, the file decides. */
  readonly twoSides?: boolean;
}

interface Candidate extends EdgeLayout {
  /** Whether the header or the user has named the ends. */
  readonly isNamed: boolean;
}

export function edgeTableReadings(input: PlainText, options: TableOptions): Reading[] {
  return tableReadings(input.grid, options).map((reading) => ({
    ...reading,
    read(): ParsedGraph {
      const graph = reading.read();
      return { ...graph, notices: [...noticesOfComments(input), ...graph.notices] };
    },
  }));
}

function noticesOfComments({ grid, markedRow }: PlainText): Notice[] {
  if (markedRow) {
    const message = 'Some names start with "#" or "%", so only "# " or "% " starts a comment here.';
    return [{ severity: 'warning', message, line: markedRow }];
  }
  const comment = commentLikeAnEdge(grid);
  if (!comment) return [];
  const message = `This line was read as a comment. If ${quote(comment.name)} is a vertex, put it in double quotes.`;
  return [{ severity: 'warning', message, line: comment.line }];
}

export function tableReadings(grid: Grid, options: TableOptions): Reading[] {
  const tops = topsFor(grid, options);
  return tops.flatMap((top) => {
    const layouts = layoutsOf(top, options);
    return layouts.flatMap((layout) => {
      const header = tops.length > 1 ? top.header !== undefined : undefined;
      const isOnlyWay = tops.length === 1 && layouts.length === 1;
      let choice: Choice = { columns: columnsOf(layout), header };
      if (layouts.length === 1 && header !== undefined) choice = { header };
      else if (isOnlyWay && !grid.separator) choice = { format: 'edgelist' };
      // Where the table itself is in doubt, no way to read it counts more than another.
      const fit = isOnlyWay ? fitOf(layout) : FIT.plain;
      return readingsOf(layout, fit, choice, options);
    });
  });
}

function layoutsOf(top: Top, { columns }: ParseOptions): Candidate[] {
  return tablesOf(top).flatMap((table) => {
    const { pairs, isNamed } = columns
      ? { pairs: [askedEnds(table, columns)], isNamed: true }
      : findEnds(table);
    return pairs.map((ends) => ({ ...top, ...table, ends, isNamed }));
  });
}

function columnsOf({ ends }: EdgeLayout): readonly [string, string] {
  return [String(ends[0] + 1), String(ends[1] + 1)];
}

/** The likeliest header and rows of a grid, whatever its columns mean. */
export function tableOf(grid: Grid, options: ParseOptions): Table {
  return tablesOf(topsFor(grid, options)[0])[0];
}

function readingsOf(layout: Candidate, fit: Fit, choice: Choice, options: TableOptions): Reading[] {
  const { body, isNamed, width } = layout;
  checkRows(layout, isNamed);
  const twoSides = options.twoSides ?? saysTwoSides(layout);
  const read = (sides = twoSides): ParsedGraph => buildEdges(layout, sides, options);
  const byColumns = { columns: columnsOf(layout) };
  const doubt = isNamed ? undefined : doubtAbout(layout);
  if (doubt) {
    throw new AmbiguousInput(
      doubt,
      [{ choice: byColumns, graph: read() }],
      body.grid.line(body.rows[0]),
    );
  }
  if (twoSides) return [{ fit: FIT.certain, choice, read }];
  if (options.columns) return [{ fit, choice, read }];
  if (!mayHaveTwoSides(layout))
    return [{ fit, isGuess: fit === FIT.weak && width > 3, choice, read }];
  return [
    { fit, choice: byColumns, read },
    { fit, choice: { format: 'bipartite' }, read: () => read(true) },
  ];
}

/** A row that has the names which the user gave is the header. */
function topsFor(grid: Grid, { columns, header }: ParseOptions): Top[] {
  const names = columns?.filter((name) => !/^[1-9]\d*$/.test(name)) ?? [];
  const row = range(Math.min(grid.rows, MAX_TITLE_ROWS + 1)).find((each) =>
    names.every((name) => grid.fields(each).includes(name)),
  );
  if (names.length > 0 && row !== undefined) return [withHeader(grid, row, false)];
  return topsOf(grid, header);
}

function askedEnds(table: Table, columns: readonly [string, string]): Ends {
  const ends = [findColumn(table, columns[0]), findColumn(table, columns[1])] as const;
  if (ends[0] === ends[1]) throw new InputError('The ends of an edge need two different columns.');
  return ends;
}

/** A header that is one name short leaves out either R's row names or a last column of weights. */
function tablesOf({ header, body }: Top): Table[] {
  const { grid, rows } = body;
  let width = body.size === 0 ? (header?.length ?? 2) : 2;
  for (let i = 0; i < rows.length; i++) width = Math.max(width, grid.width(rows[i]));
  const plain = { body, header, width };
  const isShort = header?.length === width - 1 && rows.every((row) => grid.filled(row) === width);
  if (!header || !isShort || header[0] === '') return [plain];
  const indexed = { body, header: ['', ...header], width };
  const index =
    width > 3 && body.isDistinct(0) && (body.isCounter(0) || grid.isQuoted(rows[0], 0))
      ? 'yes'
      : judgeIndex(body, 0, 1, 2, true);
  return { yes: [indexed], no: [plain], either: [plain, indexed] }[index];
}

/** KONECT's first line says so. A graph that is called bipartite has no loops, so `1 1` says so too. */
function saysTwoSides({ body, ends }: EdgeLayout): boolean {
  const comment = body.grid.comments.at(0)?.text ?? '';
  return (
    /^%\s*bip\b/.test(comment) || (/^[%#]\s*bipartite\b/i.test(comment) && body.loops(...ends) > 0)
  );
}

/** Under `userId,movieId`, the same number may mean two things. */
function mayHaveTwoSides({ body, header, ends }: EdgeLayout): boolean {
  if (!header || !areTwoSides(header[ends[0]] ?? '', header[ends[1]] ?? '')) return false;
  return ends.every((column) => body.holdsNumbers(column)) && body.areLinked(...ends);
}

function fitOf({ body, header, ends, width, isNamed }: Candidate): Fit {
  if (header && namedEnds(header).at(0)?.isSure) return FIT.checked;
  // The columns of a matrix have few different values, so they would give mostly loops and repeats.
  const isBinary = (row: number): boolean =>
    ends.every((end) => Number(body.grid.text(row, end)) <= 1);
  const isAccident = width > 2 && body.rows.every(isBinary) && body.oddShare(...ends) > 0.3;
  if (isAccident) return FIT.weak;
  return header && isNamed ? FIT.checked : FIT.plain;
}
