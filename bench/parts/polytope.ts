// `fvsg polytope` on the reference cases, on the Petersen graph, and past its limits.
import fs from 'node:fs';
import path from 'node:path';
import { relaxationsOf } from '../../server/src/catalogue/relaxations';
import { indices } from '../../server/src/core/graph/subgraph';
import { analyse } from '../../server/src/language/analyse';
import type { PolytopeJson } from '../../server/src/schema/polytope-json';
import { DIST, type Harness, type Measured } from '../harness';
import { formatSeconds, type Row } from '../table';

type Expected = Partial<Record<keyof PolytopeJson, string | number>>;
type Values = { extremePoints: number; facets?: number; smallestMaxX: string; worstGap: string };

interface Graph {
  readonly name: string;
  readonly source: string;
}

interface Reference extends Graph {
  readonly expected: Record<string, Record<string, Values | 'infeasible'>>;
}

const PETERSEN: Graph = {
  name: 'Petersen',
  source: 'cycle a b c d e\ncycle A C E B D\na -- A\nb -- B\nc -- C\nd -- D\ne -- E\n',
};
const PETERSEN_VALUES: Partial<Record<string, Values>> = {
  strong: { extremePoints: 1146, smallestMaxX: '3/5', worstGap: '4/3' },
  cycle: { extremePoints: 1676, smallestMaxX: '1/3', worstGap: '3/2' },
};
/** The generalised Petersen graph GP(9, 2). Its cube nearly fills the limit on points. */
const TOO_LARGE: Graph = {
  name: 'GP(9, 2)',
  source: indices(9)
    .map((i) => `a${(i + 1) % 9} -- a${i} -- b${i} -- b${(i + 2) % 9}\n`)
    .join(''),
};

function expectedOf(values: Values | 'infeasible' | undefined): Expected {
  if (values === 'infeasible') return { status: values };
  if (!values) return { status: 'complete' };
  const { smallestMaxX, worstGap, ...counts } = values;
  return {
    status: 'complete',
    ...counts,
    exactSmallestMaxX: smallestMaxX,
    exactWorstGap: worstGap,
  };
}

async function measure(
  harness: Harness,
  { name, source }: Graph,
  flags: readonly string[],
  expected: Expected,
): Promise<Measured & { sound: boolean }> {
  const args = ['polytope', harness.write('g.fvsg', source), '--json', ...flags];
  const finished = await harness.fvsg(args, { measuresMemory: true });
  const found = JSON.parse(finished.output) as Record<string, unknown>;
  const wrong = Object.entries(expected).find(([field, value]) => found[field] !== value);
  const graph = { ...analyse(source).instance, name };
  const work = ['polytope', ...flags].join(' ');
  harness.record(work, graph, finished.seconds, `${String(found.extremePoints)} extreme points`);
  const fault = wrong && `${wrong[0]} is ${String(found[wrong[0]])}, not ${wrong[1]}`;
  return { ...finished, sound: harness.accept(work, graph, fault) };
}

function rowOf(work: string, limit: number, runs: readonly (Measured & { sound: boolean })[]): Row {
  const slowest = Math.max(...runs.map(({ seconds }) => seconds));
  const right = runs.filter(({ sound }) => sound).length;
  return {
    work,
    target: `each within ${limit} s`,
    measured: `${right} of ${runs.length} right, slowest ${formatSeconds(slowest)}`,
    met: right === runs.length && slowest <= limit,
  };
}

export async function benchmarkPolytope(harness: Harness): Promise<Row[]> {
  const file = path.join(DIST, '../test/fixtures/polytopes.json');
  const references = [];
  for (const graph of JSON.parse(fs.readFileSync(file, 'utf8')) as Reference[]) {
    for (const [problem, relaxations] of Object.entries(graph.expected)) {
      for (const [relaxation, values] of Object.entries(relaxations)) {
        const flags = ['--problem', problem, '--relaxation', relaxation];
        references.push(await measure(harness, graph, flags, expectedOf(values)));
      }
    }
  }
  const petersen = [];
  for (const { name } of relaxationsOf('fvs')) {
    const expected = expectedOf(PETERSEN_VALUES[name]);
    petersen.push({
      name,
      ...(await measure(harness, PETERSEN, ['--relaxation', name], expected)),
    });
  }
  const strong = petersen.filter(({ name }) => name === 'strong');
  const flags = ['--problem', 'pfds', '--relaxation', 'weak', '--search-time', '1'];
  const large = await measure(harness, TOO_LARGE, flags, { status: 'stopped', stopReason: 'size' });
  return [
    rowOf('polytope, the reference cases', 2, references),
    rowOf('polytope, the Petersen graph under strong', 5, strong),
    rowOf('polytope, the Petersen graph under every fvs relaxation', 60, petersen),
    {
      work: 'polytope, GP(9, 2) under weak, which passes the limit on points',
      target: 'stops by itself, within 1,000 MB',
      measured: `${formatSeconds(large.seconds)}, ${large.megabytes.toFixed(0)} MB`,
      met: large.sound && large.megabytes <= 1000,
    },
  ];
}
