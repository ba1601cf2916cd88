import type { Graph } from '../../core/graph/instance';
import type { FirstOrderIterate } from './iterate';

/** A dual solution of the rows that an iterate had, and the lower bound that it proves. */
export interface Dual {
  readonly bound: number;
  /** A vertex row's weight is the largest of these among its edges. */
  readonly edgeWeights: Float64Array;
  readonly vertexWeights: Float64Array;
  readonly rows: {
    readonly starts: Int32Array;
    readonly members: Int32Array;
    readonly weights: Float64Array;
  };
  /** Cost minus load. Where it is positive, x_u = 1 raises the bound by it; where negative, x_u = 0 does. */
  readonly reducedCosts: Float64Array;
}

/** `inRows` has each edge's load from the rows, if they have edges. It counts towards its weight. */
function heaviestEdges({ n, ends }: Graph, own: Float64Array, inRows?: Float64Array): Float64Array {
  const weights = inRows ? own.map((weight, e) => weight + inRows[e]) : own;
  const heaviest = new Float64Array(n);
  for (let h = 0; h < 2 * weights.length; h++) {
    if (weights[h >> 1] > heaviest[ends[h]]) heaviest[ends[h]] = weights[h >> 1];
  }
  return heaviest;
}

function slacksOf(
  graph: Graph,
  edgeWeights: Float64Array,
  vertexWeights: Float64Array,
  rows: Dual['rows'],
): Float64Array {
  const { n, ends, cost } = graph;
  const { starts, members, weights } = rows;
  const slack = new Float64Array(n);
  for (let u = 0; u < n; u++) slack[u] = cost[u] + vertexWeights[u];
  for (let h = 0; h < 2 * edgeWeights.length; h++) slack[ends[h]] -= edgeWeights[h >> 1];
  for (let row = 0; row < weights.length; row++) {
    for (let i = starts[row]; i < starts[row + 1] && members[i] < n; i++)
      slack[members[i]] -= weights[row];
  }
  return slack;
}

/** The best change of one row's weight, from the least and the next least slack of its vertices. */
function bestChange(least: number, next: number): number {
  return least > 0 ? least : Math.min(0, next);
}

/** One pass that raises a weight if all its vertices have slack, and lowers it if two are overloaded. */
function improveEdges(
  { ends }: Graph,
  hasNoRow: Uint8Array,
  weights: Float64Array,
  limits: Float64Array,
  slack: Float64Array,
  inRows?: Float64Array,
): void {
  for (let e = 0; e < weights.length; e++) {
    const u = ends[2 * e];
    const v = ends[2 * e + 1];
    if (u === v || hasNoRow[e]) continue;
    const change = bestChange(Math.min(slack[u], slack[v]), Math.max(slack[u], slack[v]));
    const limit = Math.min(limits[u], limits[v]) - (inRows ? inRows[e] : 0);
    const weight = Math.max(0, Math.min(weights[e] + change, limit));
    slack[u] -= weight - weights[e];
    slack[v] -= weight - weights[e];
    weights[e] = weight;
  }
}

function improveRows(
  { starts, members, weights }: Dual['rows'],
  rightSide: Int32Array,
  slack: Float64Array,
): void {
  for (let row = 0; row < weights.length; row++) {
    if (members[starts[row + 1] - 1] >= slack.length) continue;
    let [least, next] = [Infinity, Infinity];
    for (let i = starts[row]; i < starts[row + 1]; i++) {
      const own = slack[members[i]];
      if (own < least) {
        next = least;
        least = own;
      } else if (own < next) {
        next = own;
      }
    }
    const change = Math.max(-weights[row], bestChange(least, next));
    if (change === 0 || change === Infinity || (change < 0 && rightSide[row] > 1)) continue;
    weights[row] += change;
    for (let i = starts[row]; i < starts[row + 1]; i++) slack[members[i]] -= change;
  }
}

/**
 * Makes an iterate's dual feasible: an edge's weight is cut to those of its ends, and each vertex's
 * overload is charged to its bound x_u ≤ 1. The most that rounding can have added is then taken off.
 */
export function dualOf(graph: Graph, iterate: FirstOrderIterate): Dual {
  const { n, ends, cost } = graph;
  const { vertexDual } = iterate;
  const { count, starts, members, rightSide, dual } = iterate.rows;
  const edgeWeights = iterate.edgeDual.slice();
  const inRows = iterate.edgeLoads((row) => dual[row]);
  for (let e = 0; e < edgeWeights.length; e++) {
    const limit = Math.min(vertexDual[ends[2 * e]], vertexDual[ends[2 * e + 1]]);
    edgeWeights[e] = Math.min(edgeWeights[e], inRows ? Math.max(0, limit - inRows[e]) : limit);
  }
  const rows = {
    starts: starts.slice(0, count + 1),
    members: members.slice(0, starts[count]),
    weights: dual.slice(0, count),
  };
  const limits = heaviestEdges(graph, edgeWeights, inRows);
  const slack = slacksOf(graph, edgeWeights, limits, rows);
  improveRows(rows, rightSide, slack);
  improveEdges(graph, iterate.hasNoRow, edgeWeights, limits, slack, inRows);

  const vertexWeights = heaviestEdges(graph, edgeWeights, inRows);
  const reducedCosts = slacksOf(graph, edgeWeights, vertexWeights, rows);
  let bound = 0;
  for (let e = 0; e < edgeWeights.length; e++) bound += edgeWeights[e];
  let magnitude = 3 * bound;
  for (let row = 0; row < count; row++) {
    bound += rightSide[row] * rows.weights[row];
    magnitude += (rightSide[row] + starts[row + 1] - starts[row]) * rows.weights[row];
  }
  for (let u = 0; u < n; u++) {
    bound -= vertexWeights[u] + Math.max(0, -reducedCosts[u]);
    // A vertex with half of its cost to spare adds nothing, however it was rounded.
    magnitude += 2 * vertexWeights[u] + (reducedCosts[u] < cost[u] / 2 ? cost[u] : 0);
  }
  const terms = n + 2 * edgeWeights.length + count + 8;
  bound = Math.max(0, bound - Number.EPSILON * terms * magnitude);
  return { bound, edgeWeights, vertexWeights, rows, reducedCosts };
}
