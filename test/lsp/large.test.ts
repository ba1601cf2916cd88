import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, randomGraph, startServer } from './client';

const TEXT = randomGraph(6000, 24_000);
const INTERVAL = /LP between ([\d,.]+) and ([\d,.]+)/;
let server;

beforeAll(async () => {
  server = await startServer({ settings: { timeLimit: 600 } });
});
afterAll(() => server.stop());

const boundsIn = (text) =>
  INTERVAL.exec(text)
    .slice(1)
    .map((each) => Number(each.replaceAll(',', '')));

test('a large graph shows its bounds and x while they settle, and keeps them after Stop', async () => {
  const graph = server.open(TEXT);
  await eventually(graph.summary).toMatch(/LP between .* so far/);
  expect(await graph.hover('v17')).toMatch(/x ≈ [\d.]+.*\(approximate\)/);
  await graph.execute('fvsg.stop');
  await eventually(graph.summary).toMatch(/LP between .*, stopped/);
  const [lower, upper] = boundsIn(await graph.summary());
  expect(lower).toBeLessThan(upper);
  expect(await graph.hover('v17')).toContain('satisfies every row');

  // A vertex with a loop adds its cost to the value, so the old bounds would be false now.
  await graph.edit(`${TEXT}vertex extra cost 1000000\nextra -- extra\n`);
  await eventually(graph.summary).toMatch(/LP between 1,\d{3},\d{3}/);
  const [newLower, newUpper] = boundsIn(await graph.summary());
  expect(newLower).toBeLessThanOrEqual(upper + 1e6);
  expect(newUpper).toBeGreaterThanOrEqual(lower + 1e6);
  await graph.close();
});
