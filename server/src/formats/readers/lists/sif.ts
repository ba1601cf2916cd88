// Cytoscape's SIF: a vertex, a kind of interaction, then one or more neighbours.
import { GraphBuilder } from '../../builder';
import { InputError, type ParsedGraph, type ParseOptions } from '../../input';
import { FIT, type Fit, type Reading } from '../../reading';
import { KIND, type Grid } from '../../text/grid';
import type { PlainText } from '../../text/plain-text';
import { gridOf, split } from '../../text/split';
import { namedEnds } from './columns/column-names';
import { Body, range } from './columns/columns';

/** The kinds that Cytoscape's manual lists, and its default. */
const USUAL_KIND = /^(p[pdrm]|rc|cr|gl|mp|interacts(.with)?)$/;
const SAMPLE_ROWS = 400;

export function sifReadings(input: PlainText, options: ParseOptions, asked: boolean): Reading[] {
  const exported = asked ? undefined : exportedEdges(input.grid);
  if (exported) {
    const read = (): ParsedGraph => ({
      ...build(exported, options),
      readAs: "Cytoscape's table of edges",
    });
    return [{ fit: FIT.certain, choice: {}, read }];
  }
  if (!asked && hasManyKinds(input.grid)) return [];
  // If the file has a tab, only tabs separate its names.
  const grid = asked
    ? split(input.text, /\S\t+\S/.test(input.text) ? '\t' : undefined)
    : input.grid;
  const isUnlikely = (row: number): boolean =>
    !asked && (grid.kind(row, 1) & ~(KIND.word | KIND.empty)) !== 0;
  for (let row = 0; row < grid.rows; row++) {
    if (grid.filled(row) !== 2 && !isUnlikely(row)) continue;
    throw new InputError(
      'Expected a vertex, a kind of interaction and a neighbour.',
      grid.line(row),
    );
  }
  const fit = asked ? FIT.certain : fitOf(Body.below(grid, 0));
  return fit ? [{ fit, choice: { format: 'sif' }, read: () => build(grid, options) }] : [];
}

/** Most long edge lists are ruled out here, before all their cells become strings. */
function hasManyKinds(grid: Grid): boolean {
  const step = Math.floor(grid.rows / SAMPLE_ROWS);
  const kinds = new Set(range(step > 0 ? SAMPLE_ROWS : 0).map((i) => grid.text(i * step, 1)));
  return 2 * kinds.size > SAMPLE_ROWS;
}

/** Cytoscape's table of edges has the ends only inside each edge's name, as `a (pp) b`. */
function exportedEdges(grid: Grid): Grid | undefined {
  const header = grid.fields(0);
  const column = header.findIndex((name) => /^(shared )?name$/.test(name));
  if (column < 0 || grid.rows < 2 || namedEnds(header).at(0)?.isSure) return undefined;
  const edges: string[][] = [];
  for (let row = 1; row < grid.rows; row++) {
    const parts = grid.text(row, column).split(/ \(([^()]*)\) /);
    if (parts.length !== 3) return undefined;
    edges.push(parts);
  }
  return gridOf(edges);
}

function fitOf(body: Body): Fit | undefined {
  const { grid } = body;
  if (grid.maxWidth < 3 || body.holdsWords(0) !== body.holdsWords(2)) return undefined;
  const kinds = [...body.values(1)];
  const isUsual = kinds.every((kind) => USUAL_KIND.test(kind));
  if (!isUsual && (2 * kinds.length > body.size || kinds.some((kind) => !/\p{L}/u.test(kind))))
    return undefined;
  const others = range(grid.maxWidth).filter((column) => column !== 1);
  const alike = others.every(
    (column) => body.mayHoldNames(column) && body.holdsWords(column) === body.holdsWords(0),
  );
  if (!alike || others.some((column) => kinds.some((kind) => body.values(column).has(kind))))
    return undefined;
  // A header has a kind of its own, and further columns of a table are not neighbours.
  const hasHeader = !isUsual && body.holdsWords(0) && !Body.below(grid, 1).has(0, 1, [1]);
  if (hasHeader || (grid.minWidth > 3 && grid.minWidth === grid.maxWidth && !isUsual))
    return undefined;
  if (isUsual) return FIT.certain;
  if (body.areLinked(0, 2)) return FIT.checked;
  // As edges, the first two columns would repeat.
  if (body.oddShare(0, 1) > 0.2 && body.oddShare(0, 2) === 0) return FIT.plain;
  return kinds.length === 1 ? FIT.plain : undefined;
}

function build(grid: Grid, options: ParseOptions): ParsedGraph {
  const builder = new GraphBuilder();
  for (let row = 0; row < grid.rows; row++) {
    const line = grid.line(row);
    const [name, , ...neighbours] = grid.fields(row);
    const vertex = builder.vertex(name, line);
    for (const neighbour of neighbours) {
      if (neighbour !== '') builder.edge(vertex, builder.vertex(neighbour, line), line);
    }
  }
  return { ...builder.finish(options), readAs: 'SIF' };
}
