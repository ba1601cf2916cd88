// What is said about a graph itself, whichever solver is used.
import type { Instance } from '../../core/graph/instance';
import { counted } from '../../core/plural';
import { forbidsCycles, PROBLEM_DEFINITIONS, type Problem } from '../../core/problems';
import { listNames, MAX_LISTED_NAMES, nameOf } from './names';

export function describeSize(vertices: number, edges: number, separator = ' and '): string {
  return counted(vertices, 'vertex', 'vertices') + separator + counted(edges, 'edge');
}

export function describeNothingToDelete(problem: Problem): string {
  const { forbidden } = PROBLEM_DEFINITIONS[problem];
  return `This graph has no ${forbidden}, so nothing needs to be deleted.`;
}

/** Such as `the cycle a -- b -- c -- a`. At most `limit` of the vertices are named. */
export function describeForbidden(
  instance: Instance,
  problem: Problem,
  vertices: readonly number[],
  limit = MAX_LISTED_NAMES,
): string {
  // A cycle is written as an .fvsg chain that returns to its start.
  const list = forbidsCycles(problem)
    ? `${listNames(instance, vertices, limit, ' -- ')} -- ${nameOf(instance, vertices[0])}`
    : `{${listNames(instance, vertices, limit)}}`;
  return `the ${PROBLEM_DEFINITIONS[problem].forbidden} ${list}`;
}

/** Why there is no solution. */
export function describeObstruction(
  instance: Instance,
  problem: Problem,
  vertices: readonly number[],
  limit?: number,
): string {
  return (
    `Infeasible: every vertex of ${describeForbidden(instance, problem, vertices, limit)} costs inf. ` +
    'Give one of them a finite cost, or remove an edge.'
  );
}
