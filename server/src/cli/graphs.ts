// The graphs that a command works on: read, given their costs, and reported on.
import { counted } from '../core/plural';
import { DEFAULT_PROBLEM, type Problem } from '../core/problems';
import { decodeBeside, type Decoded } from '../formats/decode';
import { InputError, isInputError, type Notice } from '../formats/input';
import { EMPTY_FILE, readGraphs, type ReadGraph } from '../formats/read';
import { applyCostTable } from '../formats/readers/lists/cost-table';
import { isGraph6Line, readGraph6Line } from '../formats/readers/numbered/graph6';
import { describeReading } from '../formats/reading';
import { formatOfFileName } from '../formats/table';
import type { Flags } from './flags';
import type { Invocation } from './invocation';
import { chunksOf, displayName, gather, linesOf, peekLine } from './source';
import { describeNotice, Failure, tell } from './terminal';

/** A stream could otherwise repeat one notice for each of a billion graphs. */
const MAX_NOTICES = 300;
/** Node sees Ctrl-C only in the event loop, so a stream of quick graphs must pause for it. */
const GRAPHS_PER_TURN = 64;
/** A file this small gets a second to be read, so that it is answered on a busy machine too. */
const SMALL_BYTES = 250_000;

/** A notice, and the file that it is about. */
export interface Diagnostic extends Notice {
  readonly file: string;
}

export interface InputGraph extends Omit<ReadGraph, 'notices'> {
  /** Its place in the file, from 1. */
  readonly number: number;
  readonly problem: Problem;
  readonly diagnostics: readonly Diagnostic[];
}

/** Input that cannot be read at all. */
export class BadInput extends Failure {
  constructor(readonly diagnostic: Diagnostic) {
    super(describeNotice(diagnostic.file, diagnostic));
  }
}

/** Adds the file's name to an InputError. Any other error stays as it is. */
export function located(file: string, error: unknown): unknown {
  if (!isInputError(error)) return error;
  const { message, line, column } = error;
  return new BadInput({ file: displayName(file), severity: 'error', message, line, column });
}

export async function readText(
  file: string,
  invocation: Invocation,
  encoding?: string,
): Promise<Decoded> {
  try {
    return await decodeBeside(await gather(chunksOf(file, invocation)), encoding);
  } catch (error) {
    throw located(file, error);
  }
}

/** The graphs that have no errors, after printing their warnings. */
export async function* validGraphs(
  file: string,
  flags: Flags,
  invocation: Invocation,
): AsyncGenerator<InputGraph, void> {
  let printed = 0;
  for await (const graph of allGraphs(file, flags, invocation)) {
    const shown = graph.diagnostics.filter(({ severity }) => severity !== 'hint');
    const lines = shown.map((diagnostic) => describeNotice(diagnostic.file, diagnostic));
    if (shown.some(({ severity }) => severity === 'error')) throw new Failure(lines.join('\n'));
    for (const line of lines) {
      printed++;
      if (printed <= MAX_NOTICES) invocation.inform(line);
      else if (printed === MAX_NOTICES + 1) invocation.warn('further warnings are not shown.');
    }
    yield graph;
  }
}

/** Ends early, with a warning, if the invocation is stopped between two graphs. */
export async function* allGraphs(
  file: string,
  flags: Flags,
  invocation: Invocation,
): AsyncGenerator<InputGraph, void> {
  const costs =
    flags.costs === undefined ? undefined : await costTable(flags.costs, flags, invocation);
  let number = 0;
  let given = 0;
  try {
    for await (const { notices, merged, ...graph } of parsedGraphs(file, flags, invocation)) {
      if (number % GRAPHS_PER_TURN === 1 && given > 0) await new Promise(setImmediate);
      if (given > 0 && invocation.shouldStop()) return stoppedEarly(given, invocation);
      number++;
      if (flags.graph !== undefined && flags.graph !== number) continue;
      if (given === 0) sayHowItWasRead(file, graph, invocation);
      const priced = await costs?.(graph, given === 0);
      const diagnostics = [
        ...inFile(file, merged ? withMultigraphAdvice(notices) : notices),
        ...(priced?.diagnostics ?? []),
      ];
      const problem = flags.problem ?? graph.analysis?.problem ?? DEFAULT_PROBLEM;
      yield { ...graph, ...priced, number, problem, diagnostics };
      given++;
      if (flags.graph) return;
    }
    if (number === 0 && !flags.graph)
      invocation.inform(describeNotice(displayName(file), EMPTY_FILE));
    if (flags.graph) {
      throw new InputError(`There is no graph ${flags.graph}: the file has ${number}.`);
    }
  } catch (error) {
    if (given > 0 && invocation.shouldStop() && error instanceof Failure) {
      return stoppedEarly(given, invocation);
    }
    throw located(file, error);
  }
}

