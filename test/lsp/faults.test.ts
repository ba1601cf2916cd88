import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { copySolvers, NODE_OPTIONS } from '../../scripts/bundles/node.mjs';
import { eventually, randomGraph, startServer } from './client';

const K4 = 'clique aa bb cc dd\n';
const PATIENT = { timeLimit: 600, backgroundOptimum: false };
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-faults-'));
let server;

beforeAll(async () => {
  fs.cpSync('dist', folder, { recursive: true });
  copySolvers(folder);
  const entryPoints = { worker: 'test/lsp/troubled-worker.ts' };
  await build({ ...NODE_OPTIONS, entryPoints, outdir: folder });
  server = await startServer({ script: path.join(folder, 'server.js') });
});
beforeEach(() => server.configure(PATIENT));
afterAll(async () => {
  await server.stop();
  fs.rmSync(folder, { recursive: true });
});

async function isHanging() {
  const beats = () => fs.statSync(path.join(folder, 'heartbeat'), { throwIfNoEntry: false })?.size;
  const before = beats();
  await sleep(200);
  return beats() !== before;
}

test('a crash gives a message with no stack trace, and the next edit works', async () => {
  const graph = server.open(`${K4}vertex crash\n`);
  await eventually(graph.summary).toMatch(/^fvs: The solver failed: [^\n]*$/);
  expect(await graph.hover('aa')).toContain('The solver failed');
  expect((await graph.execute('fvsg.primalDual')).severity).toBe('error');
  graph.edit(K4);
  await eventually(graph.summary).toContain('LP = 4/3');
});

test('hovers answer during a hang, and a newer edit ends it', async () => {
  const graph = server.open(K4);
  await eventually(graph.summary).toContain('LP = 4/3');
  graph.edit(`${K4}vertex hang\n`);
  await eventually(isHanging).toBe(true);
  expect(await graph.hover('aa')).toContain('(outdated)');
  graph.edit('cycle aa bb cc\n');
  await eventually(graph.summary).toContain('LP = 1');
  await eventually(isHanging).toBe(false);
});

test('the time limit ends a hang with a stopped result', async () => {
  await server.configure({ ...PATIENT, timeLimit: 0.1 });
  const graph = server.open(`${K4}vertex hang\n`);
  await eventually(graph.summary).toContain('LP stopped, bound');
  expect(await graph.hover('aa')).toContain('there is no x yet');
  await graph.close();
});

test('Stop ends a hang, and nothing starts again by itself', async () => {
  const graph = server.open(`${K4}vertex hang\n`);
  await eventually(isHanging).toBe(true);
  await graph.execute('fvsg.stop');
  await eventually(graph.lenses).toContain('Solve LP');
  graph.edit(`${K4}vertex hang # still\n`);
  await eventually(isHanging).toBe(false);
  await graph.close();
});

test('closing a file ends all its work, and clears its diagnostics', async () => {
  const graph = server.open('aa -- hang\n');
  const run = graph.execute('fvsg.exact');
  await eventually(isHanging).toBe(true);
  expect(graph.diagnostics()).toHaveLength(1);
  await graph.close();
  await run;
  await eventually(isHanging).toBe(false);
  expect(graph.diagnostics()).toEqual([]);
  expect(await graph.status()).toBeNull();
});

test('a second run leaves no orphan, and an edit to the graph ends it', async () => {
  const graph = server.open(`${K4}vertex hang\n`);
  const [first, second] = [graph.execute('fvsg.exact'), graph.execute('fvsg.exact')];
  expect((await first).message).toBeUndefined();
  graph.edit(K4);
  expect((await second).message).toBe('Exact ended, because the graph changed.');
  await eventually(isHanging).toBe(false);
});

test('a file too long to analyse says so, and works again once it is shorter', async () => {
  const graph = server.open(K4 + '# filler\n'.repeat(3_000_000));
  await eventually(() => graph.diagnostics()?.[0]?.code).toBe('too-long');
  expect(await graph.lenses()).toEqual([]);
  graph.edit(K4);
  await eventually(graph.summary).toContain('LP = 4/3');
});

test('after 1,000 quick edits of several files, each hover is for the last text', async () => {
  const base = randomGraph(20, 40);
  const textFor = (cost) => `${base}vertex last cost ${cost}\nlast -- last\n`;
  const graphs = [0, 1, 2, 3, 4].map(() => server.open(base));
  for (let edit = 0; edit < 1000; edit++) {
    await graphs[edit % 5].edit(textFor(edit));
    if (edit % 20 === 0) await sleep(25);
  }
  for (const [i, graph] of graphs.entries()) {
    const fresh = server.open(textFor(995 + i));
    await eventually(fresh.summary).toMatch(/LP = /);
    await eventually(graph.summary).toBe(await fresh.summary());
    expect(await graph.hover('last')).toContain(`**x = 1** · cost ${995 + i} `);
  }
  expect(server.sent('window/logMessage')).toEqual([]);
});
