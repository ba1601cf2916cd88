import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireRelaxation } from '../../server/src/catalogue/relaxations';
import { UNLIMITED } from '../../server/src/core/budget';
import { findObstruction } from '../../server/src/core/graph/forbidden';
import { seededRandom } from '../../server/src/core/numbers/random';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { loadSolver } from '../../server/src/solver/lp/load';
import { optimiseByInteriorPoint } from '../../server/src/solver/relaxations/cutting/interior-point';
import { Program } from '../../server/src/solver/relaxations/program';
import { makeInstance, multigraphs } from '../support/graphs';
import { lp, stored } from '../support/tasks';

test.each([
  ['fvs', 'orient-cycle'],
  ['pfds', 'orient-2pt'],
])('the interior-point method agrees with GLPK on %s %s', async (problem, name) => {
  const solver = await loadSolver('highs');
  await fc.assert(
    fc.asyncProperty(multigraphs({ maxVertices: 14 }), async (instance) => {
      fc.pre(!findObstruction(instance, problem));
      const program = new Program(instance, requireRelaxation(problem, name), solver, {
        everyOptimum: true,
      });
      const { status, primal } = optimiseByInteriorPoint(
        program.loop,
        program.costs,
        UNLIMITED,
        () => undefined,
      );
      program.dispose();
      expect(status).toBe('optimal');
      expect(program.costAt(primal)).toBeCloseTo(
        (await lp(instance, problem, name, { solver: 'glpk' })).value.value,
        6,
      );
    }),
    { numRuns: 80 },
  );
});

async function endsAtInteriorPoint(instance) {
  const relaxation = requireRelaxation('fvs', 'orient-cycle');
  const program = new Program(instance, relaxation, await loadSolver('highs'));
  const { isInterior } = program.solve(UNLIMITED);
  program.dispose();
  return isInterior;
}

test('a large grid with diagonals ends at an interior point, and its certificate holds', async () => {
  const [width, length] = [6, 200];
  const random = seededRandom(5);
  const edges = [];
  for (let u = 0; u < width * (length - 1); u++) {
    edges.push([u, u + width]);
    if (u % width > 0) edges.push([u, u - 1], ...(random() < 0.3 ? [[u, u + width - 1]] : []));
  }
  const instance = makeInstance(
    Array.from({ length: width * length }, () => 1 + Math.floor(random() * 9)),
    edges,
  );
  const result = await lp(instance, 'fvs', 'orient-cycle', { certificate: true, explain: true });
  const { failures, proved } = verifyResult(instance, stored(instance, result));
  expect(await endsAtInteriorPoint(instance)).toBe(true);
  expect([result.status, failures]).toEqual(['optimal', []]);
  expect(proved.at(-1)).toMatch(/within 1e-6|exactly/);
});

test('a large symmetric graph gets its exact value without a vertex', async () => {
  // A prism is 3-regular, so the density row of everything gives n/4, and x = 1/4 meets it.
  const half = 700;
  const edges = Array.from({ length: half }, (_, i) => [
    [i, (i + 1) % half],
    [half + i, half + ((i + 1) % half)],
    [i, half + i],
  ]).flat();
  const instance = makeInstance(new Array(2 * half).fill(1), edges);
  const result = await lp(instance, 'fvs', 'orient-cycle', { certificate: true });
  expect(await endsAtInteriorPoint(instance)).toBe(true);
  expect(result.value.exact).toBe('350');
  expect(verifyResult(instance, stored(instance, result))).toMatchObject({
    ok: true,
    notProved: [],
  });
});
