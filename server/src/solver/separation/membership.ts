// Whether a point lies in a relaxation, decided exactly and with no LP solver.
import Fraction from 'fraction.js';
import type { FamilyName } from '../../catalogue/relaxations';
import type { Budget } from '../../core/budget';
import { edgeCount, loopVertices, type Graph } from '../../core/graph/instance';
import { indices } from '../../core/graph/subgraph';
import { lcm, ZERO } from '../../core/numbers/rational';
import { hasTerminals, type Problem } from '../../core/problems';
import { violatedBlocks } from './blocks';
import { CycleOracle } from './cycles';
import { DensityOracle } from './density';
import { Orientation } from './orientation';
import { largestExactUnit, searchGraph, type Point, type SearchGraph } from './point';
import { PseudotreeOracle } from './pseudotrees';

/** Σ coefficient·x_vertex ≥ rightSide. */
export interface Inequality {
  readonly title: string;
  readonly terms: readonly (readonly [vertex: number, coefficient: Fraction])[];
  readonly rightSide: Fraction;
}

/** `unknown`: the budget ran out, or the question is too fine for the oracles' arithmetic. */
export type Membership = Inequality | 'inside' | 'unknown';

export function leftSideAt({ terms }: Inequality, x: readonly Fraction[]): Fraction {
  return terms.reduce((sum, [u, coefficient]) => sum.add(coefficient.mul(x[u])), ZERO);
}

function inequality(
  title: string,
  terms: readonly (readonly [number, number])[],
  rightSide: number,
): Inequality {
  return {
    title,
    terms: terms
      .filter(([, coefficient]) => coefficient !== 0)
      .map(([u, coefficient]) => [u, new Fraction(coefficient)]),
    rightSide: new Fraction(rightSide),
  };
}

function cover(title: string, sets: readonly number[][], x: Float64Array): Inequality | undefined {
  const weightOf = (set: readonly number[]): number => set.reduce((sum, u) => sum + x[u], 0);
  const lightest = sets.toSorted((a, b) => weightOf(a) - weightOf(b) || a.length - b.length).at(0);
  return (
    lightest &&
    inequality(
      title,
      lightest.map((u) => [u, 1]),
      1,
    )
  );
}

/** Σ (d_F(u) − 1)·x_u ≥ |F| − |S| + extra, for the edges F within S that `keep` accepts. */
function density(
  title: string,
  graph: Graph,
  set: readonly number[],
  extra: number,
  keep: (edge: number) => boolean = () => true,
): Inequality {
  const degree = new Map(set.toSorted((u, v) => u - v).map((u) => [u, 0]));
  let edges = 0;
  for (let e = 0; e < edgeCount(graph); e++) {
    const ends = Array.from(graph.ends.subarray(2 * e, 2 * e + 2));
    if (!ends.every((u) => degree.has(u)) || !keep(e)) continue;
    edges++;
    for (const u of ends) degree.set(u, (degree.get(u) ?? 0) + 1);
  }
  return inequality(
    title,
    [...degree].map(([u, d]) => [u, d - 1]),
    edges - degree.size + extra,
  );
}

function hasDemand({ ends }: Graph, { values, one }: Point, e: number): boolean {
  return values[ends[2 * e]] + values[ends[2 * e + 1]] < one;
}

function orientationRow(graph: SearchGraph, point: Point, title: string): Inequality | undefined {
  const above = indices(graph.n).find((u) => point.values[u] > point.one);
  if (above !== undefined) return inequality('capacity of a vertex', [[above, -1]], -1);
  const { overloaded } = new Orientation(graph, point).balance();
  return overloaded.length > 0
    ? density(title, graph, overloaded, 0, (e) => hasDemand(graph, point, e))
    : undefined;
}

