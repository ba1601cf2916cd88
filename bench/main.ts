import fs from 'node:fs';
import os from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { DIST, Harness, type Options } from './harness';
import { benchmarkPrimalDual, benchmarkStart, benchmarkTimeLimit } from './parts/command-line';
import { benchmarkEditor } from './parts/editor';
import {
  benchmarkCycleCover,
  benchmarkGrids,
  benchmarkOtherProblems,
  benchmarkPace,
  benchmarkPeer,
} from './parts/exact';
import {
  benchmarkExactDense,
  benchmarkExactNetworks,
  benchmarkLongCosts,
  benchmarkThreads,
} from './parts/exact-large';
import { benchmarkHardLps } from './parts/hard-lps';
import { benchmarkLargeEditor } from './parts/large-editor';
import { benchmarkLargeLp } from './parts/large-lp';
import { benchmarkLp, benchmarkLpBaseline } from './parts/lp';
import { benchmarkPolytope } from './parts/polytope';
import { benchmarkProofs, PACE_PROOF_SECONDS } from './parts/proofs';
import { benchmarkReach, benchmarkRelaxations, benchmarkRounding } from './parts/relaxations';
import { benchmarkVerify } from './parts/verify';
import { formatTable, type Row } from './table';

const PARTS: Readonly<Record<string, (harness: Harness) => Promise<Row[]>>> = {
  pace: benchmarkPace,
  'cycle-cover': benchmarkCycleCover,
  peer: benchmarkPeer,
  grids: benchmarkGrids,
  'exact-networks': benchmarkExactNetworks,
  dense: benchmarkExactDense,
  'long-costs': benchmarkLongCosts,
  threads: benchmarkThreads,
  'pfds-sfvs': benchmarkOtherProblems,
  lp: benchmarkLp,
  'lp-baseline': benchmarkLpBaseline,
  'large-lp': benchmarkLargeLp,
  'large-editor': benchmarkLargeEditor,
  'primal-dual': benchmarkPrimalDual,
  rounding: benchmarkRounding,
  start: benchmarkStart,
  'time-limit': benchmarkTimeLimit,
  relaxations: benchmarkRelaxations,
  'hard-lps': benchmarkHardLps,
  polytope: benchmarkPolytope,
  verify: benchmarkVerify,
  proofs: benchmarkProofs,
  editor: () => benchmarkEditor(DIST),
  reach: benchmarkReach,
};
const NAMES = Object.keys(PARTS);

function parseParts(text: string): string[] {
  const unknown = text.split(',').find((name) => !NAMES.includes(name));
  if (unknown === undefined) return text.split(',');
  throw new InvalidArgumentError(`There is no part "${unknown}". Use: ${NAMES.join(', ')}.`);
}

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, such as 5.');
}

async function main(): Promise<void> {
  const command = new Command('npm run bench --')
    .argument('[data]', 'a folder with pace2016/ and carrabs/; without it, graphs are generated')
    .option('--only <parts>', `some of ${NAMES.join(',')} (default: all but reach)`, parseParts)
    .option('--graphs <pattern>', 'only the PACE graphs whose name matches this expression')
    .option(
      '--proof-seconds <limit>',
      `for each PACE proof (default: ${PACE_PROOF_SECONDS})`,
      parseSeconds,
    )
    .option('--peer <command>', 'another fvs solver: edge list in, vertex names out')
    .option('--details <file>', 'write one line for each run, with tabs between fields')
    .parse();
  const options = { ...command.opts<Options & { only?: string[] }>(), data: command.args.at(0) };
  if (options.data !== undefined && !fs.existsSync(options.data)) {
    command.error(`There is no folder ${options.data}.`);
  }

  const harness = new Harness(options);
  const rows: Row[] = [];
  for (const name of options.only ?? NAMES.filter((each) => each !== 'reach')) {
    try {
      rows.push(...(await PARTS[name](harness)));
    } catch (error) {
      harness.faults.push(`${name}: ${(error as Error).message}`);
      rows.push({ work: name, target: '', measured: 'did not finish', met: false });
    }
  }
  await harness.close();

  const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`;
  console.log(`\nNode ${process.version} on ${os.type()}, ${cores}, ${memory}\n`);
  console.log(formatTable(rows));
  for (const fault of harness.faults) console.log(`\nFAULT ${fault}`);
  process.exitCode = harness.faults.length > 0 ? 1 : 0;
}

void main();
