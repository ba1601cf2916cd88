import { ALGORITHM_DEFINITIONS, ALGORITHMS } from '../../catalogue/algorithms';
import { relaxationsOf } from '../../catalogue/relaxations';
import type { CompareTable, CompareTableRow } from '../../protocol/messages';
import {
  describeBest,
  describeGap,
  describeTime,
  describeValueAndStatus,
} from '../../wording/comparison';
import { comparisonAs, TABLE_FORMATS, TABLE_TITLES } from '../../wording/reports/comparison-tables';
import { listNames } from '../../wording/phrases/names';
import { current, type DocumentState } from '../state';
import { axisOf } from './axis';

export function compareTableOf(state: DocumentState): CompareTable | null {
  const { comparison } = state;
  if (!comparison) return null;
  const { result, instance, outdated } = comparison;
  const shown = outdated ? [] : [state.relaxation, current(state.run)?.algorithm];
  const rowOf = (
    name: string,
    group: CompareTableRow['group'],
    description: string,
  ): CompareTableRow => {
    const row = result.rows.find((candidate) => candidate.name === name);
    const cells: CompareTableRow['cells'] = row
      ? [
          describeValueAndStatus(row),
          describeGap(row, result),
          row.provedGap ?? 'none',
          describeTime(row.seconds),
        ]
      : null;
    return { name, group, description, cells, shown: shown.includes(name) };
  };
  const ended = result.pending.length > 0 ? 'stopped' : 'finished';
  const progress = state.running?.includes('compare') ? 'running' : ended;
  return {
    problem: result.problem,
    rows: [
      ...relaxationsOf(result.problem).map(({ name, summary }) =>
        rowOf(name, 'relaxation', summary),
      ),
      ...ALGORITHMS.map((name) => rowOf(name, 'algorithm', ALGORITHM_DEFINITIONS[name].summary)),
    ],
    best: describeBest(result, (set) => `{${listNames(instance, set)}}.`),
    axis: axisOf(result),
    copies: Object.fromEntries(
      TABLE_FORMATS.map((format) => [TABLE_TITLES[format], comparisonAs(format, result)]),
    ),
    state: outdated ? 'outdated' : progress,
  };
}

/** The table as lines of text, for an editor that cannot draw it. */
export function describeTable({ rows, best }: CompareTable): string {
  const lines = rows.map(({ name, cells }) =>
    cells
      ? `${name}: ${cells[0]}; gap ${cells[1]}; proved gap ${cells[2]}; ${cells[3]}`
      : `${name}: not reached`,
  );
  return [...lines, best].join('\n');
}
