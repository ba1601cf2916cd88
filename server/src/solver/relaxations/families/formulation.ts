import type { RowName } from '../../../catalogue/rows';
import type { Budget } from '../../../core/budget';
import type { Problem } from '../../../core/problems';
import type { Point, SearchGraph } from '../../separation/point';
import type { DualTerm } from '../dual-term';

/** Σ values·columns ≥ rightSide, or = with `equality`. All numbers are integers. */
export interface Row {
  /** Left out for a row that is no part of the relaxation. */
  readonly name?: RowName;
  readonly indices: number[];
  readonly values: number[];
  readonly rightSide: number;
  readonly equality?: boolean;
  /** The row is the named one times −1. */
  readonly negated?: boolean;
  /** The solver may drop it once it is slack. Its family then adds it again if it is violated. */
  readonly mayRetire?: boolean;
}

/** The rows and columns generated so far. Column u is x_u; helper variables follow. */
export class Formulation {
  readonly rows: Row[] = [];
  columnCount: number;
  /** For a helper column, the row that it joined after that row was made. */
  readonly hostRow = new Map<number, number>();
  /** Rows that the solver has dropped. They keep their numbers, and have no dual weight. */
  readonly retiredRows = new Set<number>();
  /** Whether a family may add more rows than simplex can take; it then lists penalised rows. */
  mayPenalise = false;
  /** Rows whose opposite is a row too, for an interior-point method to move into the objective. */
  readonly penalisedRows = new Set<number>();

  constructor(
    readonly graph: SearchGraph,
    readonly problem: Problem,
  ) {
    this.columnCount = graph.n;
  }

  addRow(row: Row): number {
    return this.rows.push(row) - 1;
  }

  /** Returns the first of `count` new helper columns. */
  addColumns(count: number): number {
    this.columnCount += count;
    return this.columnCount - count;
  }

  /** A new helper column that uses up capacity: it has coefficient −1 in the row `host`. */
  addColumnTo(host: number): number {
    const column = this.addColumns(1);
    this.rows[host].indices.push(column);
    this.rows[host].values.push(-1);
    this.hostRow.set(column, host);
    return column;
  }
}

/** For each vertex, the amount of each label, in the units of a point. */
export type Labelling = Map<number, number>[];

/** A family adds its first rows to a formulation when it is made, and the others on demand. */
export interface Family {
  /**
   * Adds rows that cut `point` off. If it adds none within the budget, the point's x satisfies the
   * whole family, given that the point satisfies the rows added so far. `dual` is the solver's at
   * that point, if there is one.
   */
  separate(point: Point, budget: Budget, dual?: Float64Array): void;
  /** Adds rows that `point` nearly violates, for a method whose rounds are costly. */
  anticipate?(point: Point, budget: Budget): void;
  /** Costly families are asked only once the others are satisfied. */
  readonly costly?: boolean;
  /** For a family that gives the solver its rows in another form: the same dual in the named rows. */
  inPaperRows?(dual: readonly DualTerm[]): DualTerm[];
  /** For a family with labels: all of them, at a point that it does not cut off. */
  labelsAt?(point: Point): Labelling;
}

/** Σ columns ≥ rightSide. */
export function sumRow(name: RowName, columns: readonly number[], rightSide = 1): Row {
  return { name, indices: [...columns], values: columns.map(() => 1), rightSide };
}

export function activityOf({ indices, values }: Row, point: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum += values[i] * point[indices[i]];
  return sum;
}
