import type { Graph } from '../../../core/graph/instance';
import { deletableInOrder, makeMinimal } from '../../../core/graph/minimal';
import type { Minor } from '../../../core/graph/subgraph';
import type { Problem } from '../../../core/problems';
import { DegreeBound } from '../bounds/degree-bound';
import { Component } from '../model/component';
import { Multigraph } from '../model/multigraph';
import type { Weights } from '../model/weights';
import type { Work } from '../model/work';
import { Presolver } from './rules';
import { Splitter } from './split';

/** A graph after presolve: the vertices that it took, and the components that it left. */
export class PresolvedGraph {
  /** Smallest first. */
  readonly components: Component[] = [];
  /** The graph of each component, with the numbers that its vertices have in the whole graph. */
  private readonly minors: Minor[] = [];

  private constructor(
    private readonly taken: readonly number[],
    private readonly paid: number,
  ) {}

  /** Each component starts with its degree bound, and a set close to the feasible set `known`. */
  static *of(
    graph: Graph,
    problem: Problem,
    { weight, fraction }: Pick<Weights, 'weight' | 'fraction'>,
    known: readonly number[],
  ): Work<PresolvedGraph> {
    const isKnown = new Uint8Array(graph.n);
    for (const v of known) isKnown[v] = 1;
    const reduced = Multigraph.from(graph, problem, weight);
    const presolver = new Presolver(graph.n);
    const splitter = new Splitter(graph.n);
    do {
      yield;
      while (!presolver.advance(reduced)) yield;
    } while (splitter.removeBridges(reduced));

    yield;
    const presolved = new PresolvedGraph(reduced.taken, reduced.paid);
    for (const part of splitter.components(reduced)) {
      yield;
      const fractions = fraction && Float64Array.from(part.label, (v) => fraction[v]);
      const component = new Component(part.toGraph(), part.problem, fractions);
      yield;
      // Vertices outside the known set are put back first, and within each group the expensive ones.
      const order = deletableInOrder(component.graph, (v) => {
        const price = part.weight[v] / part.neighbours[v].length;
        return isKnown[part.label[v]] ? -1 / price : price;
      });
      component.offer(makeMinimal(component.graph, component.problem, order));
      component.raise(new DegreeBound(part.n).compute(part, part.weight));
      presolved.components.push(component);
      presolved.minors.push({ graph: component.graph, vertices: part.label });
    }
    return presolved;
  }

  /** A bound on the weight of an optimal set. */
  get lower(): number {
    return this.components.reduce(
      (sum, { lower, weight }) => sum + Math.min(lower, weight),
      this.paid,
    );
  }

  get upper(): number {
    return this.components.reduce((sum, component) => sum + component.upper, this.paid);
  }

  get improvements(): number {
    return this.components.reduce((sum, component) => sum + component.improvements, 0);
  }

  get solved(): boolean {
    return this.components.every((component) => component.solved);
  }

  /** The best set of the whole graph. It is feasible, but may not be minimal. */
  bestSet(): number[] {
    const parts = this.components.flatMap((component, i) =>
      component.best.map((v) => this.minors[i].vertices[v]),
    );
    return this.taken.concat(parts);
  }
}
