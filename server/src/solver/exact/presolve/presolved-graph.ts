import type { Graph } from '../../../core/graph/instance';
import { deletableInOrder, makeMinimal } from '../../../core/graph/minimal';
import type { Problem } from '../../../core/problems';
import { DegreeBound } from '../bounds/degree-bound';
import { Component, type Work } from '../model/component';
import { Multigraph } from '../model/multigraph';
import { Presolver } from './rules';
import { Splitter } from './split';

/** A graph after all reductions: the vertices they took, and the independent components they left. */
export class PresolvedGraph {
  /** Smallest first. */
  readonly components: Component[] = [];
  /** For each component, the vertex of the whole graph that each of its own stands for. */
  private readonly labels: (readonly number[])[] = [];

  private constructor(
    private readonly taken: readonly number[],
    private readonly paid: number,
  ) {}

  /** Each component starts with its degree bound, and a set modelled on the feasible set `known`. */
  static *of(
    graph: Graph,
    problem: Problem,
    weight: Float64Array,
    known: readonly number[],
  ): Work<PresolvedGraph> {
    const isKnown = new Uint8Array(graph.n);
    for (const v of known) isKnown[v] = 1;
    const reduced = Multigraph.from(graph, problem, weight);
    const [presolver, splitter] = [new Presolver(graph.n), new Splitter(graph.n)];
    do {
      do yield;
      while (!presolver.advance(reduced));
    } while (splitter.removeBridges(reduced));

    yield;
    const presolved = new PresolvedGraph(reduced.taken, reduced.paid);
    for (const part of splitter.components(reduced)) {
      yield;
      const component = new Component(part.toGraph(), part.problem);
      yield;
      const order = deletableInOrder(component.graph, (v) => {
        const price = part.weight[v] / part.neighbours[v].length;
        return isKnown[part.label[v]] ? -1 / price : price;
      });
      component.offer(makeMinimal(component.graph, component.problem, order));
      component.raise(new DegreeBound(part.n).compute(part, part.weight));
      presolved.components.push(component);
      presolved.labels.push(part.label);
    }
    return presolved;
  }

  get lower(): number {
    return this.components.reduce((sum, component) => sum + component.lower, this.paid);
  }

  get upper(): number {
    return this.components.reduce((sum, component) => sum + component.upper, this.paid);
  }

  /** The best set of the whole graph. It is feasible, but may not be minimal. */
  bestSet(): number[] {
    const parts = this.components.flatMap((component, i) =>
      component.best.map((v) => this.labels[i][v]),
    );
    return this.taken.concat(parts);
  }
}
