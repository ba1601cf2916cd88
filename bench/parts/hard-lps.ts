// Small graphs whose LPs are hard: many labels, a very large optimal face, or many density rows.
import path from 'node:path';
import { indices } from '../../server/src/core/graph/subgraph';
import { isClose } from '../check';
import { DIST, type Harness } from '../harness';
import { formatSeconds, type Row } from '../table';

interface Command {
  readonly work: string;
  readonly args: readonly string[];
  readonly seconds: number;
  /** By relaxation or algorithm: the LP value or the bound, known from slower methods. */
  readonly values: Readonly<Record<string, number>>;
}

/** A result, or a row of `compare`, as JSON. */
interface Outcome {
  readonly name?: string;
  readonly relaxation?: string;
  readonly status: string;
  readonly stopReason?: string;
  readonly value?: number;
  readonly lowerBound?: number;
  readonly rows?: readonly Outcome[];
}

function hypercube(dimension: number): string {
  const edges = indices(2 ** dimension).flatMap((u) =>
    indices(dimension)
      .filter((bit) => u & (1 << bit))
      .map((bit) => `v${u ^ (1 << bit)} -- v${u}`),
  );
  return edges.join('\n');
}

function commandsOf(harness: Harness): Command[] {
  const stored = (name: string): string => path.join(DIST, '../bench/data', name);
  const terminals = indices(20).map((i) => `v${5 * i}`);
  const clique = `problem sfvs\nclique v0..v98\nterminal ${terminals.join(' ')}`;
  const random = stored('gnp99-sfvs.fvsg');
  const labelling = { 'chekuri-madan': 19.719321 };
  return [
    {
      work: 'sfvs LP, a random graph with 99 vertices and 20 terminals',
      args: ['lp', random],
      seconds: 2,
      values: labelling,
    },
    {
      work: 'sfvs LP, K99 with 20 terminals',
      args: ['lp', harness.write('k99.fvsg', clique)],
      seconds: 2,
      values: { 'chekuri-madan': 20 },
    },
    {
      work: 'sfvs iterative rounding, the same random graph',
      args: ['solve', random, '--algorithm', 'iterative-rounding'],
      seconds: 5,
      values: labelling,
    },
    {
      work: 'compare, pfds, a random graph with 50 vertices',
      args: ['compare', stored('gnp50.fvsg'), '--problem', 'pfds'],
      seconds: 10,
      values: { weak: 16.146767, orient: 17.19995 },
    },
    {
      work: 'compare, fvs, the hypercube Q6',
      args: ['compare', harness.write('q6.fvsg', hypercube(6))],
      seconds: 10,
      // The row of all 64 vertices gives these, and x = 2/5 or 129/320 meets it.
      values: { 'weak-cycle': 128 / 5, strong: 129 / 5 },
    },
  ];
}

export async function benchmarkHardLps(harness: Harness): Promise<Row[]> {
  const table: Row[] = [];
  for (const { work, args, seconds: limit, values } of commandsOf(harness)) {
    const { output, seconds } = await harness.fvsg([...args, '--json', '--time-limit', '60']);
    const result = JSON.parse(output) as Outcome;
    const outcomes = result.rows ?? [result];
    const stopped = outcomes.filter(({ stopReason }) => stopReason !== undefined);
    for (const [name, known] of Object.entries(values)) {
      const outcome = outcomes.find((each) => (each.name ?? each.relaxation) === name);
      const value = outcome?.lowerBound ?? outcome?.value ?? NaN;
      if (!outcome?.stopReason && !isClose(value, known))
        harness.faults.push(`${work}: ${name} gives ${value}, not ${known}`);
    }
    table.push({
      work,
      target: `finishes within ${limit} s`,
      measured: `${stopped.length > 0 ? 'stopped' : 'finished'} in ${formatSeconds(seconds)}`,
      met: stopped.length === 0 && seconds <= limit,
    });
  }
  return table;
}
