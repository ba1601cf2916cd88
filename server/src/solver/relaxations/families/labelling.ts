import { ROOT_LABEL } from '../../../catalogue/rows';
import { edgeCount } from '../../../core/graph/instance';
import { labelsOf, type Labels } from '../../../core/graph/labels';
import { indices } from '../../../core/graph/subgraph';
import { appendTo } from '../../../core/lists';
import { LabelSpread, type Seed } from '../../separation/label-spread';
import type { Point } from '../../separation/point';
import type { DualTerm } from '../dual-term';
import { sumRow, type Family, type Formulation, type Labelling } from './formulation';

/** How many overloaded vertices get their paths in one round. */
const TARGETS_PER_ROUND = 3;
/** Past this many rows, simplex is too slow for the rounds that complete vertices need. */
const MAX_ROWS_FOR_SIMPLEX = 3500;
/** A larger region could not be factorised, so its vertices become complete one by one. */
const MAX_ROWS_OF_WHOLE_REGION = 120_000;
/** Row (3) binds for every label at once only if K·x_u is not far above 1, for K labels. */
const SMALL_TOTAL_FALL = 3.5;
/** How much more an edge may come to need, and how little slack marks a row that may bind. */
const NEARLY_NEEDED = 0.1;
const LITTLE_SLACK = 0.04;

/**
 * The labelling LP of Figures 5 and 6. A subdivided edge e = uv is the path u, a, s_e, b, v:
 * (1) x_u + Σ_i z_{u,i} = 1, (2) z_{a,e} + z_{b,e} = 1, and (3) x_u + z_{u,i} − z_{v,i} ≥ 0.
 * The pivots a and b get no columns. Their rows sum to x_u + x_v + z_{u,e} + z_{v,e} ≥ 1, and
 * any point of that row has values for them. (1) starts as ≤, as the root's label can often take
 * the rest. Within an sfvs region, rows (3) are added only when needed: if the labels that must
 * reach a vertex sum to more than 1 − x_u, the rows on their paths are added.
 */
class LabellingFamily implements Family {
  readonly costly = true;
  private readonly labels: Labels;
  private readonly vertexRows: number[];
  private readonly columns: Map<number, number>[];
  /** The vertices of each region that has several. */
  private readonly regions = new Map<number, number[]>();
  /** Vertices of those regions that have all their labels, each with the second half of its row (1). */
  private readonly complete = new Map<number, number>();
  private readonly spreadRows = new Set<string>();
  /** Subdivided edges that have no row yet. */
  private readonly waiting = new Set<number>();

  constructor(private readonly formulation: Formulation) {
    const { graph, problem } = formulation;
    this.labels = labelsOf(graph, problem);
    const vertices = indices(graph.n);
    for (const u of vertices) appendTo(this.regions, this.labels.regionOf(u), u);
    for (const [region, members] of this.regions)
      if (members.length === 1) this.regions.delete(region);
    this.columns = vertices.map(() => new Map<number, number>());
    this.vertexRows = vertices.map((vertex) =>
      formulation.addRow({
        name: { kind: 'label-vertex', vertex },
        indices: [vertex],
        values: [-1],
        rightSide: -1,
      }),
    );
    for (const edge of indices(edgeCount(graph))) {
      // A loop's vertex has x = 1 by its cycle row, and its pivots then take half the label each.
      if (this.labels.isSubdivided(edge) && graph.ends[2 * edge] !== graph.ends[2 * edge + 1])
        this.waiting.add(edge);
    }
    // With regions, cycle rows do most of the work, and are quicker to find on a small model.
    if (this.regions.size === 0) for (const edge of this.waiting) this.addEdgeRow(edge);
  }

  separate(point: Point): void {
    const { graph, rows } = this.formulation;
    const before = rows.length;
    for (const edge of this.waiting)
      if (this.demand(edge, point) > point.tolerance) this.addEdgeRow(edge);
    if (rows.length > before || this.regions.size === 0) return;
    const seedsOf = this.seedsByRegion(point);
    const seeds = [...seedsOf.values()].flat();
    const spread = new LabelSpread(graph, this.labels, point, seeds);
    const overloaded = indices(graph.n)
      .filter((u) => spread.room[u] < -point.tolerance)
      .sort((u, v) => spread.room[u] - spread.room[v]);
    const batch = this.formulation.penalisedRows.size > 0 ? graph.n : TARGETS_PER_ROUND;
    for (let from = 0; from < overloaded.length && rows.length === before; from += batch)
      this.addPathsTo(overloaded.slice(from, from + batch), spread, seeds);
    if (rows.length > before) return;
    for (const [region, members] of this.regions) {
      const short = spread.fill(members, seedsOf.get(region) ?? []);
      this.chooseLabelsOf(
        short.filter((u) => !this.complete.has(u)),
        members,
      );
    }
  }

