// What the user is told about the exact solver's engines.
import { ALGORITHM_DEFINITIONS } from '../../catalogue/algorithms';
import type { EngineStatistics, SolveResult } from '../../schema/results';
import { shortReason } from '../faults';

const COLUMNS: readonly (readonly [string, (engine: EngineStatistics) => string | number])[] = [
  ['engine', ({ name }) => name],
  ['thread', ({ thread }) => thread],
  ['seconds', ({ seconds }) => seconds.toFixed(3)],
  ['steps', ({ steps }) => steps],
  ['better sets', ({ betterSets }) => betterSets],
  ['better bounds', ({ betterBounds }) => betterBounds],
  ['components solved', ({ solved }) => solved],
];

/** The lines of a table with one row for each engine. */
export function describeStatistics({ algorithm, statistics = [] }: SolveResult): string[] {
  if (!ALGORITHM_DEFINITIONS[algorithm].searches)
    return ['No statistics: only the exact algorithm has engines.'];
  if (statistics.length === 0) return ['No engine ran: the run ended before the search began.'];
  const columns = COLUMNS.map(([title, valueOf], place) => {
    const cells = [title, ...statistics.map((engine) => String(valueOf(engine)))];
    const width = Math.max(...cells.map((cell) => cell.length));
    return cells.map((cell) => (place === 0 ? cell.padEnd(width) : cell.padStart(width)));
  });
  return columns[0].map((_, row) => columns.map((cells) => cells[row]).join('  '));
}

/** A warning if a further thread failed, and otherwise undefined. */
export function describeThreadFailure({ searchThreadError }: SolveResult): string | undefined {
  if (searchThreadError === undefined) return undefined;
  return (
    `A thread of the exact solver failed: ${shortReason(searchThreadError)}. ` +
    'The result is still valid, but the search may have been slower.'
  );
}
