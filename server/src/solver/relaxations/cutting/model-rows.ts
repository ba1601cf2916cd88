import { activityOf, type Formulation } from '../families/formulation';

/** A row retires after this many solves in a row with slack. */
const IDLE_SOLVES = 3;
const SLACK = 1e-6;
/** Dropping fewer rows would not pay. */
const MIN_ROWS_TO_RETIRE = 60;

/** Which rows of a formulation the solver's model has, and at which places. */
export class ModelRows {
  /** The row at each place. */
  private rows: number[] = [];
  private readonly places: number[] = [];
  private readonly idleSolves: number[] = [];
  private valueAtLastRetirement = -Infinity;

  constructor(private readonly formulation: Formulation) {}

  get count(): number {
    return this.rows.length;
  }

  /** −1 for a retired row. */
  placeOf(row: number): number {
    return this.places[row];
  }

  append(row: number): void {
    this.places[row] = this.rows.push(row) - 1;
    this.idleSolves[row] = 0;
    this.formulation.retiredRows.delete(row);
  }

  /** The solver's duals, by row of the formulation. */
  spread(dual: Float64Array): Float64Array {
    if (this.formulation.retiredRows.size === 0) return dual;
    const spread = new Float64Array(this.places.length);
    this.rows.forEach((row, place) => (spread[row] = dual[place]));
    return spread;
  }

  /** Says that values are no longer comparable with earlier ones. */
  forgetValue(): void {
    this.valueAtLastRetirement = -Infinity;
  }

  /**
   * Takes note of an optimum, and returns the places to delete now. Rows retire only after the
   * value has risen, so the loop cannot go round in a circle.
   */
  retire(primal: Float64Array, value: number): number[] {
    const { rows, retiredRows } = this.formulation;
    const { idleSolves } = this;
    for (const i of this.rows) {
      const isIdle = rows[i].mayRetire && activityOf(rows[i], primal) > rows[i].rightSide + SLACK;
      idleSolves[i] = isIdle ? idleSolves[i] + 1 : 0;
    }
    const leaving = this.rows.filter((i) => idleSolves[i] >= IDLE_SOLVES);
    if (leaving.length < MIN_ROWS_TO_RETIRE || value <= this.valueAtLastRetirement + 1e-9)
      return [];
    this.valueAtLastRetirement = value;
    const places = leaving.map((i) => this.places[i]);
    for (const i of leaving) {
      retiredRows.add(i);
      this.places[i] = -1;
    }
    this.rows = this.rows.filter((i) => !retiredRows.has(i));
    this.rows.forEach((row, place) => (this.places[row] = place));
    return places;
  }
}