  /** Adds each row (3) that has little slack at the least labels. */
  anticipate(point: Point): void {
    const { graph } = this.formulation;
    for (const edge of this.waiting)
      if (this.demand(edge, point) > -NEARLY_NEEDED) this.addEdgeRow(edge);
    for (const [region, members] of this.regions) {
      if (!members.every((u) => this.complete.has(u))) continue;
      const seeds = this.seedsIn(region, point, []);
      const spread = new LabelSpread(graph, this.labels, point, []);
      const halfEdges = members.flatMap((u) =>
        Array.from(this.edgesWithinRegion(u), (e) => 2 * e + Number(graph.ends[2 * e] !== u)),
      );
      for (const { label, amounts } of seeds) {
        const raised = amounts.map(([u, amount]) => [u, amount + NEARLY_NEEDED] as const);
        const least = spread.leastLabel({ label, amounts: raised });
        for (const half of halfEdges) {
          const [u, v] = [graph.ends[half], graph.ends[half ^ 1]];
          const slack = point.values[u] + (least.get(u) ?? 0) - (least.get(v) ?? 0);
          const isTiny = point.values[u] * seeds.length < SMALL_TOTAL_FALL;
          if (isTiny || slack < LITTLE_SLACK) this.addSpreadRow(half >> 1, half & 1, label);
        }
      }
    }
  }

  inPaperRows(dual: readonly DualTerm[]): DualTerm[] {
    const toPivots = dual.flatMap(({ name: { kind, edge }, weight }) =>
      (kind === 'label-edge' ? [0, 1] : []).map((end): DualTerm => ({
        name: { kind: 'label-to-pivot', edge, end, label: edge },
        weight,
      })),
    );
    return dual.concat(toPivots);
  }

  labelsAt(point: Point): Labelling {
    const { graph } = this.formulation;
    const z: Labelling = indices(graph.n).map(() => new Map<number, number>());
    const seedsOf = this.seedsByRegion(point);
    const spread = new LabelSpread(graph, this.labels, point, [...seedsOf.values()].flat());
    for (const [region, members] of this.regions)
      spread.fill(members, seedsOf.get(region) ?? [], (u, label, amount) =>
        z[u].set(label, amount),
      );
    for (const u of indices(graph.n)) {
      if (this.regions.has(this.labels.regionOf(u))) continue;
      let rest = point.one - point.values[u];
      for (const label of this.columns[u].keys()) {
        // Row (2) leaves this end no more than the other end has not taken.
        const other = graph.ends[2 * label] + graph.ends[2 * label + 1] - u;
        const free = point.one - (z[other].get(label) ?? 0);
        const amount = Math.min(free, this.amount(u, label, point));
        z[u].set(label, amount);
        rest -= amount;
      }
      z[u].set(ROOT_LABEL, rest);
    }
    return z;
  }

  private z(u: number, label: number): number {
    const column = this.columns[u].get(label) ?? this.formulation.addColumnTo(this.vertexRows[u]);
    this.columns[u].set(label, column);
    return column;
  }

  /** z_{u,label} at a point, which is 0 where the point has no such column. */
  private amount(u: number, label: number, { values }: Point): number {
    return values[this.columns[u].get(label) ?? values.length] ?? 0;
  }

  private demand(edge: number, { values, one }: Point): number {
    const { ends } = this.formulation.graph;
    return one - values[ends[2 * edge]] - values[ends[2 * edge + 1]];
  }

  /** x_u + x_v + z_{u,e} + z_{v,e} ≥ 1. */
  private addEdgeRow(edge: number): void {
    const [u, v] = this.formulation.graph.ends.subarray(2 * edge, 2 * edge + 2);
    this.waiting.delete(edge);
    this.formulation.addRow(
      sumRow({ kind: 'label-edge', edge }, [u, v, this.z(u, edge), this.z(v, edge)]),
    );
  }

