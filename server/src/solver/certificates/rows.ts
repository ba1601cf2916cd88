// The rows of every relaxation, rebuilt from their names alone. The solver's families build their
// rows with other code, so a mistake in either one makes a certificate fail.
import { ROOT_LABEL, type RowName } from '../../catalogue/rows';
import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import { EdgeFinder } from '../../core/graph/edge-finder';
import type { Graph } from '../../core/graph/instance';
import { labelsOf, type Labels } from '../../core/graph/labels';
import { UnionFind } from '../../core/graph/union-find';
import { hasTerminals, type Problem } from '../../core/problems';

/** A vertex's number for its x, or the name of a helper variable. */
export type Variable = number | string;

/** Σ terms ≥ rightSide, or = with `equality`. A variable may occur in several terms. */
export interface WrittenRow {
  readonly terms: readonly (readonly [Variable, number])[];
  readonly rightSide: number;
  readonly equality?: boolean;
}

/** Says why a certificate or a result cannot be accepted. */
export class Rejection extends Error {}

/** For a reason that takes time to write, in a check that runs for every row. */
export function reject(reason: string): never {
  throw new Rejection(reason);
}

export function ensure(condition: boolean, reason: string): asserts condition {
  if (!condition) throw new Rejection(reason);
}

export function needed<Value>(value: Value | undefined, field: string): Value {
  return value ?? reject(`it has no "${field}"`);
}

const plus = (...variables: Variable[]): [Variable, number][] =>
  variables.map((variable) => [variable, 1]);
const allWith = (coefficient: number, variables: readonly Variable[]): [Variable, number][] =>
  variables.map((variable) => [variable, coefficient]);
const labelName = (label: number): string => (label === ROOT_LABEL ? 'r' : String(label));

export class RowBook {
  readonly adjacency: Adjacency;
  private cachedLabels: Labels | undefined;
  private cachedFinder: EdgeFinder | undefined;

  constructor(
    readonly graph: Graph,
    readonly problem: Problem,
  ) {
    this.adjacency = adjacencyOf(graph);
  }

  get labels(): Labels {
    return (this.cachedLabels ??= labelsOf(this.graph, this.problem));
  }

  get edges(): EdgeFinder {
    return (this.cachedFinder ??= new EdgeFinder(this.adjacency));
  }

  /** The edges between two vertices, in the graph's order. */
  edgesBetween(u: number, v: number): readonly number[] {
    const found: number[] = [];
    for (let e = this.edges.find(u, v); e !== undefined; e = this.edges.find(u, v, found.length))
      found.push(e);
    return found;
  }

  /** Throws a `Rejection` if the graph has no such row. */
  row(name: RowName): WrittenRow {
    const { kind } = name;
    const set = (): readonly number[] => this.distinct(needed(name.vertices, 'vertices'));
    const vertex = (): number => needed(name.vertex, 'vertex');
    const edge = (): number => needed(name.edge, 'edge');
    const halfEdge = (): number => 2 * edge() + (name.end ?? 0);
    switch (kind) {
      case 'cycle':
        return this.cycleRow(set());
      case 'loop':
        return this.cycleRow([vertex()]);
      case 'two-pseudotree':
        return this.pseudotreeRow(set());
      case 'weak-density':
      case 'strong-density':
        return this.densityRow(set(), kind === 'strong-density');
      case 'orient-edge':
        return this.edgeRow('y', edge());
      case 'orient-vertex':
        return {
          terms: allWith(-1, [vertex(), ...this.halfEdgesAt(vertex()).map((h) => `y_${h}`)]),
          rightSide: -1,
        };
      case 'block-edge':
        return this.edgeRow(`y${this.blockOf(name)}`, edge());
      case 'block-vertex':
        return this.blockVertexRow(this.blockOf(name), vertex());
      case 'block-total':
        return this.blockTotalRow(this.blockOf(name));
      case 'label-vertex':
        return {
          terms: allWith(
            -1,
            this.labelsAt(vertex())
              .map((i): Variable => `z_${vertex()}_${labelName(i)}`)
              .concat(vertex()),
          ),
          rightSide: -1,
          equality: true,
        };
      case 'label-pivot':
      case 'label-edge':
        return this.pivotRow(kind, halfEdge());
      case 'label-to-pivot':
      case 'label-from-pivot':
      case 'label-spread':
        return this.spreadingRow(kind, halfEdge(), needed(name.label, 'label'));
    }
  }

  /** The root's label first. */
  labelsAt(vertex: number): number[] {
    return [ROOT_LABEL, ...this.labels.of(vertex)];
  }

  private distinct(vertices: readonly number[]): readonly number[] {
    ensure(
      vertices.length > 0 && new Set(vertices).size === vertices.length,
      'it has no vertices, or names one twice',
    );
    return vertices;
  }

  private halfEdgesAt(u: number): number[] {
    const { start, edge } = this.adjacency;
    const edges = [...new Set(edge.subarray(start[u], start[u + 1]))];
    return edges.flatMap((e) => [2 * e, 2 * e + 1]).filter((h) => this.graph.ends[h] === u);
  }

