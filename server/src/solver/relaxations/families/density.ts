import type { Budget } from '../../../core/budget';
import { indices } from '../../../core/graph/subgraph';
import { seededRandom } from '../../../core/numbers/random';
import { CycleOracle } from '../../separation/cycles';
import { DensityOracle } from '../../separation/density';
import { DensitySearch, withBallChanged } from '../../separation/density-search';
import { ClearedPoint, floatingPoint, type Point, type SearchGraph } from '../../separation/point';
import { activityOf, type Family, type Formulation, type Row } from './formulation';

type DensityKind = 'weak-density' | 'strong-density';

/** How far from the known inner point towards the solver's point the oracle is asked first. */
const STRIDE = 0.4;
const INNER_TRIES = 4;
const TIGHT = 1e-7;
const MAX_ROWS_PER_ROUND = 40;
const MAX_STARTS = 200;
/** Past this size a walk, whose moves each look at all vertices, costs more than a flow. */
const MAX_VERTICES_FOR_SEARCH = 1000;
/** The exact oracle doubles its time with every few vertices above 1/2. Each earns a further search. */
const HEAVY_VERTICES_PER_SEARCH = 5;
const HEAVY_VERTICES_FOR_FREE = 12;
const MAX_FURTHER_SEARCHES = 6;

/** Σ_{u∈S} (d_S(u) − 1)·x_u ≥ |E[S]| − |S|, plus 1 for strong density, where S needs an edge. */
function densityRow(
  graph: SearchGraph,
  kind: DensityKind,
  vertices: readonly number[],
): Row | undefined {
  const inside = new Uint8Array(graph.n);
  for (const u of vertices) inside[u] = 1;
  const [columns, values]: number[][] = [[], []];
  let arcs = 0;
  for (const u of vertices) {
    let degree = 0;
    for (let arc = graph.start[u]; arc < graph.start[u + 1]; arc++)
      degree += inside[graph.neighbour[arc]];
    arcs += degree;
    if (degree === 1) continue;
    columns.push(u);
    values.push(degree - 1);
  }
  const rightSide = arcs / 2 - vertices.length + Number(kind === 'strong-density');
  if (arcs === 0) return undefined;
  return { name: { kind, vertices }, indices: columns, values, rightSide, mayRetire: true };
}

/**
 * The solver's points zigzag, and rows that cut only them converge slowly. So the search is first
 * made at a point between it and one taken to be inside (Ben-Ameur and Neto's in-out method).
 * It is a local search from the tight sets. The exact oracle is asked only when that finds nothing.
 */
class DensityFamily implements Family {
  /** The last row of each set, and every set that has had a row. */
  private readonly rowOf = new Map<string, number>();
  private readonly known: (readonly number[])[] = [];
  private live: { readonly row: number; readonly vertices: readonly number[] }[] = [];
  private readonly random = seededRandom(1);
  private readonly cycles: CycleOracle | undefined;
  private inner: Float64Array;
  private readonly cleared: ClearedPoint;

  constructor(
    private readonly formulation: Formulation,
    private readonly kind: DensityKind,
  ) {
    this.inner = new Float64Array(formulation.graph.n).fill(1 / 2);
    this.cycles = kind === 'strong-density' ? new CycleOracle(formulation.graph, false) : undefined;
    this.cleared = new ClearedPoint(formulation.graph.n);
  }

  separate(point: Point, budget: Budget): void {
    const { graph } = this.formulation;
    if (this.cleared.is(point)) return;
    const maySearch = point.tolerance > 0 && graph.n <= MAX_VERTICES_FOR_SEARCH;
    if (maySearch && this.addBySearch(point, budget)) return;
    const oracle = new DensityOracle(graph, point, budget);
    const set = this.kind === 'strong-density' ? oracle.strong() : oracle.weak();
    if (set) this.add([set], point);
    else if (!budget.shouldStop()) this.cleared.set(point);
  }

  private addBySearch(point: Point, budget: Budget): boolean {
    const { graph } = this.formulation;
    // A light cycle violates strong density, and no walk from a large set would come to it.
    const cycles = this.cycles?.violated(point, budget) ?? [];
    const sorted = cycles.map((cycle) => cycle.toSorted((u, v) => u - v));
    const hasCycles = this.add(sorted, point);
    const starts = this.startsAt(point);
    for (let tries = 0; tries < INNER_TRIES; tries++) {
      const between = this.inner.map((x, u) => x + STRIDE * (point.values[u] - x));
      const sets = this.search(floatingPoint(between), starts);
      if (this.add(sets, point)) return true;
      if (sets.length > 0) break;
      this.inner = between;
    }
    if (this.add(this.search(point, starts), point) || hasCycles) return true;

    const heavy = point.values.filter((x, u) => u < graph.n && x > 1 / 2 && x < 1).length;
    const searches = (heavy - HEAVY_VERTICES_FOR_FREE) / HEAVY_VERTICES_PER_SEARCH;
    const pick = (sets: readonly (readonly number[])[]): readonly number[] =>
      sets[Math.floor(sets.length * this.random())] ?? [];
    for (let i = 0; i < Math.min(searches, MAX_FURTHER_SEARCHES) && !budget.shouldStop(); i++) {
      const further = indices(MAX_STARTS).flatMap(() => [
        pick(this.known),
        withBallChanged(graph, pick(starts), this.random),
      ]);
      if (this.add(this.search(point, further), point)) return true;
    }
    return false;
  }

  /** All vertices, and the sets whose rows are tight. */
  private startsAt({ values }: Point): (readonly number[])[] {
    const { graph, rows, retiredRows } = this.formulation;
    this.live = this.live.filter(({ row }) => !retiredRows.has(row));
    const tight = this.live.filter(
      ({ row }) => activityOf(rows[row], values) < rows[row].rightSide + TIGHT,
    );
    return [indices(graph.n), ...tight.slice(-MAX_STARTS).map(({ vertices }) => vertices)];
  }

  /** Violated sets, worst first. */
  private search(point: Point, starts: readonly (readonly number[])[]): number[][] {
    const search = new DensitySearch(this.formulation.graph, point, this.random);
    const allowed = point.tolerance - Number(this.kind === 'strong-density');
    return starts
      .flatMap((start) => search.bestNear(start) ?? [])
      .filter(({ profit }) => profit > allowed)
      .sort((first, second) => second.profit - first.profit)
      .map(({ vertices }) => vertices);
  }

  /** Adds the rows that cut the point off, and says whether there were any. */
  private add(sets: readonly number[][], point: Point): boolean {
    const { formulation } = this;
    let added = 0;
    for (const vertices of sets) {
      const key = vertices.join();
      const last = this.rowOf.get(key);
      if (last !== undefined && !formulation.retiredRows.has(last)) continue;
      const row = densityRow(formulation.graph, this.kind, vertices);
      if (!row || activityOf(row, point.values) >= row.rightSide * point.one - point.tolerance / 2)
        continue;
      const index = formulation.addRow(row);
      if (last === undefined) this.known.push(vertices);
      this.rowOf.set(key, index);
      this.live.push({ row: index, vertices });
      if (++added === MAX_ROWS_PER_ROUND) break;
    }
    return added > 0;
  }
}

export const weakDensityFamily = (formulation: Formulation): Family =>
  new DensityFamily(formulation, 'weak-density');

export const strongDensityFamily = (formulation: Formulation): Family =>
  new DensityFamily(formulation, 'strong-density');
