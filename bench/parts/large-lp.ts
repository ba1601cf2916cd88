// The first-order method on networks, as whole processes.
import type { Problem } from '../../server/src/core/problems';
import { isClose } from '../check';
import { randomGraph, type Case } from '../graphs';
import type { Harness } from '../harness';
import { network, NETWORK_NAMES, withCosts, type Network, type NetworkName } from '../networks';
import { formatSeconds, type Row } from '../table';

const BOUNDS_AT_10_SECONDS = { Authors: 6435, P2P: 8100, Email: 1117, Friend: 33_500 } as const;
const SECONDS_TO_ONE_PERCENT: Partial<Record<NetworkName, number>> = {
  PPI: 1,
  P2P: 10,
  Authors: 10,
};
const MAX_SECONDS_TO_ONE_PERCENT = 60;
/** The size of primal-dual's set on P2P. */
const PRIMAL_DUAL_SIZE = 9984;

interface LpAnswer {
  readonly status: string;
  readonly value: number;
  readonly upperBound: number | null;
  readonly x: readonly { readonly vertex: string; readonly value: number }[];
}

interface Run {
  readonly answer: LpAnswer;
  readonly seconds: number;
  readonly megabytes: number;
  readonly sound: boolean;
}

function faultOf(graph: Case, { value, upperBound, x }: LpAnswer): string | undefined {
  if (upperBound === null) return 'there is no upper bound';
  const costOf = new Map(graph.names.map((name, u) => [name, graph.cost[u]]));
  const cost = x.reduce((sum, each) => sum + each.value * (costOf.get(each.vertex) ?? NaN), 0);
  if (!isClose(cost, upperBound)) return `x costs ${cost}, not ${upperBound}`;
  return value > upperBound ? `${value} is above ${upperBound}` : undefined;
}

async function runLp(
  harness: Harness,
  graph: Case,
  problem: Problem,
  flags: readonly string[],
): Promise<Run> {
  const args = ['lp', harness.fileOf(graph), '--json', '--problem', problem, ...flags];
  const { output, seconds, megabytes } = await harness.fvsg(args, { measuresMemory: true });
  const answer = JSON.parse(output) as LpAnswer;
  const work = ['lp', problem, ...flags].join(' ');
  harness.record(work, graph, seconds, `${answer.status}, ${answer.value} to ${answer.upperBound}`);
  return { answer, seconds, megabytes, sound: harness.accept(work, graph, faultOf(graph, answer)) };
}

/** The time to a gap of 1%, which is `Infinity` if the run did not get there. */
async function runToOnePercent(harness: Harness, graph: Case, problem: Problem): Promise<Run> {
  const limit = String(MAX_SECONDS_TO_ONE_PERCENT);
  const run = await runLp(harness, graph, problem, ['--tolerance', '0.01', '--time-limit', limit]);
  const isWithin = run.sound && (run.answer.upperBound ?? Infinity) <= 1.01 * run.answer.value;
  return isWithin ? run : { ...run, seconds: Infinity };
}

function formatInterval({ value, upperBound }: LpAnswer): string {
  const [low, high] = [Math.floor(10 * value) / 10, Math.ceil(10 * (upperBound ?? Infinity)) / 10];
  return `between ${low.toLocaleString('en')} and ${high.toLocaleString('en')}`;
}

async function boundRow(harness: Harness, graph: Network, target: number): Promise<Row> {
  const run = await runLp(harness, graph, 'fvs', ['--time-limit', '10']);
  const { answer, seconds, megabytes, sound } = run;
  const met = sound && answer.value >= target && megabytes <= 1000 && seconds <= 10.5;
  return {
    work: `orient-cycle LP, ${graph.name}, --time-limit 10`,
    target: `at least ${target.toLocaleString('en')}; 10.5 s; 1,000 MB`,
    measured: `${formatInterval(answer)}; ${formatSeconds(seconds)}; ${megabytes.toFixed(0)} MB`,
    met: graph.official ? met : undefined,
  };
}

async function toleranceRow(harness: Harness, graph: Network, target: number): Promise<Row> {
  const times: number[] = [];
  for (const each of [graph, withCosts(graph)]) {
    for (const problem of ['fvs', 'pfds'] as const)
      times.push((await runToOnePercent(harness, each, problem)).seconds);
  }
  return {
    work: `--tolerance 0.01, ${graph.name}: fvs, pfds; then both weighted`,
    target: `each within ${target} s`,
    measured: times.map(formatSeconds).join(', '),
    met: graph.official ? Math.max(...times) <= target : undefined,
  };
}

async function growthRow(harness: Harness, hubs: boolean): Promise<Row> {
  const measured: string[] = [];
  for (const edges of [100_000, 1_000_000]) {
    const graph = randomGraph(edges / 4, edges, 1, { weighted: false, hubs });
    const { seconds, megabytes } = await runToOnePercent(harness, graph, 'fvs');
    measured.push(`${formatSeconds(seconds)} and ${megabytes.toFixed(0)} MB`);
  }
  return {
    work: `--tolerance 0.01, random graphs${hubs ? ' with hubs' : ''}, m = 4n: 100,000 edges; 1,000,000`,
    target: '',
    measured: measured.join('; '),
  };
}

async function roundingRow(harness: Harness, graph: Network): Promise<Row> {
  const flags = ['--algorithm', 'iterative-rounding', '--time-limit', '60'];
  const { answer, seconds, sound } = await harness.solve(graph, 'fvs', flags);
  return {
    work: `iterative rounding, ${graph.name}`,
    target: `30 s; under primal-dual's ${PRIMAL_DUAL_SIZE.toLocaleString('en')}`,
    measured: `${formatSeconds(seconds)}; ${answer.cost.toLocaleString('en')} vertices`,
    met: graph.official ? sound && seconds <= 30 && answer.cost < PRIMAL_DUAL_SIZE : undefined,
  };
}

/** Both bounds are checked here, by `verify`. */
async function certificateRow(harness: Harness, graph: Network): Promise<Row> {
  const file = harness.fileOf(graph);
  const made = await harness.fvsg(['lp', file, '--certificate', '--tolerance', '0.01']);
  const result = harness.write('result.json', made.output);
  const checked = await harness.fvsg(['verify', file, result, '--strict']);
  const size = `${(made.output.length / 1e6).toFixed(0)} MB`;
  return {
    work: `--tolerance 0.01 --certificate, ${graph.name}; then verify --strict`,
    target: '',
    measured: `${formatSeconds(made.seconds)}, ${size}; ${formatSeconds(checked.seconds)}`,
  };
}

export async function benchmarkLargeLp(harness: Harness): Promise<Row[]> {
  const [bounds, tolerances, others]: Row[][] = [[], [], []];
  const targets: Partial<Record<NetworkName, number>> = BOUNDS_AT_10_SECONDS;
  for (const name of NETWORK_NAMES) {
    const graph = network(harness.options.data, name);
    if (targets[name]) bounds.push(await boundRow(harness, graph, targets[name]));
    const seconds = SECONDS_TO_ONE_PERCENT[name] ?? MAX_SECONDS_TO_ONE_PERCENT;
    tolerances.push(await toleranceRow(harness, graph, seconds));
    if (name !== 'P2P') continue;
    others.push(await roundingRow(harness, graph), await certificateRow(harness, graph));
  }
  const growth = [await growthRow(harness, false), await growthRow(harness, true)];
  return [...bounds, ...tolerances, ...growth, ...others];
}
