import { describe, expect, test } from 'vitest';
import { read, readAll, refusal, summary } from './support';

const like = (pattern) => expect.stringMatching(pattern);
const matrix = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body}`;

describe('DIMACS', () => {
  test('has no vertex 0, keeps isolated vertices and merges directions', async () => {
    const text = 'p edge 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n';
    expect(await read(text, 'a.col')).toMatchObject({
      names: ['1', '2', '3', '4'],
      edges: ['1-2', '2-3'],
      notices: [like(/^3: Merged 2/)],
    });
    expect((await read(text, 'a.col', { multigraph: true })).edges).toHaveLength(4);
  });

  test('is found by content, under any name', async () => {
    expect((await read('p tw 3 1\n1 2\n', 'a.graph')).names).toHaveLength(3);
    expect((await read('p tw 3 1\n1 2\n', undefined, { format: 'pace' })).names).toHaveLength(3);
    expect((await read('1 2\n', 'a.gr')).edges).toEqual(['1-2']);
  });

  test('warns of a file that is cut off, and of arcs', async () => {
    expect((await read('p edge 3 3\ne 1 2\n')).notices).toEqual([like(/^1: .*says 3 edges/)]);
    expect((await read('p sp 2 1\na 1 2 7\n')).notices).toEqual([
      like(/directed/),
      like(/weights/),
    ]);
  });
});

describe('METIS', () => {
  test('is told from PACE by content', async () => {
    expect((await read('3 3\n2 3\n1 3\n1 2\n', 'a.graph')).edges).toEqual(['1-2', '1-3', '2-3']);
    expect((await read('3 4\n2 3\n1 3\n1 2\n', 'a.graph')).edges).toEqual([
      '3-4',
      '2-3',
      '1-3',
      '1-2',
    ]);
    expect((await read('1 2\n2 3\n', 'a.graph')).edges).toEqual(['1-2', '2-3']);
    expect((await read('1 2\n2 3 5\n', 'a.graph')).edges).toEqual(['1-2', '2-3']);
    expect((await read('1 0\n', 'a.graph')).edges).toEqual(['1-0']);
  });

  test.each([
    ['4 1\n\n3\n2\n\n', 4, ['2-3']],
    ['4 1\n\n3\n2', 4, ['2-3']],
    ['4 3\n2 4\n1 4\n\n1 2\n', 4, ['1-2', '1-4', '2-4']],
    ['2 0\n\n\n', 2, []],
  ])('a blank line is an isolated vertex: %j', async (text, n, edges) => {
    const graph = await read(text, 'a.graph');
    expect(graph).toMatchObject({ edges, notices: [] });
    expect(graph.names).toHaveLength(n);
  });

  test.each([
    ['2 1 1\n2 9\n1 9\n', ['1', '1'], [like(/Edge weights/)]],
    ['2 1 010\n4 2\n0 1\n', ['4', '0'], []],
    ['2 1 11\n4 2 9\n5 1 9\n', ['4', '5'], [like(/Edge weights/)]],
    ['2 1 10 2\n4 7 2\n5 8 1\n', ['4', '5'], [like(/first is its cost/)]],
    ['2 1 110\n8 4 2\n8 5 1\n', ['4', '5'], []],
  ])('follows the code of %j', async (text, costs, notices) => {
    expect(await read(text, 'a.graph')).toMatchObject({ edges: ['1-2'], costs, notices });
  });

  test('reads lists of arcs as undirected', async () => {
    expect(await read('3 3 0\n2\n3\n1\n', 'a.graph')).toMatchObject({
      edges: ['1-2', '2-3', '3-1'],
      notices: [like(/directed/)],
    });
  });
});

describe('Matrix Market', () => {
  test('a diagonal is not a loop, and a zero is not an edge', async () => {
    const text = matrix('coordinate real symmetric', '3 3 3\n1 1 4\n2 1 -.5\n3 1 0.0e0\n');
    expect(await read(text)).toMatchObject({
      names: ['1', '2', '3'],
      edges: ['2-1'],
      notices: [like(/^3: .*diagonal/), like(/^4: Edge weights/), like(/^5: .*value 0/)],
    });
  });

  test('a general matrix is directed', async () => {
    expect(await read(matrix('coordinate pattern general', '2 2 2\n1 2\n2 1\n'))).toMatchObject({
      edges: ['1-2'],
      notices: [like(/directed/), like(/Merged 1/)],
    });
  });

  test('an array goes by columns', async () => {
    const text = matrix('array integer symmetric', '3 3\n0\n0\n1\n0\n1\n0\n');
    expect((await read(text)).edges).toEqual(['3-1', '3-2']);
  });
});

describe('graph6', () => {
  test.each([
    ['DQc', 5, ['0-2', '1-3', '0-4', '3-4']],
    ['>>graph6<<DQc\n', 5, ['0-2', '1-3', '0-4', '3-4']],
    [':An', 2, ['0-1']],
    ['>>sparse6<<:Fa@x^\r\n', 7, ['0-1', '0-2', '1-2', '5-6']],
    [':CcJ', 4, ['0-1', '0-2', '1-2']],
    [':@N', 1, ['0-0', '0-0']],
    ['&DI?AO?', 5, ['2-0', '4-0', '1-3', '4-3']],
    ['?', 0, []],
    [`~??~${'?'.repeat(325)}_`, 63, ['59-62']],
  ])('%j', async (text, n, edges) => {
    const graph = await read(text);
    expect(graph.edges).toEqual(edges);
    expect(graph.names).toHaveLength(n);
  });

  test('sparse6 keeps parallel edges', async () => {
    expect(await read(':Ab')).toMatchObject({ edges: ['0-1', '0-1'], notices: [like(/Kept 1/)] });
  });

  test('each line is a graph', async () => {
    const graphs = await readAll('A_\n\nBw\n:An\n', 'a.g6');
    expect(graphs.map((graph) => summary(graph).edges.length)).toEqual([1, 3, 1]);
  });
});

test.each([
  ['a.col', 'p edge 2 1\ne 0 1\n', /^2: There is no vertex 0/],
  ['a.col', 'p edge 2 1\ne 1 3\n', /^2: There is no vertex 3/],
  ['a.col', 'p edge 2 0\nn 1 1,500\n', /^2: .*ambiguous/],
  ['a.col', 'p edge 2 0\nn 1 2\nn 1 3\n', /^3: .*two costs/],
  ['a.txt', 'e 1 2\ne 2 3\n', /^1: .*starts with "p edge/],
  ['a.txt', 'p cnf 2 1\n1 2 0\n', /^1: .*not a plain graph/],
  ['a.graph', '3 2\n2\n1 3\n1\n', /^3: Vertex 2 lists 3/],
  ['a.graph', '3 5\n2\n1 3\n2\n', /^1: .*says 5 edges/],
  ['a.graph', '4 5\n2 3 4\n1 3\n1 2 4\n1 2\n', /Vertex 3 lists 4/],
  ['a.graph', '2 1\n2\n1\n1\n', /^1: .*3 lines follow/],
  ['a.mtx', matrix('coordinate pattern general', '2 3 1\n1 2\n'), /^2: .*square/],
  ['a.mtx', matrix('coordinate pattern general', '3 3 2\n1 2\n'), /^2: .*says 2 entries/],
  ['a.g6', 'Bw\nDQ\n', /^2: .*3 characters/],
  ['a.g6', 'B1\n', /^1: "1" cannot occur/],
  ['a.fvs', 'NODES: 2\nEDGES: 1\nNODE_WEIGHT_SECTION\n1 3\n2 4\n', /^1: .*0 matrix rows/],
])('%s is refused: %j', async (fileName, text, message) => {
  expect(await refusal(text, fileName)).toMatch(message);
});

test.each([
  'p edge 4000000000 1\ne 1 2\n',
  'p tw 3 4000000000\n',
  '4000000000 1\n2\n1\n',
  matrix('coordinate pattern general', '4000000000 4000000000 1\n1 2\n'),
  'NODES: 4000000000\nEDGES: 1\nNODE_WEIGHT_SECTION\n',
  ':~~~~~~~~',
  '>>graph6<<~~~~~~~~',
])('a header that claims billions is refused: %j', async (text) => {
  expect(await refusal(text)).toMatch(/limit of \d,000,000/);
});
