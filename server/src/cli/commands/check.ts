import { findObstruction, isFeasible } from '../../core/graph/forbidden';
import { edgeCount } from '../../core/graph/instance';
import { judgeSet, type SetVerdict } from '../../core/graph/judge-set';
import { deletionVerdict } from '../../features/results/deletion';
import { deletionIssues } from '../../features/results/deletion-issues';
import { meaningIssues, pointIssues } from '../../features/results/meaning';
import type { Notice } from '../../formats/input';
import { noticesOf } from '../../formats/readers/fvsg';
import type { Analysis } from '../../language/analysis';
import { showName } from '../../language/issues';
import { setJson } from '../../schema/set-json';
import { describeNothingToDelete, describeObstruction } from '../../wording/phrases/graph';
import { reportSet } from '../../wording/sets';
import { printLines, wantsJson } from '../answer';
import { outputFileOf, type Flags } from '../flags';
import {
  allGraphs,
  BadInput,
  inFile,
  located,
  readText,
  type Diagnostic,
  type InputGraph,
} from '../graphs';
import type { Invocation } from '../invocation';
import { describeNotice, EXIT, print, printJson } from '../terminal';

export async function check(
  [file]: string[],
  flags: Flags,
  invocation: Invocation,
): Promise<number> {
  let exitCode: number = EXIT.answer;
  let setText: SetText | undefined;

  async function report(
    diagnostics: readonly Diagnostic[],
    graph?: InputGraph,
    given?: SetVerdict,
  ): Promise<void> {
    const ok = !hasErrors(diagnostics) && given?.feasible !== false;
    if (!ok) exitCode = EXIT.failed;
    if (!wantsJson(flags)) {
      await print(diagnostics.map((each) => `${describeNotice(each.file, each)}\n`).join(''));
      if (!graph || !given) return;
      return printLines(graph, reportSet(graph.instance, graph.problem, given));
    }
    const analysis = graph && analysisOf(graph);
    const verdict = setText ? given : analysis && deletionVerdict(analysis);
    return printJson({
      problem: graph?.problem ?? null,
      vertices: graph?.instance.n ?? null,
      edges: graph ? edgeCount(graph.instance) : null,
      ok,
      ...(graph && verdict && setJson(graph.instance, verdict)),
      diagnostics: diagnostics.map((each) => ({
        ...each,
        line: each.line ?? 1,
        column: each.column ?? 1,
      })),
      graph6: graph?.encoded?.text,
    });
  }

  try {
    setText = await readSetText(flags, invocation);
    for await (const graph of allGraphs(file, flags, invocation)) {
      const meaning = inFile(file, await aboutMeaning(graph, flags, invocation));
      const isWhole = !hasErrors(graph.diagnostics);
      const given = setText && isWhole ? await judgeGiven(graph, setText, invocation) : undefined;
      await report([...graph.diagnostics, ...meaning], graph, given);
    }
  } catch (error) {
    // Input that cannot be read is a failed run, which must not replace a file.
    if (!(error instanceof BadInput) || outputFileOf(flags) !== undefined) throw error;
    await report([error.diagnostic]);
  }
  return exitCode;
}

function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** A table of costs may have replaced the instance. */
function analysisOf({ analysis, instance }: InputGraph): Analysis | undefined {
  return analysis && { ...analysis, instance };
}

interface SetText {
  /** The file or the flag, for messages. */
  readonly origin: string;
  readonly text: string;
}

async function readSetText(
  { set, setFile }: Flags,
  invocation: Invocation,
): Promise<SetText | undefined> {
  if (setFile === undefined) return set === undefined ? undefined : { origin: '--set', text: set };
  return { origin: setFile, text: (await readText(setFile, invocation)).text };
}

async function judgeGiven(
  { instance, problem }: InputGraph,
  { origin, text }: SetText,
  invocation: Invocation,
): Promise<SetVerdict> {
  const { readNamedSet } = await import('../named-set');
  try {
    const { set, repeated } = readNamedSet(instance, text);
    if (repeated !== undefined)
      invocation.warn(`the set names ${showName(repeated)} more than once. It counts once.`);
    return judgeSet(instance, problem, set);
  } catch (error) {
    throw located(origin, error);
  }
}

async function aboutMeaning(
  graph: InputGraph,
  { solver, set, setFile }: Flags,
  invocation: Invocation,
): Promise<Notice[]> {
  const { instance, problem } = graph;
  const analysis = analysisOf(graph);
  if (!analysis) return aboutImportedGraph(graph);
  const issues = meaningIssues(analysis, problem);
  // A set from a flag takes the place of the file's own.
  if ((set ?? setFile) === undefined) issues.push(...deletionIssues(analysis));
  if (analysis.point && !analysis.hasErrors) {
    const task = { kind: 'point', problem, solver, point: analysis.point.coordinates } as const;
    issues.push(...pointIssues(analysis, await invocation.run(instance, task)));
  }
  return noticesOf(analysis.text, issues);
}

/** Other formats do not record where a vertex was written, so these are about the whole graph. */
function aboutImportedGraph({ instance, problem, encoded }: InputGraph): Notice[] {
  const line = encoded?.line;
  const obstruction = findObstruction(instance, problem);
  if (obstruction) {
    return [
      { severity: 'warning', message: describeObstruction(instance, problem, obstruction), line },
    ];
  }
  const message = describeNothingToDelete(problem);
  return instance.n > 0 && isFeasible(instance, problem, [])
    ? [{ severity: 'information', message, line }]
    : [];
}
