import { inPairs, runBaseline } from '../baselines';
import { isClose } from '../check';
import { lpTask, type Harness } from '../harness';
import { mean, type Row } from '../table';

const LIMIT_SECONDS = 10;
/** The baseline runs this many times as long as we did, within the limits below. */
const BASELINE_FACTOR = 20;
const BASELINE_SECONDS = { least: 10, most: 30 };

async function timeOurs(harness: Harness): Promise<void> {
  for (const graph of harness.pace.cases) {
    if (harness.lpTimes.has(graph.name)) continue;
    harness.lpTimes.set(
      graph.name,
      await harness.lp(graph, lpTask('fvs', 'orient-cycle'), LIMIT_SECONDS),
    );
  }
}

export async function benchmarkLp(harness: Harness): Promise<Row[]> {
  await timeOurs(harness);
  const solved = [...harness.lpTimes.values()].filter(({ value }) => value !== undefined);
  const quick = solved.filter(({ seconds }) => seconds <= 1).length;
  return [
    {
      work: `orient-cycle LP, ${harness.pace.title}`,
      target: '90 PACE graphs within 1 s, 99 within 10 s',
      measured: `${quick} within 1 s, ${solved.length} within 10 s`,
      met: harness.pace.official ? quick >= 90 && solved.length >= 99 : undefined,
    },
  ];
}

export async function benchmarkLpBaseline(harness: Harness): Promise<Row[]> {
  await timeOurs(harness);
  const work = 'baseline: orient-cycle from scratch on glpk.js';
  const logRatios: number[] = [];
  let [quick, inTime, capped, leftOut] = [0, 0, 0, 0];
  await inPairs(harness.pace.cases, async (graph) => {
    const ours = harness.lpTimes.get(graph.name);
    const { least, most } = BASELINE_SECONDS;
    const wanted = ours?.value === undefined ? 0 : BASELINE_FACTOR * ours.seconds;
    const limit = Math.min(most, Math.max(least, wanted));
    const { seconds, answer, failure } = await runBaseline('orientCycle', graph, limit);
    harness.record(
      work,
      graph,
      seconds,
      answer === undefined ? (failure ?? 'ended') : `value ${answer}`,
    );
    if (answer !== undefined) {
      quick += Number(seconds <= 1);
      inTime += Number(seconds <= LIMIT_SECONDS);
      const expected = ours?.value ?? graph.orientCycle ?? answer;
      harness.accept(
        work,
        graph,
        isClose(answer, expected) ? undefined : `${answer}, not ${expected}`,
      );
    }
    if (failure || ours?.value === undefined) leftOut++;
    else if (seconds > 1) {
      logRatios.push(Math.log(seconds / ours.seconds));
      capped += Number(answer === undefined);
    }
  });
  const ratio = Math.exp(mean(logRatios));
  const findings = [
    logRatios.length === 0
      ? 'no such graph'
      : `${capped > 0 ? 'at least ' : ''}${ratio.toFixed(1)} times on ${logRatios.length} graphs`,
    ...(capped > 0 ? [`the baseline was cut off on ${capped}`] : []),
    ...(leftOut > 0 ? [`${leftOut} left out, unsolved by us or failed by it`] : []),
  ];
  return [
    {
      work: `${work}, ${harness.pace.title}`,
      target: '',
      measured: `${quick} within 1 s, ${inTime} within 10 s`,
    },
    {
      work: 'the same LP against that baseline, where it needs over 1 s',
      target: '10 times faster, geometric mean',
      measured: findings.join('; '),
      met: harness.pace.official ? ratio >= 10 : undefined,
    },
  ];
}
