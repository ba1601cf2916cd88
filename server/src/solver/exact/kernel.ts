import type { Graph } from '../../core/graph/instance';
import { deletableInOrder, makeMinimal } from '../../core/graph/minimal';
import type { Problem } from '../../core/problems';
import { DegreeBound } from './degree-bound';
import { Multigraph } from './multigraph';
import { Piece, type Work } from './piece';
import { Reducer } from './reduce';
import { Splitter } from './split';

/** A graph after all reductions: the vertices they took, and the independent pieces they left. */
export class Kernel {
  /** Smallest first. */
  readonly pieces: Piece[] = [];
  /** For each piece, the vertex of the whole graph that each of its own stands for. */
  private readonly labels: (readonly number[])[] = [];

  private constructor(
    private readonly taken: readonly number[],
    private readonly paid: number,
  ) {}

  /** Each piece starts with its degree bound, and a set modelled on the feasible set `known`. */
  static *of(
    graph: Graph,
    problem: Problem,
    weight: Float64Array,
    known: readonly number[],
  ): Work<Kernel> {
    const isKnown = new Uint8Array(graph.n);
    for (const v of known) isKnown[v] = 1;
    const reduced = Multigraph.from(graph, problem, weight);
    const [reducer, splitter] = [new Reducer(graph.n), new Splitter(graph.n)];
    do {
      do yield;
      while (!reducer.advance(reduced));
    } while (splitter.removeBridges(reduced));

    yield;
    const kernel = new Kernel(reduced.taken, reduced.paid);
    for (const part of splitter.components(reduced)) {
      yield;
      const piece = new Piece(part.toGraph(), part.problem);
      yield;
      const order = deletableInOrder(piece.graph, (v) => {
        const price = part.weight[v] / part.neighbours[v].length;
        return isKnown[part.label[v]] ? -1 / price : price;
      });
      piece.offer(makeMinimal(piece.graph, piece.problem, order));
      piece.raise(new DegreeBound(part.n).compute(part, part.weight));
      kernel.pieces.push(piece);
      kernel.labels.push(part.label);
    }
    return kernel;
  }

  get lower(): number {
    return this.pieces.reduce((sum, piece) => sum + piece.lower, this.paid);
  }

  get upper(): number {
    return this.pieces.reduce((sum, piece) => sum + piece.upper, this.paid);
  }

  /** The best set of the whole graph. It is feasible, but may not be minimal. */
  bestSet(): number[] {
    const parts = this.pieces.flatMap((piece, i) => piece.best.map((v) => this.labels[i][v]));
    return this.taken.concat(parts);
  }
}
