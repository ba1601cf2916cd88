import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { seededRandom } from '../../server/src/core/numbers/random';
import { parseRational } from '../../server/src/core/numbers/rational';
import { PROOF_LIMITS } from '../../server/src/schema/proof';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { solveAndProve } from '../../server/src/solver/proofs';
import { optimumOf } from '../support/brute-force';
import { edgesOf, makeInstance, multigraphs, randomInstance } from '../support/graphs';
import { REFERENCE } from '../support/reference';
import '../support/seed';
import { lp, solve, stoppingAt, stored } from '../support/tasks';
import { PROBLEMS, proved } from './support';

function expectProved(instance, json, optimum) {
  expect(verifyResult(instance, json)).toMatchObject({ failures: [], notProved: [] });
  if (optimum === 'infeasible') expect(json.status).toBe('infeasible');
  else expect(json).toMatchObject({ status: 'optimal', exactCost: optimum });
}

const WIDE = ['1/1000000000', '3/1000000000', '1000000000000', '1000000000001', '1', 'inf'];
const LONG = ['0.30000000000000004', '0.1', '0.2', '0.3333333333333333', '0.6666666666666666', '1'];
const inLowestTerms = (costs) => costs.map((cost) => parseRational(cost).toFraction());

describe.each(PROBLEMS)('%s', (problem) => {
  test('every reference optimum is proved', async () => {
    for (const { instance, expected } of REFERENCE) {
      expectProved(instance, await proved(instance, problem), expected[problem].optimum);
    }
  });

  test.each([
    ['ordinary', undefined, 120],
    ['very different', WIDE, 30],
    ['long', inLowestTerms(LONG), 30],
  ])('multigraphs with %s costs are proved, and agree with brute force', (_, costs, numRuns) =>
    fc.assert(
      fc.asyncProperty(multigraphs({ density: 3, costs }), async (instance) => {
        const optimum = optimumOf(instance, problem)?.toFraction() ?? 'infeasible';
        expectProved(instance, await proved(instance, problem), optimum);
      }),
      { numRuns },
    ),
  );

  test('ties between costs of 16 digits do not make the proof long', async () => {
    const random = seededRandom(1);
    const costs = Array.from({ length: 24 }, () => LONG[3 + Math.floor(3 * random())]);
    const edges = edgesOf(randomInstance(24, 55, 1));
    const instance = makeInstance(inLowestTerms(costs), edges, [0, 1, 2, 3, 4, 5, 6, 7]);
    const json = await proved(instance, problem);
    expectProved(instance, json, json.exactCost);
    expect(json.certificate.proof.parts.flatMap(({ tree }) => tree).length).toBeLessThan(500);
  });

  test('a run that is stopped anywhere states only what it proves', async () => {
    const instance = randomInstance(16, 50, 2, 8);
    const optimum = (await solve(instance, problem, 'exact')).cost.value;
    const partial = [];
    for (let poll = 0; ; poll = 2 * poll + 1) {
      const reports = [];
      const json = await proved(instance, problem, stoppingAt(poll, reports));
      for (const each of [json, ...reports.map((report) => stored(instance, report))]) {
        expect(verifyResult(instance, each)).toMatchObject({ failures: [], notProved: [] });
        expect(each.lowerBound).toBeLessThanOrEqual(optimum);
        expect(each.stopReason).toBe(each.status === 'optimal' ? undefined : 'interrupted');
      }
      if (json.status === 'optimal') break;
      if (json.certificate.proof) partial.push(json);
    }
    expect(partial.length).toBeGreaterThan(0);
  });
});

test('a certificate that needs no proof has version 1', async () => {
  const triangle = makeInstance([1, 2, 3], edgesOf(randomInstance(3, 3, 1)));
  const { status, certificate } = await proved(triangle, 'fvs');
  expect([status, certificate.version, certificate.proof]).toEqual(['optimal', 1, undefined]);
});

test('the search stops before a limit of the checker, and says so', async () => {
  const { characters } = PROOF_LIMITS;
  onTestFinished(() => void Object.assign(PROOF_LIMITS, { characters }));
  Object.assign(PROOF_LIMITS, { characters: 2000 });
  const instance = randomInstance(22, 90, 1);
  const json = await proved(instance, 'fvs');
  expect(json).toMatchObject({ status: 'feasible', stopReason: 'size' });
  expect(verifyResult(instance, json)).toMatchObject({ failures: [], notProved: [] });
});

test('on a large graph, the relaxation gives the bound until the tree passes it', async () => {
  const instance = randomInstance(100, 2000, 1);
  const relaxed = await lp(instance, 'fvs', 'orient-cycle', { certificate: true, tolerance: 0.1 });
  let asked = false;
  // With no seconds to share out, every stage before the relaxation ends at once.
  const control = { shouldStop: () => asked, secondsLeft: () => 0, report: () => undefined };
  const task = { kind: 'solve', problem: 'fvs', algorithm: 'exact', solver: 'highs' } as const;
  const result = await solveAndProve(instance, task, control, async () => {
    asked = true;
    return relaxed.certificate;
  });
  expect(result.lowerBound.value).toBe(Math.ceil(relaxed.value.value));
  expect(verifyResult(instance, stored(instance, result)).complete).toBe(true);
});