  private addSpreadRow(edge: number, end: number, label: number): void {
    const { ends } = this.formulation.graph;
    const [u, v] = [ends[2 * edge + end], ends[2 * edge + 1 - end]];
    const key = `${u} ${v} ${label}`;
    if (u === v || this.spreadRows.has(key)) return;
    this.spreadRows.add(key);
    this.formulation.addRow({
      name: { kind: 'label-spread', edge, end, label },
      indices: [u, this.z(u, label), this.z(v, label)],
      values: [1, 1, -1],
      rightSide: 0,
    });
  }

  private seedsByRegion(point: Point): Map<number, Seed[]> {
    return new Map(
      [...this.regions.keys()].map((region) => [
        region,
        this.seedsIn(region, point, this.complete.keys()),
      ]),
    );
  }

  /** What each label needs: the rest of its edge after the terminal's share, and what is decided. */
  private seedsIn(region: number, point: Point, complete: Iterable<number>): Seed[] {
    const { ends, terminal } = this.formulation.graph;
    const decided = [...complete].filter((u) => this.labels.regionOf(u) === region);
    return [ROOT_LABEL, ...this.labels.of(region)].map((label) => {
      const amounts = decided.map((u): [number, number] => [u, this.amount(u, label, point)]);
      if (label === ROOT_LABEL) return { label, amounts };
      const [a, b] = [ends[2 * label], ends[2 * label + 1]];
      const [vertex, other] = terminal[a] ? [b, a] : [a, b];
      amounts.push([vertex, this.demand(label, point) - this.amount(other, label, point)]);
      return { label, amounts };
    });
  }

  private addPathsTo(targets: number[], spread: LabelSpread, seeds: readonly Seed[]): void {
    const { ends } = this.formulation.graph;
    for (const seed of seeds) {
      for (const { edge, into } of spread.stepsTo(seed, targets))
        this.addSpreadRow(edge, Number(ends[2 * edge] !== into), seed.label);
    }
  }

  private labelsIn(u: number): number[] {
    return [ROOT_LABEL, ...this.labels.of(u)];
  }

  private edgesWithinRegion(u: number): Int32Array {
    const { edge, start } = this.formulation.graph;
    return edge.subarray(start[u], start[u + 1]).filter((e) => !this.labels.isSubdivided(e));
  }

  /**
   * Where labels cannot simply be raised to sum to 1 − x_u, the solver has to choose them. Simplex
   * needs all rows (3) into each such vertex. If those are too many, an interior-point method gets
   * the whole region: it spreads labels evenly, so it needs few rows where x_u is not tiny.
   */
  private chooseLabelsOf(short: readonly number[], region: readonly number[]): void {
    const { formulation } = this;
    const { graph, rows, penalisedRows, mayPenalise } = formulation;
    if (short.length === 0) return;
    const labels = this.labelsIn(short[0]);
    const rowsInto = (vertices: readonly number[]): number =>
      labels.length * vertices.reduce((sum, u) => sum + this.edgesWithinRegion(u).length, 0);
    const isSlow = rows.length + rowsInto(short) > MAX_ROWS_FOR_SIMPLEX;
    if (mayPenalise && isSlow && rowsInto(region) <= MAX_ROWS_OF_WHOLE_REGION) {
      for (const u of region) if (!this.complete.has(u)) this.makeComplete(u);
      for (const row of this.complete.values()) penalisedRows.add(row);
      return;
    }
    for (const u of short) {
      this.makeComplete(u);
      for (const edge of this.edgesWithinRegion(u)) {
        for (const label of labels)
          this.addSpreadRow(edge, Number(graph.ends[2 * edge] === u), label);
      }
    }
  }

  /** x_u + Σ_i z_{u,i} ≥ 1, which makes (1) an equality. */
  private makeComplete(u: number): void {
    const columns = [u, ...this.labelsIn(u).map((label) => this.z(u, label))];
    const row = { ...sumRow({ kind: 'label-vertex', vertex: u }, columns), negated: true };
    this.complete.set(u, this.formulation.addRow(row));
  }
}

export const labellingFamily = (formulation: Formulation): Family =>
  new LabellingFamily(formulation);
