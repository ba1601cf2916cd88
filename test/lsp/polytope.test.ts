import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, FULL_CAPABILITIES, randomGraph, startServer } from './client';

const SPOKES = [...'abcde'].map((rim) => `"the hub" -- ${rim}\n`).join('');
const WHEEL = `relaxation cycle\ncycle a b c d e\n${SPOKES}`;
let server;

beforeAll(async () => {
  server = await startServer({ capabilities: FULL_CAPABILITIES });
});
afterAll(() => server.stop());

test('the worst costs open as a graph that has their gap', async () => {
  const { text } = await server.open(WHEEL).execute('fvsg.openWorstCosts');
  const file = server.open(text);
  await file.execute('fvsg.exact');
  await eventually(file.summary).toMatch(/^fvs: cycle LP .* gap 15\/11$/);
});

test('a chosen point has its tight facets, and its lines read back as a point inside', async () => {
  const file = server.open(WHEEL);
  expect((await file.execute('fvsg.polytope')).message).toBe(
    'cycle polytope: 49 extreme points, 18 facets, worst gap 15/11.',
  );
  const viewOf = async (point) =>
    (await file.request('fvsg/view', { polytope: { point } })).polytope;
  const [first] = (await viewOf(undefined)).points;
  const { chosen, rows } = await viewOf(first.id);
  expect(chosen.lines).toBe('point a b c d e = 1/5\npoint "the hub" = 3/5\n');
  expect(rows.map(({ vertices }) => vertices.length)).toEqual([3, 3, 3, 3, 3, 5]);

  await file.edit(WHEEL + chosen.lines);
  await eventually(file.diagnostics).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('inside cycle') }),
  );
  expect(await file.lenses()).toContain('Worst gap 15/11');
});

test('a result is outdated by another relaxation or graph', async () => {
  const file = server.open(WHEEL);
  for (const change of [
    () => file.execute('fvsg.chooseRelaxation', 'strong'),
    () => file.edit(`${WHEEL}a -- c\n`),
  ]) {
    await file.execute('fvsg.polytope');
    await change();
    expect((await file.lenses()).join()).not.toContain('Worst gap');
    expect((await file.request('fvsg/view', { polytope: {} })).polytope.outdated).toBe(true);
  }
});

test('a large graph has no lens, and a graph with no worst costs says why', async () => {
  expect(await server.open(randomGraph(30, 40)).lenses()).not.toContain('Polytope');
  const messageOf = async (text) =>
    (await server.open(text).execute('fvsg.openWorstCosts')).message;
  expect(await messageOf('a -- b\n')).toContain('nothing needs to be deleted');
  expect(await messageOf('vertex a cost inf\na -- a\n')).toContain('Infeasible');
});
