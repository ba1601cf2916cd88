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
  /** Vertices of those regions that have all their labels, and (1) as an equality. */
  private readonly complete = new Set<number>();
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
    for (
      let from = 0;
      from < overloaded.length && rows.length === before;
      from += TARGETS_PER_ROUND
    ) {
      for (const seed of seeds) {
        for (const { edge, into } of spread.stepsTo(
          seed,
          overloaded.slice(from, from + TARGETS_PER_ROUND),
        )) {
          this.addSpreadRow(edge, Number(graph.ends[2 * edge] !== into), seed.label);
        }
      }
    }
    if (rows.length > before) return;
    for (const [region, members] of this.regions) {
      const short = spread.fill(members, seedsOf.get(region) ?? []);
      for (const u of short) this.makeComplete(u);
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
    return new Map([...this.regions.keys()].map((region) => [region, this.seedsIn(region, point)]));
  }

  /** What each label needs: the rest of its edge after the terminal's share, and what is decided. */
  private seedsIn(region: number, point: Point): Seed[] {
    const { ends, terminal } = this.formulation.graph;
    const decided = [...this.complete].filter((u) => this.labels.regionOf(u) === region);
    return [ROOT_LABEL, ...this.labels.of(region)].map((label) => {
      const amounts = decided.map((u): [number, number] => [u, this.amount(u, label, point)]);
      if (label === ROOT_LABEL) return { label, amounts };
      const [a, b] = [ends[2 * label], ends[2 * label + 1]];
      const [vertex, other] = terminal[a] ? [b, a] : [a, b];
      amounts.push([vertex, this.demand(label, point) - this.amount(other, label, point)]);
      return { label, amounts };
    });
  }

  /** Where labels cannot simply be raised to sum to 1 − x_u, the solver has to choose them. */
  private makeComplete(u: number): void {
    const { graph } = this.formulation;
    const labels = [ROOT_LABEL, ...this.labels.of(u)];
    const columns = [u, ...labels.map((label) => this.z(u, label))];
    this.complete.add(u);
    this.formulation.addRow({
      ...sumRow({ kind: 'label-vertex', vertex: u }, columns),
      negated: true,
    });
    for (const edge of graph.edge.subarray(graph.start[u], graph.start[u + 1])) {
      if (this.labels.isSubdivided(edge)) continue;
      for (const label of labels)
        this.addSpreadRow(edge, Number(graph.ends[2 * edge] === u), label);
    }
  }
}

export const labellingFamily = (formulation: Formulation): Family =>
  new LabellingFamily(formulation);
