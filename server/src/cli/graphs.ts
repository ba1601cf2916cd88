// The graphs that a command works on: read, given their costs, and reported on.
import type { Problem } from '../core/problems';
import { decode, type Decoded } from '../formats/decode';
import { counted, InputError, isInputError, type Notice } from '../formats/input';
import { readGraphs, type ReadGraph } from '../formats/read';
import { isGraph6Line, readGraph6Line } from '../formats/readers/graph6';
import { formatOfFileName } from '../formats/table';
import type { Flags } from './flags';
import type { Session } from './session';
import { chunksOf, displayName, gather, linesOf, peekLine } from './source';
import { describeNotice, Failure, tell } from './terminal';

/** A stream could otherwise repeat one notice for each of a billion graphs. */
const MAX_NOTICES = 300;
/** Ctrl-C is heard only when the event loop turns, which quick work would not let it do. */
const GRAPHS_PER_TURN = 64;
/** A file this small gets a second to be read, so that a busy machine cannot cost it its answer. */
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

export async function readText(file: string, session: Session): Promise<Decoded> {
  try {
    return await decode(await gather(chunksOf(file, session)));
  } catch (error) {
    throw located(file, error);
  }
}

/** The graphs that have no errors, after printing their warnings. */
export async function* soundGraphs(
  file: string,
  flags: Flags,
  session: Session,
): AsyncGenerator<InputGraph, void> {
  let printed = 0;
  for await (const graph of allGraphs(file, flags, session)) {
    const shown = graph.diagnostics.filter(({ severity }) => severity !== 'hint');
    const lines = shown.map((diagnostic) => describeNotice(diagnostic.file, diagnostic));
    if (shown.some(({ severity }) => severity === 'error')) throw new Failure(lines.join('\n'));
    for (const line of lines) {
      if (++printed <= MAX_NOTICES) session.inform(line);
      else if (printed === MAX_NOTICES + 1) session.warn('further warnings are not shown.');
    }
    yield graph;
  }
}

/** Ends early, with a warning, if the session is stopped between two graphs. */
export async function* allGraphs(
  file: string,
  flags: Flags,
  session: Session,
): AsyncGenerator<InputGraph, void> {
  const costs = flags.costs === undefined ? undefined : await costTable(flags.costs, session);
  let [number, given] = [0, 0];
  try {
    for await (const { notices, merged, ...graph } of parsedGraphs(file, flags, session)) {
      if (number % GRAPHS_PER_TURN === 1 && given > 0) await new Promise(setImmediate);
      if (given > 0 && session.shouldStop()) return stoppedEarly(given, session);
      if (++number !== (flags.graph ?? number)) continue;
      const priced = await costs?.(graph);
      const diagnostics = [
        ...inFile(file, merged ? withMultigraphAdvice(notices) : notices),
        ...(priced?.diagnostics ?? []),
      ];
      const problem = flags.problem ?? graph.analysis?.problem ?? 'fvs';
      yield { ...graph, ...priced, number, problem, diagnostics };
      given++;
      if (flags.graph) return;
    }
    if (flags.graph) {
      throw new InputError(`There is no graph ${flags.graph}: the file has ${number}.`);
    }
  } catch (error) {
    if (given > 0 && session.shouldStop() && error instanceof Failure) {
      return stoppedEarly(given, session);
    }
    throw located(file, error);
  }
}

/** The reader's notice about merged edges is its last. The remedy is a flag only here. */
function withMultigraphAdvice(notices: readonly Notice[]): Notice[] {
  const last = notices[notices.length - 1];
  const message = `${last.message} Use --multigraph to keep repeats as parallel edges.`;
  return notices.with(-1, { ...last, message });
}

/** Even --quiet says this, since nothing in the output does. */
function stoppedEarly(graphs: number, session: Session): void {
  tell(
    `Stopped by ${session.stoppedBy} after ${counted(graphs, 'graph')}. The rest of the input was not read.`,
  );
}

export function inFile(file: string, notices: readonly Notice[]): Diagnostic[] {
  return notices.map((notice) => ({ file: displayName(file), ...notice }));
}

async function* parsedGraphs(
  file: string,
  { format, multigraph, problem }: Flags,
  session: Session,
): AsyncGenerator<ReadGraph, void> {
  const { firstLine, chunks } = await peekLine(chunksOf(file, session));
  const named = format ?? formatOfFileName(file);
  const isStream =
    named === 'graph6' ? /^[ -~]*$/.test(firstLine) : !named && isGraph6Line(firstLine);
  if (isStream) {
    let line = 0;
    for await (const text of linesOf(chunks)) {
      const graph = readGraph6Line(text, ++line, { multigraph });
      if (graph) yield graph;
    }
    return;
  }
  const bytes = await gather(chunks);
  const graphs = await readGraphs(bytes, {
    format,
    multigraph,
    problem,
    fileName: file,
  });
  for (;;) {
    const { value } = await session.inTime(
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
  session: Session,
): Promise<(graph: Pick<ReadGraph, 'instance'>) => Promise<Priced>> {
  const table = await readText(file, session);
  const { applyCostTable } = await import('../formats/with-libraries');
  return async (graph) => {
    try {
      const { instance, notices } = await session.inTime(`reading ${displayName(file)}`, () =>
        applyCostTable(graph.instance, table.text),
      );
      return { instance, diagnostics: inFile(file, [...table.notices, ...notices]) };
    } catch (error) {
      throw located(file, error);
    }
  };
}
