import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../server/src/core/budget';
import { PROBLEMS } from '../../server/src/core/problems';
import { anneal } from '../../server/src/solver/exact/engines/heuristics/annealing';
import { solvePrimalDual } from '../../server/src/solver/approximation/primal-dual';
import { BranchAndReduce } from '../../server/src/solver/exact/engines/branch-and-reduce';
import { BranchAndCut } from '../../server/src/solver/exact/engines/cutting/branch-and-cut';
import {
  DynamicProgram,
  solveIfNarrow,
} from '../../server/src/solver/exact/engines/dynamic/program';
import { searchNeighbourhoods } from '../../server/src/solver/exact/engines/heuristics/neighbourhood-search';
import { decimate } from '../../server/src/solver/exact/engines/heuristics/decimation';
import { searchDense } from '../../server/src/solver/exact/engines/dense/search';
import {
  boundByFirstOrder,
  withDecisions,
} from '../../server/src/solver/exact/engines/first-order';
import { FirstOrderLp } from '../../server/src/solver/first-order';
import { Component } from '../../server/src/solver/exact/model/component';
import { loadSolver } from '../../server/src/solver/lp/load';
import { isFeasible, subsetsOf } from '../support/brute-force';
import { componentOf, components, deletable, finish, randomInstance, weightOf } from './support';

const solver = await loadSolver('highs');
const PROVERS = {
  'branch and reduce': (component) => new BranchAndReduce(component).prove(),
  'branch and cut': (component) => new BranchAndCut(component, solver, UNLIMITED).prove(),
  'dynamic programming': solveIfNarrow,
  'dense search': searchDense,
};
const applies = (name, problem) => name.startsWith('branch') || problem !== 'sfvs';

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

test('the first-order engine alone gives a valid bound and feasible sets', () => {
  let solved = 0;
  fc.assert(
    fc.property(components, ({ instance, problem, optimum }) => {
      const component = componentOf(instance, problem);
      const work = boundByFirstOrder(component, UNLIMITED);
      for (let step = 0; step < 1500 && !component.solved; step++) work.next();
      expect(component.lower).toBeLessThanOrEqual(optimum);
      expect(isFeasible(instance, problem, component.best)).toBe(true);
      if (component.solved) solved++;
    }),
    { numRuns: 200 },
  );
  expect(solved).toBeGreaterThan(150);
});

test('every cheaper set makes the choices that the reduced costs force', () => {
  let decided = 0;
  fc.assert(
    fc.property(components, fc.nat(2), ({ instance, problem, optimum }, gap) => {
      const lp = new FirstOrderLp(instance, {
        problem,
        orientation: problem !== 'sfvs',
        covers: true,
      });
      for (let round = 0; round < 4; round++) lp.advance(UNLIMITED);
      const component = new Component(instance, problem);
      component.upper = optimum + 1 + gap;
      const graph = withDecisions(component, lp);
      if (!graph) return;
      decided++;
      const disagreeing = feasibleSets(instance, problem).filter(
        (set) =>
          weightOf(instance, set) < component.upper &&
          (graph.taken.some((v) => !set.includes(v)) ||
            set.some((v) => graph.weight[v] === Infinity)),
      );
      expect(disagreeing).toEqual([]);
    }),
    { numRuns: 200 },
  );
  expect(decided).toBeGreaterThan(50);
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
  ['annealing', anneal, PROBLEMS],
  ['neighbourhood search', searchNeighbourhoods, PROBLEMS],
])('%s offers only feasible sets, and reaches the optimum', (_, improve, problems) => {
  for (const problem of problems) {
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
