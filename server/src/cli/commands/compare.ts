import { toJson } from '../../schema/json';
import type { CompareResult } from '../../schema/results';
import { comparisonAs } from '../../wording/reports/comparison-tables';
import { reportComparison, reportPending, reportRow } from '../../wording/reports/results';
import { printAnswer } from '../answer';
import type { Flags } from '../flags';
import { validGraphs } from '../graphs';
import type { Invocation } from '../invocation';
import { EXIT, print } from '../terminal';
import { warnOfNoTerminals } from './solve';

export async function compare(
  [file]: string[],
  flags: Flags,
  invocation: Invocation,
): Promise<number> {
  for await (const graph of validGraphs(file, flags, invocation)) {
    const { instance, problem } = graph;
    warnOfNoTerminals(graph, invocation);
    // A row's gap changes until the best set is known, so rows show as progress before the table.
    const shown = new Set<string>();
    const showNewRows = ({ rows, pending }: CompareResult): void => {
      for (const row of rows) {
        if (shown.has(row.name) || pending.includes(row.name)) continue;
        shown.add(row.name);
        invocation.inform(reportRow(row));
      }
    };
    const onProgress = graph.number === (flags.graph ?? 1) ? showNewRows : undefined;
    const task = { kind: 'compare', problem, solver: flags.solver } as const;
    const result = await invocation.run(instance, task, { onProgress });
    if (shown.size > 0 && !flags.quiet && process.stderr.isTTY) {
      process.stderr.moveCursor(0, -shown.size);
      process.stderr.clearScreenDown();
    }
    if (flags.table) {
      const gap = graph.number > (flags.graph ?? 1) ? '\n' : '';
      await print(gap + comparisonAs(flags.table, result));
      if (result.pending.length > 0) invocation.inform(reportPending(result, invocation.stoppedBy));
      continue;
    }
    await printAnswer(graph, flags, {
      json: () => toJson(instance, result),
      lines: () => reportComparison(instance, result, invocation.stoppedBy),
    });
  }
  return EXIT.answer;
}
