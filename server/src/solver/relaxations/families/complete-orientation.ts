import type Fraction from 'fraction.js';
import type { RowName } from '../../../catalogue/rows';
import type { Budget } from '../../../core/budget';
import { indices } from '../../../core/graph/subgraph';
import { appendTo } from '../../../core/lists';
import { ZERO } from '../../../core/numbers/rational';
import { someViolatedBlocks, type ViolatedBlock } from '../../separation/blocks';
import { ClearedPoint, SeenSets, type Point } from '../../separation/point';
import type { DualTerm } from '../dual-term';
import type { Family, Formulation } from './formulation';

interface Subgraph {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
}

/** The weights of one block's rows (9), by edge, and of its capacities, by vertex. */
interface BlockDual {
  readonly edges: Map<number, Fraction>;
  readonly vertices: Map<number, Fraction>;
}

function addTo(weights: Map<number, Fraction>, keys: readonly number[], weight: Fraction): void {
  for (const key of keys) weights.set(key, weights.get(key)?.add(weight) ?? weight);
}

/**
 * The block of an edge f = ab, on a graph without isolated vertices:
 * (9) x_v + x_w + y_{e,v} + y_{e,w} ≥ 1 for each edge e = vw,
 * (10) x_v + Σ_{e=vw} y_{e,w} ≥ 1 for each vertex v, and
 * (11) Σ_{v≠a,b} x_v + Σ_{e≠f} (y_{e,v} + y_{e,w}) ≤ |V| − 2.
 * Together they are an orientation in which no other edge points at a or b. So one block costs the
 * solver one row: it is put on the orientation that the solve starts from. Every other block comes
 * as rows in x alone, Σ_{u∈V(F)} (d_F(u) − 1)·x_u ≥ |F| − |V(F)| + 1 for edge sets F that hold f.
 */
class CompleteOrientationFamily implements Family {
  readonly costly = true;
  /** The edge whose block the orientation is. */
  private root: number | undefined;
  /** What each row in x alone sums, by the name that it has until `inPaperRows`. */
  private readonly subgraphs = new Map<RowName, Subgraph>();
  private readonly blocks = new Set<number>();
  private readonly seen = new SeenSets();
  private readonly cleared: ClearedPoint;
  private rounds = 0;

  constructor(private readonly formulation: Formulation) {
    this.cleared = new ClearedPoint(formulation.graph.n);
  }

  separate(point: Point, budget: Budget, dual?: Float64Array): void {
    const { graph } = this.formulation;
    if (this.cleared.is(point)) return;
    const violated = someViolatedBlocks(graph, point, budget, ++this.rounds);
    if (violated.length === 0 && !budget.shouldStop()) this.cleared.set(point);
    const subgraphs = violated
      .map((block) => this.subgraphOf(block, point))
      .sort((first, second) => second.edges.length - first.edges.length);
    const largest = this.root === undefined && dual ? subgraphs.shift() : undefined;
    if (largest && dual) this.rootAt(this.heaviestEdge(largest, dual));
    for (const subgraph of subgraphs) if (this.seen.isNew(subgraph.edges)) this.addSum(subgraph);
  }

  inPaperRows(dual: readonly DualTerm[]): DualTerm[] {
    const terms = new Map<number, (Subgraph & { weight: Fraction })[]>();
    const others: DualTerm[] = [];
    for (const { name, weight } of dual) {
      const { kind, edge, vertex, block = this.root } = name;
      const isOriented = kind === 'orient-edge' || kind === 'orient-vertex';
      const single = (member?: number): number[] => (member === undefined ? [] : [member]);
      const summed = isOriented
        ? { edges: single(edge), vertices: single(vertex) }
        : this.subgraphs.get(name);
      if (summed && block !== undefined) appendTo(terms, block, { ...summed, weight });
      else others.push({ name, weight });
    }
    const written = [...terms].flatMap(([block, sums]) => {
      const weights: BlockDual = { edges: new Map(), vertices: new Map() };
      for (const { edges, vertices, weight } of sums) {
        addTo(weights.edges, edges, weight);
        addTo(weights.vertices, vertices, weight);
      }
      return this.rowsOfBlock(block, weights);
    });
    return others.concat(written);
  }

