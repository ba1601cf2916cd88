// `solve --prove` and then `verify --strict`, as whole processes.
import fs from 'node:fs';
import path from 'node:path';
import { PROBLEMS, type Problem } from '../../server/src/core/problems';
import { analyse } from '../../server/src/language/analyse';
import { toJson } from '../../server/src/schema/json';
import type { SolveTask } from '../../server/src/schema/task';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { randomGraph, type Case } from '../graphs';
import { DIST, type Harness } from '../harness';
import { formatSeconds, type Row } from '../table';

export const PACE_PROOF_SECONDS = 60;
const PACE_TARGET = 50;
const RANDOM_SECONDS = 5;

interface Attempt {
  /** Checking included. */
  readonly seconds: number;
  readonly secondsOfCheck: number;
  /** Of the whole result. */
  readonly bytes: number;
  readonly proved: boolean;
}

interface ReferenceCase {
  readonly name: string;
  readonly source: string;
  readonly expected: Record<Problem, { readonly optimum: string }>;
}

async function attempt(
  harness: Harness,
  graph: Case,
  problem: Problem,
  limit: number,
): Promise<Attempt> {
  const flags = ['--algorithm', 'exact', '--prove', '--time-limit', String(limit)];
  const { answer, sound, output, seconds: searching } = await harness.solve(graph, problem, flags);
  const files = [harness.fileOf(graph), harness.write('proof.json', output)];
  const check = await harness.tryFvsg(['verify', ...files, '--strict']);
  const passes = harness.accept('verify', graph, check.code === 0 ? undefined : check.output);
  const bytes = Buffer.byteLength(output);
  harness.record('verify --strict', graph, check.seconds, `${answer.status}, ${bytes} bytes`);
  const seconds = searching + check.seconds;
  const proved = sound && passes && answer.status === 'optimal' && seconds <= limit;
  return { seconds, secondsOfCheck: check.seconds, bytes, proved };
}

function summary(attempts: readonly Attempt[]): string {
  const proved = attempts.filter((each) => each.proved);
  const count = `${proved.length} of ${attempts.length} proved`;
  if (proved.length === 0) return count;
  const slowest = formatSeconds(Math.max(...proved.map(({ seconds }) => seconds)));
  const check = formatSeconds(Math.max(...proved.map(({ secondsOfCheck }) => secondsOfCheck)));
  const sizes = proved.map(({ bytes }) => Math.ceil(bytes / 1000)).sort((a, b) => a - b);
  const size = `median ${sizes[sizes.length >> 1]} kB, largest ${sizes[sizes.length - 1]} kB`;
  return `${count}, slowest ${slowest}, longest check ${check}; ${size}`;
}

/** These are so small that a process for each would take most of the time. */
async function referenceRow(harness: Harness): Promise<Row> {
  const file = path.join(DIST, '../test/fixtures/small.json');
  const attempts: Attempt[] = [];
  for (const reference of JSON.parse(fs.readFileSync(file, 'utf8')) as ReferenceCase[]) {
    const graph = { ...analyse(reference.source).instance, name: reference.name };
    for (const problem of PROBLEMS) {
      const choices = { problem, algorithm: 'exact', solver: 'highs' } as const;
      const task: SolveTask = { kind: 'solve', ...choices, certificate: true, prove: true };
      const { result, seconds } = await harness.time(graph, task, RANDOM_SECONDS);
      const text = JSON.stringify(toJson(graph, result));
      const start = performance.now();
      const { complete, failures } = verifyResult(graph, JSON.parse(text));
      const secondsOfCheck = (performance.now() - start) / 1000;
      harness.accept(`verify ${problem}`, graph, failures.at(0));
      const optimum = result.status === 'optimal' ? result.cost.exact : result.status;
      const proved = complete && optimum === reference.expected[problem].optimum;
      attempts.push({
        seconds: seconds + secondsOfCheck,
        secondsOfCheck,
        bytes: text.length,
        proved,
      });
    }
  }
  return {
    work: 'proofs, the reference graphs in all three problems',
    target: 'all proved',
    measured: summary(attempts),
    met: attempts.every(({ proved }) => proved),
  };
}

async function randomRow(harness: Harness, problem: Problem): Promise<Row> {
  const attempts: Attempt[] = [];
  for (const [seed, terminals] of [5, 10, 15, 20, 30].entries()) {
    const graph = randomGraph(40, 90, seed, { terminals });
    attempts.push(await attempt(harness, graph, problem, RANDOM_SECONDS));
  }
  return {
    work: `proofs, ${problem}, weighted random graphs, 40 vertices and 90 edges`,
    target: `each within ${RANDOM_SECONDS} s`,
    measured: summary(attempts),
    met: attempts.every(({ proved }) => proved),
  };
}

async function paceRow(harness: Harness): Promise<Row> {
  const { title, cases, official } = harness.pace;
  const { proofSeconds: limit = PACE_PROOF_SECONDS } = harness.options;
  const attempts: Attempt[] = [];
  for (const graph of cases) attempts.push(await attempt(harness, graph, 'fvs', limit));
  const isReached = attempts.filter(({ proved }) => proved).length >= PACE_TARGET;
  // A run with fewer graphs or less time can show that the target is met, but not that it is missed.
  const decides = isReached ? limit <= PACE_PROOF_SECONDS : official && limit >= PACE_PROOF_SECONDS;
  return {
    work: `proofs, fvs, ${title}, ${limit} s each`,
    target: `${PACE_TARGET} PACE graphs in ${PACE_PROOF_SECONDS} s each, checking included`,
    measured: summary(attempts),
    met: decides ? isReached : undefined,
  };
}

export async function benchmarkProofs(harness: Harness): Promise<Row[]> {
  const rows = [await referenceRow(harness)];
  for (const problem of PROBLEMS) rows.push(await randomRow(harness, problem));
  return [...rows, await paceRow(harness)];
}
