// Adjacency lists that do not name their own vertex: list i is that of vertex i.
import type { ParseOptions } from '../../../input';
import { FIT, type Reading } from '../../../reading';
import type { Grid } from '../../../text/grid';
import { range } from '../columns/columns';
import { LISTS_CHOICE, LISTS_TITLE, NeighbourLists } from './neighbours';

/** Most edge lists are ruled out here, before their cells become strings. */
export function headlessRows(grid: Grid, options: ParseOptions): Reading | undefined {
  const top = Number(grid.filled(0) === 1 && grid.whole(0, 0) === grid.rows - 1 && grid.rows > 3);
  const listed = new Int32Array(grid.rows + 1);
  for (let row = top; row < grid.rows; row++) {
    for (let column = grid.filled(row) - 1; column >= 0; column--) {
      const number = grid.whole(row, column);
      if (number < 0 || number > grid.rows || ++listed[number] > grid.maxWidth) return undefined;
    }
  }
  const rows = range(grid.rows).map((row) => grid.fields(row).slice(0, grid.filled(row)));
  const reading =
    headlessReading(rows, options, false) ?? headlessReading(rows.slice(top), options, false);
  // An empty line would be a vertex with no neighbours, so only lists that agree are believed.
  return reading?.fit === FIT.checked ? reading : undefined;
}

/** List i holds the neighbours of vertex i. */
export function headlessReading(
  rows: readonly (readonly string[])[],
  options: ParseOptions,
  asked: boolean,
): Reading | undefined {
  const n = rows.length;
  const readings = [0, 1].flatMap((base): Reading[] => {
    const isVertex = (cell: string): boolean =>
      /^\d+$/.test(cell) && Number(cell) >= base && Number(cell) < n + base;
    if (!rows.every((row) => row.every(isVertex))) return [];
    const lists = new NeighbourLists();
    for (const i of range(n)) lists.open(String(base + i));
    rows.forEach((row, i) => row.forEach((cell) => lists.add(i, Number(cell) - base)));
    const { kind, loops, repeats } = lists.symmetry;
    const fit = kind === 'both ways' && loops + repeats === 0 ? FIT.checked : FIT.possible;
    return [
      {
        fit,
        choice: LISTS_CHOICE,
        read: () => lists.finish(options, `${LISTS_TITLE}, one for each vertex from ${base}`),
      },
    ];
  });
  const agreeing = readings.find(({ fit }) => fit === FIT.checked);
  return (
    agreeing ??
    (asked || rows.some(({ length }) => length !== rows[0].length) ? readings.at(0) : undefined)
  );
}
