import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { NODE_OPTIONS } from '../../scripts/bundles/node.mjs';
import { UNLIMITED, within } from '../../server/src/core/budget';
import { PROBLEMS } from '../../server/src/core/problems';
import { analyse } from '../../server/src/language/analyse';
import { solveExact } from '../../server/src/solver/exact';
import { BranchAndReduce } from '../../server/src/solver/exact/engines/branch-and-reduce';
import { EngineLog } from '../../server/src/solver/exact/scheduler/engine-log';
import { SearchThread } from '../../server/src/solver/exact/scheduler/search-thread';
import { describeThreadFailure } from '../../server/src/wording/reports/engines';
import { isFeasible, isMinimal } from '../support/brute-force';
import { expectSoundSolution } from '../support/expectations';
import { edgesOf, makeInstance, multigraphs } from '../support/graphs';
import { REFERENCE } from '../support/reference';
import { componentOf, finish, problems, randomInstance } from './support';

const solve = (instance, problem, control = {}, statistics = false, threads = 2) =>
  solveExact(
    instance,
    { kind: 'solve', algorithm: 'exact', solver: 'highs', problem, statistics, threads },
    { ...UNLIMITED, ...control },
  );

test('every optimum of the reference graphs', async () => {
  for (const { name, instance, expected } of REFERENCE) {
    for (const [problem, { optimum }] of Object.entries(expected)) {
      const { status, lowerBound } = await solve(instance, problem);
      const answer = status === 'optimal' ? lowerBound.exact : status;
      expect(answer, `${name} ${problem}`).toBe(optimum);
    }
  }
});

test.each([
  ['zero, fractional and infinite costs', undefined],
  [
    'costs from 1e-9 to 1e12',
    ['1/1000000000', '3/1000000000', '1/3', '1', '1000000000000', '1000000000001', '0', 'inf'],
  ],
  [
    'costs of 17 digits that nearly tie',
    [
      '10000000000000001',
      '20000000000000001',
      '30000000000000004',
      '30000000000000001',
      '29999999999999999',
    ]
      .map((digits) => `${digits}/${10n ** 17n}`)
      .concat('0', 'inf'),
  ],
  ['costs that round to one double', ['1', `${10n ** 20n + 1n}/${10n ** 20n}`, 'inf']],
])('proves the optimum of brute force with %s, and reports only truths', async (_, costs) => {
  await fc.assert(
    fc.asyncProperty(multigraphs({ costs }), problems, async (instance, problem) => {
      const reports = [];
      const result = await solve(instance, problem, { report: (each) => reports.push(each) });
      expect(result.status).not.toBe('feasible');
      expect(result.stopReason).toBeUndefined();
      for (const each of [...reports, result]) expectSoundSolution(instance, each);
    }),
    { numRuns: 300 },
  );
});

test('stopped at any point, it gives a minimal set and a valid bound', async () => {
  let stopped = 0;
  await fc.assert(
    fc.asyncProperty(multigraphs(), problems, fc.nat(4), async (instance, problem, polls) => {
      const result = await solve(instance, problem, { shouldStop: () => polls-- <= 0 });
      expectSoundSolution(instance, result);
      expect(result.stopReason).toBe(result.status === 'feasible' ? 'interrupted' : undefined);
      if (result.stopReason) stopped++;
    }),
    { numRuns: 400 },
  );
  expect(stopped).toBeGreaterThan(10);
});

test.each(PROBLEMS)('on a hard graph of %s, reports only improve', async (problem) => {
  const instance = randomInstance(150, 700, 1);
  const reports = [];
  let polls = 150;
  const result = await solve(instance, problem, {
    report: (each) => reports.push(each),
    shouldStop: () => reports.length > 0 && polls-- <= 0,
  });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'interrupted' });
  expect(isFeasible(instance, problem, result.set)).toBe(true);
  const [costs, bounds] = ['cost', 'lowerBound'].map((key) =>
    [...reports, result].map((each) => each[key].value),
  );
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  expect(costs.at(-1) - bounds.at(-1)).toBeLessThan(costs[0] - bounds[0]);
});

