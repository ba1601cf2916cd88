import { InvalidArgumentError, Option } from 'commander';
import { ALGORITHMS, type Algorithm } from '../catalogue/algorithms';
import { findRelaxation, RELAXATIONS, relaxationsOf } from '../catalogue/relaxations';
import { SOLVERS, type SolverName } from '../catalogue/solvers';
import { DEFAULT_PROBLEM, PROBLEMS, type Problem } from '../core/problems';
import { isThreadCount, MAX_THREADS } from '../core/threads';
import { findFormat, FORMATS, WRITABLE_FORMATS, type Format } from '../formats/table';
import { split } from '../formats/text/split';
import { TABLE_FORMATS, type TableFormat } from '../wording/reports/comparison-tables';
import { usageFailure } from './terminal';

const OUTPUTS = [...WRITABLE_FORMATS, 'lp', 'mps', 'svg', 'tikz'] as const;

export interface Flags {
  readonly problem?: Problem;
  readonly relaxation?: string;
  readonly algorithm?: Algorithm;
  readonly solver: SolverName;
  readonly timeLimit?: number;
  readonly format?: Format;
  readonly names?: 'id' | 'label';
  readonly columns?: readonly [string, string];
  readonly header?: 'yes' | 'no';
  readonly encoding?: string;
  readonly costs?: string;
  readonly costColumns?: readonly [string, string];
  readonly graph?: number;
  readonly multigraph?: boolean;
  readonly json?: boolean;
  readonly output?: string;
  readonly certificate?: boolean;
  readonly prove?: boolean;
  readonly tolerance?: number;
  readonly set?: string;
  readonly setFile?: string;
  readonly strict?: boolean;
  readonly helpers?: boolean;
  readonly stats?: boolean;
  readonly threads?: number;
  readonly table?: TableFormat;
  readonly list?: boolean;
  readonly against?: string;
  readonly searchTime?: number;
  readonly quiet?: boolean;
}

export interface ConvertFlags extends Flags {
  readonly to: (typeof OUTPUTS)[number];
  readonly integer?: boolean;
  readonly plain?: boolean;
}

/** As in the language, these names ignore letter case. */
function oneOf(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => {
    if (choices.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InvalidArgumentError(`Use one of: ${choices.join(', ')}.`);
  });
}

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

function seconds(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, such as 10 or 0.5.');
}

function share(text: string): number {
  if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number, such as 0.01 for one per cent.');
}

function threadCount(text: string): number {
  if (/^\d+$/.test(text) && isThreadCount(Number(text))) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_THREADS}.`);
}

function position(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Graphs are counted from 1.');
}

function format(text: string): Format {
  const found = findFormat(text);
  if (found) return found;
  throw new InvalidArgumentError(`Use one of: ${FORMATS.join(', ')}.`);
}

function twoColumns(text: string): readonly [string, string] {
  const cells = split(text, ',');
  const [first, second, ...rest] = cells.rows === 1 ? cells.fields(0) : [];
  if (first && second && rest.length === 0) return [first, second];
  throw new InvalidArgumentError(
    'Give two columns, by name or by number from 1, such as from,to or 2,3.',
  );
}

const RELAXATION_NAMES = [...new Set(RELAXATIONS.map(({ name }) => name))];

export const FLAG = {
  relaxation: (description: string) => oneOf('--relaxation <name>', description, RELAXATION_NAMES),
  algorithm: (description: string) => oneOf('--algorithm <name>', description, ALGORITHMS),
  solver: () => oneOf('--solver <name>', 'the LP solver', SOLVERS).default('highs'),
  certificate: () => new Option('--certificate', 'print JSON with a proof for "fvsg verify"'),
  prove: () =>
    new Option('--prove', 'exact: print JSON with a proof of optimality for "fvsg verify"').implies(
      {
        certificate: true,
      },
    ),
  tolerance: () =>
    new Option(
      '--tolerance <share>',
      'stop once the value is known to within this, such as 0.01',
    ).argParser(share),
  set: () =>
    new Option('--set <names>', 'judge this set, such as a,b,c')
      .argParser((names, earlier?: string) => (earlier ? `${earlier}\n${names}` : names))
      .conflicts('setFile'),
  setFile: () => new Option('--set-file <file>', 'judge the set that this file names'),
  strict: () => new Option('--strict', 'exit with 1 unless every claim of the result is proved'),
  helpers: () => new Option('--helpers', 'also print the orientation y, or the labels z'),
  threads: () =>
    new Option(
      '--threads <number>',
      'exact: how many threads to use (default: one for each core)',
    ).argParser(threadCount),
  stats: () => new Option('--stats', 'exact: print what each engine did, on standard error'),
  table: () =>
    oneOf('--table <format>', 'print only the table, in this format', TABLE_FORMATS).conflicts(
      'json',
    ),
  list: () => new Option('--list', 'also print the extreme points and the facets'),
  against: () => oneOf('--against <name>', 'compare with this relaxation', RELAXATION_NAMES),
  searchTime: () =>
    new Option(
      '--search-time <seconds>',
      'how long to search for bad costs on each graph that is too large to enumerate',
    ).argParser(seconds),
  to: () => oneOf('--to <format>', 'the format to write', OUTPUTS).makeOptionMandatory(),
};

/** The file that takes the place of standard output, if any. */
export function outputFileOf({ output }: Flags): string | undefined {
  return output === '-' ? undefined : output;
}

export function commonFlags(): Option[] {
  return [
    oneOf(
      '--problem <name>',
      `the problem, if not the one in the file (default: ${DEFAULT_PROBLEM})`,
      PROBLEMS,
    ),
    new Option('--json', 'print one line of JSON for each graph'),
    new Option('--output <file>', 'write the result to this file, as UTF-8'),
    new Option('--time-limit <seconds>', 'a time limit for the whole command').argParser(seconds),
    new Option('--format <name>', `the format of the input: ${FORMATS.join(', ')}`).argParser(
      format,
    ),
    new Option('--columns <a,b>', "the columns of a table that hold an edge's ends").argParser(
      twoColumns,
    ),
    oneOf('--header <answer>', "whether a table's first row is a header", ['yes', 'no']),
    oneOf('--names <text>', 'which text names a vertex that has both', ['id', 'label']),
    new Option('--encoding <name>', 'the encoding of the input, such as gbk or windows-1251'),
    new Option('--costs <file>', 'a table of vertices and their costs'),
    new Option('--cost-columns <a,b>', 'the columns of that table: vertex, then cost').argParser(
      twoColumns,
    ),
    new Option('--multigraph', 'keep repeated edges as parallel edges'),
    new Option('--graph <number>', 'only this graph of a file with several').argParser(position),
    new Option('--quiet', 'print no warnings and no progress'),
  ];
}

/** The flag, if it names a relaxation of this problem; without the flag, the file's choice. */
export function chosenRelaxation(
  { relaxation }: Flags,
  { problem, analysis }: { problem: Problem; analysis?: { relaxation?: string } },
): string | undefined {
  if (relaxation === undefined) return analysis?.relaxation;
  if (findRelaxation(problem, relaxation)) return relaxation;
  const owner = PROBLEMS.find((other) => findRelaxation(other, relaxation));
  const names = relaxationsOf(problem).map(({ name }) => name);
  throw usageFailure(
    `${relaxation} is a relaxation of ${owner}, but the problem is ${problem}. ` +
      `Add --problem ${owner}, or use one of: ${names.join(', ')}.`,
  );
}
