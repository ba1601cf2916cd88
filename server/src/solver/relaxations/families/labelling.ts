import { ROOT_LABEL } from '../../../catalogue/rows';
import { edgeCount } from '../../../core/graph/instance';
import { labelsOf, type Labels } from '../../../core/graph/labels';
import { indices } from '../../../core/graph/subgraph';
import { appendTo } from '../../../core/lists';
import { LabelSpread, type Seed } from '../../separation/label-spread';
import type { Point } from '../../separation/point';
import { sumRow, type Family, type Formulation } from './formulation';

/** How many overloaded vertices get their paths in one round. */
const TARGETS_PER_ROUND = 3;

/**
 * The labelling LP of Figures 5 and 6. A subdivided edge e = uv is the path u, a, s_e, b, v:
 * (1) x_u + Σ_i z_{u,i} = 1, (2) z_{a,e} + z_{b,e} = 1, and (3) x_u + z_{u,i} − z_{v,i} ≥ 0.
 * A pivot gets a column only for its own edge's label: it can always copy the others from u.
 * Within an sfvs region, (1) starts as ≤, and rows (3) are added only when needed: if the labels
 * that must reach a vertex sum to more than 1 − x_u, the rows on their paths are added.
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

  constructor(private readonly formulation: Formulation) {
    const { graph, problem } = formulation;
    this.labels = labelsOf(graph, problem);
    const vertices = indices(graph.n);
    for (const u of vertices) {
      const region = this.labels.regionOf(u);
      appendTo(this.regions, region, u);
    }
    for (const [region, members] of this.regions)
      if (members.length === 1) this.regions.delete(region);
    const isAlone = (u: number): boolean => !this.regions.has(this.labels.regionOf(u));
    this.columns = vertices.map(() => new Map<number, number>());
    this.vertexRows = vertices.map((vertex) =>
      formulation.addRow({
        name: { kind: 'label-vertex', vertex },
        indices: [vertex],
        values: [-1],
        rightSide: -1,
        equality: isAlone(vertex),
      }),
    );
    for (const u of vertices) if (isAlone(u)) this.z(u, ROOT_LABEL);
    for (const edge of indices(edgeCount(graph))) {
      // A loop's vertex has x = 1 by its cycle row, and its pivots then take half the label each.
      if (this.labels.isSubdivided(edge) && graph.ends[2 * edge] !== graph.ends[2 * edge + 1])
        this.addPivots(edge);
    }
  }

  separate(point: Point): void {
    if (this.regions.size === 0) return;
    const { graph, rows } = this.formulation;
    const seedsOf = new Map(
      [...this.regions.keys()].map((region) => [region, this.seedsIn(region, point)]),
    );
    const seeds = [...seedsOf.values()].flat();
    const spread = new LabelSpread(graph, this.labels, point, seeds);
    const overloaded = indices(graph.n)
      .filter((u) => spread.room[u] < -point.tolerance)
      .sort((u, v) => spread.room[u] - spread.room[v]);
    const before = rows.length;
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

  private z(u: number, label: number): number {
    const column = this.columns[u].get(label) ?? this.formulation.addColumnTo(this.vertexRows[u]);
    this.columns[u].set(label, column);
    return column;
  }

  private addPivots(edge: number): void {
    const { formulation } = this;
    const first = formulation.addColumns(2);
    formulation.addRow({
      ...sumRow({ kind: 'label-edge', edge }, [first, first + 1]),
      equality: true,
    });
    for (const end of [0, 1]) {
      const u = formulation.graph.ends[2 * edge + end];
      const [own, pivot] = [this.z(u, edge), first + end];
      const place = { edge, end, label: edge };
      formulation.addRow({
        name: { kind: 'label-to-pivot', ...place },
        indices: [u, own, pivot],
        values: [1, 1, -1],
        rightSide: 0,
      });
      formulation.addRow({
        name: { kind: 'label-from-pivot', ...place },
        indices: [pivot, own],
        values: [1, -1],
        rightSide: 0,
      });
    }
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

  /** What each label needs: the rest of its edge after the terminal's share, and what is decided. */
  private seedsIn(region: number, { values, one }: Point): Seed[] {
    const { ends, terminal } = this.formulation.graph;
    const decided = [...this.complete].filter((u) => this.labels.regionOf(u) === region);
    return [ROOT_LABEL, ...this.labels.of(region)].map((label) => {
      const amounts = decided.map((u): [number, number] => [u, values[this.z(u, label)]]);
      if (label === ROOT_LABEL) return { label, amounts };
      const [a, b] = [ends[2 * label], ends[2 * label + 1]];
      const [vertex, other] = terminal[a] ? [b, a] : [a, b];
      amounts.push([vertex, one - values[a] - values[b] - values[this.z(other, label)]]);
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
