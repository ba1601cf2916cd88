import { indices } from '../../../core/graph/subgraph';
import { gcd } from '../../../core/numbers/rational';
import type { Vector } from './vectors';

/** The affine hull of some points, held exactly as a basis of the equations that all satisfy. */
export class Span {
  private equations: bigint[][];

  constructor(dimension: number) {
    const places = indices(dimension + 1);
    this.equations = places.map((i) => places.map((j) => (i === j ? 1n : 0n)));
  }

  get isHyperplane(): boolean {
    return this.equations.length === 1;
  }

  add(point: Vector): void {
    const errors = this.equations.map((equation) =>
      equation.reduce((sum, a, i) => (a === 0n ? sum : sum + a * BigInt(point[i])), 0n),
    );
    const failed = errors.findIndex((error) => error !== 0n);
    if (failed < 0) return;
    const pivot = this.equations[failed];
    const repaired = (equation: bigint[], k: number): bigint[] => {
      if (k === failed || errors[k] === 0n) return equation;
      const sum = equation.map((a, i) => a * errors[failed] - pivot[i] * errors[k]);
      const divisor = sum.reduce((sofar, a) => (sofar === 1n ? sofar : gcd(sofar, a)), 0n);
      return divisor === 1n ? sum : sum.map((a) => a / divisor);
    };
    this.equations = this.equations.map(repaired).toSpliced(failed, 1);
  }
}
