// What is said about the helper variables: the orientation y and the labels z.
import { findRelaxation, hasOrientation } from '../../catalogue/relaxations';
import { ROOT_LABEL } from '../../catalogue/rows';
import type { Instance } from '../../core/graph/instance';
import { formatQuantity } from '../../core/numbers/format';
import { printName } from '../../language/print';
import { yOf } from '../../schema/coordinates';
import type { LpResult } from '../../schema/results';
import { table } from '../phrases/table';

export function printEdge({ names, ends }: Instance, edge: number): string {
  return `${printName(names[ends[2 * edge]])} -- ${printName(names[ends[2 * edge + 1]])}`;
}

/** The positive y and z, as lines for a terminal. */
export function reportHelpers(instance: Instance, { y, z }: LpResult): string[] {
  const vertex = (u: number): string => printName(instance.names[u]);
  const section = (titles: string[], rows: string[][]): string[] =>
    rows.length > 0 ? ['', ...table([titles, ...rows])] : [];
  const shares = !y
    ? []
    : [...y.values.keys()]
        .filter((half) => y.values[half] > 0)
        .map((half) => [
          printEdge(instance, half >> 1),
          vertex(instance.ends[half]),
          formatQuantity(yOf(y, half)),
        ]);
  const labels = (z ?? []).map(({ vertex: u, label, amount }) => [
    vertex(u),
    label === ROOT_LABEL ? 'root' : printEdge(instance, label),
    formatQuantity(amount),
  ]);
  return [
    ...section(['edge', 'towards', 'y'], shares),
    ...section(['vertex', 'label', 'z'], labels),
  ];
}

/** Why the editor shows no y beside an x. */
export function describeMissingOrientation({ problem, relaxation }: LpResult): string {
  const definition = findRelaxation(problem, relaxation);
  return definition && hasOrientation(definition)
    ? 'No y was computed for this x. The command fvsg lp --helpers gives it on any graph.'
    : `${relaxation} has no orientation y.`;
}

/** Why a result has no helper variables, although they were asked for. */
export function describeMissingHelpers(lp: LpResult): string | undefined {
  const relaxation = findRelaxation(lp.problem, lp.relaxation);
  if (lp.y || lp.z || !relaxation || lp.status === 'infeasible') return undefined;
  return hasOrientation(relaxation) || relaxation.families.includes('labelling')
    ? 'the solve was stopped before it had helper variables for its x.'
    : `${lp.relaxation} has no helper variables.`;
}
