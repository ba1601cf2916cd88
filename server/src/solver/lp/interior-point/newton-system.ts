import { sparseElimination, type Elimination, type SparseMatrix } from './ordering';

/** Keeps every pivot away from 0, whatever the order of elimination. */
const REGULARISATION = 3e-8;

/**
 * The system [−P Aᵀ; A Q] for a fixed A and changing non-negative diagonals P and Q, by a sparse
 * LDLᵀ. Such a matrix is quasidefinite, so any order of pivots works (Vanderbei). The unknowns are
 * the columns of A, then its rows.
 */
export class NewtonSystem {
  /** A's entries, each at its place in the factor. */
  private readonly original: Float64Array;
  private readonly lower: Float64Array;
  private readonly pivots: Float64Array;
  private readonly signs: Int8Array;
  private readonly work: Float64Array;
  /** Marks the last of four columns with one pattern. They update later columns in a single pass. */
  private readonly endsPanel: Uint8Array;
  // For each row of the factor, a linked list of the columns whose next entry is in that row.
  private readonly firstWaiting: Int32Array;
  private readonly nextWaiting: Int32Array;
  private readonly nextEntry: Int32Array;

  private constructor(
    matrix: SparseMatrix,
    columnCount: number,
    private readonly elimination: Elimination,
  ) {
    const { position, starts, rows } = elimination;
    const size = position.length;
    this.original = new Float64Array(rows.length);
    this.lower = new Float64Array(rows.length);
    this.pivots = new Float64Array(size);
    this.work = new Float64Array(size);
    this.signs = new Int8Array(size);
    this.firstWaiting = new Int32Array(size);
    this.nextWaiting = new Int32Array(size);
    this.nextEntry = new Int32Array(size);
    this.endsPanel = new Uint8Array(size);
    for (let k = 1, run = 1; k < size; k++) {
      const continues =
        rows[starts[k - 1]] === k && starts[k] - starts[k - 1] === starts[k + 1] - starts[k] + 1;
      run = continues ? run + 1 : 1;
      this.endsPanel[k] = Number(run % 4 === 0);
    }
    position.forEach((k, node) => (this.signs[k] = node < columnCount ? -1 : 1));
    for (let i = 0; i + 1 < matrix.starts.length; i++) {
      for (let entry = matrix.starts[i]; entry < matrix.starts[i + 1]; entry++) {
        const a = position[columnCount + i];
        const b = position[matrix.indices[entry]];
        let at = starts[Math.min(a, b)];
        while (rows[at] !== Math.max(a, b)) at++;
        this.original[at] = matrix.values[entry];
      }
    }
  }

  /** `matrix` is by rows. Undefined if a factorisation would take more than `mostOperations`. */
  static of(
    matrix: SparseMatrix,
    columnCount: number,
    mostOperations: number,
    mostHubs = 0,
  ): NewtonSystem | undefined {
    const rowCount = matrix.starts.length - 1;
    const neighbours = Array.from({ length: columnCount + rowCount }, (): number[] => []);
    for (let i = 0; i < rowCount; i++) {
      for (let entry = matrix.starts[i]; entry < matrix.starts[i + 1]; entry++) {
        neighbours[columnCount + i].push(matrix.indices[entry]);
        neighbours[matrix.indices[entry]].push(columnCount + i);
      }
    }
    const elimination = sparseElimination(neighbours, mostOperations, mostHubs);
    return elimination && new NewtonSystem(matrix, columnCount, elimination);
  }

  /** `diagonal` holds P, then Q. Each column is built from the earlier ones that reach its row. */
  factorise(diagonal: Float64Array): void {
    const { position, starts, rows } = this.elimination;
    const {
      original,
      lower,
      pivots,
      signs,
      work,
      firstWaiting,
      nextWaiting,
      nextEntry,
      endsPanel,
    } = this;
    for (let node = 0; node < position.length; node++) {
      pivots[position[node]] = signs[position[node]] * (diagonal[node] + REGULARISATION);
    }
    firstWaiting.fill(-1);
    for (let k = 0; k < position.length; k++) {
      const end = starts[k + 1];
      for (let at = starts[k]; at < end; at++) work[rows[at]] = original[at];
      work[k] = pivots[k];
      for (let j = firstWaiting[k]; j >= 0;) {
        const following = nextWaiting[j];
        const first = nextEntry[j];
        if (endsPanel[j]) this.subtractPanel(j, first);
        else this.subtractColumn(j, first);
        // A panel's last column carries the three before it from here on.
        if (!endsPanel[k] || j < k - 3) this.wait(j, first + 1);
        j = following;
      }
      // A pivot that cancellation has ruined marks a dependent row, which a huge pivot switches off.
      pivots[k] = work[k] * signs[k] > REGULARISATION / 100 ? work[k] : signs[k] * 1e30;
      const inverse = 1 / pivots[k];
      for (let at = starts[k]; at < end; at++) lower[at] = work[rows[at]] * inverse;
      this.wait(k, starts[k]);
    }
  }

  /** Replaces a right side by its solution. */
  solve(vector: Float64Array): void {
    const { position, starts, rows } = this.elimination;
    const { lower, pivots, work } = this;
    const size = position.length;
    for (let node = 0; node < size; node++) work[position[node]] = vector[node];
    for (let k = 0; k < size; k++) {
      const value = work[k];
      for (let at = starts[k], end = starts[k + 1]; at < end; at++)
        work[rows[at]] -= value * lower[at];
    }
    for (let k = size - 1; k >= 0; k--) {
      let value = work[k] / pivots[k];
      for (let at = starts[k], end = starts[k + 1]; at < end; at++)
        value -= lower[at] * work[rows[at]];
      work[k] = value;
    }
    for (let node = 0; node < size; node++) vector[node] = work[position[node]];
  }

  private subtractColumn(j: number, first: number): void {
    const { starts, rows } = this.elimination;
    const { lower, work } = this;
    const factor = lower[first] * this.pivots[j];
    for (let at = first, end = starts[j + 1]; at < end; at++) work[rows[at]] -= factor * lower[at];
  }

  private subtractPanel(j: number, first: number): void {
    const { starts, rows } = this.elimination;
    const { lower, work, pivots } = this;
    const end = starts[j + 1];
    // The columns end with the same rows, so each is a fixed distance behind the last.
    const behind1 = end - starts[j];
    const behind2 = end - starts[j - 1];
    const behind3 = end - starts[j - 2];
    const factor0 = lower[first] * pivots[j];
    const factor1 = lower[first - behind1] * pivots[j - 1];
    const factor2 = lower[first - behind2] * pivots[j - 2];
    const factor3 = lower[first - behind3] * pivots[j - 3];
    for (let at = first; at < end; at++) {
      work[rows[at]] -=
        factor0 * lower[at] +
        factor1 * lower[at - behind1] +
        factor2 * lower[at - behind2] +
        factor3 * lower[at - behind3];
    }
  }

  private wait(column: number, entry: number): void {
    const { starts, rows } = this.elimination;
    if (entry === starts[column + 1]) return;
    this.nextEntry[column] = entry;
    this.nextWaiting[column] = this.firstWaiting[rows[entry]];
    this.firstWaiting[rows[entry]] = column;
  }
}
