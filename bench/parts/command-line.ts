// Whole processes, timed from outside.
import type { Problem } from '../../server/src/core/problems';
import { faultOf, type Answer } from '../check';
import { randomGraph } from '../graphs';
import type { Harness } from '../harness';
import { runProcess } from '../processes';
import { formatSeconds, median, type Row } from '../table';

async function timePrimalDual(
  harness: Harness,
  problem: Problem,
  edges: number,
): Promise<{ seconds: number; megabytes: number; sound: boolean }> {
  const graph = randomGraph(Math.round(edges / 3), edges, 1);
  const times: number[] = [];
  let [megabytes, sound] = [0, true];
  for (let i = 0; i < 3; i++) {
    const { answer, ...outcome } = await harness.solve(graph, problem, [], {
      measuresMemory: true,
    });
    const fault = answer.cost > 2 * answer.lowerBound ? 'cost above twice the bound' : undefined;
    sound = harness.accept('primal-dual', graph, fault) && outcome.sound && sound;
    times.push(outcome.seconds);
    megabytes = Math.max(megabytes, outcome.megabytes);
  }
  return { seconds: median(times), megabytes, sound };
}

export async function benchmarkPrimalDual(harness: Harness): Promise<Row[]> {
  const rows: Row[] = [];
  for (const problem of ['fvs', 'pfds'] as const) {
    const small = await timePrimalDual(harness, problem, 100_000);
    const { seconds, megabytes, sound } = await timePrimalDual(harness, problem, 1_000_000);
    const growth = seconds / small.seconds;
    rows.push({
      work: `primal-dual, ${problem}, 1,000,000 edges, reading included`,
      target: '3 s, 600 MB, 15 times 100,000 edges',
      measured: `${formatSeconds(seconds)}, ${megabytes.toFixed(0)} MB, ${growth.toFixed(1)} times`,
      met: sound && small.sound && seconds <= 3 && megabytes <= 600 && growth <= 15,
    });
  }
  return rows;
}

export async function benchmarkStart(harness: Harness): Promise<Row[]> {
  const file = harness.write('butterfly.fvsg', 'cycle hub a b\ncycle hub c d\n');
  const [bare, ours]: number[][] = [[], []];
  for (let i = 0; i < 31; i++) {
    bare.push((await runProcess(process.execPath, ['-e', '0'])).seconds);
    const { seconds, output } = await harness.fvsg(['solve', file]);
    if (!/\bhub\b/.test(output)) throw new Error(`The butterfly's set is not its hub: ${output}`);
    ours.push(seconds);
  }
  const ratio = median(ours) / median(bare);
  const times = `${formatSeconds(median(ours))} against ${formatSeconds(median(bare))}`;
  return [
    {
      work: 'fvsg solve on the butterfly, whole process',
      target: '2.5 times node -e 0',
      measured: `${ratio.toFixed(2)} times (${times})`,
      met: ratio <= 2.5,
    },
  ];
}

export async function benchmarkTimeLimit(harness: Harness): Promise<Row[]> {
  const commands = [
    'solve --algorithm exact',
    'solve --algorithm iterative-rounding',
    'lp',
    'lp --solver glpk',
    'compare',
  ];
  const times: number[] = [];
  let unread = 0;
  for (const graph of [randomGraph(2000, 20_000, 1), randomGraph(50_000, 150_000, 1)]) {
    const rest = [harness.fileOf(graph), '--json', '--time-limit', '1'];
    for (const command of commands) {
      const args = [...command.split(' '), ...rest];
      const { code, output, errors, seconds } = await harness.tryFvsg(args);
      const work = `${command} --time-limit 1`;
      harness.record(work, graph, seconds, `exit code ${code}`);
      times.push(seconds);
      if (code !== 0 && errors.includes('while reading')) unread++;
      else if (code !== 0) harness.accept(work, graph, errors);
      else if (command.startsWith('solve')) {
        harness.accept(work, graph, faultOf(graph, 'fvs', JSON.parse(output) as Answer));
      }
    }
  }
  const longest = Math.max(...times);
  return [
    {
      work: `--time-limit 1, ${times.length} commands that need longer`,
      target: 'holds to within 0.5 s',
      measured: `longest ${formatSeconds(longest)}${unread > 0 ? `; ${unread} ended while reading` : ''}`,
      met: longest <= 1.5,
    },
  ];
}
