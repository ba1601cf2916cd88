import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../server/src/core/budget';
import { PseudotreeSearch } from '../../server/src/solver/separation/lightest-pseudotrees';
import { leftSideAt, membership } from '../../server/src/solver/separation/membership';
import { searchGraph } from '../../server/src/solver/separation/point';
import { isFeasible, subsetsOf } from '../support/brute-force';
import { satisfies } from '../support/definitions';
import { makeInstance, multigraphs } from '../support/graphs';

const ONE = 12;
const withPoint = (graphs, largest) =>
  graphs.chain((instance) =>
    fc.tuple(
      fc.constant(instance),
      fc.array(fc.noBias(fc.nat(largest)), { minLength: instance.n, maxLength: instance.n }),
    ),
  );

test.each([
  ['fvs', 'cycle', 12],
  ['sfvs', 'cycle', 12],
  ['fvs', 'loop', 12],
  ['pfds', 'two-pseudotree', 7],
  ['pfds', 'weak-density', 13],
  ['fvs', 'strong-density', 13],
  ['pfds', 'orientation', 13],
  ['fvs', 'complete-orientation', 12],
])('the %s oracle for %s agrees with enumeration', (problem, family, largest) => {
  const verdicts = new Set();
  fc.assert(
    fc.property(
      withPoint(multigraphs({ maxVertices: 7, costs: ['1'] }), largest),
      ([instance, x]) => {
        const point = x.map((value) => new Fraction(value, ONE));
        const outcome = membership(instance, problem, [family], point, UNLIMITED);
        verdicts.add(outcome === 'inside');
        expect(outcome === 'inside').toBe(satisfies(instance, problem, family, x, ONE));
        if (outcome === 'inside') return;
        // The row that it names must cut the point off, and no solution.
        expect(leftSideAt(outcome, point).lt(outcome.rightSide)).toBe(true);
        for (const set of subsetsOf(x.map((_, u) => u)).filter((set) =>
          isFeasible(instance, problem, set),
        )) {
          const indicator = x.map((_, u) => new Fraction(Number(set.includes(u))));
          expect(leftSideAt(outcome, indicator).gte(outcome.rightSide)).toBe(true);
        }
      },
    ),
    { numRuns: 250 },
  );
  expect(verdicts.size).toBe(2);
});

test('the exact 2-pseudotree search finds the lightest, and nothing lighter', () => {
  fc.assert(
    fc.property(
      withPoint(multigraphs({ maxVertices: 9, density: 1.4 }), 9),
      ([instance, weights]) => {
        const all = weights.map((_, u) => u);
        const weightOf = (set) => set.reduce((sum, u) => sum + weights[u], 0);
        const isForbidden = (set) =>
          !isFeasible(
            instance,
            'pfds',
            all.filter((u) => !set.includes(u)),
          );
        const lightest = Math.min(...subsetsOf(all).filter(isForbidden).map(weightOf));
        const below = (one) => {
          const point = { values: Float64Array.from(weights), one, tolerance: 0 };
          const sets = [];
          new PseudotreeSearch(searchGraph(instance), point).run(UNLIMITED, (set) => {
            sets.push(set);
            return false;
          });
          return sets;
        };
        expect(below(lightest)).toEqual([]);
        if (lightest === Infinity) return;
        const found = below(lightest + 1);
        expect(found.length).toBeGreaterThan(0);
        expect(found.every((set) => isForbidden(set) && weightOf(set) === lightest)).toBe(true);
      },
    ),
    { numRuns: 600 },
  );
});

test('a point finer than doubles can hold is still decided, or called unknown', () => {
  const triangle = makeInstance(
    [1, 1, 1],
    [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
  );
  const verdict = (...x) =>
    membership(
      triangle,
      'fvs',
      ['cycle'],
      x.map((value) => new Fraction(value)),
      UNLIMITED,
    );
  const third = `0.${'3'.repeat(30)}`;
  expect(verdict(third, third, third)).toMatchObject({ title: 'cycle' });
  expect(verdict(third, third, '1/2')).toBe('inside');
  expect(verdict(third, third, `0.${'3'.repeat(29)}4`)).toBe('unknown');
});
