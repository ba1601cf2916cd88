import { ALGORITHMS, type Algorithm } from '../catalogue/algorithms';
import { relaxationsOf } from '../catalogue/relaxations';
import { formatBound, formatRatio, formatValue } from '../core/numbers/format';
import type { CompareTable, CompareTableRow } from '../protocol/messages';
import type { CompareResult, CompareRow } from '../schema/results';
import { listNames } from '../wording/results';
import { current, type Computed, type DocumentState } from './state';

const ALGORITHM_SUMMARIES: Readonly<Record<Algorithm, string>> = {
  'primal-dual': 'Raise duals, then reverse-delete',
  'iterative-rounding': 'Take the large x, and solve again',
  exact: 'Search for a proved optimum',
};

function describeValue({ result }: CompareRow): string {
  if (result.status === 'infeasible') return 'infeasible';
  if (result.kind === 'solve') {
    const stopped = result.stopReason && result.status !== 'optimal';
    return formatValue(result.cost) + (stopped ? ' (stopped)' : '');
  }
  if (result.status === 'stopped') return `≥ ${formatBound(result.value)} (stopped)`;
  return formatValue(result.value) + (result.refutesConjecture ? ', refutes Conjecture 1' : '');
}

/** Without the optimum, or from a stopped LP, the ratio only bounds the true gap. */
function describeGap({ gap, result }: CompareRow, { best }: CompareResult): string {
  if (!gap) return '–';
  if (best?.optimal && result.status !== 'stopped') return formatValue(gap);
  return result.kind === 'lp' ? `≤ ${formatRatio(gap)}` : `≥ ${formatBound(gap)}`;
}

function describeTime(seconds: number): string {
  return seconds < 1 ? `${Math.ceil(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

function describeBest({ result: { best, rows }, instance }: Computed<CompareResult>): string {
  if (!best) {
    const infeasible = rows.some((row) => row.result.status === 'infeasible');
    return infeasible ? 'There is no solution.' : 'No solution is known yet.';
  }
  const label = best.optimal ? 'Optimum' : 'Best known solution, not proved optimal';
  return `${label}: cost ${formatValue(best.cost)}, deleting {${listNames(instance, best.set)}}.`;
}

export function compareTableOf(state: DocumentState): CompareTable | null {
  const { comparison } = state;
  if (!comparison) return null;
  const { result, outdated } = comparison;
  const shown = outdated ? [] : [state.relaxation, current(state.run)?.algorithm];
  const rowOf = (
    name: string,
    group: CompareTableRow['group'],
    description: string,
  ): CompareTableRow => {
    const row = result.rows.find((candidate) => candidate.name === name);
    const cells: CompareTableRow['cells'] = row
      ? [
          describeValue(row),
          describeGap(row, result),
          row.provedGap ?? 'none',
          describeTime(row.seconds),
        ]
      : null;
    return { name, group, description, cells, shown: shown.includes(name) };
  };
  const ended = result.pending.length > 0 ? 'stopped' : 'finished';
  return {
    problem: result.problem,
    rows: [
      ...relaxationsOf(result.problem).map(({ name, summary }) =>
        rowOf(name, 'relaxation', summary),
      ),
      ...ALGORITHMS.map((name) => rowOf(name, 'algorithm', ALGORITHM_SUMMARIES[name])),
    ],
    best: describeBest(comparison),
    state: outdated ? 'outdated' : state.running?.includes('compare') ? 'running' : ended,
  };
}

/** The table as lines of text, for an editor with nowhere to draw it. */
export function describeTable({ rows, best }: CompareTable): string {
  const lines = rows.map(({ name, cells }) =>
    cells
      ? `${name}: ${cells[0]}; gap ${cells[1]}; proved gap ${cells[2]}; ${cells[3]}`
      : `${name}: not reached`,
  );
  return [...lines, best].join('\n');
}
