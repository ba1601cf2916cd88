// The fixture was computed without fvsg: all rows were written out and given to cddlib.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../server/src/language/analyse';
import { polytopeJson } from '../../server/src/schema/polytope-json';
import { expectObstruction } from '../support/expectations';
import { completeGraph, expectGapReached, PETERSEN, polytope, slackOf } from './support';

const CASES = JSON.parse(
  fs.readFileSync(new URL('../fixtures/polytopes.json', import.meta.url), 'utf8'),
);

describe.each(CASES)('$name', ({ source, expected }) => {
  const { instance } = analyse(source);
  const rows = Object.entries(expected).flatMap(([problem, relaxations]) =>
    Object.entries(relaxations).map((entry) => [problem, ...entry]),
  );

  test.each(rows)('%s %s', async (problem, relaxation, values) => {
    const result = await polytope(instance, problem, relaxation);
    const json = polytopeJson(instance, result);
    if (values === 'infeasible') {
      expect(json).toMatchObject({ status: 'infeasible', extremePoints: 0, worstGap: null });
      return expectObstruction(instance, result);
    }
    const { smallestMaxX, worstGap, ...counts } = values;
    expect(json).toMatchObject({
      status: 'complete',
      ...counts,
      exactSmallestMaxX: smallestMaxX,
      exactWorstGap: worstGap,
    });
    expect(json.worstCosts.every(({ value }) => value <= 5)).toBe(true);
    await expectGapReached(instance, result);
  });
});

test.each([
  ['strong', 1146, '3/5', '4/3'],
  ['cycle', 1676, '1/3', '3/2'],
])('the Petersen graph under %s', async (relaxation, extremePoints, maxX, gap) => {
  const result = await polytope(PETERSEN, 'fvs', relaxation);
  expect(polytopeJson(PETERSEN, result)).toMatchObject({
    extremePoints,
    symmetries: 120,
    exactSmallestMaxX: maxX,
    exactWorstGap: gap,
  });
  await expectGapReached(PETERSEN, result);
});

test('weak is larger than orient on K5, and the same on K4', async () => {
  const { against } = await polytope(completeGraph(5), 'pfds', 'weak', { against: 'orient' });
  expect(against.map(({ holds }) => holds)).toEqual([false, true]);
  const { x, row, left } = against[0].witness;
  expect(x.toSorted()).toEqual(['0', '0', '1/3', '2/3', '2/3']);
  expect(slackOf(row, x).toFraction()).toBe('-1/3');
  expect([left, row.family, row.withoutEdges.length]).toEqual(['5/3', 'weak density', 3]);

  const same = await polytope(completeGraph(4), 'pfds', 'weak', { against: 'orient' });
  expect(same.against.map(({ holds }) => holds)).toEqual([true, true]);
});
