import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test, vi } from 'vitest';
import { POLYTOPE_LIMITS } from '../../server/src/catalogue/polytope-limits';
import { RELAXATIONS, relaxationsOf } from '../../server/src/catalogue/relaxations';
import { symmetriesOf } from '../../server/src/solver/polytope/faces/symmetry';
import { optimumOf } from '../support/brute-force';
import { edgesOf, makeInstance, multigraphs, randomInstance } from '../support/graphs';
import { lp, solve, stoppingAt } from '../support/tasks';
import {
  completeGraph,
  expectGapReached,
  facetsOf,
  PETERSEN,
  pointsOf,
  polytope,
  range,
  rankOf,
  slackOf,
  unit,
  withCosts,
} from './support';

const RUNS = Number(process.env.FVSG_RUNS ?? 12);
const graphs = multigraphs({ maxVertices: 6, costs: ['1', '1', '1', '1', '1', 'inf'] });
const someCosts = fc.array(fc.noBias(fc.nat(9)), { minLength: 6, maxLength: 6 });

/** The row that a name stands for, from the definitions: a coefficient by vertex, and a right side. */
function rowNamed(instance, { family, vertices, withoutEdges }) {
  const inSet = range(instance.n).map((u) => Number(vertices.includes(u)));
  if (family === 'lower bound') return [inSet, 0];
  if (family === 'upper bound') return [inSet.map((a) => -a), -1];
  if (!family.endsWith('density')) return [inSet, 1];
  const ends = edgesOf(instance)
    .filter(([u, v]) => inSet[u] && inSet[v])
    .flat();
  const count = (list, u) => list.filter((end) => end === u).length;
  return [
    inSet.map((a, u) => count(ends, u) - count(withoutEdges.flat(), u) - a),
    ends.length / 2 - withoutEdges.length - vertices.length + Number(family === 'strong density'),
  ];
}

function expectFacet(instance, row, points, dimension) {
  const slacks = points.map((x) => slackOf(row, x));
  expect(slacks.every((slack) => slack.gte(0))).toBe(true);
  const tight = points.filter((_, k) => slacks[k].equals(0));
  expect(rankOf(tight.map((x) => [...x, 1]))).toBe(dimension);
  if (!row.family) return;
  const [coefficients, rightSide] = rowNamed(instance, row);
  const named = { terms: [...coefficients.entries()], rightSide };
  expect(points.map((x) => slackOf(named, x).compare(0))).toEqual(slacks.map((s) => s.compare(0)));
}

test.each(RELAXATIONS)('$problem $name agrees with the LP solver', async ({ problem, name }) => {
  const property = fc.asyncProperty(graphs, someCosts, async (instance, costs) => {
    const result = await polytope(instance, problem, name, { list: 'all' });
    const isFeasible = optimumOf(instance, problem) !== null;
    expect(result.status).toBe(isFeasible ? 'complete' : 'infeasible');
    if (!isFeasible) return;
    const [points, facets] = [pointsOf(result), facetsOf(result)];
    expect(new Set(points.map(String)).size).toBe(result.extremePoints);
    expect(new Set(facets.map((row) => `${row.terms} ${row.rightSide}`)).size).toBe(result.facets);

    // Each point is fixed by the facets through it, and each facet by the points on it.
    const dimension = rankOf(points.map((x) => [...x, 1])) - 1;
    for (const { members } of result.list.facets)
      expectFacet(instance, members.at(-1), points, dimension);
    for (const { members } of result.list.points) {
      const normals = facets
        .filter((row) => slackOf(row, members.at(-1)).equals(0))
        .map(({ terms }) => range(instance.n).map((u) => new Map(terms).get(u) ?? 0));
      expect(rankOf(normals)).toBe(dimension);
    }

    const priced = withCosts(
      instance,
      instance.exactCost.map((cost, u) => (cost === 'inf' ? cost : costs[u])),
    );
    const objective = { terms: range(instance.n).map((u) => [u, costs[u]]), rightSide: 0 };
    const least = points.map((x) => slackOf(objective, x)).sort((a, b) => a.compare(b))[0];
    expect((await lp(priced, problem, name)).value.exact).toBe(least.toFraction());
    expect(optimumOf(priced, problem).lte(least.mul(result.worst.gap.exact))).toBe(true);
    await expectGapReached(instance, result);
  });
  await fc.assert(property, { numRuns: RUNS });
});

test('containment agrees with the lists of points and facets', async () => {
  const pairs = fc.constantFrom('fvs', 'pfds').chain((problem) => {
    const name = fc.constantFrom(...relaxationsOf(problem).map((each) => each.name));
    return fc.tuple(fc.constant(problem), name, name);
  });
  const property = fc.asyncProperty(fc.nat(), pairs, async (seed, [problem, first, second]) => {
    const instance = randomInstance(6, 10, seed);
    const results = [
      await polytope(instance, problem, first, { list: 'all', against: second }),
      await polytope(instance, problem, second, { list: 'all' }),
    ];
    results[0].against.forEach(({ holds, witness }, k) => {
      const [points, rows] = [pointsOf(results[k]), facetsOf(results[1 - k])];
      expect(holds).toBe(points.every((x) => rows.every((row) => slackOf(row, x).gte(0))));
      if (holds) return;
      expect(points).toContainEqual(witness.x);
      expect(slackOf(witness.row, witness.x).lt(0)).toBe(true);
      expect(pointsOf(results[1 - k]).every((x) => slackOf(witness.row, x).gte(0))).toBe(true);
    });
  });
  await fc.assert(property, { numRuns: RUNS });
});

