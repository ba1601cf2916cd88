// What is said about a set that the user gave.
import type { Instance } from '../core/graph/instance';
import type { SetVerdict } from '../core/graph/judge-set';
import { formatValue, ratioOf } from '../core/numbers/format';
import type { Quantity } from '../core/numbers/rational';
import { counted } from '../core/plural';
import { PROBLEM_DEFINITIONS, type Problem } from '../core/problems';
import { describeForbidden } from './phrases/graph';
import { listNames, MAX_LISTED_NAMES } from './phrases/names';
import { shortBound, shortRatio } from './phrases/quantities';
import { table } from './phrases/table';

/** A terminal has more room than a diagnostic. JSON lists every name. */
const MAX_REPORTED_NAMES = 200;

export function describeSurvivor(
  instance: Instance,
  problem: Problem,
  survivor: readonly number[],
): string {
  return `This set is not feasible: ${describeForbidden(instance, problem, survivor)} survives.`;
}

export function describeUndeletable(instance: Instance, vertices: readonly number[]): string {
  const verb = vertices.length === 1 ? 'costs' : 'cost';
  return `This set is not feasible: ${listNames(instance, vertices)} ${verb} inf, and cannot be deleted.`;
}

function describeSpare(instance: Instance, spare: readonly number[], limit: number): string {
  return `it is still feasible without ${listNames(instance, spare, limit)}`;
}

export function describeFeasibleSet(instance: Instance, { cost, spare }: SetVerdict): string {
  const costs = `costs ${formatValue(cost)}`;
  if (spare.length === 0) return `This set is feasible and minimal, and ${costs}.`;
  return `This set is feasible and ${costs}, but is not minimal: ${describeSpare(instance, spare, MAX_LISTED_NAMES)}.`;
}

/** The best that is known about the optimum. */
export interface KnownBound {
  readonly value: Quantity;
  readonly isOptimum: boolean;
}

function describeBound({ value, isOptimum }: KnownBound): string {
  return isOptimum ? `optimum ${formatValue(value)}` : `lower bound ${shortBound(value)}`;
}

function compareWithBound(cost: Quantity, bound: KnownBound): string {
  const ratio = ratioOf(cost, bound.value);
  if (ratio?.exact === '1') return 'optimal';
  return ratio ? `${describeBound(bound)}, ratio ${shortRatio(ratio)}` : describeBound(bound);
}

/** One line that names no vertex, for a lens and beside the drawing. */
export function captionOfSet(problem: Problem, verdict: SetVerdict, bound?: KnownBound): string {
  const { set, cost, survivor, undeletable, minimal } = verdict;
  if (undeletable.length > 0) return 'Not feasible: a vertex costs inf';
  if (survivor) {
    const { forbidden } = PROBLEM_DEFINITIONS[problem];
    const target = bound ? `, ${describeBound(bound)}` : '';
    return `Not feasible: a ${forbidden} survives. Cost so far ${formatValue(cost)}${target}`;
  }
  const parts = [counted(set.length, 'vertex', 'vertices'), `cost ${formatValue(cost)}`];
  if (bound) parts.push(compareWithBound(cost, bound));
  return `${minimal ? 'Feasible' : 'Feasible, not minimal'}: ${parts.join(', ')}`;
}

/** What `check --set` prints. */
export function reportSet(instance: Instance, problem: Problem, verdict: SetVerdict): string[] {
  const { set, cost, feasible, survivor, undeletable, spare } = verdict;
  const rows = [
    ['Feasible', feasible ? 'yes' : 'no'],
    ['Cost', `${formatValue(cost)}, for ${counted(set.length, 'vertex', 'vertices')}`],
  ];
  if (undeletable.length > 0)
    rows.push(['Undeletable', listNames(instance, undeletable, MAX_REPORTED_NAMES)]);
  if (survivor)
    rows.push(['Survives', describeForbidden(instance, problem, survivor, MAX_REPORTED_NAMES)]);
  if (feasible) {
    const why = describeSpare(instance, spare, MAX_REPORTED_NAMES);
    rows.push(['Minimal', verdict.minimal ? 'yes' : `no: ${why}`]);
  }
  return table(rows);
}
