import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../server/src/core/numbers/random';
import { DegreeBound } from '../../server/src/solver/exact/bounds/degree-bound';
import { CHANGED, NodeBound } from '../../server/src/solver/exact/bounds/node-bound';
import { PackingBound } from '../../server/src/solver/exact/bounds/packing-bound';
import { CliqueSeparator } from '../../server/src/solver/exact/engines/cutting/cliques';
import { strengthened, violationOf } from '../../server/src/solver/exact/engines/cutting/cut';
import { DensitySeparator } from '../../server/src/solver/exact/engines/cutting/density';
import { zeroHalfCuts } from '../../server/src/solver/exact/engines/cutting/zero-half';
import { isFeasible, subsetsOf } from '../support/brute-force';
import { makeInstance } from '../support/graphs';
import { componentOf, components, deletable, finish, weightOf } from './support';

const feasibleSets = (instance, problem) =>
  subsetsOf(deletable(instance)).filter((set) => isFeasible(instance, problem, set));
const indicator = (n, set) => Float64Array.from({ length: n }, (_, v) => Number(set.includes(v)));

test('every feasible set pays the degree bound plus the reduced costs of its choices', () => {
  fc.assert(
    fc.property(components, ({ instance, problem }) => {
      const { multigraph } = componentOf(instance, problem);
      const degrees = new DegreeBound(instance.n);
      const bound = degrees.compute(multigraph, multigraph.weight);
      const beaten = feasibleSets(instance, problem).filter((set) =>
        degrees.reducedCost.some((cost, v) => {
          const penalty = Math.max(0, set.includes(v) ? cost : -cost);
          return weightOf(instance, set) < bound + penalty;
        }),
      );
      expect(beaten).toEqual([]);
    }),
    { numRuns: 400 },
  );
});

test('a packing plus the degree bound of what it leaves is at most the optimum', () => {
  fc.assert(
    fc.property(components, fc.boolean(), ({ instance, problem, optimum }, cycles) => {
      const { multigraph } = componentOf(instance, problem);
      const packing = new PackingBound(multigraph);
      packing.reset(multigraph, multigraph.weight);
      const packed =
        cycles && problem !== 'pfds'
          ? packing.packCycles(multigraph)
          : packing.packCliques(multigraph);
      const rest = new DegreeBound(instance.n).compute(multigraph, packing.residual);
      expect(packed + rest).toBeLessThanOrEqual(optimum);
    }),
    { numRuns: 500 },
  );
});

test('the bounds of a node, and the choices they force, lose no set under the limit', () => {
  let forced = 0;
  fc.assert(
    fc.property(components, fc.nat(3), ({ instance, problem, optimum }, extra) => {
      const graph = componentOf(instance, problem).multigraph;
      const room = optimum + 1 + extra;
      const bound = new NodeBound(graph).compute(graph, room);
      expect(bound).toBeLessThanOrEqual(optimum);
      if (bound === CHANGED) forced++;
      const lost = feasibleSets(instance, problem).filter(
        (set) =>
          weightOf(instance, set) < room &&
          (graph.taken.some((v) => !set.includes(v)) ||
            set.some((v) => graph.weight[v] === Infinity)),
      );
      expect(lost).toEqual([]);
    }),
    { numRuns: 600 },
  );
  expect(forced).toBeGreaterThan(100);
});

test('the bounds are tight where they should be', () => {
  const pairs = subsetsOf([0, 1, 2, 3, 4, 5]).filter((set) => set.length === 2);
  const clique = componentOf(makeInstance([1, 1, 1, 1, 1, 1], pairs), 'fvs').multigraph;
  const packing = new PackingBound(clique);
  packing.reset(clique, clique.weight);
  expect(packing.packCliques(clique)).toBe(4);
  packing.reset(clique, clique.weight);
  expect(packing.packCycles(clique)).toBe(2);
  expect(new DegreeBound(6).compute(clique, clique.weight)).toBeCloseTo(2.5);
});

test('no cut removes a feasible set', () => {
  const found = { density: 0, clique: 0, rounded: 0, zeroHalf: 0 };
  fc.assert(
    fc.property(components, fc.nat(), ({ instance, problem }, seed) => {
      const random = seededRandom(seed);
      const component = componentOf(instance, problem);
      const point = () =>
        instance.cost.map(() => [0, 0, 0.25, 1 / 3, 0.5, 0.7][(random() * 6) | 0]);
      const [x, other] = [point(), point()];
      const density = finish(new DensitySeparator(component, random).separate(x));
      const clique = [true, false].flatMap((maximal) =>
        finish(new CliqueSeparator(component.multigraph, random, maximal).separate(x)),
      );
      const rounded = density.map((cut) => strengthened(cut, other));
      const zeroHalf = finish(zeroHalfCuts([...density, ...clique], other));
      found.density += density.length;
      found.clique += clique.length;
      found.rounded += rounded.filter((cut) => !density.includes(cut)).length;
      found.zeroHalf += zeroHalf.length;
      const points = feasibleSets(instance, problem).map((set) => indicator(instance.n, set));
      const invalid = [...density, ...clique, ...rounded, ...zeroHalf].filter((cut) =>
        points.some((feasible) => violationOf(cut, feasible) > 0),
      );
      expect(invalid).toEqual([]);
    }),
    { numRuns: 500 },
  );
  for (const count of Object.values(found)) expect(count).toBeGreaterThan(50);
});

test('a density cut removes each infeasible set of fvs and pfds', () => {
  fc.assert(
    fc.property(components, fc.nat(255), ({ instance, problem }, mask) => {
      // Presolve takes a vertex with a loop before any LP of fvs sees it.
      const { loops } = componentOf(instance, problem).multigraph;
      const set = [...loops.keys()].filter(
        (v) => (mask >> v) & 1 || (problem === 'fvs' && loops[v]),
      );
      fc.pre(problem !== 'sfvs');
      const x = indicator(instance.n, set);
      const separator = new DensitySeparator(componentOf(instance, problem), seededRandom(mask));
      const violated = finish(separator.separate(x)).some((cut) => violationOf(cut, x) > 0);
      expect(violated).toBe(!isFeasible(instance, problem, set));
    }),
    { numRuns: 300 },
  );
});
