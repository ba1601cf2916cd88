import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../server/src/core/budget';
import { PROBLEMS } from '../../server/src/core/problems';
import { anneal } from '../../server/src/solver/exact/annealing';
import { BranchAndCut } from '../../server/src/solver/exact/cutting/branch-and-cut';
import { Program, solveIfNarrow } from '../../server/src/solver/exact/dynamic/program';
import { improveByRegions } from '../../server/src/solver/exact/neighbourhood';
import { Piece } from '../../server/src/solver/exact/piece';
import { Search } from '../../server/src/solver/exact/search';
import { loadSolver } from '../../server/src/solver/lp/load';
import { isFeasible } from '../support/brute-force';
import { finish, pieceOf, pieces, randomInstance, weightOf } from './support';

const solver = await loadSolver('highs');
const PROVERS = {
  'branch and reduce': (piece) => new Search(piece).prove(),
  'branch and cut': (piece) => new BranchAndCut(piece, solver, UNLIMITED).prove(),
  'dynamic programming': solveIfNarrow,
};
const applies = (name, problem) => name !== 'dynamic programming' || problem !== 'sfvs';

function proved(name, instance, problem, upper = Infinity) {
  const piece = pieceOf(instance, problem);
  piece.upper = Math.min(piece.upper, upper);
  finish(PROVERS[name](piece));
  expect(piece.lower).toBe(piece.upper);
  expect(weightOf(instance, piece.best)).toBe(piece.upper);
  expect(isFeasible(instance, problem, piece.best)).toBe(true);
  return piece.upper;
}

test.each(Object.keys(PROVERS))('%s alone proves the optimum of brute force', (name) => {
  fc.assert(
    fc.property(pieces, ({ instance, problem, optimum }) => {
      fc.pre(applies(name, problem));
      expect(proved(name, instance, problem)).toBe(optimum);
    }),
    { numRuns: 300 },
  );
});

test('dynamic programming is right in any order of elimination', () => {
  fc.assert(
    fc.property(pieces, fc.infiniteStream(fc.nat()), ({ instance, problem, optimum }, stream) => {
      fc.pre(problem !== 'sfvs');
      const keys = [...stream.take(instance.n)];
      const order = [...keys.keys()].sort((u, v) => keys[u] - keys[v]);
      const piece = new Piece(instance, problem);
      piece.upper = optimum + 1;
      finish(new Program(piece, order).run());
      expect(isFeasible(instance, problem, piece.best)).toBe(true);
      expect([piece.lower, weightOf(instance, piece.best)]).toEqual([optimum, optimum]);
    }),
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
  ['solving regions', improveByRegions, PROBLEMS],
])('%s offers only feasible sets, and reaches the optimum', (_, improve, problems) => {
  for (const problem of problems) {
    for (let seed = 0; seed < 30; seed++) {
      const instance = randomInstance(8 + seed, 20 + 2 * seed, seed, seed % 2 ? 20 : 1);
      const optimum = proved('branch and reduce', instance, problem);
      const piece = pieceOf(instance, problem);
      const offer = piece.offer.bind(piece);
      piece.offer = (set) => {
        expect(isFeasible(instance, problem, set)).toBe(true);
        offer(set);
      };
      const work = improve(piece);
      for (let step = 0; step < 2000 && piece.upper > optimum; step++) work.next();
      expect(piece.upper).toBe(optimum);
    }
  }
});
