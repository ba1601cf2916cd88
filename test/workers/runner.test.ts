import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { fallbackResult } from '../../server/src/solver/tasks/fallback';
import { DISCARDED } from '../../server/src/workers/job';
import { createJobRunner } from '../../server/src/workers/runner';
import { referenceInstance } from '../support/reference';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-jobs-'));
const k4 = referenceInstance('k4');
const task = (behaviour) => ({
  kind: 'lp',
  problem: 'fvs',
  solver: 'highs',
  relaxation: 'cycle',
  behaviour,
});
let runner;

function start(options = {}) {
  runner = createJobRunner(folder, { maxWorkers: 1, ...options });
  return (behaviour, jobOptions?) => runner.run(k4, task(behaviour), jobOptions);
}

/** Options that stop a job once it has reported, so that no test races a worker's start. */
function abortOnReport() {
  const controller = new AbortController();
  return { signal: controller.signal, onProgress: () => controller.abort() };
}

beforeAll(() =>
  build({
    entryPoints: {
      worker: 'test/workers/faulty-worker.ts',
      runner: 'server/src/workers/runner.ts',
    },
    outdir: folder,
    bundle: true,
    platform: 'node',
  }),
);
afterEach(() => runner?.dispose());
afterAll(() => fs.rmSync(folder, { recursive: true }));

describe('workers', () => {
  test('are reused, and no more than the limit are started', async () => {
    const run = start({ maxWorkers: 2 });
    const results = await Promise.all(Array.from({ length: 50 }, () => run('answer')));
    expect(new Set(results.map((result) => result.threadId)).size).toBe(2);
  });

  test('are replaced once their memory has grown', async () => {
    const run = start({ recycleAboveMegabytes: 100 });
    const [before, grown, after] = [await run('answer'), await run('grow'), await run('answer')];
    expect(grown.threadId).toBe(before.threadId);
    expect(after.threadId).not.toBe(before.threadId);
  });

  test('are ended after a long rest', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const run = start();
    const before = await run('answer');
    vi.advanceTimersByTime(61_000);
    expect((await run('answer')).threadId).not.toBe(before.threadId);
  });

  test('are told where the second thread of the exact solver is', async () => {
    expect((await start()('partner')).partner).toBe(path.join(folder, 'search-thread.js'));
  });

  test('print nothing, and let the process end when idle', () => {
    const script = `
      const runner = require('./runner.js').createJobRunner('.');
      runner.keepWarm('highs');
      runner.run({}, ${JSON.stringify(task('print'))}, { timeLimitSeconds: 1e9 })
        .then((result) => console.log(result.status));`;
    const options = { cwd: folder, encoding: 'utf8', timeout: 60_000 };
    expect(execFileSync(process.execPath, ['-e', script], options)).toBe('optimal\n');
  });
});

describe('stopping', () => {
  test('a solver that polls gives its own answer, and its worker goes on', async () => {
    const run = start();
    const stopped = await run('poll', abortOnReport());
    expect(stopped.value.value).toBe(2);
    expect((await run('answer')).threadId).toBe(stopped.threadId);
  });

  test('a stuck solver gives its last report, marked as interrupted', async () => {
    const run = start();
    const controller = new AbortController();
    const seen = [];
    const job = run('report-and-hang', {
      signal: controller.signal,
      onProgress: (partial) => seen.push(partial.value.value),
    });
    await vi.waitFor(() => expect(seen.at(-1)).toBe(500), { timeout: 30_000 });
    expect(seen[0]).toBe(1);
    expect(seen.length).toBeLessThan(100);
    controller.abort();
    expect(await job).toMatchObject({ stopReason: 'interrupted', value: { value: 500 } });
    expect((await run('answer')).status).toBe('optimal');
  });

  test('an interrupted algorithm claims no guarantee', async () => {
    const result = await start()('set-and-hang', abortOnReport());
    expect(result).toMatchObject({ set: [0], stopReason: 'interrupted', guarantee: undefined });
  });

  test('a time limit ends a solver that never reported', async () => {
    const result = await start()('hang', { timeLimitSeconds: 0.05 });
    expect(result).toEqual(fallbackResult(k4, task('hang')));
  });

  test('a discarded job gets no stand-in answer', async () => {
    await expect(start()('hang', { signal: AbortSignal.abort(DISCARDED) })).rejects.toBe(DISCARDED);
  });

  test('a job that is still waiting obeys its time limit and its signal', async () => {
    const run = start();
    const blocker = run('hang');
    expect((await run('answer', { timeLimitSeconds: 0.01 })).status).toBe('stopped');
    expect((await run('answer', { signal: AbortSignal.abort() })).status).toBe('stopped');
    await runner.dispose();
    expect((await blocker).status).toBe('stopped');
  });
});

test.each([
  ['exit', 'The solver failed: its thread ended with code 3.'],
  ['throw', /^The solver failed: no such row\.$/],
  ['abort', /^The solver most likely ran out of memory\. .* 2 GB.* primal-dual\.$/],
  ['fill-heap', 'The solver ran out of memory.'],
])('a worker fault (%s) gives a message, and the next job works', async (behaviour, message) => {
  const run = start({ heapLimitMegabytes: 48 });
  const [failed, next] = [run(behaviour), run('answer')];
  await expect(failed).rejects.toThrow(message);
  expect((await next).status).toBe('optimal');
});
