import FlatQueue from 'flatqueue';
import { POLYTOPE_LIMITS } from '../../../catalogue/polytope-limits';
import type { Budget } from '../../../core/budget';
import type { Graph } from '../../../core/graph/instance';
import type { PolytopeStop } from '../../../schema/polytope';
import type { Inequality } from '../../separation/membership';
import { DoubleDescription } from '../geometry/double-description';
import { labelOf, movedLabel, type RowLabel } from './naming';
import type { Oracle } from './oracle';
import { Orbits } from './orbits';
import type { Space } from './space';
import { Span } from '../geometry/span';
import { denominatorOf, MAX_ROW_ENTRY, type Vector } from '../geometry/vectors';

/** What is proved about a polytope so far. */
export class Findings {
  readonly points: Orbits<null>;
  readonly facets: Orbits<RowLabel>;

  constructor(readonly space: Space) {
    // Only the search adds points of a larger graph. They may take no more memory than these.
    const { points, rows, deletableVertices } = POLYTOPE_LIMITS;
    const share = Math.min(1, deletableVertices / space.free.length);
    this.points = new Orbits(space, points * share, () => null);
    this.facets = new Orbits(space, rows, movedLabel);
  }
}

/** A row that is not yet known to be a facet, with the hull of the extreme points on it. */
interface OpenRow {
  readonly label: () => RowLabel;
  span?: Span;
}

/**
 * Cuts the unit cube down to the polytope, with the rows that the oracle finds. An extreme point
 * of the larger polytope that passes the oracle is an extreme point of the true one. A row is a
 * facet once such points span it. So all findings hold, wherever the work stops.
 */
export class Enumeration {
  private readonly outer: DoubleDescription;
  private readonly untested = new FlatQueue<number>();
  private readonly passed = new Set<number>();
  /** Points whose numbers were too long for the oracle or for a cut. A later cut may remove them. */
  private readonly postponed: number[] = [];
  private rowsAtLastRetry = 0;
  private readonly openRows = new Map<number, OpenRow>();

  constructor(
    private readonly graph: Graph,
    private readonly oracle: Oracle,
    private readonly findings: Findings,
  ) {
    const { free } = findings.space;
    this.outer = new DoubleDescription(free.length);
    for (let slot = 0; slot < this.outer.pointCount; slot++) this.enqueue(slot);
    this.outer.rows.forEach((_, row) => {
      const family = row % 2 === 0 ? 'lower bound' : 'upper bound';
      const label = (): RowLabel => ({ family, vertices: [free[row >> 1]], withoutEdges: [] });
      this.openRows.set(row, { label });
    });
  }

  /** Tests one point. Returns why there is no next step, if there is none. */
  step(budget: Budget): 'complete' | PolytopeStop | undefined {
    const { points, facets } = this.findings;
    if (points.isFull || facets.isFull) return 'size';
    const slot = this.untested.pop();
    if (slot === undefined) return this.retryPostponed();
    const stop = this.test(slot, budget);
    if (stop !== 'numerical') return stop;
    this.postponed.push(slot);
    return undefined;
  }

  private retryPostponed(): 'complete' | 'numerical' | undefined {
    const left = this.postponed.splice(0).filter((slot) => this.isUndecided(slot));
    if (left.length === 0) return 'complete';
    if (this.rowsAtLastRetry === this.outer.rows.length) return 'numerical';
    this.rowsAtLastRetry = this.outer.rows.length;
    for (const slot of left) this.enqueue(slot);
    return undefined;
  }

  private isUndecided(slot: number): boolean {
    return this.outer.has(slot) && !this.passed.has(slot);
  }

  private test(slot: number, budget: Budget): PolytopeStop | undefined {
    if (!this.isUndecided(slot)) return undefined;
    const { points, space } = this.findings;
    const vector = this.outer.point(slot);
    if (!points.has(vector)) {
      const verdict = this.oracle(space.xOf(vector), budget);
      if (verdict === 'unknown') return budget.shouldStop() ? 'interrupted' : 'numerical';
      if (verdict !== 'inside') return this.cut(verdict, budget);
      points.add({ vector, label: null });
    }
    this.passed.add(slot);
    for (const row of this.outer.incidence.tightAt(slot)) this.extendSpan(row, vector);
    return undefined;
  }

  private cut(inequality: Inequality, budget: Budget): PolytopeStop | undefined {
    const row = this.findings.space.rowOf(inequality, MAX_ROW_ENTRY);
    const cut = row ? this.outer.cut(row, budget) : 'numerical';
    if (typeof cut === 'string') return cut;
    this.openRows.set(cut.row, { label: () => labelOf(this.graph, inequality) });
    for (const slot of cut.created) this.enqueue(slot);
    for (const slot of cut.touched) {
      if (this.passed.has(slot)) this.extendSpan(cut.row, this.outer.point(slot));
    }
    return undefined;
  }

  /** High points go first. They violate rows of small subgraphs, and those are mostly facets. */
  private enqueue(slot: number): void {
    const point = this.outer.point(slot);
    this.untested.push(slot, -point.reduce((sum, entry) => sum + entry) / denominatorOf(point));
  }

  private extendSpan(row: number, point: Vector): void {
    const open = this.openRows.get(row);
    if (!open) return;
    const { facets, space } = this.findings;
    const vector = this.outer.rows[row];
    if (!facets.has(vector)) {
      open.span ??= new Span(space.free.length);
      open.span.add(point);
      if (!open.span.isHyperplane) return;
      facets.add({ vector, label: open.label() });
    }
    this.openRows.delete(row);
  }
}