  /**
   * A capacity is (10) times −1. Adding (11) and every (10) with one weight, which sum to 0 ≥ 0,
   * makes no weight negative. The rows of f, a and b say no more than 0 ≤ x ≤ 1, and are left out.
   */
  private rowsOfBlock(block: number, { edges, vertices }: BlockDual): DualTerm[] {
    const { n, ends } = this.formulation.graph;
    const total = [...edges.values(), ...vertices.values()].reduce(
      (most, weight) => (weight.gt(most) ? weight : most),
      ZERO,
    );
    const ofEdges = [...edges]
      .filter(([edge]) => edge !== block)
      .map(([edge, weight]): DualTerm => ({ name: { kind: 'block-edge', block, edge }, weight }));
    const ofVertices = indices(n)
      .filter((v) => v !== ends[2 * block] && v !== ends[2 * block + 1])
      .map((vertex): DualTerm => ({
        name: { kind: 'block-vertex', block, vertex },
        weight: total.sub(vertices.get(vertex) ?? ZERO),
      }));
    return [...ofEdges, ...ofVertices, { name: { kind: 'block-total', block }, weight: total }];
  }

  /** The edges with a demand among the overloaded vertices and the block's ends. */
  private subgraphOf({ edge: block, overloaded }: ViolatedBlock, point: Point): Subgraph {
    const { ends, start, neighbour, edge } = this.formulation.graph;
    const { values: x, one } = point;
    const vertices = new Set(ends.subarray(2 * block, 2 * block + 2));
    const inside = new Set([...vertices, ...overloaded]);
    const edges: number[] = [];
    for (const u of inside) {
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        if (v <= u || !inside.has(v) || x[u] + x[v] >= one) continue;
        edges.push(edge[arc]);
        vertices.add(u).add(v);
      }
    }
    return { vertices: [...vertices], edges };
  }

  /** The block of the edge with the highest dual weight raises the LP's value most. */
  private heaviestEdge({ edges }: Subgraph, dual: Float64Array): number {
    const weights = new Map<number | undefined, number>();
    this.formulation.rows.forEach(({ name }, i) => {
      if (name?.kind === 'orient-edge') weights.set(name.edge, dual[i]);
    });
    const weightOf = (edge: number): number => weights.get(edge) ?? 0;
    return edges.reduce((best, edge) => (weightOf(edge) > weightOf(best) ? edge : best));
  }

  /** Σ_{e≠f} (y_{e,a} + y_{e,b}) ≤ 0. */
  private rootAt(block: number): void {
    const { rows, graph } = this.formulation;
    const ends = graph.ends.subarray(2 * block, 2 * block + 2);
    const own = rows.find(({ name }) => name?.kind === 'orient-edge' && name.edge === block);
    const shares = rows
      .filter(({ name }) => name?.kind === 'orient-vertex' && ends.some((u) => u === name.vertex))
      .flatMap((row) => row.indices)
      .filter((column) => !own?.indices.includes(column));
    this.root = block;
    this.blocks.add(block);
    this.formulation.addRow({ indices: shares, values: shares.map(() => -1), rightSide: 0 });
  }

  private addSum(subgraph: Subgraph): void {
    const { ends } = this.formulation.graph;
    const { vertices, edges } = subgraph;
    // Each block in a certificate has a row for every vertex, so blocks are shared where possible.
    const block = edges.find((edge) => this.blocks.has(edge)) ?? edges[0];
    const degree = new Map<number, number>();
    for (const edge of edges)
      for (const u of ends.subarray(2 * edge, 2 * edge + 2))
        degree.set(u, (degree.get(u) ?? 0) + 1);
    const terms = [...degree].filter(([, count]) => count > 1);
    const name: RowName = { kind: 'block-total', block };
    this.blocks.add(block);
    this.subgraphs.set(name, subgraph);
    this.formulation.addRow({
      name,
      indices: terms.map(([u]) => u),
      values: terms.map(([, count]) => count - 1),
      rightSide: edges.length - vertices.length + 1,
    });
  }
}

export const completeOrientationFamily = (formulation: Formulation): Family =>
  new CompleteOrientationFamily(formulation);
