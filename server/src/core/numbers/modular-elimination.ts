import FlatQueue from 'flatqueue';

/** Just under 2^26, so that a product of two residues is exact in a double. */
export const PRIME = 67_108_859;

export interface Equation {
  readonly unknowns: readonly number[];
  /** Integers, smaller than `PRIME`. */
  readonly coefficients: readonly number[];
}

function modulo(value: number): number {
  const rest = value - Math.floor(value / PRIME) * PRIME;
  return rest < 0 ? rest + PRIME : rest;
}

function invert(value: number): number {
  let [a, b, x, y] = [value, PRIME, 1, 0];
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  return modulo(x);
}

interface Pivot {
  readonly equation: number;
  readonly unknown: number;
  readonly inverse: number;
  /** The equation's other terms, as they stood when it became a pivot. */
  readonly rest: ReadonlyMap<number, number>;
  /** The equations that it was subtracted from, each followed by the factor. */
  readonly subtractions: readonly number[];
}

/** Sparse Gaussian elimination modulo `PRIME`, where no pivot is too small and no number grows. */
export class ModularElimination {
  private constructor(
    readonly pivots: readonly Pivot[],
    private readonly unknownCount: number,
  ) {}

  /** Undefined if it would take more than `workLimit` operations. */
  static of(
    equations: readonly Equation[],
    unknownCount: number,
    workLimit: number,
  ): ModularElimination | undefined {
    const rows = equations.map(
      ({ unknowns, coefficients }) => new Map(unknowns.map((j, i) => [j, modulo(coefficients[i])])),
    );
    const rowsWith = Array.from({ length: unknownCount }, () => new Set<number>());
    const shortest = new FlatQueue<number>();
    rows.forEach((row, i) => {
      for (const j of row.keys()) rowsWith[j].add(i);
      shortest.push(i, row.size);
    });
    const used = new Uint8Array(rows.length);
    const pivots: Pivot[] = [];
    let work = 0;
    while (shortest.length > 0 && pivots.length < unknownCount) {
      const size = shortest.peekValue();
      const equation = shortest.pop() ?? 0;
      const rest = rows[equation];
      if (used[equation] || rest.size !== size || size === 0) continue;
      used[equation] = 1;
      let unknown = -1;
      for (const j of rest.keys()) {
        rowsWith[j].delete(equation);
        if (unknown < 0 || rowsWith[j].size < rowsWith[unknown].size) unknown = j;
      }
      work += size * rowsWith[unknown].size;
      if (work > workLimit) return undefined;
      const inverse = invert(rest.get(unknown) ?? 0);
      rest.delete(unknown);
      const subtractions: number[] = [];
      for (const target of rowsWith[unknown]) {
        const row = rows[target];
        const factor = modulo((row.get(unknown) ?? 0) * inverse);
        row.delete(unknown);
        for (const [j, coefficient] of rest) {
          const old = row.get(j);
          const value = modulo((old ?? 0) - factor * coefficient);
          if (value === 0) {
            row.delete(j);
            rowsWith[j].delete(target);
          } else {
            row.set(j, value);
            if (old === undefined) rowsWith[j].add(target);
          }
        }
        subtractions.push(target, factor);
        shortest.push(target, row.size);
      }
      pivots.push({ equation, unknown, inverse, rest, subtractions });
    }
    return new ModularElimination(pivots, unknownCount);
  }

  /** Solves the pivot equations, with 0 for unknowns that they leave free. Uses up `rightSides`. */
  solve(rightSides: Float64Array): Float64Array {
    for (const { equation, subtractions } of this.pivots) {
      const value = modulo(rightSides[equation]);
      rightSides[equation] = value;
      for (let i = 0; i < subtractions.length && value !== 0; i += 2) {
        rightSides[subtractions[i]] = modulo(
          rightSides[subtractions[i]] - subtractions[i + 1] * value,
        );
      }
    }
    const solution = new Float64Array(this.unknownCount);
    for (const { equation, unknown, inverse, rest } of this.pivots.toReversed()) {
      let value = rightSides[equation];
      for (const [j, coefficient] of rest) value = modulo(value - coefficient * solution[j]);
      solution[unknown] = modulo(value * inverse);
    }
    return solution;
  }
}
