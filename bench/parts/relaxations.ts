import { DEFAULT_ROUNDING_RELAXATION, RELAXATIONS } from '../../server/src/catalogue/relaxations';
import type { Problem } from '../../server/src/core/problems';
import { faultOf } from '../check';
import { randomGraph, type Case } from '../graphs';
import { lpTask, type Harness } from '../harness';
import { network } from '../networks';
import { formatSeconds, type Row } from '../table';

const SEEDS = [1, 2, 3];
/** Problem, relaxation, vertices and seconds. */
const TARGETS: readonly (readonly [Problem, string, number, number])[] = [
  ['fvs', 'complete-orient', 1000, 3],
  ['pfds', 'orient-2pt', 250, 3],
  ['fvs', 'chekuri-madan', 250, 3],
  ['sfvs', 'chekuri-madan', 250, 3],
  ['pfds', 'weak', 100, 10],
  ['fvs', 'weak-cycle', 100, 10],
  ['pfds', 'weak-2pt', 100, 10],
  ['fvs', 'strong', 100, 10],
];
const ROADS_SECONDS = 3;
const REACH_SECONDS = 10;
const REACH_SIZES = [20, 40, 60, 100, 150, 250, 500, 1000, 2000, 4000, 8000, 16_000, 32_000];

function graphOf(n: number, seed: number): Case {
  return randomGraph(n, 3 * n, seed, { terminals: Math.ceil(n / 10) });
}

export async function benchmarkRelaxations(harness: Harness): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [problem, name, n, limit] of TARGETS) {
    let [slowest, solved] = [0, 0];
    for (const seed of SEEDS) {
      const { seconds, value } = await harness.lp(
        graphOf(n, seed),
        lpTask(problem, name),
        3 * limit,
      );
      slowest = Math.max(slowest, seconds);
      solved += Number(value !== undefined);
    }
    rows.push({
      work: `${name} (${problem}), weighted random graphs, n = ${n}, m = 3n`,
      target: `optimal within ${limit} s`,
      measured: `${solved} of ${SEEDS.length} optimal, slowest ${formatSeconds(slowest)}`,
      met: solved === SEEDS.length && slowest <= limit,
    });
  }
  return [...rows, await benchmarkRoads(harness)];
}

async function benchmarkRoads(harness: Harness): Promise<Row> {
  const roads = network(harness.options.data, 'RoadEU');
  const task = lpTask('fvs', 'complete-orient');
  const { seconds, value } = await harness.lp(roads, task, 3 * ROADS_SECONDS);
  return {
    work: `complete-orient (fvs), ${roads.name}`,
    target: `optimal within ${ROADS_SECONDS} s`,
    measured: `${value === undefined ? 'not optimal' : 'optimal'} in ${formatSeconds(seconds)}`,
    met: roads.official ? value !== undefined && seconds <= ROADS_SECONDS : undefined,
  };
}

export async function benchmarkReach(harness: Harness): Promise<Row[]> {
  const rows: Row[] = [];
  for (const { problem, name } of RELAXATIONS) {
    const findings = ['no size', 'the largest size tried'];
    for (const n of REACH_SIZES) {
      const { seconds, value } = await harness.lp(
        graphOf(n, 1),
        lpTask(problem, name),
        REACH_SECONDS,
      );
      if (value === undefined) {
        findings[1] = `not n = ${n}`;
        break;
      }
      findings[0] = `n = ${n} in ${formatSeconds(seconds)}`;
    }
    const work = `${name} (${problem}), size reached in ${REACH_SECONDS} s, m = 3n`;
    rows.push({ work, target: '', measured: findings.join('; ') });
  }
  return rows;
}

export async function benchmarkRounding(harness: Harness): Promise<Row[]> {
  const rows: Row[] = [];
  for (const problem of ['fvs', 'pfds'] as const) {
    let worst = { ratio: 0, measured: '' };
    let finished = true;
    for (const seed of SEEDS) {
      const graph = graphOf(1000, seed);
      const lp = await harness.lp(graph, lpTask(problem, DEFAULT_ROUNDING_RELAXATION[problem]), 60);
      const task = { kind: 'solve', algorithm: 'iterative-rounding', solver: 'highs' } as const;
      const { result, seconds } = await harness.time(graph, { ...task, problem }, 60);
      const answer = {
        status: result.status,
        set: result.set.map((v) => graph.names[v]),
        cost: result.cost.value,
        lowerBound: result.lowerBound.value,
      };
      harness.record(`rounding ${problem}`, graph, seconds, `cost ${answer.cost}`);
      const sound = harness.accept(`rounding ${problem}`, graph, faultOf(graph, problem, answer));
      finished &&= sound && lp.value !== undefined && !result.stopReason;
      const ratio = seconds / lp.seconds;
      const times = `${formatSeconds(seconds)} against ${formatSeconds(lp.seconds)}`;
      if (ratio > worst.ratio) worst = { ratio, measured: `${ratio.toFixed(1)} times (${times})` };
    }
    rows.push({
      work: `iterative rounding, ${problem}, 1,000 vertices and 3,000 edges`,
      target: '5 times one LP solve',
      measured: finished ? `worst of ${SEEDS.length}: ${worst.measured}` : 'did not finish',
      met: finished && worst.ratio <= 5,
    });
  }
  return rows;
}
