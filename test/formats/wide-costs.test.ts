import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../server/src/catalogue/algorithms';
import { SOLVERS } from '../../server/src/catalogue/solvers';
import { UNLIMITED } from '../../server/src/core/budget';
import { parseRational } from '../../server/src/core/numbers/rational';
import { runTask } from '../../server/src/solver/tasks/run';
import { optimumOf } from '../support/brute-force';
import { expectSoundSolution } from '../support/expectations';
import { edgesOf, multigraphs } from '../support/graphs';
import { readAll } from './support';

const COSTS = ['1e-9', '3e-9', '0.001', '1', '1000000', '999999999999', '1e12'];
const files = fc
  .tuple(
    multigraphs({ maxVertices: 7 }),
    fc.array(fc.noBias(fc.constantFrom(...COSTS)), { minLength: 7 }),
  )
  .map(([graph, costs]) =>
    [
      `p edge ${graph.n} ${graph.ends.length / 2}`,
      ...costs.slice(0, graph.n).map((cost, u) => `n ${u + 1} ${cost}`),
      ...edgesOf(graph).map(([u, v]) => `e ${u + 1} ${v + 1}`),
    ].join('\n'),
  );
const PROBLEMS = fc.constantFrom(
  ['fvs', 'orient-cycle'],
  ['fvs', 'strong'],
  ['pfds', 'orient-2pt'],
);

test('costs from 1e-9 to 1e12 in one file never give a wrong "optimal"', async () => {
  let confirmed = 0;
  await fc.assert(
    fc.asyncProperty(files, PROBLEMS, async (text, [problem, relaxation]) => {
      const [{ instance }] = await readAll(text);
      const optimum = optimumOf(instance, problem);
      const optimal = [];
      for (const solver of SOLVERS) {
        const { status, value } = await runTask(
          instance,
          { kind: 'lp', problem, solver, relaxation },
          UNLIMITED,
        );
        expect(value.value).toBeLessThanOrEqual(optimum.valueOf() * (1 + 1e-12));
        if (status === 'optimal') optimal.push(value);
        for (const algorithm of ALGORITHMS) {
          const task = { kind: 'solve', problem, solver, algorithm } as const;
          expectSoundSolution(instance, await runTask(instance, task, UNLIMITED));
        }
      }
      for (const { value, exact } of optimal) {
        // Each of these relaxations has a gap of at most 2.
        expect(2 * value * (1 + 1e-6)).toBeGreaterThanOrEqual(optimum.valueOf());
        expect(Math.abs(value - optimal[0].value)).toBeLessThanOrEqual(1e-6 * value);
        if (exact === null || optimal[0].exact === null) continue;
        expect(exact).toBe(optimal[0].exact);
        expect(parseRational(exact).lte(optimum)).toBe(true);
        if (value > 0) confirmed++;
      }
    }),
    { numRuns: 60 },
  );
  expect(confirmed).toBeGreaterThan(10);
});
