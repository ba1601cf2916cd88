// These tests use the built library, so `npm run build` comes first.
import { createRequire } from 'node:module';
import Graph from 'graphology';
import { expect, test } from 'vitest';
import { leavesForest, randomEdges } from '../cli/support';

const { lp, polytope, solve } = createRequire(import.meta.url)('fvsg');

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
