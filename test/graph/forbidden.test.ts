import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findObstruction, isFeasible } from '../../server/src/core/graph/forbidden';
import { PROBLEMS } from '../../server/src/core/problems';
import * as bruteForce from '../support/brute-force';
import { edgesOf, multigraphs } from '../support/graphs';

test.each(PROBLEMS)('feasibility in %s agrees with its definition', (problem) => {
  fc.assert(
    fc.property(multigraphs({ maxVertices: 6, density: 1.5 }), (instance) => {
      for (const set of bruteForce.subsetsOf(instance.names.map((_, u) => u))) {
        expect(isFeasible(instance, problem, set)).toBe(
          bruteForce.isFeasible(instance, problem, set),
        );
      }
    }),
  );
});

test.each(['fvs', 'sfvs'])('an obstruction in %s is a cycle in order', (problem) => {
  fc.assert(
    fc.property(multigraphs({ costs: ['inf'] }), (instance) => {
      const cycle = findObstruction(instance, problem);
      fc.pre(cycle !== undefined);
      const edges = edgesOf(instance).map((edge) => edge.toSorted().join());
      expect(new Set(cycle).size).toBe(cycle.length);
      cycle.forEach((u, i) => expect(edges).toContain([u, cycle.at(i - 1)].sort().join()));
      if (problem === 'sfvs') expect(cycle.some((u) => instance.terminal[u])).toBe(true);
    }),
  );
});