test('costs with 16 digits are proved optimal', async () => {
  const text = fs.readFileSync('test/fixtures/doubles-50.fvsg', 'utf8');
  const { status, cost, lowerBound } = await solve(analyse(text).instance, 'fvs');
  expect(status).toBe('optimal');
  expect(cost.value).toBeCloseTo(3.76735, 5);
  expect(lowerBound).toEqual(cost);
});

test('every bound is a possible cost', async () => {
  const plain = randomInstance(150, 700, 1, 3);
  const costs = plain.exactCost.map((cost) => (cost === 'inf' ? cost : `${5 * cost}/2`));
  const reports = [];
  let polls = 100;
  await solve(makeInstance(costs, edgesOf(plain)), 'fvs', {
    report: (each) => reports.push(each.lowerBound.value),
    shouldStop: () => reports.length > 1 && polls-- <= 0,
  });
  expect(reports.filter((bound) => bound % 2.5 !== 0)).toEqual([]);
});

test('where costs span too much to settle, it says so and stays close', async () => {
  const plain = randomInstance(70, 170, 4);
  const costs = plain.exactCost.map((cost, v) =>
    v % 9 === 1 ? '1/1000000007' : `${cost}00000000000`,
  );
  const instance = makeInstance(costs.with(0, 'inf'), edgesOf(plain));
  const result = await solve(instance, 'fvs');
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'numerical' });
  expect(isMinimal(instance, 'fvs', result.set)).toBe(true);
  expect(result.lowerBound.value / result.cost.value).toBeCloseTo(1, 10);
  expect(result.lowerBound.value).toBeLessThan(result.cost.value);
});

test.each([
  ['fvs', ['branch and reduce', 'dynamic programming', 'neighbourhood search', 'annealing']],
  ['sfvs', ['branch and reduce', 'neighbourhood search', 'annealing']],
])('a stopped run of %s has statistics, and so has its last report', async (problem, names) => {
  let polls = 300;
  let lastReport;
  const control = { shouldStop: () => polls-- <= 0, report: (each) => (lastReport = each) };
  const { statistics } = await solve(randomInstance(150, 700, 1), problem, control, true);
  expect(statistics.map(({ name }) => name)).toEqual([...names, 'branch and cut']);
  expect(statistics.every(({ thread }) => thread === 1)).toBe(true);
  expect(statistics[0].seconds).toBeGreaterThan(0);
  expect(statistics[0].steps).toBeGreaterThan(0);
  expect(statistics.some(({ betterSets }) => betterSets > 0)).toBe(true);
  expect(lastReport.statistics).toEqual(statistics);
});

test('a long ladder needs no deep stack', async () => {
  const rungs = 20_000;
  const edges = Array.from({ length: rungs }, (_, i) =>
    [[2 * i, 2 * i + 1]].concat(
      i > 0
        ? [
            [2 * i - 2, 2 * i],
            [2 * i - 1, 2 * i + 1],
          ]
        : [],
    ),
  );
  const result = await solve(makeInstance(new Array(2 * rungs).fill(1), edges.flat()), 'fvs');
  expect(result).toMatchObject({ status: 'optimal', cost: { value: rungs / 2 } });
});

