// One edge a row: edge lists, CSV and TSV, with or without a header, an index and other columns.
import { counted } from '../../../core/plural';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { AmbiguousInput, FIT, type Choice, type Fit, type Reading } from '../../reading';
import { KIND, NUMBER, type Grid } from '../../text/grid';
import type { PlainText } from '../../text/plain-text';
import { areTwoSides, namedEnds } from './column-names';
import { Body, range } from './columns';
import { buildEdges, type EdgeLayout } from './edge-rows';
import { findColumn, findEnds, judgeIndex, type Ends, type Table } from './ends';
import { MAX_TITLE_ROWS, topsOf, withHeader, type Top } from './header';

/** Two names, a weight and a time. A longer line needs a header or the user to say what it holds. */
const MAX_UNNAMED_COLUMNS = 4;
const CONNECTOR = /^(<?[-=–—]+>?|[→↔:,;|])$/;

export interface TableOptions extends ParseOptions {
  /** The two columns number their vertices separately. Left out, the file decides. */
  readonly twoSides?: boolean;
}

export function edgeTableReadings(input: PlainText, options: TableOptions): Reading[] {
  const { grid, markedRow } = input;
  const message = 'Some names start with "#" or "%", so only "# " or "% " starts a comment here.';
  return tableReadings(grid, options).map((reading) => ({
    ...reading,
    read(): ParsedGraph {
      const graph = reading.read();
      if (!markedRow) return graph;
      const notice = { severity: 'warning', message, line: markedRow } as const;
      return { ...graph, notices: [notice, ...graph.notices] };
    },
  }));
}

export function tableReadings(grid: Grid, options: TableOptions): Reading[] {
  const tops = topsFor(grid, options);
  return tops.flatMap((top) => {
    const header = tops.length > 1 ? top.header !== undefined : undefined;
    const tables = tablesOf(top);
    return tables.flatMap((table) => {
      const { pairs, isNamed } = options.columns
        ? { pairs: [askedEnds(table, options.columns)], isNamed: true }
        : findEnds(table);
      return pairs.flatMap((ends) => {
        const layout = { ...top, ...table, ends };
        const needsColumns = pairs.length > 1 || tables.length > 1;
        const columns = [String(ends[0] + 1), String(ends[1] + 1)] as const;
        const choice: Choice =
          needsColumns || (grid.separator && header === undefined)
            ? { columns, header }
            : header === undefined
              ? { format: 'edgelist' }
              : { header };
        const readings = readingsOf(layout, isNamed, choice, columns, options);
        // Where the table itself is in doubt, no way to read it counts more than another.
        const isInDoubt = tops.length > 1 || needsColumns;
        return readings.map((reading) =>
          isInDoubt && reading.fit === FIT.checked ? { ...reading, fit: FIT.plain } : reading,
        );
      });
    });
  });
}

/** The likeliest header and rows of a grid, whatever its columns mean. */
export function tableOf(grid: Grid, options: ParseOptions): Table {
  return tablesOf(topsFor(grid, options)[0])[0];
}