function completeOrientationRow(
  graph: SearchGraph,
  point: Point,
  budget: Budget,
): Inequality | undefined {
  const { ends } = graph;
  // An isolated vertex is in no row, whatever its coordinate.
  const values = point.values.map((x, u) => (graph.start[u] === graph.start[u + 1] ? 0 : x));
  const worst = violatedBlocks(graph, { ...point, values }, budget).at(0);
  if (!worst) return undefined;
  const set = [...new Set([ends[2 * worst.edge], ends[2 * worst.edge + 1], ...worst.overloaded])];
  return density(
    'sum of rows (9) to (11)',
    graph,
    set,
    1,
    (e) => e === worst.edge || hasDemand(graph, point, e),
  );
}

/** The family's projection onto x. `labelling` has none here in sfvs, where it needs an LP. */
function violatedRow(
  graph: SearchGraph,
  problem: Problem,
  family: FamilyName,
  point: Point,
  budget: Budget,
): Inequality | 'unknown' | undefined {
  switch (family) {
    case 'cycle':
      return cover(
        'cycle',
        new CycleOracle(graph, hasTerminals(problem)).violated(point, budget),
        point.values,
      );
    case 'loop': {
      const open = loopVertices(graph).filter((u) => point.values[u] < point.one);
      return cover(
        'loop',
        open.map((u) => [u]),
        point.values,
      );
    }
    case 'two-pseudotree':
      return cover(
        '2-pseudotree',
        new PseudotreeOracle(graph).violated(point, budget),
        point.values,
      );
    case 'weak-density': {
      const set = new DensityOracle(graph, point, budget).weak();
      return set && density('weak density', graph, set, 0);
    }
    case 'strong-density': {
      const set = new DensityOracle(graph, point, budget).strong();
      return set && density('strong density', graph, set, 1);
    }
    case 'orientation':
      return orientationRow(graph, point, 'sum of orientation rows');
    case 'complete-orientation':
      return completeOrientationRow(graph, point, budget);
    case 'labelling':
      // In fvs a labelling gives an orientation (Lemma 20), and an orientation gives a labelling.
      return hasTerminals(problem)
        ? 'unknown'
        : orientationRow(graph, point, 'sum of labelling rows');
  }
}

/** x over a common denominator, or rounded down onto a grid if that would be too large. */
function gridPoint(graph: Graph, x: readonly Fraction[]): Point {
  const largest = x.reduce((most, value) => (value.gt(most) ? value : most), new Fraction(1));
  const finest = BigInt(largestExactUnit(graph)) / largest.ceil().n;
  const common = x.reduce((sofar, { d }) => (sofar > finest ? sofar : lcm(sofar, d)), 1n);
  const one = common > finest ? finest : common;
  return {
    values: Float64Array.from(x, ({ n, d }) => Number((n * one) / d)),
    one: Number(one),
    tolerance: 0,
  };
}

/** Tests a non-negative point against families of rows, and against x = 0 where the cost is `inf`. */
export function membership(
  graph: Graph,
  problem: Problem,
  families: readonly FamilyName[],
  x: readonly Fraction[],
  budget: Budget,
): Membership {
  const undeletable = x.findIndex((value, u) => graph.cost[u] === Infinity && value.gt(0));
  if (undeletable >= 0) return inequality('undeletable vertex', [[undeletable, -1]], 0);
  const [searchable, point] = [searchGraph(graph), gridPoint(graph, x)];
  if (point.one === 0) return 'unknown';
  // Within the unit cube every family stays satisfied as x rises, so rounding down is safe there.
  const isRounded = (value: Fraction): boolean => BigInt(point.one) % value.d !== 0n;
  let verdict: Membership =
    x.some(isRounded) && x.some((value) => value.gt(1)) ? 'unknown' : 'inside';
  for (const family of families) {
    const row = violatedRow(searchable, problem, family, point, budget);
    if (row && row !== 'unknown' && leftSideAt(row, x).lt(row.rightSide)) return row;
    if (row || budget.shouldStop()) verdict = 'unknown';
  }
  return verdict;
}
