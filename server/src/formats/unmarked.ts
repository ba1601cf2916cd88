// Text that does not say its format. Each shape offers its readings, and the best one is used.
import { InputError, isInputError, type ParsedGraph, type ParseOptions } from './input';
import { adjacencyReadings } from './readers/lists/neighbours/adjacency';
import { lglReadings, multilineReadings } from './readers/lists/neighbours/blocks';
import { countedReadings } from './readers/lists/edges/counted';
import { edgeTableReadings } from './readers/lists/edges/edge-table';
import { matrixReadings, type MatrixKind } from './readers/lists/matrix';
import { runReadings } from './readers/lists/runs';
import { sifReadings } from './readers/lists/sif';
import { isMetis, isValidMetis, readMetis } from './readers/numbered/metis';
import type { DataOptions } from './readers/structured/data-layouts';
import { pairReadings } from './readers/structured/pairs';
import { tgfReadings } from './readers/structured/tgf';
import { choose, collect, FIT, type Reading } from './reading';
import { PlainText } from './text/plain-text';

/** It throws an InputError, or gives nothing, if the text does not have its shape. */
type Offer = (input: PlainText, options: ParseOptions, asked: boolean) => Reading[];

const matrixOf =
  (kind: MatrixKind): Offer =>
  ({ grid }, options) =>
    matrixReadings(grid, options, kind);

/** A first line that leaves one reading: every row is an edge. */
export const EDGE_LIST_MARK = '# one edge a line\n';

/** The shapes that `--format` can name. */
const SHAPES = {
  edgelist: edgeTableReadings,
  bipartite: (input, options) => edgeTableReadings(input, { ...options, twoSides: true }),
  counted: countedReadings,
  adjlist: (input, options, asked) => {
    // NetworkX gives both of its kinds of lists the same extension.
    const [multiline] = collect([() => multilineReadings(input, options)]).readings;
    return multiline?.fit === FIT.certain ? [multiline] : adjacencyReadings(input, options, asked);
  },
  multiline: multilineReadings,
  lgl: lglReadings,
  matrix: matrixOf('matrix'),
  biadjacency: matrixOf('biadjacency'),
  incidence: matrixOf('incidence'),
  pairs: (input, options, asked) => {
    const runs = runReadings(input, options);
    return runs.length > 0 ? runs : pairReadings(input, options, asked);
  },
  sif: sifReadings,
  tgf: tgfReadings,
} satisfies Record<string, Offer>;

export type Shape = keyof typeof SHAPES;

/** The error of the first one is shown if none fits. Of two that give one graph, the first counts. */
const RIVALS: readonly Offer[] = [
  edgeTableReadings,
  metisReadings,
  countedReadings,
  adjacencyReadings,
  multilineReadings,
  lglReadings,
  ({ grid }, options) => matrixReadings(grid, options),
  sifReadings,
  tgfReadings,
  runReadings,
];

function metisReadings({ text }: PlainText, options: ParseOptions): Reading[] {
  if (!isMetis(text)) return [];
  const read = (): ParsedGraph => ({ ...readMetis(text, options), readAs: 'METIS' });
  // A damaged file keeps its place, so that it gets METIS's error and not another reading.
  return [{ fit: isValidMetis(text) ? FIT.certain : FIT.plain, choice: { format: 'metis' }, read }];
}

/**
 * `extension` is what the file's name says: `table`, that it has a separator, or `list`, that it
 * is a list of edges.
 */
export function readUnmarked(
  text: string,
  options: ParseOptions,
  extension?: 'table' | 'list',
): ParsedGraph {
  if (text.startsWith(EDGE_LIST_MARK))
    return readShape(text, 'edgelist', { header: false, ...options });
  const input = new PlainText(text, extension === 'table' ? 'marked' : 'unknown');
  // Brackets and arrows leave no doubt, and splitting them into cells would be wasted.
  const pairs = collect([() => pairReadings(input, options, false)]).readings;
  if (pairs.at(0)?.fit === FIT.certain) return pairs[0].read();
  const isTable = options.columns !== undefined || options.header !== undefined;
  const offers = isTable ? [edgeTableReadings] : RIVALS;
  const { readings, misfit } = collect(offers.map((offer) => () => offer(input, options, false)));
  const isOutweighed = ({ fit, choice }: Reading): boolean =>
    extension === 'list' &&
    fit <= FIT.plain &&
    ['adjlist', 'multiline'].includes(choice.format ?? '') &&
    !misfit;
  return choose(
    [...readings, ...(isTable ? [] : pairs)].filter((reading) => !isOutweighed(reading)),
    misfit,
  );
}

/** Reads a text in the shape that the user has named. */
export function readShape(text: string, shape: Shape, options: ParseOptions): ParsedGraph {
  const readAs = (input: PlainText): ParsedGraph => {
    const readings = SHAPES[shape](input, options, true);
    if (readings.length === 0)
      throw new InputError(`This file does not have the format ${shape}.`, 1);
    return choose(readings, undefined, true);
  };
  const input = new PlainText(text);
  if (isDataShape(shape)) {
    const pairs = collect([() => pairReadings(input, { ...options, shape }, false)]).readings;
    if (pairs.at(0)?.fit === FIT.certain) return pairs[0].read();
  }
  if (shape !== 'edgelist') return readAs(input);
  // In an edge list, a name may have a comma in it.
  try {
    return readAs(new PlainText(text, 'spaces'));
  } catch (error) {
    if (!isInputError(error) || !input.grid.separator) throw error;
    return readAs(input);
  }
}

function isDataShape(shape: Shape): shape is NonNullable<DataOptions['shape']> {
  return ['edgelist', 'bipartite', 'adjlist', 'matrix', 'biadjacency', 'incidence'].includes(shape);
}
