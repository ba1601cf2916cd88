import { findObstruction, isFeasible } from '../../core/graph/forbidden';
import { edgeCount } from '../../core/graph/instance';
import { meaningIssues, pointIssues } from '../../features/results/meaning';
import type { Notice } from '../../formats/input';
import { noticesOf } from '../../formats/readers/fvsg';
import { describeNothingToDelete, describeObstruction } from '../../wording/graph';
import { wantsJson } from '../answer';
import type { Flags } from '../flags';
import { allGraphs, BadInput, inFile, type Diagnostic, type InputGraph } from '../graphs';
import type { Invocation } from '../invocation';
import { describeNotice, EXIT, print, printJson } from '../terminal';

export async function check(
  [file]: string[],
  flags: Flags,
  invocation: Invocation,
): Promise<number> {
  let exitCode: number = EXIT.answer;

  async function report(diagnostics: readonly Diagnostic[], graph?: InputGraph): Promise<void> {
    const ok = diagnostics.every(({ severity }) => severity !== 'error');
    if (!ok) exitCode = EXIT.failed;
    if (!wantsJson(flags)) {
      return print(diagnostics.map((each) => `${describeNotice(each.file, each)}\n`).join(''));
    }
    return printJson({
      problem: graph?.problem ?? null,
      vertices: graph?.instance.n ?? null,
      edges: graph ? edgeCount(graph.instance) : null,
      ok,
      diagnostics: diagnostics.map((each) => ({
        ...each,
        line: each.line ?? 1,
        column: each.column ?? 1,
      })),
      graph6: graph?.encoded?.text,
    });
  }

  try {
    for await (const graph of allGraphs(file, flags, invocation)) {
      const meaning = inFile(file, await aboutMeaning(graph, flags, invocation));
      await report([...graph.diagnostics, ...meaning], graph);
    }
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    await report([error.diagnostic]);
  }
  return exitCode;
}

async function aboutMeaning(
  graph: InputGraph,
  { solver }: Flags,
  invocation: Invocation,
): Promise<Notice[]> {
  const { instance, problem } = graph;
  if (!graph.analysis) return aboutImportedGraph(graph);
  // A table of costs may have replaced the instance.
  const analysis = { ...graph.analysis, instance };
  const issues = meaningIssues(analysis, problem);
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
