import { LoadBalance } from './load-balance';
import type { Point, SearchGraph } from './point';

/** 1 − x_u − x_v for an edge uv. */
export function demandOf({ ends }: SearchGraph, { values, one }: Point, edge: number): number {
  return one - values[ends[2 * edge]] - values[ends[2 * edge + 1]];
}

/** Amounts of a flow that are too small to matter at a point. */
export function negligibleAt({ tolerance }: Point): number {
  return tolerance * 1e-4;
}

/** The orientation rows as a flow: positive demands, within capacities that are at first 1 − x_u. */
export class Orientation extends LoadBalance {
  constructor(
    private readonly graph: SearchGraph,
    private readonly point: Point,
  ) {
    super(
      graph,
      (edge) => Math.max(0, demandOf(graph, point, edge)),
      point.values.slice(0, graph.n).map((x) => point.one - x),
      negligibleAt(point),
    );
  }

  /** Negative where x_u + x_v > 1. */
  demand(edge: number): number {
    return demandOf(this.graph, this.point, edge);
  }
}
