import type { Problem } from '../../server/src/core/problems';
import { inPairs, runBaseline } from '../baselines';
import { leavesNothingForbidden, marked, verticesNamed, type Answer } from '../check';
import { edgeListOf, randomGraph, weightedGrids, type Case } from '../graphs';
import { runProcess } from '../processes';
import type { Harness } from '../harness';
import { formatSeconds, mean, type Row } from '../table';

export const SECONDS = 10;

export interface Attempt {
  readonly graph: Case;
  readonly answer: Answer;
  readonly seconds: number;
  readonly sound: boolean;
  readonly proved: boolean;
}

export async function attempt(
  harness: Harness,
  cases: readonly Case[],
  problem: Problem,
  limit: number,
  moreFlags: readonly string[] = [],
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  for (const graph of cases) {
    const flags = ['--algorithm', 'exact', '--time-limit', String(limit), ...moreFlags];
    const { answer, seconds, sound } = await harness.solve(graph, problem, flags);
    const proved = sound && answer.status === 'optimal' && seconds <= limit;
    attempts.push({ graph, answer, seconds, sound, proved });
  }
  return attempts;
}

/** How far the cost is above the bound, as a share of the bound. */
export function gapOf({ answer }: Attempt): number {
  return answer.cost === answer.lowerBound ? 0 : answer.cost / answer.lowerBound - 1;
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}

export async function benchmarkPace(harness: Harness): Promise<Row[]> {
  const { title, cases, official } = harness.pace;
  const attempts = await attempt(harness, cases, 'fvs', SECONDS);
  for (const { graph, answer } of attempts) harness.exactAnswers.set(graph.name, answer);
  const proved = attempts.filter((each) => each.proved);
  const quick = proved.filter(({ seconds }) => seconds <= 1).length;
  const wrong = attempts.filter(({ sound }) => !sound).length;
  const open = attempts.filter((each) => !each.proved);
  const excesses = open.flatMap(({ graph, answer }) =>
    graph.optimum ? [answer.cost / graph.optimum - 1] : [],
  );
  const gap = mean(attempts.map(gapOf));
  return [
    {
      work: `exact fvs, ${title}, ${SECONDS} s each`,
      target: 'at least 86 PACE graphs proved, none wrong',
      measured: `${proved.length} proved (${quick} within 1 s), ${wrong} wrong`,
      met: official ? proved.length >= 86 && wrong === 0 : undefined,
    },
    {
      work: `cost above bound, mean over all ${attempts.length}`,
      target: 'at most 1.2%',
      measured: percent(gap),
      met: official ? gap <= 0.012 : undefined,
    },
    {
      work: `the ${open.length} left unproved`,
      target: 'within 1% of the known optimum, on average',
      measured:
        excesses.length > 0
          ? `${percent(mean(excesses))} on the ${excesses.length} with a known optimum`
          : 'none has a known optimum',
      met: official ? excesses.length === 0 || mean(excesses) <= 0.01 : undefined,
    },
  ];
}

/** Compares another solver's set with ours. True unless we know that it is not optimal. */
function holdsUp(
  harness: Harness,
  work: string,
  graph: Case,
  set: readonly number[] | undefined,
): boolean {
  if (!set || !leavesNothingForbidden(graph, 'fvs', marked(graph.n, set))) return false;
  const ours = harness.exactAnswers.get(graph.name);
  const beaten = ours !== undefined && set.length < ours.lowerBound;
  harness.accept(work, graph, beaten ? `a set of ${set.length} is below our bound` : undefined);
  return set.length <= Math.min(graph.optimum ?? Infinity, ours?.cost ?? Infinity);
}

export async function benchmarkCycleCover(harness: Harness): Promise<Row[]> {
  const work = 'baseline: cycle-cover integer program on glpk.js';
  let proved = 0;
  await inPairs(harness.pace.cases, async (graph) => {
    const { seconds, answer, failure } = await runBaseline('cycleCover', graph, SECONDS);
    harness.record(work, graph, seconds, answer ? `cost ${answer.length}` : (failure ?? 'ended'));
    if (holdsUp(harness, work, graph, answer)) proved++;
    else if (answer) harness.accept(work, graph, 'its set is not feasible or not optimal');
  });
  const title = `${work}, ${harness.pace.title}, ${SECONDS} s each`;
  return [{ work: title, target: '', measured: `${proved} proved` }];
}

export async function benchmarkPeer(harness: Harness): Promise<Row[]> {
  const { peer } = harness.options;
  if (!peer) return [];
  const counts = { solved: 0, 'not feasible or not optimal': 0, failed: 0, 'out of time': 0 };
  for (const graph of harness.pace.cases) {
    const options = { input: edgeListOf(graph), limitSeconds: SECONDS };
    const { code, output, seconds } = await runProcess(peer, undefined, options);
    const set = verticesNamed(graph, output.match(/\S+/g) ?? []);
    let outcome: keyof typeof counts = seconds >= SECONDS ? 'out of time' : 'failed';
    if (code === 0) {
      outcome = holdsUp(harness, 'peer', graph, set) ? 'solved' : 'not feasible or not optimal';
    }
    counts[outcome]++;
    harness.record('peer', graph, seconds, outcome);
  }
  const measured = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  const work = `peer, ${harness.pace.title}, ${SECONDS} s each`;
  return [{ work, target: '', measured: measured.join(', ') }];
}

export function eachWithin(work: string, attempts: readonly Attempt[], limit: number): Row {
  const proved = attempts.filter((each) => each.proved).length;
  const slowest = formatSeconds(Math.max(...attempts.map(({ seconds }) => seconds)));
  return {
    work,
    target: `each within ${limit} s`,
    measured: `${proved} of ${attempts.length} proved, slowest ${slowest}`,
    met: attempts.every((each) => each.proved && each.seconds <= limit),
  };
}

export async function benchmarkGrids(harness: Harness): Promise<Row[]> {
  const { title, cases, official } = weightedGrids(harness.options.data);
  const row = eachWithin(`exact fvs, ${title}`, await attempt(harness, cases, 'fvs', 2), 0.4);
  return [{ ...row, met: official ? row.met : undefined }];
}

export async function benchmarkOtherProblems(harness: Harness): Promise<Row[]> {
  const cases = Array.from({ length: 20 }, (_, seed) =>
    randomGraph(50, 100, seed, { terminals: [5, 10, 15, 25, 40][seed % 5] }),
  );
  const rows: Row[] = [];
  for (const problem of ['pfds', 'sfvs'] as const) {
    const work = `exact ${problem}, weighted random graphs, 50 vertices and 100 edges`;
    rows.push(eachWithin(work, await attempt(harness, cases, problem, 5), 5));
  }
  return rows;
}
