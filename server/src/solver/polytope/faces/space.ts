import type Fraction from 'fraction.js';
import type { Graph } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import { ONE, ZERO } from '../../../core/numbers/rational';
import type { ExactPoint } from '../../../schema/polytope';
import type { Inequality } from '../../separation/membership';
import type { Permutation, Symmetries } from './symmetry';
import { coordinatesOf, MAX_POINT_ENTRY, wholeMultiple, type Vector } from '../geometry/vectors';

/** The coordinates of a polytope: one for each vertex whose x is not fixed at 0 or at 1. */
export class Space {
  /** The vertex of each coordinate. */
  readonly free: readonly number[];
  private readonly coordinateOf: Int32Array;
  private readonly fixed: readonly Fraction[];

  constructor(
    graph: Graph,
    readonly forced: readonly number[],
    readonly symmetries: Symmetries,
  ) {
    this.fixed = Array.from(graph.cost, (cost) => (cost === Infinity ? ZERO : ONE));
    this.free = indices(graph.n).filter((u) => graph.cost[u] !== Infinity && !forced.includes(u));
    this.coordinateOf = new Int32Array(graph.n).fill(-1);
    this.free.forEach((u, i) => (this.coordinateOf[u] = i));
  }

  /** The image of a point or a row. */
  moved(vector: Vector, symmetry: Permutation): Vector {
    const image = [...vector];
    this.free.forEach((u, i) => (image[this.coordinateOf[symmetry[u]]] = vector[i]));
    return image;
  }

  /** x for every vertex of the graph. */
  xOf(point: Vector): Fraction[] {
    const coordinates = coordinatesOf(point);
    return this.fixed.map((value, u) => coordinates[this.coordinateOf[u]] ?? value);
  }

  written(point: Vector): ExactPoint {
    return this.xOf(point).map((value) => value.toFraction());
  }

  pointOf(x: readonly Fraction[]): Vector | undefined {
    return wholeMultiple([...this.free.map((u) => x[u]), ONE], MAX_POINT_ENTRY);
  }

  /** The fixed vertices go to the right side. */
  rowOf({ terms, rightSide }: Inequality, limit: number): Vector | undefined {
    const coefficients = this.free.map(() => ZERO);
    let constant = rightSide.neg();
    for (const [u, coefficient] of terms) {
      const i = this.coordinateOf[u];
      if (i >= 0) coefficients[i] = coefficients[i].add(coefficient);
      else constant = constant.add(coefficient.mul(this.fixed[u]));
    }
    return wholeMultiple([...coefficients, constant], limit);
  }
}