function readingsOf(
  layout: EdgeLayout,
  isNamed: boolean,
  choice: Choice,
  columns: readonly [string, string],
  options: TableOptions,
): Reading[] {
  checkRows(layout, isNamed);
  const sides = options.twoSides ?? (options.columns ? false : hasTwoSides(layout));
  const read = (twoSides: boolean): ParsedGraph => buildEdges(layout, twoSides, options);
  const doubt = isNamed ? undefined : doubtAbout(layout);
  if (doubt) {
    const alternative = { choice: { columns }, graph: read(sides === true) };
    throw new AmbiguousInput(doubt.message, [alternative], doubt.line);
  }
  const fit = fitOf(layout, isNamed);
  if (sides !== 'either')
    return [
      {
        fit: sides ? FIT.certain : fit,
        isGuess: fit === FIT.weak && layout.width > 3 && !options.columns,
        choice,
        read: () => read(sides),
      },
    ];
  return [
    { fit, choice: { columns }, read: () => read(false) },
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

/** KONECT says `% bip`. Otherwise only a header can tell that the same number means two things. */
function hasTwoSides({ body, header, ends }: EdgeLayout): boolean | 'either' {
  if (/^%\s*bip\b/.test(body.grid.comments.at(0)?.text ?? '')) return true;
  if (!header || !ends.every((column) => body.holdsNumbers(column))) return false;
  const [first, second] = ends.map((column) => header[column] ?? '');
  return areTwoSides(first, second) && body.areLinked(...ends) ? 'either' : false;
}

function fitOf({ body, header, ends, width }: EdgeLayout, isNamed: boolean): Fit {
  if (header && namedEnds(header).at(0)?.isSure) return FIT.checked;
  // The columns of a matrix have few different values, so they would give mostly loops and repeats.
  const isBinary = (row: number): boolean =>
    ends.every((end) => Number(body.grid.text(row, end)) <= 1);
  const isAccident = width > 2 && body.rows.every(isBinary) && body.oddShare(...ends) > 0.3;
  if (isAccident) return FIT.weak;
  return header && isNamed ? FIT.checked : FIT.plain;
}

/** Throws if a row cannot be an edge. */
function checkRows(layout: EdgeLayout, isNamed: boolean): void {
  const { body, header, ends } = layout;
  const { grid, rows } = body;
  const least = Math.max(...ends) + 1;
  if (grid.minWidth === 2 && grid.maxWidth === 2) return;
  const first = Math.max(header?.length ?? grid.width(rows[0]), least);
  const isEven = rows.every((row) => grid.width(row) === first);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const fault = grid.separator
      ? faultOfRecord(grid, row, least, first)
      : faultOfLine(grid, row, least, header || isEven ? first : 0, first);
    if (fault) throw new InputError(fault, grid.line(row));
  }
  const [row] = rows;
  if (!isNamed && first > 2 && body.size > 0 && CONNECTOR.test(grid.text(row, ends[1]))) {
    throw new InputError(connectorFault(grid.text(row, ends[1])), grid.line(row));
  }
}

function isWeightAt(grid: Grid, row: number, column: number): boolean {
  return (grid.kind(row, column) & (NUMBER | KIND.attributes | KIND.empty)) !== 0;
}

function faultOfRecord(grid: Grid, row: number, least: number, first: number): string | undefined {
  const width = grid.width(row);
  const separator = quote(grid.separator ?? '');
  if (width < least) return `An edge needs two names separated by ${separator}.`;
  for (let column = first; column < width; column++) {
    if (isWeightAt(grid, row, column)) continue;
    return (
      `This row has ${width} columns, but the first has ${first}. ` +
      `If a name contains ${separator}, put it in double quotes.`
    );
  }
  return undefined;
}

/** Up to `known` columns are accounted for. Beyond them, a line may have only weights. */
function faultOfLine(
  grid: Grid,
  row: number,
  least: number,
  known: number,
  first: number,
): string | undefined {
  const width = grid.width(row);
  if (width === 1)
    return `An edge needs two names, but this line has only ${quote(grid.text(row, 0))}.`;
  if (width >= least && width <= Math.max(known, 2)) return undefined;
  if (CONNECTOR.test(grid.text(row, 1))) return connectorFault(grid.text(row, 1));
  for (let column = Math.max(known, 2); column < width; column++) {
    if (!isWeightAt(grid, row, column)) return extraWordFault(grid.text(row, column));
  }
  if (width >= least && (width === 3 || (width === first && width <= MAX_UNNAMED_COLUMNS))) {
    return undefined;
  }
  return width === first
    ? `Expected two names and at most a weight, but found ${width} columns. Write one edge a line.`
    : `This line has ${counted(width, 'column')}, but the first has ${first}.`;
}

function connectorFault(connector: string): string {
  return `An edge list has only spaces between two names. Remove ${quote(connector)}, or write -- in a .fvsg file.`;
}

function extraWordFault(word: string): string {
  return (
    `Expected two names and at most a weight, but found ${quote(word)} as well. ` +
    'If names have spaces, put them in double quotes or separate them with commas or tabs.'
  );
}

/** Why the other columns should not simply be ignored, where no header says which are the ends. */
function doubtAbout(layout: EdgeLayout): { message: string; line?: number } | undefined {
  const { body, header, ends, width } = layout;
  const { grid, rows } = body;
  if (width === 2 || body.size === 0) return undefined;
  const [top] = rows;
  const at = (message: string, row = top): { message: string; line?: number } => ({
    message,
    line: grid.line(row),
  });
  const others = range(Math.min(width, 50)).filter((column) => !ends.includes(column));
  const words = others.filter((column) => body.holdsWords(column));
  const naming = words.find((column) => ends.some((end) => body.areLinked(end, column)));
  if (naming !== undefined) {
    return at(`Column ${naming + 1} names vertices too, but an edge has only two ends.`);
  }
  const rowNames = header && width > 3 ? Body.below(grid, top, 200).values(0) : undefined;
  const namesBoth = header?.filter((name) => rowNames?.has(name)).length ?? 0;
  const hasFewValues =
    width > 3 &&
    body.size <= 2 * width &&
    ends.every((end) => body.values(end).size <= 3) &&
    body.oddShare(...ends) > 0.3;
  if (namesBoth > 2 || hasFewValues) {
    return at(
      'This looks like a matrix, but its rows differ in length, or a cell is not a number.',
      0,
    );
  }
  const isForest = (): boolean =>
    ends.some((end) => body.isDistinct(end)) && !body.areLinked(...ends);
  const hasRival = words.some((column) => column > ends[0]);
  const hasProperties =
    (header !== undefined || body.holdsWords(ends[0]) !== body.holdsWords(ends[1])) &&
    others.some((column) => column > ends[1] && body.kinds(column) !== 0);
  if (body.size > 1 && (hasRival || (hasProperties && body.isDistinct(ends[0]))) && isForest()) {
    return at('No two columns name the same things, so this may be a table of vertices.', 0);
  }
  if (header) return undefined;
  if ((!grid.separator || body.size === 1) && words.length > 0 && !body.areLinked(...ends)) {
    return at(extraWordFault(grid.text(top, words[0])));
  }
  if (
    width > MAX_UNNAMED_COLUMNS &&
    (grid.separator
      ? words.length === 0 && body.size <= width
      : !body.holdsWords(ends[0]) || words.length === 0)
  ) {
    return at(`Expected two names and at most a weight, but found ${width} columns.`);
  }
  if (!range(width).every((column) => (body.kinds(column) & ~KIND.whole) === 0 || column > 1)) {
    return undefined;
  }
  const differing = rows.filter((row) => grid.filled(row) !== grid.filled(top));
  const restIsEven = differing.every((row) => grid.filled(row) === grid.filled(differing[0]));
  if (body.size > 3 && differing.length === body.size - 1 && restIsEven) {
    return at('The first row differs from the others, but does not count the edges below it.');
  }
  const isRagged = differing.some((row) => grid.width(row) !== grid.width(top));
  if (isRagged && width > 3 && others.every((column) => body.kinds(column) <= KIND.whole)) {
    return at('The rows have different lengths, so they are not edges with weights.', differing[0]);
  }
  return undefined;
}
