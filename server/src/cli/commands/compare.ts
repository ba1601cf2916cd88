import type { Instance } from '../../core/graph/instance';
import { formatBound, formatQuantity, formatValue } from '../../core/numbers/format';
import { toJson } from '../../schema/json';
import type { CompareResult, CompareRow } from '../../schema/results';
import { CONJECTURE_NOTICE } from '../../wording/results';
import { printAnswer } from '../answer';
import { describeInfeasible, listOf, table } from '../describe';
import type { Flags } from '../flags';
import { soundGraphs } from '../graphs';
import type { Session } from '../session';
import { EXIT } from '../terminal';
import { warnOfNoTerminals } from './solve';

export async function compare([file]: string[], flags: Flags, session: Session): Promise<number> {
  for await (const graph of soundGraphs(file, flags, session)) {
    const { instance, problem } = graph;
    warnOfNoTerminals(graph, session);
    // A row's gap changes until the best set is known, so rows show as progress before the table.
    const shown = new Set<string>();
    const showNewRows = ({ rows, pending }: CompareResult): void => {
      for (const row of rows) {
        if (shown.has(row.name) || pending.includes(row.name)) continue;
        shown.add(row.name);
        session.inform(`${timeOf(row).padStart(8)}  ${row.name}: ${valueOf(row)}`);
      }
    };
    const onProgress = graph.number === (flags.graph ?? 1) ? showNewRows : undefined;
    const task = { kind: 'compare', problem, solver: flags.solver } as const;
    const result = await session.run(instance, task, { onProgress });
    if (shown.size > 0 && !flags.quiet && process.stderr.isTTY) {
      process.stderr.moveCursor(0, -shown.size);
      process.stderr.clearScreenDown();
    }
    await printAnswer(graph, flags, {
      json: () => toJson(instance, result),
      lines: () => describeComparison(instance, result, session.stoppedBy),
    });
  }
  return EXIT.answer;
}

function timeOf({ seconds }: CompareRow): string {
  return `${seconds.toFixed(2)} s`;
}

function valueOf({ result }: CompareRow): string {
  if (result.status === 'infeasible') return 'infeasible';
  if (result.kind === 'solve') return formatValue(result.cost);
  return result.status === 'stopped'
    ? `at least ${formatBound(result.value)}`
    : formatValue(result.value);
}

function describeComparison(
  instance: Instance,
  { rows, pending, best }: CompareResult,
  stoppedBy: string,
): string[] {
  const cells = (row: CompareRow): string[] => [
    row.name,
    valueOf(row),
    row.result.stopReason ? 'stopped' : row.result.status,
    row.gap ? formatQuantity(row.gap) : '–',
    row.provedGap ?? '–',
    timeOf(row),
  ];
  const section = (kind: 'lp' | 'solve', titles: string[]): string[][] => {
    const members = rows.filter(({ result }) => result.kind === kind);
    return members.length > 0 ? [[], titles, ...members.map(cells)] : [];
  };
  const lines = table([
    ...section('lp', ['relaxation', 'value', 'status', 'gap here', 'worst case', 'time']),
    ...section('solve', ['algorithm', 'cost', 'status', 'ratio here', 'worst case', 'time']),
  ]);
  lines.push('');
  if (best) {
    const title = best.optimal ? 'Optimum' : 'Best known cost';
    lines.push(`${title} ${formatValue(best.cost)}, with the set ${listOf(instance, best.set)}`);
    if (!best.optimal)
      lines.push('Gaps and ratios refer to this cost, which is not proved optimal.');
  }
  const infeasible = rows.find(({ result }) => result.status === 'infeasible');
  if (infeasible) lines.push(`The instance is ${describeInfeasible(instance, infeasible.result)}`);
  if (pending.length > 0) lines.push(`Stopped by ${stoppedBy} before: ${pending.join(', ')}.`);
  if (rows.some(({ result }) => result.kind === 'lp' && result.refutesConjecture)) {
    lines.push(CONJECTURE_NOTICE);
  }
  return lines;
}
