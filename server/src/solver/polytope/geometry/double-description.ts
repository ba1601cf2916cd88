// The double description method of Motzkin, Raiffa, Thompson and Thrall, in whole numbers.
import { POLYTOPE_LIMITS } from '../../../catalogue/polytope-limits';
import type { Budget } from '../../../core/budget';
import { indices } from '../../../core/graph/subgraph';
import type { PolytopeStop } from '../../../schema/polytope';
import { Incidence } from './incidence';
import { inLowestTerms, MAX_POINT_ENTRY, type Vector } from './vectors';

const POINTS_BETWEEN_POLLS = 16;

/** Points are named by their slots. A slot is used again once its point is cut off. */
export interface Cut {
  readonly row: number;
  readonly created: readonly number[];
  /** Older points that lie on the new row. */
  readonly touched: readonly number[];
}

/** A polytope as both its rows and its extreme points. It starts as the unit cube. */
export class DoubleDescription {
  /** Row 2i is x_i ≥ 0, and row 2i + 1 is x_i ≤ 1. */
  readonly rows: Vector[] = [];
  readonly incidence = new Incidence();
  private readonly width: number;
  private entries = new Int32Array(0);
  private slack = new Float64Array(0);
  private readonly freeSlots: number[] = [];
  private slots = 0;

  constructor(private readonly dimension: number) {
    this.width = dimension + 1;
    const axes = indices(dimension);
    for (const i of axes) {
      this.addRow([...axes.map((j) => Number(j === i)), 0]);
      this.addRow([...axes.map((j) => (j === i ? -1 : 0)), 1]);
    }
    this.incidence.reserve(2 ** dimension);
    for (let corner = 0; corner < 2 ** dimension; corner++) {
      const bits = axes.map((i) => (corner >> i) & 1);
      const tight = bits.map((bit, i) => 2 * i + bit);
      this.addPoint([...bits, 1], tight);
    }
  }

  get pointCount(): number {
    return this.slots - this.freeSlots.length;
  }

  /** False once the slot's point is cut off. */
  has(slot: number): boolean {
    return this.entries[slot * this.width + this.dimension] > 0;
  }

  point(slot: number): Vector {
    const point: number[] = [];
    for (let i = 0; i < this.width; i++) point.push(this.entries[slot * this.width + i]);
    return point;
  }

  /** Intersects the polytope with a row. If that cannot be done, it says why and changes nothing. */
  cut(row: Vector, budget: Budget): Cut | PolytopeStop {
    const { rows, incidenceBytes, points } = POLYTOPE_LIMITS;
    if (this.rows.length >= rows || this.incidence.bytes > incidenceBytes) return 'size';
    const { outside, touched } = this.measure(row);
    this.incidence.sortByPlace(outside);
    const isInside = (slot: number): boolean => this.slack[slot] > 0;
    const crossings: { point: Vector; tight: number[] }[] = [];
    for (const [done, from] of outside.entries()) {
      if (done % POINTS_BETWEEN_POLLS === 0 && budget.shouldStop()) return 'interrupted';
      for (const { to, tight } of this.incidence.edgesFrom(from, this.dimension, isInside)) {
        const point = this.crossing(from, to);
        if (!point) return 'numerical';
        crossings.push({ point, tight });
      }
      if (this.pointCount - outside.length + crossings.length > points) return 'size';
    }
    const index = this.addRow(row);
    for (const slot of outside) this.removePoint(slot);
    for (const slot of touched) this.incidence.add(slot, index);
    this.incidence.reserve(crossings.length);
    const created = crossings.map(({ point, tight }) => this.addPoint(point, [...tight, index]));
    return { row: index, created, touched };
  }

  /** Computes every point's slack. */
  private measure(row: Vector): { outside: number[]; touched: number[] } {
    const { entries, width, slack, slots } = this;
    const coefficients = Float64Array.from(row);
    const outside: number[] = [];
    const touched: number[] = [];
    for (let slot = 0; slot < slots; slot++) {
      let sum = 0;
      for (let i = 0; i < width; i++) sum += coefficients[i] * entries[slot * width + i];
      slack[slot] = sum;
      if (sum <= 0 && this.has(slot)) (sum < 0 ? outside : touched).push(slot);
    }
    return { outside, touched };
  }

  /** Where the edge meets the row. Undefined if the numbers are too long to be exact. */
  private crossing(outside: number, inside: number): Vector | undefined {
    const { entries, width, slack } = this;
    const sum: number[] = [];
    for (let i = 0; i < width; i++) {
      sum.push(
        slack[inside] * entries[outside * width + i] - slack[outside] * entries[inside * width + i],
      );
    }
    // Within the cube, the denominator is the largest entry.
    if (!Number.isSafeInteger(sum[this.dimension])) return undefined;
    const point = inLowestTerms(sum);
    return point[this.dimension] <= MAX_POINT_ENTRY ? point : undefined;
  }

  private addRow(row: Vector): number {
    this.incidence.addRow();
    return this.rows.push(row) - 1;
  }

  private addPoint(point: Vector, tight: readonly number[]): number {
    const slot = this.freeSlots.pop() ?? this.slots++;
    if (slot === this.slack.length) this.grow();
    this.entries.set(point, slot * this.width);
    this.incidence.addPoint(slot, tight);
    return slot;
  }

  private removePoint(slot: number): void {
    this.entries[slot * this.width + this.dimension] = 0;
    this.incidence.removePoint(slot);
    this.freeSlots.push(slot);
  }

  private grow(): void {
    const capacity = Math.ceil(1.25 * this.slack.length) + 256;
    const entries = new Int32Array(capacity * this.width);
    entries.set(this.entries);
    this.entries = entries;
    this.slack = new Float64Array(capacity);
  }
}