  /** For each vertex of a set, the positions of its neighbours within the set. */
  private neighboursWithin(vertices: readonly number[]): number[][] {
    const { start, neighbour } = this.adjacency;
    const position = new Map(vertices.map((u, i) => [u, i]));
    return vertices.map((u) => {
      // A hub is in many small sets, so there it is cheaper to ask about each member.
      if (start[u + 1] - start[u] > 8 * vertices.length) {
        return vertices.flatMap((v, i) =>
          this.edgesBetween(u, v).flatMap(() => (u === v ? [i, i] : [i])),
        );
      }
      return Array.from(neighbour.subarray(start[u], start[u + 1])).flatMap(
        (v) => position.get(v) ?? [],
      );
    });
  }

  private cycleRow(cycle: readonly number[]): WrittenRow {
    const copy = cycle.length === 2 ? 1 : 0;
    const closed = cycle.every(
      (u, i) => this.edges.find(u, cycle[(i + 1) % cycle.length], copy) !== undefined,
    );
    ensure(closed, 'its vertices are not a cycle of the graph');
    ensure(
      !hasTerminals(this.problem) || cycle.some((u) => this.graph.terminal[u]),
      'its cycle has no terminal',
    );
    return { terms: allWith(1, cycle), rightSide: 1 };
  }

  private pseudotreeRow(vertices: readonly number[]): WrittenRow {
    const neighbours = this.neighboursWithin(vertices);
    const components = new UnionFind(vertices.length);
    neighbours.forEach((list, i) => list.forEach((j) => components.join(i, j)));
    const connected = vertices.every((_, i) => components.find(i) === components.find(0));
    ensure(
      connected && neighbours.flat().length > 2 * vertices.length,
      'its vertices are not a 2-pseudotree of the graph',
    );
    return { terms: allWith(1, vertices), rightSide: 1 };
  }

  private densityRow(vertices: readonly number[], strong: boolean): WrittenRow {
    const degree = this.neighboursWithin(vertices).map((list) => list.length);
    const edges = degree.reduce((sum, d) => sum + d, 0) / 2;
    ensure(!strong || edges > 0, 'strong density needs a set with an edge');
    return {
      terms: vertices.map((u, i) => [u, degree[i] - 1]),
      rightSide: edges - vertices.length + Number(strong),
    };
  }

  private edgeRow(y: string, e: number): WrittenRow {
    const { ends } = this.graph;
    return {
      terms: plus(ends[2 * e], ends[2 * e + 1], `${y}_${2 * e}`, `${y}_${2 * e + 1}`),
      rightSide: 1,
    };
  }

  private blockOf(name: RowName): number {
    const f = needed(name.block, 'block');
    ensure(this.graph.ends[2 * f] !== this.graph.ends[2 * f + 1], 'a loop has no block');
    return f;
  }

  private blockVertexRow(f: number, v: number): WrittenRow {
    const pointingAway = this.halfEdgesAt(v).map((h) => `y${f}_${h ^ 1}`);
    ensure(pointingAway.length > 0, 'an isolated vertex has no row (10)');
    return { terms: allWith(1, [v, ...pointingAway]), rightSide: 1 };
  }

  private blockTotalRow(f: number): WrittenRow {
    const { ends } = this.graph;
    const others = [...new Set(ends)].filter((v) => v !== ends[2 * f] && v !== ends[2 * f + 1]);
    const shares = Array.from(ends.keys()).flatMap((h) => (h >> 1 === f ? [] : `y${f}_${h}`));
    return { terms: allWith(-1, [...others, ...shares]), rightSide: -others.length };
  }

  /** The pivot next to `ends[h]` on a subdivided edge has the variables p_h_label. */
  private pivotRow(kind: 'label-pivot' | 'label-edge', h: number): WrittenRow {
    ensure(this.labels.isSubdivided(h >> 1), 'its edge is not subdivided');
    const variables =
      kind === 'label-edge'
        ? [`p_${h}_${h >> 1}`, `p_${h ^ 1}_${h >> 1}`]
        : this.labelsAt(this.graph.ends[h]).map((i) => `p_${h}_${labelName(i)}`);
    return { terms: allWith(1, variables), rightSide: 1, equality: true };
  }

  private spreadingRow(
    kind: 'label-to-pivot' | 'label-from-pivot' | 'label-spread',
    h: number,
    label: number,
  ): WrittenRow {
    const { ends } = this.graph;
    const { labels } = this;
    const u = ends[h];
    const touches = (half: number): boolean => labels.regionOf(ends[half]) === labels.regionOf(u);
    ensure(
      label === ROOT_LABEL ||
        (labels.isSubdivided(label) && (touches(2 * label) || touches(2 * label + 1))),
      'its label cannot reach its edge',
    );
    ensure(
      labels.isSubdivided(h >> 1) === (kind !== 'label-spread'),
      'its edge is of the other kind',
    );
    const here = `z_${u}_${labelName(label)}`;
    const there =
      kind === 'label-spread'
        ? `z_${ends[h ^ 1]}_${labelName(label)}`
        : `p_${h}_${labelName(label)}`;
    return {
      terms:
        kind === 'label-from-pivot'
          ? [
              [there, 1],
              [here, -1],
            ]
          : [
              [u, 1],
              [here, 1],
              [there, -1],
            ],
      rightSide: 0,
    };
  }
}
