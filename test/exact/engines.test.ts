import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../server/src/core/budget';
import { PROBLEMS } from '../../server/src/core/problems';
import { anneal } from '../../server/src/solver/exact/engines/heuristics/annealing';
import { solvePrimalDual } from '../../server/src/solver/approximation/primal-dual';
import { BranchAndReduce } from '../../server/src/solver/exact/engines/branch-and-reduce';
import {
  DynamicProgram,
  solveIfNarrow,
} from '../../server/src/solver/exact/engines/dynamic/program';
import { searchNeighbourhoods } from '../../server/src/solver/exact/engines/heuristics/neighbourhood-search';
import { decimate } from '../../server/src/solver/exact/engines/heuristics/decimation';
import { searchDense } from '../../server/src/solver/exact/engines/dense/search';
import { decided, FREE, KEPT, TAKEN } from '../../server/src/solver/exact/engines/decisions';
import { FirstOrderSearch } from '../../server/src/solver/exact/engines/first-order';
import { NodeLp } from '../../server/src/solver/exact/engines/first-order/node-lp';
import { RoundedRowSeparator } from '../../server/src/solver/exact/engines/first-order/rounded-rows';
import { seededRandom } from '../../server/src/core/numbers/random';
import { Component } from '../../server/src/solver/exact/model/component';
import { isFeasible, subsetsOf } from '../support/brute-force';
import {
  componentOf,
  components,
  deletable,
  finish,
  problems,
  randomInstance,
  weightOf,
} from './support';

const PROVERS = {
  'branch and reduce': (component) => new BranchAndReduce(component).prove(),
  'dynamic programming': solveIfNarrow,
  'dense search': searchDense,
  'branch and cut': (component) => new FirstOrderSearch(component, UNLIMITED).prove(),
};
const applies = (name, problem) =>
  !['dynamic programming', 'dense search'].includes(name) || problem !== 'sfvs';

function proved(name, instance, problem, upper = Infinity) {
  const component = componentOf(instance, problem);
  component.upper = Math.min(component.upper, upper);
  finish(PROVERS[name](component));
  expect(component.lower).toBe(component.upper);
  expect(weightOf(instance, component.best)).toBe(component.upper);
  expect(isFeasible(instance, problem, component.best)).toBe(true);
  return component.upper;
}

test.each(Object.keys(PROVERS))('%s alone proves the optimum of brute force', (name) => {
  fc.assert(
    fc.property(components, ({ instance, problem, optimum }) => {
      fc.pre(applies(name, problem));
      expect(proved(name, instance, problem)).toBe(optimum);
    }),
    { numRuns: 300 },
  );
});

const feasibleSets = (instance, problem) =>
  subsetsOf(deletable(instance)).filter((set) => isFeasible(instance, problem, set));

test.each(Object.keys(PROVERS))('%s compares sets by their fractions too', (name) => {
  const eighths = fc.array(fc.noBias(fc.nat(7)), { minLength: 11, maxLength: 11 });
  fc.assert(
    fc.property(components, eighths, ({ instance, problem }, byWeight) => {
      fc.pre(applies(name, problem));
      const fraction = instance.cost.map((weight) => (byWeight[weight] ?? 0) / 8);
      const costOf = (set) => weightOf(instance, set) + weightOf({ cost: fraction }, set);
      const sets = feasibleSets(instance, problem).sort((a, b) => costOf(a) - costOf(b));
      const component = new Component(instance, problem, fraction);
      component.offer(sets.find((set) => costOf(set) > costOf(sets[0])) ?? sets[0]);
      finish(PROVERS[name](component));
      expect(component.solved).toBe(true);
      expect(isFeasible(instance, problem, component.best)).toBe(true);
      expect(costOf(component.best)).toBe(costOf(sets[0]));
    }),
    { numRuns: 200 },
  );
});

