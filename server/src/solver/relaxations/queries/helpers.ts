// The helper variables that go with an x: the orientation y and the labels z.
import Fraction from 'fraction.js';
import { needsLpToTest, requireRelaxation } from '../../../catalogue/relaxations';
import { ROOT_LABEL } from '../../../catalogue/rows';
import type { Budget } from '../../../core/budget';
import type { Graph } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import { approximately, exactly, lcm, parseRational } from '../../../core/numbers/rational';
import type { LabelAmount, LpResult } from '../../../schema/results';
import type { LpTask } from '../../../schema/task';
import { Orientation } from '../../separation/orientation';
import { floatingPoint, largestExactUnit, searchGraph, type Point } from '../../separation/point';
import type { Answer } from '../answer';

/** Smaller amounts of a floating-point solution are noise. */
const NEGLIGIBLE = 1e-12;
/** The most load that a floating-point x may leave without a place, for each vertex. */
const MAX_EXCESS = 1e-8;

/** In integers if x is exact, and its common denominator is not too large. */
function pointOf(graph: Graph, { x, exactX }: LpResult): Point {
  if (!exactX) return floatingPoint(x);
  const fractions = exactX.map(parseRational);
  const one = fractions.reduce((common, { d }) => lcm(common, d), 1n);
  if (one > largestExactUnit(graph)) return floatingPoint(x);
  const values = Float64Array.from(fractions, ({ n, d }) => Number((n * one) / d));
  return { values, one: Number(one), tolerance: 0 };
}

function fractionOf(amount: number, { one }: Point): Fraction {
  return new Fraction(BigInt(amount), BigInt(one));
}

/**
 * An orientation in which each edge uv gets just what it needs, 1 − x_u − x_v.
 * Undefined if x has none, or if the budget runs out.
 */
export function orientationOf(graph: Graph, lp: LpResult, budget: Budget): LpResult['y'] {
  const point = pointOf(graph, lp);
  const orientation = new Orientation(searchGraph(graph), point);
  const { excess } = orientation.balance(budget);
  if (budget.shouldStop() || excess > MAX_EXCESS * graph.n * Math.sign(point.tolerance))
    return undefined;
  const { share } = orientation;
  return {
    values: share.map((amount) => (amount > NEGLIGIBLE ? amount / point.one : 0)),
    exact:
      point.tolerance > 0
        ? null
        : Array.from(share, (amount) => fractionOf(amount, point).toFraction()),
  };
}

/** Without the labels, `verify` could not prove that an sfvs x is feasible. */
export function wantsLabels({ problem, relaxation, helpers, certificate }: LpTask): boolean {
  const needed = certificate === true && needsLpToTest(requireRelaxation(problem, relaxation));
  return helpers === true || needed;
}

/** The positive labels of an optimal answer. Undefined if its relaxation has no labels. */
export function labelsOfAnswer(answer: Answer): LabelAmount[] | undefined {
  const { instance, presolved, loop } = answer.program;
  const point = answer.exact?.point ?? floatingPoint(answer.iterate.primal);
  const labelling = answer.iterate.stopReason ? undefined : loop.labelsAt(point);
  if (!labelling) return undefined;
  const z = indices(instance.n).map(() => new Map([[ROOT_LABEL, point.one]]));
  const edgeOf = edgesOfSubgraph(instance, presolved.vertices);
  presolved.vertices.forEach((u, j) => {
    const renamed = [...labelling[j]].map(([label, amount]): [number, number] => [
      label === ROOT_LABEL ? label : edgeOf[label],
      amount,
    ]);
    z[u] = new Map(renamed);
  });
  // Each vertex of a tree that presolve dropped takes the label of its edge towards the rest.
  for (const [u, edge] of hangingEdges(instance, presolved.vertices))
    z[u] = new Map([[edge, point.one]]);
  return z.flatMap((amounts, vertex) =>
    [...amounts]
      .filter(([, amount]) => amount > NEGLIGIBLE)
      .sort(([first], [second]) => first - second)
      .map(([label, amount]) => ({
        vertex,
        label,
        amount: answer.exact ? exactly(fractionOf(amount, point)) : approximately(amount),
      })),
  );
}

/** The edges that `vertices` induce, in the graph's order. */
function edgesOfSubgraph({ ends }: Graph, vertices: readonly number[]): number[] {
  const inside = new Set(vertices);
  return indices(ends.length / 2).filter(
    (e) => inside.has(ends[2 * e]) && inside.has(ends[2 * e + 1]),
  );
}

/** For the forest outside `core`: each vertex but the roots, with the edge to its parent. */
function hangingEdges(graph: Graph, core: readonly number[]): Map<number, number> {
  const { n, start, neighbour, edge } = searchGraph(graph);
  const parentEdge = new Map<number, number>();
  const reached = new Uint8Array(n);
  const growFrom = (queue: number[]): void => {
    for (const u of queue) reached[u] = 1;
    for (const u of queue) {
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        if (reached[v]) continue;
        reached[v] = 1;
        parentEdge.set(v, edge[arc]);
        queue.push(v);
      }
    }
  };
  growFrom([...core]);
  for (let u = 0; u < n; u++) if (!reached[u]) growFrom([u]);
  return parentEdge;
}
