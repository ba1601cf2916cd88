// How results are put into words, so that lenses, hovers and messages agree. All plain text.
import { ALGORITHM_DEFINITIONS } from '../catalogue/algorithms';
import type { Instance } from '../core/graph/instance';
import { formatBound, formatRatio, formatValue, ratioOf } from '../core/numbers/format';
import type { Quantity } from '../core/numbers/rational';
import { PROBLEM_DEFINITIONS, type Problem } from '../core/problems';
import { printName } from '../language/print';
import type { LpResult, SolveResult } from '../schema/results';

const LONGEST_NAME = 60;

export function nameOf(instance: Instance, vertex: number): string {
  const name = printName(instance.names[vertex]);
  return name.length > LONGEST_NAME ? `${[...name].slice(0, LONGEST_NAME).join('')}…` : name;
}

export function listNames(
  instance: Instance,
  vertices: readonly number[],
  limit = 12,
  separator = ', ',
): string {
  const names = vertices.slice(0, limit).map((vertex) => nameOf(instance, vertex));
  if (vertices.length > limit) names.push(`… ${vertices.length - limit} more`);
  return names.join(separator);
}

/** A cycle as an .fvsg chain that returns to its start. */
function listCycle(instance: Instance, vertices: readonly number[]): string {
  return `${listNames(instance, vertices, 12, ' -- ')} -- ${nameOf(instance, vertices[0])}`;
}

/** `= 93/2 = 46.5` or `≈ 0.4172`, to follow the name of the quantity. */
export function equals(quantity: Quantity, format = formatValue): string {
  const text = format(quantity);
  return text.startsWith('≈') ? text : `= ${text}`;
}

export function describeLp(lp: LpResult): string {
  if (lp.status === 'infeasible') return `${lp.relaxation} LP infeasible`;
  if (lp.status === 'optimal') return `${lp.relaxation} LP ${equals(lp.value)}`;
  const why = lp.stopReason === 'numerical' ? 'stopped by numerical trouble' : 'stopped';
  return `${lp.relaxation} LP ${why}, bound ${formatBound(lp.value)}`;
}

/** A bound such as 473723/12600 is no answer in itself, and reads better as a decimal. */
function atAGlance({ value, exact }: Quantity): Quantity {
  return { value, exact: exact && /\d{4}\/|\/\d{3}/.test(exact) ? null : exact };
}

/** The cost of a run, and what its bound proves. */
export function describeCost({ status, cost, lowerBound }: SolveResult): string {
  if (status === 'infeasible') return 'infeasible';
  const bound = formatBound(status === 'optimal' ? lowerBound : atAGlance(lowerBound));
  const both = `cost ${formatValue(cost)}, lower bound ${bound}`;
  if (status === 'optimal') return `${both}, ratio 1 (optimal)`;
  const ratio = ratioOf(cost, lowerBound);
  return ratio ? `${both}, ratio ${formatRatio(atAGlance(ratio))}` : both;
}

export function describeObstruction(
  instance: Instance,
  problem: Problem,
  vertices: readonly number[],
): string {
  const list =
    problem === 'pfds' ? `{${listNames(instance, vertices)}}` : listCycle(instance, vertices);
  return (
    `Infeasible: every vertex of the ${PROBLEM_DEFINITIONS[problem].forbidden} ${list} costs inf. ` +
    'Give one of them a finite cost, or remove an edge.'
  );
}

/** The whole story of a run, for a message. */
export function describeRun(instance: Instance, run: SolveResult): string {
  if (run.obstruction) return describeObstruction(instance, run.problem, run.obstruction);
  const title =
    ALGORITHM_DEFINITIONS[run.algorithm].title + (run.relaxation ? ` on ${run.relaxation}` : '');
  const stopped = run.stopReason && run.status !== 'optimal' ? ' stopped early. Best so far' : '';
  const set = run.set.length === 0 ? 'nothing' : `{${listNames(instance, run.set)}}`;
  return `${title}${stopped}: delete ${set}; ${describeCost(run)}.`;
}

export const CONJECTURE_NOTICE =
  'This graph refutes Conjecture 1 of Chandrasekaran, Chekuri, Fiorini, Kulkarni and Weltge: ' +
  'exact arithmetic confirms an extreme point of strong with every coordinate under 1/2. ' +
  'Keep this file, and export the result with its certificate.';
