// A matrix written out in full, with or without names for its rows and columns.
import { GraphBuilder } from '../../builder';
import { InputError, type ParsedGraph, type ParseOptions } from '../../input';
import { FIT, type Fit, type Reading } from '../../reading';
import type { Grid } from '../../text/grid';
import { gridOf } from '../../text/split';
import { areProperties, isAxis } from './columns/column-names';
import { range } from './columns/columns';
import { SIDE_PREFIXES } from './edges/edge-rows';
import { matricesOf, type Matrix } from './matrix-frames';
import { NeighbourLists } from './neighbours/neighbours';

export type MatrixKind = 'matrix' | 'biadjacency' | 'incidence';

/** Readings of every kind, or of the one that was asked for. */
export function matrixReadings(grid: Grid, options: ParseOptions, asked?: MatrixKind): Reading[] {
  // Two columns are an edge list.
  if (!asked && grid.maxWidth === 2) return [];
  const matrices = matricesOf(withDigitsApart(grid), options.header);
  const readings = matrices.flatMap((matrix) => {
    const header = matrices.length > 1 ? matrix.columnNames !== undefined : undefined;
    const reading = (
      format: MatrixKind,
      fit: Fit | undefined,
      read: typeof readAdjacency,
    ): Reading[] =>
      fit === undefined || (asked && asked !== format)
        ? []
        : [
            {
              fit,
              isGuess: format === 'biadjacency' && fit === FIT.plain && mayBeRecords(matrix),
              choice: { format, header },
              read: () => read(matrix, options),
            },
          ];
    const adjacency = adjacencyFit(matrix);
    // Any block of numbers is a possible two-mode matrix, which is not worth saying.
    const isWorthOffering =
      asked !== undefined ||
      (matrix.isSparse && matrix.columns > 1) ||
      twoModeFit(matrix) > FIT.possible;
    const twoMode = isWorthOffering ? twoModeFit(matrix) : undefined;
    const isIncidence = edgesOfIncidence(matrix) !== undefined;
    return [
      ...reading('matrix', adjacency, readAdjacency),
      ...reading('biadjacency', twoMode, readTwoMode),
      ...reading('incidence', isIncidence ? twoMode : undefined, readIncidence),
    ];
  });
  if (readings.length > 0) return readings;
  const wanted = asked === 'incidence' ? 'two entries for each edge' : 'a number for each vertex';
  throw new InputError(
    `Expected a matrix, with rows of the same length and ${wanted}.`,
    grid.line(0),
  );
}

/** A square of zeros and ones may have nothing between its entries. */
function withDigitsApart(grid: Grid): Grid {
  const rows = grid.maxWidth === 1 ? range(grid.rows).map((row) => grid.text(row, 0)) : [];
  const isSquare =
    rows.length > 2 && rows.every((row) => row.length === rows.length && /^[01]+$/.test(row));
  return isSquare ? gridOf(rows.map((row) => [...row])) : grid;
}

function sharedNames({ rowNames, columnNames }: Matrix): number {
  const rows = new Set(rowNames);
  return columnNames?.filter((name) => rows.has(name)).length ?? 0;
}

/** R puts `V` or `X` before the number of a column, and a point in place of a space. */
function hasSameNames({ rowNames, columnNames }: Matrix): boolean {
  const key = (name: string): string =>
    name.replace(/^[VX](?=\d)/, '').replace(/[^\p{L}\p{N}]/gu, '');
  return (
    rowNames?.length === columnNames?.length &&
    Boolean(rowNames?.every((name, i) => key(name) === key(columnNames?.[i] ?? '')))
  );
}

function adjacencyFit(matrix: Matrix): Fit | undefined {
  const { rows, columns, rowNames, columnNames, isBinary, isSymmetric, diagonal } = matrix;
  const isSquare = rows === columns;
  if (rowNames && columnNames) {
    const shared = sharedNames(matrix);
    if (hasSameNames(matrix) || (isSquare && shared === rows)) {
      // A data frame of three edges with weights has three numbered rows and columns too.
      const isNumbered = rows <= 4 && rowNames.every((name) => /^\d$/.test(name));
      const isTelling =
        (isSymmetric && diagonal === 0) || (rows > 2 && (isBinary || diagonal === 0));
      return !isNumbered || isTelling ? FIT.certain : FIT.possible;
    }
    // A cross table has a row only for a vertex that starts an edge.
    // Loops show that the two sides are only numbered alike.
    const hasLoops = matrix.entries.some(
      ({ row, column }) => rowNames[row] === columnNames[column],
    );
    const startAlike = rowNames[0] === columnNames[0] && /^[01]$/.test(rowNames[0]);
    if (shared > 0)
      return matrix.isSparse && !(startAlike && hasLoops) ? FIT.checked : FIT.possible;
    if (!isSquare) return undefined;
    if (!isSymmetric || diagonal > 0) return FIT.possible;
    return rows > 3 && matrix.entries.length > 4 ? FIT.certain : FIT.checked;
  }
  if (!isSquare) return undefined;
  if (rows < 3) return isSymmetric && diagonal === 0 && !rowNames ? FIT.plain : FIT.possible;
  if (
    isSymmetric &&
    (diagonal === 0 || isBinary || rows > 3 || matrix.entries.some(({ value }) => value < 0))
  )
    return FIT.certain;
  if (diagonal === 0) return isBinary || rows > 4 ? FIT.checked : FIT.plain;
  // With loops and no symmetry, it could as well have two sides.
  return isBinary || (matrix.isSparse && rows > 3) ? twoModeFit(matrix) : FIT.possible;
}

