// What is said about a comparison of all relaxations and algorithms.
import { formatBound, formatQuantity, formatValue } from '../core/numbers/format';
import type { Quantity } from '../core/numbers/rational';
import type { CompareResult, CompareRow } from '../schema/results';
import { shortBound, shortRatio, withoutLongFraction } from './phrases/quantities';
import { wasCutShort } from './phrases/stops';

/** The value of a relaxation, or the cost of an algorithm's set. */
export function describeValue({ result }: CompareRow): string {
  if (result.status === 'infeasible') return 'infeasible';
  if (result.kind === 'solve') return formatValue(result.cost);
  return result.status === 'stopped' ? `≥ ${formatBound(result.value)}` : formatValue(result.value);
}

/** For a table that has no column for the status. */
export function describeValueAndStatus(row: CompareRow): string {
  const { result } = row;
  const value = describeValue(row);
  if (result.status === 'infeasible') return value;
  const stopped = result.kind === 'solve' ? wasCutShort(result) : result.status === 'stopped';
  if (stopped) return `${value} (stopped)`;
  return isCounterexample(row) ? `${value}, refutes Conjecture 1` : value;
}

export function isCounterexample({ result }: CompareRow): boolean {
  return result.kind === 'lp' && result.refutesConjecture === true;
}

/** Without the optimum, or from a stopped LP, the ratio only bounds the true gap. */
export function describeGap({ gap, result }: CompareRow, { best }: CompareResult): string {
  if (!gap) return '–';
  if (best?.optimal && result.status !== 'stopped') return formatValue(withoutLongFraction(gap));
  return result.kind === 'lp' ? `≤ ${shortRatio(gap)}` : `≥ ${shortBound(gap)}`;
}

/** Without a bound, the cost is the optimum. */
export function describeOptimumRange(cost: Quantity, bound?: Quantity): string {
  if (!bound) return `optimum ${formatQuantity(cost)}`;
  return `optimum between ${formatBound(bound)} and ${formatQuantity(cost)}`;
}

export function describeTime(seconds: number): string {
  return seconds < 1 ? `${Math.ceil(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

/** The best set of any row. `listSet` writes its vertices. */
export function describeBest(
  { best, rows }: CompareResult,
  listSet: (vertices: readonly number[]) => string,
): string {
  if (!best) {
    const infeasible = rows.some((row) => row.result.status === 'infeasible');
    return infeasible ? 'There is no solution.' : 'No solution is known yet.';
  }
  const label = best.optimal ? 'Optimum' : 'Best known solution, not proved optimal';
  return `${label}: cost ${formatValue(best.cost)}, deleting ${listSet(best.set)}`;
}
