// Checks of answers that share no code with the product.
import type { Graph } from '../server/src/core/graph/instance';
import type { Problem } from '../server/src/core/problems';
import type { Case } from './graphs';

/** The test for minimality reads at most this many edges, so it may skip vertices of a set. */
const READINGS_FOR_MINIMALITY = 20_000_000;

/** What `fvsg solve --json` prints. */
export interface Answer {
  readonly status: string;
  readonly set: readonly string[];
  readonly cost: number;
  readonly lowerBound: number;
}

/** Counts the cycles of each component. In sfvs, those closed before any terminal joins are free. */
export function leavesNothingForbidden(
  { n, ends, terminal }: Graph,
  problem: Problem,
  deleted: Uint8Array,
): boolean {
  const leader = new Int32Array(n).map((_, v) => v);
  const cycles = new Int32Array(n);
  const find = (start: number): number => {
    let v = start;
    while (leader[v] !== v) v = leader[v] = leader[leader[v]];
    return v;
  };
  for (const counts of [0, 1]) {
    for (let i = 0; i < ends.length; i += 2) {
      if (deleted[ends[i]] || deleted[ends[i + 1]]) continue;
      if ((problem === 'sfvs' ? terminal[ends[i]] | terminal[ends[i + 1]] : 1) !== counts) continue;
      const [a, b] = [find(ends[i]), find(ends[i + 1])];
      leader[a] = b;
      cycles[b] += a === b ? counts : cycles[a];
      if (cycles[b] > Number(problem === 'pfds')) return false;
    }
  }
  return true;
}

/** The vertices with these names, or undefined if one is unknown or repeated. */
export function verticesNamed(graph: Case, names: readonly string[]): number[] | undefined {
  const numbers = new Map(graph.names.map((name, v) => [name, v]));
  const set = names.map((name) => numbers.get(name) ?? -1);
  return set.includes(-1) || new Set(set).size < set.length ? undefined : set;
}

export function marked(n: number, set: readonly number[]): Uint8Array {
  const marks = new Uint8Array(n);
  for (const v of set) marks[v] = 1;
  return marks;
}

/** What is wrong with an answer, if anything. */
export function faultOf(graph: Case, problem: Problem, answer: Answer): string | undefined {
  const { status, cost, lowerBound } = answer;
  const set = verticesNamed(graph, answer.set);
  if (!set) return 'the set has an unknown or repeated name';
  const deleted = marked(graph.n, set);
  if (!leavesNothingForbidden(graph, problem, deleted)) return 'the set is not feasible';
  const sum = set.reduce((total, v) => total + graph.cost[v], 0);
  // Whole costs add up exactly. Others may be rounded once for each vertex.
  const error = graph.cost.every(Number.isInteger) ? 0 : set.length * Number.EPSILON * sum;
  if (!(Math.abs(sum - cost) <= error)) return 'the cost is not the set’s';
  if (!(lowerBound <= cost)) return 'the bound is above the cost';
  if (status === 'optimal' && lowerBound !== cost) return 'the bound does not prove it optimal';
  const { optimum } = graph;
  if (problem === 'fvs' && optimum !== undefined && (lowerBound > optimum || cost < optimum)) {
    return `the known optimum ${optimum} is not between ${lowerBound} and ${cost}`;
  }
  const step = Math.ceil((set.length * graph.ends.length) / READINGS_FOR_MINIMALITY);
  for (let i = 0; i < set.length; i += step) {
    deleted[set[i]] = 0;
    if (leavesNothingForbidden(graph, problem, deleted)) return 'the set is not minimal';
    deleted[set[i]] = 1;
  }
  return undefined;
}

export function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-5 * Math.max(1, Math.abs(b));
}
