import { upTo, type Family } from './family';

const complete: Family = {
  id: 'complete',
  title: 'Complete graph',
  description: 'Every two vertices are joined',
  parameters: [{ prompt: 'Number of vertices', initial: 6, min: 2, max: 1000 }],
  lines: ([n]) => [`# The complete graph K${n}.`, `clique v1..v${n}`],
};

const bipartite: Family = {
  id: 'complete-bipartite',
  title: 'Complete bipartite graph',
  description: 'Every vertex of one side is joined to all of the other',
  parameters: [
    { prompt: 'Vertices on the first side', initial: 3, min: 2, max: 1000 },
    { prompt: 'Vertices on the second side', initial: 3, min: 2, max: 1000 },
  ],
  lines: ([a, b]) => [`# The complete bipartite graph K${a},${b}.`, `{a1..a${a}} -- {b1..b${b}}`],
};

const grid: Family = {
  id: 'grid',
  title: 'Grid',
  description: 'Rows and columns',
  parameters: [
    { prompt: 'Number of rows', initial: 4, min: 2, max: 300 },
    { prompt: 'Number of columns', initial: 4, min: 2, max: 300 },
  ],
  lines: ([rows, columns]) => [
    `# The ${rows} by ${columns} grid.`,
    '',
    '# Rows',
    ...upTo(rows).map((row) => `path r${row}c1..r${row}c${columns}`),
    '',
    '# Columns',
    ...upTo(columns).map((column) =>
      ['path', ...upTo(rows).map((row) => `r${row}c${column}`)].join(' '),
    ),
  ],
};

const wheel: Family = {
  id: 'wheel',
  title: 'Wheel',
  description: 'A cycle, and a hub joined to all of it',
  parameters: [{ prompt: 'Number of spokes', initial: 6, min: 3, max: 100_000 }],
  lines: ([n]) => [`# The wheel with ${n} spokes.`, `cycle v1..v${n}`, `hub -- {v1..v${n}}`],
};

const hypercube: Family = {
  id: 'hypercube',
  title: 'Hypercube',
  description: 'Bit strings, joined where they differ in one place',
  parameters: [{ prompt: 'Dimension', initial: 4, min: 1, max: 14 }],
  lines([dimension]) {
    const name = (corner: number): string => corner.toString(2).padStart(dimension, '0');
    const bits = upTo(dimension).map((place) => 1 << (place - 1));
    const lines = [`# The hypercube Q${dimension}: names that differ in one bit are joined.`];
    for (let corner = 0; corner < 2 ** dimension - 1; corner++) {
      const above = bits.filter((bit) => !(corner & bit)).map((bit) => name(corner | bit));
      lines.push(`${name(corner)} -- ${above.length > 1 ? `{${above.join(' ')}}` : above[0]}`);
    }
    return lines;
  },
};

const petersen: Family = {
  id: 'petersen',
  title: 'Petersen graph',
  description: 'Ten vertices of degree 3, and no cycle shorter than 5',
  parameters: [],
  lines: () => [
    '# The Petersen graph: a pentagon, a pentagram and five spokes.',
    'cycle a1..a5',
    'cycle b1 b3 b5 b2 b4',
    ...upTo(5).map((i) => `a${i} -- b${i}`),
  ],
};

export const CLASSIC_FAMILIES = [complete, bipartite, grid, wheel, hypercube, petersen];
