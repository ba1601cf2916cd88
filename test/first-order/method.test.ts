import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireRelaxation } from '../../server/src/catalogue/relaxations';
import { UNLIMITED } from '../../server/src/core/budget';
import { findObstruction } from '../../server/src/core/graph/forbidden';
import { fromNumber, parseRational, ZERO } from '../../server/src/core/numbers/rational';
import { FirstOrderLp } from '../../server/src/solver/first-order';
import { membership } from '../../server/src/solver/separation/membership';
import { multigraphs } from '../support/graphs';
import { lp } from '../support/tasks';

const RELAXATIONS = [
  ['fvs', 'orient-cycle'],
  ['fvs', 'cycle'],
  ['pfds', 'orient'],
  ['pfds', 'orient-2pt'],
  ['sfvs', 'cycle'],
];

const graphs = fc.oneof(
  multigraphs({ maxVertices: 14 }),
  multigraphs({ maxVertices: 12, costs: ['1', '2', 'inf', 'inf'], density: 1.5 }),
  multigraphs({ maxVertices: 10, costs: ['1/1000000', '1', '3', '1000000000'] }),
);

test.each(RELAXATIONS)(
  'every round of %s %s has the simplex value between its bounds, and they meet',
  async (problem, name) => {
    const { families } = requireRelaxation(problem, name);
    const orientation = families.includes('orientation');
    const covers = name !== 'orient';
    await fc.assert(
      fc.asyncProperty(graphs, async (instance) => {
        fc.pre(!findObstruction(instance, problem));
        const value = parseRational((await lp(instance, problem, name)).value.exact);
        const method = new FirstOrderLp(instance, { problem, orientation, covers });
        while (method.gap > 1e-4 && method.steps < 100_000) {
          method.advance(UNLIMITED);
          expect(fromNumber(method.dual.bound).lte(value)).toBe(true);
          if (!method.point) continue;
          const x = Array.from(method.point.x, fromNumber);
          const cost = x.reduce(
            (sum, own, u) =>
              own.n === 0n ? sum : sum.add(own.mul(parseRational(instance.exactCost[u]))),
            ZERO,
          );
          expect(membership(instance, problem, families, x, UNLIMITED)).toBe('inside');
          expect(cost.gte(value) && cost.lte(fromNumber(method.point.cost))).toBe(true);
        }
        expect(method.gap).toBeLessThanOrEqual(1e-4);
      }),
      { numRuns: Number(process.env.RUNS ?? 100) },
    );
  },
);
