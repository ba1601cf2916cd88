import Fraction from 'fraction.js';
import { expect } from 'vitest';
import { UNLIMITED } from '../../server/src/core/budget';
import { optimumOf } from '../support/brute-force';
import { edgesOf, makeInstance } from '../support/graphs';
import { lp, run } from '../support/tasks';

export const polytope = (instance, problem, relaxation, options = {}, control = UNLIMITED) =>
  run(instance, { kind: 'polytope', problem, relaxation, ...options }, control);

export const range = (n) => [...new Array(n).keys()];
export const unit = (n, edges) => makeInstance(new Array(n).fill(1), edges);
export const completeGraph = (n) =>
  unit(
    n,
    range(n).flatMap((u) => range(u).map((v) => [v, u])),
  );
export const PETERSEN = unit(
  10,
  range(5).flatMap((i) => [
    [i, (i + 1) % 5],
    [i, i + 5],
    [i + 5, ((i + 2) % 5) + 5],
  ]),
);

export const withCosts = (instance, costs) =>
  makeInstance(
    costs,
    edgesOf(instance),
    range(instance.n).filter((u) => instance.terminal[u]),
  );

export const pointsOf = (result) => result.list.points.flatMap(({ members }) => members);
export const facetsOf = (result) => result.list.facets.flatMap(({ members }) => members);

export const slackOf = ({ terms, rightSide }, x) =>
  terms.reduce((sum, [u, a]) => sum.add(new Fraction(x[u]).mul(a)), new Fraction(-rightSide));

/** Solves the whole graph with the reported costs, by the LP solver and by `optimum`. */
export async function expectGapReached(instance, result, optimum = optimumOf) {
  const { problem, relaxation, worst } = result;
  expect(worst.costs.join(' ')).toMatch(/^((\d+|inf) ?)*$/);
  const priced = withCosts(instance, worst.costs);
  const value = new Fraction((await lp(priced, problem, relaxation)).value.exact);
  const cost = await optimum(priced, problem);
  expect([cost.toFraction(), value.toFraction()]).toEqual([
    worst.optimum.exact,
    worst.lpValue.exact,
  ]);
  expect(cost.equals(0) ? '1' : cost.div(value).toFraction()).toBe(worst.gap.exact);
}

/** By Gaussian elimination. */
export function rankOf(vectors) {
  let rows = vectors.map((vector) => vector.map((entry) => new Fraction(entry)));
  let rank = 0;
  for (const column of range(rows[0]?.length ?? 0)) {
    const pivot = rows.find((row) => !row[column].equals(0));
    if (!pivot) continue;
    rank++;
    rows = rows.map((row) => {
      const factor = row[column].div(pivot[column]);
      return factor.equals(0) ? row : row.map((entry, j) => entry.sub(pivot[j].mul(factor)));
    });
  }
  return rank;
}