describe('a further thread', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-exact-'));
  const script = path.join(folder, 'search-thread.js');
  const threads = () => process.report.getReport().workers.length;
  beforeAll(async () => {
    const entryPoints = ['server/src/solver/exact/scheduler/search-thread-main.ts'];
    await build({ ...NODE_OPTIONS, entryPoints, outfile: script });
  });
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  test('solves components alone, and hands over their sets', async () => {
    const instance = randomInstance(30, 70, 2);
    const components = PROBLEMS.map((problem) => componentOf(instance, problem));
    const log = new EngineLog();
    const thread = new SearchThread(script, { thread: 2, threads: 2 }, components, log);
    await expect
      .poll(() => (thread.exchange(), components.every((component) => component.solved)), {
        timeout: 60_000,
      })
      .toBe(true);
    await thread.close();
    expect(log.searchThreadError).toBeUndefined();
    expect(log.statistics).toMatchObject([{ name: 'branch and cut', thread: 2, solved: 3 }]);
    for (const { problem, best, upper } of components) {
      const alone = componentOf(instance, problem);
      finish(new BranchAndReduce(alone).prove());
      expect(upper).toBe(alone.upper);
      expect(isFeasible(instance, problem, best)).toBe(true);
    }
  });

  test.each(PROBLEMS)('with four threads, each finds only truths of %s', async (problem) => {
    const instance = randomInstance(40, 100, 3);
    const alone = componentOf(instance, problem);
    finish(new BranchAndReduce(alone).prove());
    // Each thread has a component of its own, so that none can hide behind the others.
    const log = new EngineLog();
    const components = [2, 3, 4].map(() => componentOf(instance, problem));
    const further = components.map(
      (component, i) => new SearchThread(script, { thread: i + 2, threads: 4 }, [component], log),
    );
    const isDone = () => {
      for (const thread of further) thread.exchange();
      return components[0].solved && components.every(({ upper }) => upper <= alone.upper);
    };
    await expect.poll(isDone, { timeout: 60_000 }).toBe(true);
    await Promise.all(further.map((thread) => thread.close()));
    expect(log.searchThreadError).toBeUndefined();
    for (const { best, upper, lower } of components) {
      expect(isFeasible(instance, problem, best)).toBe(true);
      expect(upper).toBe(alone.upper);
      expect(lower).toBeLessThanOrEqual(upper);
    }
  });

  test('four threads together prove the optimum that one proves', async () => {
    const instance = randomInstance(75, 260, 2);
    const one = await solve(instance, 'fvs');
    // The first thread is slowed down, so that it cannot finish before the others have started.
    let polls = 0;
    const shouldStop = () => {
      if (polls++ < 50) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      return false;
    };
    const four = await solve(instance, 'fvs', { searchThreadScript: script, shouldStop }, true, 4);
    expect(four).toMatchObject({ status: 'optimal', cost: one.cost, searchThreadError: undefined });
    expect(isMinimal(instance, 'fvs', four.set)).toBe(true);
    expect(new Set(four.statistics.map(({ thread }) => thread))).toEqual(new Set([1, 2, 3, 4]));
  });

  test('reports its own crash during the run, which goes on without it', async () => {
    const alone = path.join(folder, 'alone', 'search-thread.js');
    fs.mkdirSync(path.dirname(alone));
    const breaksTheClock = 'performance.now = () => { throw new Error("broken"); };';
    fs.writeFileSync(alone, `${breaksTheClock} require(${JSON.stringify(script)});`);
    const instance = randomInstance(150, 700, 1);
    const limit = within(20);
    let reported;
    const result = await solve(instance, 'fvs', {
      searchThreadScript: alone,
      report: (each) => (reported = each.searchThreadError),
      shouldStop: () => reported !== undefined || limit.shouldStop(),
    });
    expect(reported).toBeTruthy();
    expect(result.searchThreadError).toBe(reported);
    expect(isMinimal(instance, 'fvs', result.set)).toBe(true);
    expect(describeThreadFailure(result)).toMatch(
      /thread of the exact solver failed: .+ still valid/,
    );
  });

  test('is reported if it cannot start', async () => {
    const { shouldStop } = within(2.5);
    const searchThreadScript = path.join(folder, 'missing.js');
    const result = await solve(randomInstance(150, 700, 1), 'fvs', {
      searchThreadScript,
      shouldStop,
    });
    expect(result.searchThreadError).toMatch(/missing\.js/);
  });

  test.each([
    ['works', script],
    ['fails to start', path.join(folder, 'missing.js')],
  ])('is gone after a run in which it %s', async (_, searchThreadScript) => {
    const before = threads();
    let started = 0;
    const count = () => started++;
    process.on('worker', count);
    let polls = 200;
    const shouldStop = () => polls-- <= 0;
    const result = await solve(randomInstance(150, 700, 1), 'fvs', {
      searchThreadScript,
      shouldStop,
    });
    process.off('worker', count);
    expect(result.status).toBe('feasible');
    expect([started, threads()]).toEqual([1, before]);
  });
});
