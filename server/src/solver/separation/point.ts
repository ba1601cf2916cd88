import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import type { Graph } from '../../core/graph/instance';

/**
 * A point for an oracle to test, in units of `one`. A solver's point has `one` = 1 and a small
 * tolerance. A point of integers over the denominator `one`, with tolerance 0, is tested exactly:
 * oracles only add, subtract and compare, which doubles do without error below 2^53.
 */
export interface Point {
  /** The vertices' coordinates come first. */
  readonly values: Float64Array;
  readonly one: number;
  /** A row counts as violated only by more than this. */
  readonly tolerance: number;
}

export function floatingPoint(values: Float64Array): Point {
  return { values, one: 1, tolerance: 1e-8 };
}

/** The largest `one` at which no oracle's sum on this graph can pass 2^53. */
export function largestExactUnit(graph: Graph): number {
  return Math.floor(2 ** 50 / (graph.n + graph.ends.length + 1));
}

/** A graph that oracles can walk. */
export interface SearchGraph extends Graph, Adjacency {}

export function searchGraph(graph: Graph): SearchGraph {
  const { n, ends, cost, terminal } = graph;
  return { n, ends, cost, terminal, ...adjacencyOf(graph) };
}

/** A tiny length for each edge, so that of two equally light rows the shorter is found. */
export function hopLength(graph: Graph, point: Point): number {
  return point.tolerance / (4 * graph.n + 4);
}

/** Remembers vertex sets, whatever their order. */
export class SeenSets {
  private readonly keys = new Set<string>();

  isNew(vertices: readonly number[]): boolean {
    const key = Int32Array.from(vertices).sort().join();
    if (this.keys.has(key)) return false;
    this.keys.add(key);
    return true;
  }
}

/** The last x that a costly oracle passed. The search for an extreme point usually ends there again. */
export class ClearedPoint {
  private x: Float64Array | undefined;

  constructor(private readonly n: number) {}

  set({ values, one }: Point): void {
    this.x = values.slice(0, this.n).map((value) => value / one);
  }

  /** Never true of an exact point: that must be tested itself. */
  is({ values, tolerance }: Point): boolean {
    return tolerance > 0 && (this.x?.every((x, u) => Math.abs(x - values[u]) < 1e-12) ?? false);
  }
}