function twoModeFit(matrix: Matrix): Fit {
  const { rows, columns, rowNames, columnNames, isBinary, isSparse, diagonal } = matrix;
  if (rowNames && columnNames) {
    const areNumbers = [...rowNames, ...columnNames].every((name) => /^\d+$/.test(name));
    if (sharedNames(matrix) > 0 && !areNumbers) return FIT.possible;
    if (areProperties(columnNames) || (!isBinary && columnNames.every(isAxis))) return FIT.possible;
    if (isBinary && (columns > 2 || rows > 3)) return FIT.checked;
    if (isSparse && sharedNames(matrix) > 0) return FIT.checked;
    return isSparse || isBinary ? FIT.plain : FIT.possible;
  }
  if (rows === columns && diagonal === 0) return FIT.possible;
  if (isBinary && columns > 2 && rows > 1) return FIT.plain;
  return FIT.possible;
}

/** Any table of numbers has some zeros. A matrix has several columns, and mostly has zeros in each. */
function mayBeRecords({ rows, columns, entries, isBinary, hasBlankCorner }: Matrix): boolean {
  if (isBinary || (hasBlankCorner && columns > 2 && rows < 3 * columns)) return false;
  const filled = new Int32Array(columns);
  for (const { column } of entries) filled[column]++;
  return columns < 3 || (rows > 3 && filled.includes(rows));
}

function numbers(count: number): string[] {
  return range(count).map((i) => String(i + 1));
}

function noteWeights(builder: GraphBuilder, { entries, isBinary }: Matrix): void {
  if (!isBinary) builder.noteEdgeWeights(entries.find(({ value }) => value !== 1)?.line);
}

function readAdjacency(matrix: Matrix, options: ParseOptions): ParsedGraph {
  const { rows, rowNames, columnNames, entries, diagonal } = matrix;
  const byName = sharedNames(matrix) > 0 && !hasSameNames(matrix);
  const areRowNumbers = rowNames?.every((name, i) => name === String(i + Number(rowNames[0])));
  const prefersColumns = !rowNames || (areRowNumbers && !byName && !hasSameNames(matrix));
  const names = (prefersColumns ? (columnNames ?? rowNames) : rowNames) ?? numbers(rows);
  const lists = new NeighbourLists();
  const { builder } = lists;
  const rowVertices = names.map((name) => lists.open(name));
  const columnVertices =
    byName && columnNames ? columnNames.map((name) => builder.vertex(name)) : rowVertices;
  // A full diagonal is that of a Laplacian or of a table of similarities.
  const hasLoops = diagonal < rows || byName;
  if (!hasLoops)
    builder.warn('Entries on the diagonal are not loops, and were left out.', entries[0].line);
  noteWeights(builder, matrix);
  for (const { row, column, line } of entries) {
    if (hasLoops || row !== column) lists.add(rowVertices[row], columnVertices[column], line);
  }
  const numbered = (rowNames ?? columnNames) ? '' : ', numbered from 1';
  return lists.finish(options, `an adjacency matrix${numbered}`);
}

function readTwoMode(matrix: Matrix, options: ParseOptions): ParsedGraph {
  const { rows, columns, rowNames, columnNames, entries } = matrix;
  const areApart = rowNames && columnNames && sharedNames(matrix) === 0;
  const builder = new GraphBuilder();
  const [rowVertices, columnVertices] = [
    rowNames ?? numbers(rows),
    columnNames ?? numbers(columns),
  ].map((names, side) =>
    names.map((name) => builder.vertex((areApart ? '' : SIDE_PREFIXES[side]) + name)),
  );
  noteWeights(builder, matrix);
  for (const { row, column, line } of entries)
    builder.edge(rowVertices[row], columnVertices[column], line);
  return {
    ...builder.finish(options),
    readAs: 'a two-mode matrix, whose rows and columns are all vertices',
  };
}

/** The two rows of each column, if every column has two entries. */
function edgesOfIncidence({ columns, entries }: Matrix): number[][] | undefined {
  if (entries.length !== 2 * columns) return undefined;
  const edges = range(columns).map((): number[] => []);
  for (const { row, column } of entries) edges[column].push(row);
  return edges.every((ends) => ends.length === 2) ? edges : undefined;
}

function readIncidence(matrix: Matrix, options: ParseOptions): ParsedGraph {
  const builder = new GraphBuilder();
  for (const name of matrix.rowNames ?? numbers(matrix.rows)) builder.vertex(name);
  if (matrix.entries.some(({ value }) => value < 0)) builder.noteDirected();
  for (const [u, v] of edgesOfIncidence(matrix) ?? []) builder.edge(u, v);
  return {
    ...builder.finish(options, true),
    readAs: 'an incidence matrix, with a column for each edge',
  };
}