/** A file named .fvsg can be read in only one way, and the answer gives its size. */
function sayHowItWasRead(
  file: string,
  graph: Omit<ReadGraph, 'notices'>,
  invocation: Invocation,
): void {
  if (graph.analysis && formatOfFileName(file) === 'fvsg') return;
  invocation.inform(`${displayName(file)}: read as ${describeReading(graph)}`);
}

/** The reader's last notice is about merged edges. Only the command line has a flag for them. */
function withMultigraphAdvice(notices: readonly Notice[]): Notice[] {
  const last = notices[notices.length - 1];
  const message = `${last.message} Use --multigraph to keep repeats as parallel edges.`;
  return notices.with(-1, { ...last, message });
}

/** Even --quiet says this, since nothing in the output does. */
function stoppedEarly(graphs: number, invocation: Invocation): void {
  tell(
    `Stopped by ${invocation.stoppedBy} after ${counted(graphs, 'graph')}. The rest of the input was not read.`,
  );
}

export function inFile(file: string, notices: readonly Notice[]): Diagnostic[] {
  return notices.map((notice) => ({ file: displayName(file), ...notice }));
}

async function* parsedGraphs(
  file: string,
  { format, multigraph, problem, names, columns, header, encoding }: Flags,
  invocation: Invocation,
): AsyncGenerator<ReadGraph, void> {
  const { firstLine, chunks } = await peekLine(chunksOf(file, invocation));
  const named = format ?? formatOfFileName(file);
  const isStream =
    named === 'graph6' ? /^[ -~]*$/.test(firstLine) : !named && isGraph6Line(firstLine);
  if (isStream) {
    let line = 0;
    for await (const text of linesOf(chunks)) {
      const graph = readGraph6Line(text, ++line, { multigraph });
      if (graph) yield { ...graph, readAs: 'graph6, the first line' };
    }
    return;
  }
  const bytes = await gather(chunks);
  const graphs = await readGraphs(bytes, {
    format,
    multigraph,
    problem,
    names,
    columns,
    header: header && header === 'yes',
    encoding,
    fileName: file,
  });
  for (;;) {
    const { value } = await invocation.inTime(
      `reading ${displayName(file)}`,
      () => graphs.next(),
      bytes.length < SMALL_BYTES ? 1 : 0,
    );
    if (!value) return;
    yield value;
  }
}

type Priced = Pick<InputGraph, 'instance' | 'diagnostics'>;

async function costTable(
  file: string,
  { encoding, costColumns }: Flags,
  invocation: Invocation,
): Promise<(graph: Pick<ReadGraph, 'instance'>, isFirst: boolean) => Promise<Priced>> {
  const table = await readText(file, invocation, encoding);
  return async (graph, isFirst) => {
    try {
      const { instance, notices, readAs } = await invocation.inTime(
        `reading ${displayName(file)}`,
        () => applyCostTable(graph.instance, table.text, costColumns),
      );
      if (isFirst) invocation.inform(`${displayName(file)}: read as ${readAs}`);
      return { instance, diagnostics: inFile(file, [...table.notices, ...notices]) };
    } catch (error) {
      throw located(file, error);
    }
  };
}
