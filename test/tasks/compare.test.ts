import { expect, test } from 'vitest';
import { referenceInstance } from '../support/reference';
import { run, stoppingAt } from '../support/tasks';

test('K4: every row, with its gap here and its proved gap, reported one at a time', async () => {
  const reports = [];
  const { rows, best, pending } = await run(
    referenceInstance('k4'),
    { kind: 'compare', problem: 'fvs' },
    stoppingAt(Infinity, reports),
  );
  expect(rows.map(({ name, gap, provedGap }) => [name, gap.exact, provedGap])).toEqual([
    ['cycle', '3/2', 'O(log n)'],
    ['weak-cycle', '3/2', '2'],
    ['orient-cycle', '3/2', '2'],
    ['chekuri-madan', '3/2', '2'],
    ['strong', '4/3', '2'],
    ['complete-orient', '4/3', '2'],
    ['primal-dual', '1', '2'],
    ['iterative-rounding', '1', '2'],
    ['exact', '1', '1'],
  ]);
  expect([best.cost.exact, best.optimal, pending]).toEqual(['2', true, []]);
  expect(reports.map((report) => report.rows.length)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

test('a stopped comparison lists what is missing, and does not call its best set optimal', async () => {
  const { rows, best, pending } = await run(
    referenceInstance('k5'),
    { kind: 'compare', problem: 'fvs' },
    stoppingAt(0),
  );
  expect([rows.map(({ name }) => name), pending.length, best.optimal]).toEqual([
    ['primal-dual'],
    8,
    false,
  ]);
});

test('an infeasible graph has no best set and no gaps', async () => {
  const { rows, best } = await run(referenceInstance('undeletable-butterfly'), {
    kind: 'compare',
    problem: 'pfds',
  });
  expect(best).toBeNull();
  expect(rows.map(({ result, gap }) => [result.status, gap])).toEqual(
    new Array(8).fill(['infeasible', null]),
  );
});
