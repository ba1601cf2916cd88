// These tests use the built library, so `npm run build` comes first.
import { createRequire } from 'node:module';
import Graph from 'graphology';
import { expect, test } from 'vitest';
import { leavesForest, randomEdges } from '../cli/support';

const { lp, polytope, read, solve, write } = createRequire(import.meta.url)('fvsg');

function graphOf(edges, options = { type: 'undirected' }) {
  const graph = new Graph(options);
  for (const [u, v] of edges) graph.mergeEdge(u, v);
  return graph;
}

test('reads costs exactly, and leaves the graph unchanged', async () => {
  const graph = graphOf(['ab', 'bc', 'ca']);
  graph.setNodeAttribute('a', 'weight', Infinity);
  graph.setNodeAttribute('b', 'weight', 0.1);
  graph.setNodeAttribute('c', 'weight', '2/3');
  const before = structuredClone(graph.export());
  expect(await lp(graph, { solver: 'glpk' })).toMatchObject({ status: 'optimal', exact: '1/10' });
  expect(await solve(graph)).toMatchObject({ set: ['b'], exactCost: '1/10' });
  expect(graph.export()).toEqual(before);
});

test('proves the optimum, but only for the exact solver', async () => {
  const graph = graphOf(randomEdges(7, 21));
  expect(await solve(graph, { algorithm: 'exact', prove: true })).toMatchObject({
    status: 'optimal',
    certificate: { proof: { bound: '5' } },
  });
  await expect(solve(graph, { prove: true })).rejects.toThrow(/needs the algorithm exact/);
});

test('gives back keys as they are', async () => {
  const keys = ['', 'caf\u00e9', 'cafe\u0301'];
  const { set } = await solve(graphOf(keys.map((key) => [key, key])));
  expect(set).toEqual(keys);
});

test('opposite arcs are parallel edges only in a multigraph', async () => {
  const notices = [];
  const onNotice = (message) => notices.push(message);
  expect(await solve(graphOf(['ab', 'ba'], { type: 'directed' }), { onNotice })).toMatchObject({
    edges: 1,
    cost: 0,
  });
  expect(notices[0]).toContain('directed');
  expect(await solve(graphOf(['ab', 'ba'], { type: 'directed', multi: true }))).toMatchObject({
    edges: 2,
    cost: 1,
  });
});

test('terminals come from the attribute or the option', async () => {
  const graph = graphOf(['aa', 'bb']);
  graph.setNodeAttribute('a', 'terminal', true);
  expect((await solve(graph, { problem: 'sfvs' })).set).toEqual(['a']);
  expect((await solve(graph, { problem: 'sfvs', terminals: ['b'] })).set).toEqual(['b']);
});

test('an abort gives the best answer so far', async () => {
  const edges = randomEdges(400, 2400);
  const stop = new AbortController();
  const options = { algorithm: 'exact', signal: stop.signal, onProgress: () => stop.abort() };
  const result = await solve(graphOf(edges), options);
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'interrupted' });
  expect(leavesForest(edges, result.set)).toBe(true);
  expect((await lp(graphOf(edges), { signal: stop.signal })).status).toBe('stopped');
});

test('errors name the bad value', async () => {
  const graph = graphOf(['ab']);
  await expect(lp({ nodes: [] })).rejects.toThrow(/graphology graph/);
  await expect(lp(graph, { relaxation: 'orient' })).rejects.toThrow(/"orient"/);
  await expect(solve(graph, { algorithm: 'greedy' })).rejects.toThrow(/"greedy"/);
  await expect(solve(graph, { timeLimit: -1 })).rejects.toThrow(/-1/);
  await expect(solve(graph, { threads: 0 })).rejects.toThrow(/threads.*not 0/);
  await expect(solve(graph, { terminals: ['z'] })).rejects.toThrow(/"z"/);
  graph.setNodeAttribute('a', 'cost', -1);
  await expect(solve(graph)).rejects.toThrow(/"a".*negative/);
});

test('studies a polytope, and stops at once when aborted', async () => {
  const k4 = graphOf(['ab', 'ac', 'ad', 'bc', 'bd', 'cd']);
  const result = await polytope(k4, { relaxation: 'strong', against: 'cycle', list: true });
  expect(result).toMatchObject({ exactWorstGap: '4/3', against: { containedIn: true } });
  expect([result.pointList.length, result.facetList.length]).toEqual([15, 13]);
  expect((await polytope(k4, { signal: AbortSignal.abort() })).status).toBe('stopped');
  await expect(polytope(k4, { against: 'weak' })).rejects.toThrow(RangeError);
});

test('reads any format into a graph, and writes it back with its exact costs', async () => {
  const text =
    'vertex a cost 1/3\nvertex b cost 0.1\nvertex c cost inf\n\na -- b\nb -- c\n\nterminal b\n';
  const graph = await read(text);
  expect(graph).toBeInstanceOf(createRequire(import.meta.url)('graphology').UndirectedGraph);
  expect(graph.mapNodes((_, attributes) => attributes)).toEqual([
    { cost: '1/3' },
    { cost: 0.1, terminal: true },
    { cost: Infinity },
  ]);
  expect(write(graph)).toBe(text);

  const table = await read(Buffer.from('x,from,to\nq,a,b\n'), { columns: [1, 'to'] });
  expect(table.nodes()).toEqual(['q', 'b']);
  expect(table.getAttribute('readAs')).toBe('CSV, columns "x" and "to": 2 vertices and 1 edge');
  expect(await read('graph { a -- b; a -- b }')).toMatchObject({ multi: true, size: 2 });
  expect((await read('A_\nBw\n', { graph: 2 })).size).toBe(3);
});

test('read and write refuse what they cannot do right', async () => {
  await expect(read('A_\nBw\n')).rejects.toThrow(/several graphs/);
  await expect(read('a -- b\nvertex a cost -1\n')).rejects.toMatchObject({
    name: 'InputError',
    line: 2,
  });
  await expect(read('a b', { format: 'none' })).rejects.toThrow(/no format "none"/);
  await expect(read('4 3\n1 2\n2 3\n2 4\n')).rejects.toThrow(/more than one reading/);
  expect(() => write(graphOf([['caf\u00e9', 'cafe\u0301']]))).toThrow(/cannot name a vertex/);
});

test('assign puts the answer on the nodes, and leaves no old answer', async () => {
  const graph = graphOf(['ab', 'bc', 'ca', 'cd', 'de', 'ec']);
  await lp.assign(graph, { attribute: 'share' });
  await solve.assign(graph);
  expect(graph.getNodeAttributes('c')).toEqual({ share: 1, deleted: true });
  expect(graph.getNodeAttributes('a')).toEqual({ share: 0, deleted: false });

  graph.forEachNode((node) => graph.setNodeAttribute(node, 'cost', Infinity));
  await lp.assign(graph, { attribute: 'share' });
  await solve.assign(graph);
  expect(graph.getNodeAttributes('c')).toEqual({ cost: Infinity });
});