test('the symmetries are as many as brute force finds', () => {
  const orders = (items) =>
    items.length === 0
      ? [[]]
      : items.flatMap((u, i) => orders(items.toSpliced(i, 1)).map((rest) => [u, ...rest]));
  const property = fc.property(graphs, (instance) => {
    const shape = (image) =>
      JSON.stringify([
        edgesOf(instance)
          .map((edge) => edge.map((u) => image[u]).sort())
          .sort(),
        image.map((u) => [instance.exactCost[u], instance.terminal[u]]),
      ]);
    const own = shape(range(instance.n));
    const { generators, order } = symmetriesOf(instance, 'sfvs');
    expect(generators.every((image) => shape(image) === own)).toBe(true);
    expect(order).toBe(orders(range(instance.n)).filter((image) => shape(image) === own).length);
  });
  fc.assert(property, { numRuns: 3 * RUNS });
});

test('a graph with no vertices, or none that can be deleted, has one point', async () => {
  for (const instance of [unit(0, []), makeInstance(['inf', 'inf'], [[0, 1]])]) {
    const result = await polytope(instance, 'fvs', 'strong', { list: 'all' });
    expect(result).toMatchObject({ status: 'complete', extremePoints: 1, facets: 0 });
    expect([result.smallestMaxX.value.exact, result.worst.gap.exact]).toEqual(['0', '1']);
  }
});

async function expectPartOf(instance, partial, whole) {
  const rowsOf = (result) => facetsOf(result).map((row) => `${row.terms} ${row.rightSide}`);
  const [points, rows] = [new Set(pointsOf(whole).map(String)), new Set(rowsOf(whole))];
  expect(pointsOf(partial).filter((x) => !points.has(String(x)))).toEqual([]);
  expect(rowsOf(partial).filter((row) => !rows.has(row))).toEqual([]);
  expect(partial.worst.gap.value).toBeLessThanOrEqual(whole.worst.gap.value);
  await expectGapReached(instance, partial);
}

test('a run that is stopped gives true points and facets, and no verdict that it lacks', async () => {
  const instance = randomInstance(7, 14, 1);
  const options = { list: 'all', against: 'cycle' };
  const counter = stoppingAt(Infinity);
  const shouldStop = vi.spyOn(counter, 'shouldStop');
  const whole = await polytope(instance, 'fvs', 'strong', options, counter);
  for (const share of [0, 0.01, 0.1, 0.3, 0.6]) {
    const poll = Math.floor(share * shouldStop.mock.calls.length);
    const partial = await polytope(instance, 'fvs', 'strong', options, stoppingAt(poll));
    expect([partial.status, partial.stopReason]).toEqual(['stopped', 'interrupted']);
    expect(partial.against[0].holds).toBe(null);
    await expectPartOf(instance, partial, whole);
  }
});

test.each([
  ['points', 1200],
  ['rows', 40],
  ['incidenceBytes', 120_000],
])('past the limit on %s it stops with what it has', async (limit, value) => {
  const whole = await polytope(PETERSEN, 'fvs', 'strong', { list: 'all' });
  const spy = vi.spyOn(POLYTOPE_LIMITS, limit, 'get').mockReturnValue(value);
  const partial = await polytope(PETERSEN, 'fvs', 'strong', { list: 'all', searchSeconds: 0 });
  spy.mockRestore();
  expect([partial.status, partial.stopReason]).toEqual(['stopped', 'size']);
  await expectPartOf(PETERSEN, partial, whole);
});

/** Stops once a report is good enough, so that the test does not depend on the machine's speed. */
function until(isEnough) {
  let isOver = false;
  return {
    shouldStop: () => isOver,
    secondsLeft: () => Infinity,
    report: (partial) => (isOver ||= isEnough(partial)),
  };
}

test.each([
  ['fvs', 'strong', 4 / 3],
  ['pfds', 'orient', 2],
  ['sfvs', 'chekuri-madan', 1.2],
])('the search finds costs that reach their gap in %s %s', async (problem, relaxation, gap) => {
  const instance = randomInstance(40, 90, 3, 8);
  instance.cost[20] = Infinity;
  const control = until(({ worst }) => worst.gap.value >= gap);
  const result = await polytope(instance, problem, relaxation, { list: 'all' }, control);
  expect([result.status, result.stopReason]).toEqual(['stopped', 'size']);
  expect(result.worst.costs[20]).toBe('inf');
  await expectGapReached(
    instance,
    result,
    async (priced) => new Fraction((await solve(priced, problem, 'exact')).cost.exact),
  );
});

test('the search separates two relaxations on a large graph', async () => {
  const control = until(({ against }) => against[1].holds === false);
  const options = { against: 'cycle' };
  const { against } = await polytope(completeGraph(20), 'fvs', 'strong', options, control);
  expect(against[0].holds).toBe(null);
  expect(slackOf(against[1].witness.row, against[1].witness.x).lt(0)).toBe(true);
});

test('a large forest needs no search', async () => {
  const path = range(30).map((u) => [u, u + 1]);
  const result = await polytope(unit(31, path), 'fvs', 'cycle');
  expect([result.stopReason, result.worst.gap.exact]).toEqual(['size', '1']);
});
