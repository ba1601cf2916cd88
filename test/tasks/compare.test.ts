import { expect, test } from 'vitest';
import { axisOf } from '../../server/src/features/results/axis';
import { comparisonAs } from '../../server/src/wording/reports/comparison-tables';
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

test('tables for papers keep fractions, and mark what is only a bound', async () => {
  const result = await run(referenceInstance('k4'), { kind: 'compare', problem: 'fvs' });
  expect(comparisonAs('latex', result)).toMatch(
    /^cycle & \$4\/3\$ & optimal & \$3\/2\$ & \$O\(\\log n\)\$ & [\d.]+ \\\\$/m,
  );
  expect(comparisonAs('markdown', result)).toContain('| strong | 3/2 | optimal | 4/3 | 2 |');
  expect(comparisonAs('csv', result)).toContain('\nexact,algorithm,optimal,2,2,1,1,equal,1,');
  expect(axisOf(result).optimum).toEqual({ least: 2, greatest: 2, label: 'optimum 2' });

  const [cycle] = result.rows;
  const value = { value: 2 / 3, exact: null };
  const stopped = {
    ...cycle,
    gap: { value: 10 / 3, exact: null },
    result: { ...cycle.result, status: 'stopped', stopReason: 'interrupted', value },
  };
  const open = { ...result, rows: [stopped], best: { ...result.best, optimal: false } };
  expect(comparisonAs('markdown', open)).toContain('| cycle | ≥ 0.666666 | stopped | ≤ 3.33334 |');
  expect(comparisonAs('csv', open)).toContain(',at most,');
  expect(axisOf(open).optimum.label).toBe('optimum between 0.666666 and 2');
});
