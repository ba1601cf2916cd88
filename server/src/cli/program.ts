import { Command, type Option } from 'commander';
import { version } from '../../../package.json';
import { DEFAULT_ALGORITHM } from '../catalogue/algorithms';
import { check } from './commands/check';
import { compare } from './commands/compare';
import { convert } from './commands/convert';
import { polytope } from './commands/polytope';
import { lp, solve } from './commands/solve';
import { verify } from './commands/verify';
import { commonFlags, FLAG, outputFileOf, type ConvertFlags, type Flags } from './flags';
import { Invocation } from './invocation';
import { exitWhenFlushed, printTo, usageFailure, type Destination } from './terminal';

type Action = (files: string[], flags: ConvertFlags, invocation: Invocation) => Promise<number>;

const EXAMPLES = `
Examples:
  fvsg lp graph.fvsg --relaxation strong
  fvsg solve edges.csv --costs costs.csv --algorithm exact --time-limit 10
  fvsg solve graph.fvsg --certificate --output result.json && fvsg verify graph.fvsg result.json
  nauty-geng -c 7 | fvsg lp - --format graph6 --json

Exit codes: 0 an answer (also "stopped" or "infeasible"), 1 bad input or a failed check, 2 bad usage.`;

/** `handOver` is called before the language server takes over the process. */
export function createProgram(handOver: () => void): Command {
  const program = new Command('fvsg')
    .description('LP bounds and deletion sets for feedback vertex set and pseudoforest deletion.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for usage.')
    .addHelpText('after', EXAMPLES);

  function command(name: string, description: string, action: Action, own: Option[]): Command {
    const added = program
      .command(name)
      .description(description)
      .argument('<file>', 'the graph, in any format; - is standard input');
    // Scripts pass one set of flags to every command, so these two are accepted everywhere.
    const accepted = [FLAG.solver(), FLAG.certificate()]
      .filter(({ long }) => !own.some((option) => option.long === long))
      .map((option) => option.hideHelp());
    for (const option of [...own, ...commonFlags(), ...accepted]) added.addOption(option);
    return added.action(async () => {
      const flags = added.opts<ConvertFlags>();
      const invocation = new Invocation(flags.timeLimit, flags.quiet);
      checkUsage(name, added.args, flags, invocation);
      const destination = await redirectOutput(added.args, flags);
      const exitCode = await action(added.args, flags, invocation);
      destination?.finish();
      exitWhenFlushed(exitCode);
    });
  }

  command('lp', 'solve one LP relaxation', lp, [
    FLAG.relaxation('the relaxation, if not the one in the file'),
    FLAG.tolerance(),
    FLAG.helpers(),
    FLAG.solver(),
    FLAG.certificate(),
  ]);
  command('solve', 'find a deletion set and a lower bound', solve, [
    FLAG.algorithm('how to find the set').default(DEFAULT_ALGORITHM),
    FLAG.relaxation('the relaxation for iterative rounding'),
    FLAG.solver(),
    FLAG.certificate(),
    FLAG.threads(),
    FLAG.prove(),
    FLAG.stats(),
  ]);
  command('compare', 'run every relaxation and algorithm', compare, [FLAG.table(), FLAG.solver()]);
  command('polytope', "find a relaxation's extreme points, facets and worst gap", polytope, [
    FLAG.relaxation('the relaxation, if not the one in the file'),
    FLAG.list(),
    FLAG.against(),
    FLAG.searchTime(),
    FLAG.solver(),
  ]);
  command('check', "list a file's errors and warnings, or judge a set", check, [
    FLAG.set(),
    FLAG.setFile(),
    FLAG.solver(),
  ]);
  command('verify', 'check a result in exact arithmetic', verify, [FLAG.strict()]).argument(
    '<result>',
    'the output of lp or solve with --certificate',
  );
  command('convert', 'write a graph, a model or a drawing', convert, [
    FLAG.to(),
    FLAG.relaxation('the relaxation to write or to draw'),
    FLAG.algorithm("svg and tikz: mark this algorithm's set"),
    FLAG.solver(),
  ])
    .option('--integer', 'lp and mps: make x binary')
    .option('--helpers', 'svg and tikz: draw the orientation y as arrows')
    .option('--plain', 'svg and tikz: draw the graph without solving its LP');

  program
    .command('lsp')
    .description('run the language server, for other editors')
    .requiredOption('--stdio', 'talk on standard input and output')
    .option('--clientProcessId <id>', 'exit when the process with this id exits')
    .action(async () => {
      handOver();
      await import('../lsp/main');
    });
  return program;
}

function inputsOf(files: string[], { costs, setFile }: Flags): string[] {
  return [...files, costs, setFile].filter((file) => file !== undefined);
}

async function redirectOutput(files: string[], flags: Flags): Promise<Destination | undefined> {
  const file = outputFileOf(flags);
  if (file === undefined) return undefined;
  const { openOutput } = await import('./output-file');
  const destination = openOutput(file, inputsOf(files, flags));
  printTo(destination);
  return destination;
}

function checkUsage(name: string, files: string[], flags: Flags, invocation: Invocation): void {
  if (inputsOf(files, flags).filter((file) => file === '-').length > 1) {
    throw usageFailure('only one of the inputs can be standard input.');
  }
  if (flags.certificate && !['lp', 'solve', 'verify'].includes(name)) {
    invocation.warn(`${name} writes no certificate; lp and solve do.`);
  }
}
