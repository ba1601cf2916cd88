// The exact solver on graphs that are large or dense, and with one thread against two.
import path from 'node:path';
import { denseGraphs, grid, randomGraph, readEdgeList, withLongCosts, type Case } from '../graphs';
import { DIST, type Harness } from '../harness';
import { network, type NetworkName } from '../networks';
import { formatSeconds, mean, type Row } from '../table';
import { attempt, eachWithin, gapOf, percent, SECONDS, type Attempt } from './exact';

const PROVED_NETWORKS: readonly NetworkName[] = ['RoadEU', 'Grid', 'GridEU', 'Authors'];
const MAX_GAPS: readonly (readonly [NetworkName, number])[] = [
  ['PPI', 0.06],
  ['P2P', 0.14],
  ['Email', 0.05],
  ['Friend', 0.1],
];
const MAX_P2P_SET = 9270;
const LARGE_GRID = { side: 50, optimum: 802, target: 806 };

function outcomeOf(each: Attempt): string {
  if (each.proved) return `${each.answer.cost}, proved in ${formatSeconds(each.seconds)}`;
  return `${each.answer.cost}, ${percent(gapOf(each))} above its bound ${each.answer.lowerBound}`;
}

async function attemptOne(harness: Harness, graph: Case, flags?: string[]): Promise<Attempt> {
  const [only] = await attempt(harness, [graph], 'fvs', SECONDS, flags);
  return only;
}

export async function benchmarkExactNetworks(harness: Harness): Promise<Row[]> {
  const rows: Row[] = [];
  async function add(
    name: NetworkName,
    target: string,
    meets: (each: Attempt) => boolean,
  ): Promise<void> {
    const graph = network(harness.options.data, name);
    const each = await attemptOne(harness, graph);
    const met = graph.official ? each.sound && meets(each) : undefined;
    rows.push({ work: `exact fvs, ${graph.name}`, target, measured: outcomeOf(each), met });
  }
  for (const name of PROVED_NETWORKS) await add(name, 'proved', ({ proved }) => proved);
  for (const [name, gap] of MAX_GAPS) {
    const most = name === 'P2P' ? MAX_P2P_SET : Infinity;
    const size = most < Infinity ? `, at most ${most}` : '';
    await add(
      name,
      `within ${Math.round(100 * gap)}% of its bound in ${SECONDS} s${size}`,
      (each) => gapOf(each) <= gap && each.answer.cost <= most,
    );
  }
  const { side, optimum, target } = LARGE_GRID;
  const each = await attemptOne(harness, { ...grid(side, 0, false), optimum });
  return rows.concat({
    work: `exact fvs, ${side} × ${side} grid, optimum ${optimum}`,
    target: `at most ${target} in ${SECONDS} s`,
    measured: outcomeOf(each),
    met: each.sound && each.answer.cost <= target,
  });
}

export async function benchmarkExactDense(harness: Harness): Promise<Row[]> {
  const { title, cases, official } = denseGraphs(harness.options.data);
  const dense = await attempt(harness, cases, 'fvs', SECONDS);
  const denseRow = eachWithin(`exact fvs, ${title}`, dense, SECONDS);
  const small = readEdgeList(path.join(DIST, '../bench/data/gnp60.txt'));
  const work = 'exact fvs, a random graph with 60 vertices and 385 edges';
  return [
    { ...denseRow, met: official ? denseRow.met : undefined },
    eachWithin(work, await attempt(harness, [small], 'fvs', SECONDS), 1),
  ];
}

export async function benchmarkLongCosts(harness: Harness): Promise<Row[]> {
  const graphs = Array.from({ length: 15 }, (_, seed) => {
    const n = 50 + 10 * (seed % 3);
    return randomGraph(n, 2.5 * n, seed);
  });
  const whole = await attempt(harness, graphs, 'fvs', SECONDS);
  const long = await attempt(harness, graphs.map(withLongCosts), 'fvs', SECONDS);
  const proved = long.filter((each) => each.proved).length;
  const ratio =
    mean(long.map(({ seconds }) => seconds)) / mean(whole.map(({ seconds }) => seconds));
  return [
    {
      work: 'exact fvs, costs of 16 or 17 digits, 50 to 70 vertices',
      target: 'all proved, in at most 1.5 times the time of whole costs',
      measured: `${proved} of ${long.length} proved, ${ratio.toFixed(2)} times`,
      met: proved === long.length && ratio <= 1.5,
    },
  ];
}

export async function benchmarkThreads(harness: Harness): Promise<Row[]> {
  const { data } = harness.options;
  const graphs = [randomGraph(90, 270, 1), network(data, 'PPI'), network(data, 'Friend')];
  const rows: Row[] = [];
  for (const graph of graphs) {
    const one = await attemptOne(harness, graph, ['--threads', '1']);
    const two = await attemptOne(harness, graph, ['--threads', '2']);
    const measured = `${outcomeOf(one)}; against ${outcomeOf(two)}`;
    rows.push({ work: `exact fvs, ${graph.name}, one thread against two`, target: '', measured });
  }
  return rows;
}
