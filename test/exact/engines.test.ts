import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../server/src/core/budget';
import { PROBLEMS } from '../../server/src/core/problems';
import { anneal } from '../../server/src/solver/exact/engines/annealing';
import { BranchAndReduce } from '../../server/src/solver/exact/engines/branch-and-reduce';
import { BranchAndCut } from '../../server/src/solver/exact/engines/cutting/branch-and-cut';
import {
  DynamicProgram,
  solveIfNarrow,
} from '../../server/src/solver/exact/engines/dynamic/program';
import { searchNeighbourhoods } from '../../server/src/solver/exact/engines/neighbourhood-search';
import { Component } from '../../server/src/solver/exact/model/component';
import { loadSolver } from '../../server/src/solver/lp/load';
import { isFeasible } from '../support/brute-force';
import { componentOf, components, finish, randomInstance, weightOf } from './support';

const solver = await loadSolver('highs');
const PROVERS = {
  'branch and reduce': (component) => new BranchAndReduce(component).prove(),
  'branch and cut': (component) => new BranchAndCut(component, solver, UNLIMITED).prove(),
  'dynamic programming': solveIfNarrow,
};
const applies = (name, problem) => name !== 'dynamic programming' || problem !== 'sfvs';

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
  ['annealing', anneal, ['fvs', 'pfds']],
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
