import { indices } from '../../../core/graph/subgraph';

/**
 * The LP max Σ λ_F subject to Σ_{F ∋ i} λ_F ≤ capacity_i, over sets F that the caller brings in one
 * at a time. It is the simplex method in whole numbers: every entry is a multiple of 1/`scale`.
 */
export class Packing {
  /** The determinant of the basis. */
  scale = 1n;
  /** Each row is a basic variable's value, and then its row of the inverse of the basis. */
  private readonly rows: bigint[][];
  /** The objective's value, and then the duals. */
  private objective: bigint[];

  constructor(capacities: readonly bigint[]) {
    const elements = indices(capacities.length);
    this.rows = capacities.map((capacity, i) => [
      capacity,
      ...elements.map((j) => (i === j ? 1n : 0n)),
    ]);
    this.objective = [0n, ...elements.map(() => 0n)];
  }

  get value(): bigint {
    return this.objective[0];
  }

  /** Not negative. They are optimal if every set has prices that sum to `scale` or more. */
  get prices(): bigint[] {
    return this.objective.slice(1);
  }

  /** Brings in a set whose prices sum to less than `scale`. */
  enter(set: readonly number[]): void {
    this.pivot(set, this.scale);
    for (;;) {
      const negative = this.prices.findIndex((price) => price < 0n);
      if (negative < 0) return;
      this.pivot([negative], 0n);
    }
  }

  private pivot(set: readonly number[], profit: bigint): void {
    const { rows, scale } = this;
    const entryOf = (row: readonly bigint[]): bigint =>
      set.reduce((sum, i) => sum + row[i + 1], 0n);
    const column = rows.map(entryOf);
    // The lexicographic ratio test, with which the method cannot cycle.
    const isBefore = (a: number, b: number): boolean => {
      const differs = rows[a].findIndex((entry, j) => entry * column[b] !== rows[b][j] * column[a]);
      return rows[a][differs] * column[b] < rows[b][differs] * column[a];
    };
    const leaving = indices(rows.length)
      .filter((i) => column[i] > 0n)
      .reduce((best, i) => (isBefore(i, best) ? i : best));
    const eliminated = (row: readonly bigint[], factor: bigint): bigint[] =>
      row.map((entry, j) => (entry * column[leaving] - factor * rows[leaving][j]) / scale);
    this.objective = eliminated(this.objective, entryOf(this.objective) - profit);
    rows.forEach((row, i) => (rows[i] = i === leaving ? row : eliminated(row, column[i])));
    this.scale = column[leaving];
  }
}
