// What the reductions leave of an instance, and the way back.
import Fraction from 'fraction.js';
import type { Graph, Instance } from '../../core/graph/instance';
import { indices } from '../../core/graph/subgraph';
import { exactly, gcd, type Quantity } from '../../core/numbers/rational';
import type { Problem } from '../../core/problems';
import { Multigraph } from '../exact/model/multigraph';
import type { Work } from '../exact/model/work';
import { Splitter } from '../exact/presolve/split';
import { Reducer } from './reductions';

/** The costs of an instance as whole numbers, with 0 for `inf`. */
export interface WholeCosts {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** A component. It has its own numbers for vertices, and its own unit of cost. */
export interface Part {
  /** Its costs are 1, or `Infinity` for a kept vertex. */
  readonly graph: Graph;
  readonly problem: Problem;
  /** The number of each vertex in the instance. */
  readonly vertices: readonly number[];
  /** The greatest common divisor of its whole costs. */
  readonly unit: bigint;
  /** In that unit, with 0 for a kept vertex. */
  readonly costs: readonly bigint[];
}

/** Doubles could make two different costs equal. Ranks keep their order. */
function ranksOf({ cost }: Instance, { numerators }: WholeCosts): Float64Array {
  const ascending = [...new Set([0n, ...numerators])].sort((a, b) => (a < b ? -1 : 1));
  const rank = new Map(ascending.map((value, place) => [value, place]));
  return cost.map((each, v) => (each === Infinity ? each : (rank.get(numerators[v]) ?? 0)));
}

function partOf(component: Multigraph, { numerators }: WholeCosts): Part {
  const { label, weight, problem } = component;
  const whole = label.map((v, i) => (weight[i] === Infinity ? 0n : numerators[v]));
  const unit = whole.reduce(gcd, 0n) || 1n;
  const cost = Float64Array.from(weight, (each) => (each === Infinity ? each : 1));
  const graph = { ...component.toGraph(), cost };
  return { graph, problem, vertices: label, unit, costs: whole.map((each) => each / unit) };
}

export class ReducedGraph {
  private constructor(
    private readonly instance: Instance,
    private readonly costs: WholeCosts,
    readonly reductions: readonly string[],
    /** The vertices that the reductions put in the set. */
    readonly taken: readonly number[],
    /** Smallest first. */
    readonly parts: readonly Part[],
  ) {}

  static *of(instance: Instance, problem: Problem, costs: WholeCosts): Work<ReducedGraph> {
    const graph = Multigraph.from(instance, problem, ranksOf(instance, costs));
    const reducer = new Reducer(graph);
    yield* reducer.run();
    const parts = new Splitter(graph.n).components(graph).map((each) => partOf(each, costs));
    return new ReducedGraph(instance, costs, reducer.lines, graph.taken, parts);
  }

  /** The bound on the instance that follows from a bound on each part. */
  boundOf(partBounds: readonly bigint[]): Quantity {
    const { numerators, denominator } = this.costs;
    const paid = this.taken.reduce((sum, v) => sum + numerators[v], 0n);
    const total = this.parts.reduce((sum, { unit }, i) => sum + unit * partBounds[i], paid);
    return exactly(new Fraction(total, denominator));
  }

  /** All parts as one instance, and the number that each of its vertices has in the whole. */
  remainder(): { instance: Instance; vertices: readonly number[] } {
    const { instance, parts } = this;
    const vertices = parts.flatMap((part) => part.vertices);
    const isKept = parts.flatMap(({ graph }) => Array.from(graph.cost, (c) => c === Infinity));
    const ends: number[] = [];
    let offset = 0;
    for (const { graph } of parts) {
      for (const v of graph.ends) ends.push(offset + v);
      offset += graph.n;
    }
    return {
      vertices,
      instance: {
        n: vertices.length,
        ends: Int32Array.from(ends),
        cost: Float64Array.from(vertices, (v, i) => (isKept[i] ? Infinity : instance.cost[v])),
        exactCost: vertices.map((v, i) => (isKept[i] ? 'inf' : instance.exactCost[v])),
        terminal: Uint8Array.from(vertices, (v) => instance.terminal[v]),
        names: vertices.map((v) => instance.names[v]),
      },
    };
  }

  /** Splits a set of the instance's vertices by part, in each part's own numbers. */
  byPart(set: readonly number[]): number[][] {
    const members = new Set(set);
    return this.parts.map(({ vertices }) =>
      indices(vertices.length).filter((i) => members.has(vertices[i])),
    );
  }
}