test("a first-order node's rows, bound and forced choices hold for every set that agrees", () => {
  const found = { rowsWithEdges: 0, forced: 0, tight: 0 };
  const choices = fc.array(fc.noBias(fc.constantFrom(FREE, FREE, FREE, FREE, KEPT, TAKEN)), {
    minLength: 9,
    maxLength: 9,
  });
  fc.assert(
    fc.property(problems, fc.nat(1e6), choices, (problem, seed, chosen) => {
      const instance = randomInstance(9, 14 + (seed % 14), seed, seed % 3 ? 2 : 20);
      const { n, ends } = instance;
      const component = componentOf(instance, problem);
      const rounded = new RoundedRowSeparator(component, seededRandom(seed));
      let parent;
      // The second node inherits the rows of the first.
      for (const some of [chosen.map(() => FREE), chosen]) {
        const decisions = Uint8Array.from(some).with(0, KEPT);
        const agreesWith = (all) => (set) =>
          all.every((each, v) => each === FREE || set.includes(v) === (each === TAKEN));
        const sets = feasibleSets(instance, problem).filter(agreesWith(decisions));
        if (sets.length === 0) return;
        const lp = new NodeLp(
          component,
          decisions,
          decided(component, decisions),
          seededRandom(seed),
          parent,
        );
        const rows = [];
        for (let round = 0; round < 4; round++) {
          finish(lp.period(UNLIMITED, 40));
          finish(lp.separate(UNLIMITED, rounded));
          const all = lp.iterate.rows;
          for (let row = 0; row < all.count; row++)
            rows.push([all.verticesOf(row), all.rightSide[row]]);
        }
        const counts = (set) => (member) =>
          member < n
            ? set.includes(member)
            : ![0, 1].some((end) => set.includes(ends[2 * (member - n) + end]));
        expect(
          rows.filter(([members, least]) =>
            sets.some((set) => members.filter(counts(set)).length < least),
          ),
        ).toEqual([]);
        const optimum = Math.min(...sets.map((set) => weightOf(instance, set)));
        expect(lp.bound).toBeLessThanOrEqual(optimum);
        component.upper = optimum + 2;
        const forced = decisions.slice();
        lp.decide(forced);
        expect(
          sets.filter((set) => weightOf(instance, set) < component.upper).every(agreesWith(forced)),
        ).toBe(true);
        found.rowsWithEdges += rows.some(([members]) => members.at(-1) >= n);
        found.forced += forced.some((each, v) => each !== decisions[v]);
        found.tight += lp.bound > optimum - 0.5;
        parent = lp.iterate;
      }
    }),
    { numRuns: 150 },
  );
  for (const count of Object.values(found)) expect(count).toBeGreaterThan(10);
});

test.each([
  ['decimation', decimate],
  ['annealing', anneal],
])('%s offers only feasible sets of small multigraphs', (name, improve) => {
  fc.assert(
    fc.property(components, ({ instance, problem }) => {
      fc.pre(name === 'annealing' || problem !== 'sfvs');
      const component = componentOf(instance, problem);
      const work = improve(component);
      for (
        let step = 0;
        step < (name === 'annealing' ? 4 : Infinity) && !work.next().done;
        step++
      ) {
        expect(isFeasible(instance, problem, component.best)).toBe(true);
      }
      expect(isFeasible(instance, problem, component.best)).toBe(true);
      expect(component.weight).toBeLessThan(Infinity);
    }),
    { numRuns: 100 },
  );
});

test('on a large random graph, decimation beats primal-dual', () => {
  const instance = randomInstance(2000, 8000, 1, 1);
  const component = componentOf(instance, 'fvs');
  finish(decimate(component));
  expect(component.upper).toBeLessThan(
    0.97 * solvePrimalDual(instance, { problem: 'fvs' }).cost.value,
  );
});

test('dynamic programming is right in any order of elimination', () => {
  fc.assert(
    fc.property(
      components,
      fc.infiniteStream(fc.nat()),
      ({ instance, problem, optimum }, stream) => {
        fc.pre(problem !== 'sfvs');
        const keys = [...stream.take(instance.n)];
        const order = [...keys.keys()].sort((u, v) => keys[u] - keys[v]);
        const component = new Component(instance, problem);
        component.upper = optimum + 1;
        finish(new DynamicProgram(component, order).run());
        expect(isFeasible(instance, problem, component.best)).toBe(true);
        expect([component.lower, weightOf(instance, component.best)]).toEqual([optimum, optimum]);
      },
    ),
    { numRuns: 300 },
  );
});

test.each(PROBLEMS)('the engines agree on larger graphs of %s', (problem) => {
  for (let seed = 0; seed < Number(process.env.FVSG_ENGINE_GRAPHS ?? 25); seed++) {
    const instance = randomInstance(26, 45 + (seed % 25), seed, seed % 2 ? 20 : 1);
    const optimum = proved('branch and reduce', instance, problem);
    // With the best known weight just above the optimum, bounds and fixing bite hardest.
    for (const name of Object.keys(PROVERS).filter((each) => applies(each, problem))) {
      expect(proved(name, instance, problem, optimum + 1)).toBe(optimum);
    }
  }
});

test.each([
  ['annealing', anneal],
  ['neighbourhood search', searchNeighbourhoods],
])('%s offers only feasible sets, and reaches the optimum', (_, improve) => {
  for (const problem of PROBLEMS) {
    for (let seed = 0; seed < 30; seed++) {
      const instance = randomInstance(8 + seed, 20 + 2 * seed, seed, seed % 2 ? 20 : 1);
      const optimum = proved('branch and reduce', instance, problem);
      const component = componentOf(instance, problem);
      const offer = component.offer.bind(component);
      component.offer = (set) => {
        expect(isFeasible(instance, problem, set)).toBe(true);
        offer(set);
      };
      const work = improve(component);
      for (let step = 0; step < 2000 && component.upper > optimum; step++) work.next();
      expect(component.upper).toBe(optimum);
    }
  }
});
