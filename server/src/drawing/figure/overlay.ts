// A graph and what is marked on it, as JSON, so that the server can send both to the webview.
import { adjacencyOf } from '../../core/graph/adjacency';
import { degrees, type Instance } from '../../core/graph/instance';
import { ShrinkingCore } from '../../core/graph/two-core';
import type { Quantity } from '../../core/numbers/rational';
import {
  forbidsCycles,
  hasTerminals,
  PROBLEM_DEFINITIONS,
  type Problem,
} from '../../core/problems';
import { xOf, yOf } from '../../schema/coordinates';
import type { EdgeShares, LpResult, TightRow } from '../../schema/results';
import type { Arrow, Figure } from './figure';
import { costQuantity } from './text';

export interface DrawnGraph {
  readonly n: number;
  readonly ends: readonly number[];
  readonly names: readonly string[];
  readonly costs: readonly string[];
  /** In the whole graph. */
  readonly degrees: readonly number[];
  readonly terminals: readonly number[];
  /** Vertices with neighbours that were left out. */
  readonly partial: readonly number[];
}

export interface Highlight {
  readonly title: string;
  /** `points` highlights no edge. */
  readonly shape: TightRow['shape'] | 'points';
  /** −1 stands for a vertex that is not drawn. */
  readonly vertices: readonly number[];
  /** Edges within a set that are not highlighted, by their ends. */
  readonly withoutEdges?: readonly (readonly [number, number])[];
}

export interface Overlay {
  readonly valueKind: Figure['valueKind'];
  /** One for each vertex, or none. Null where a vertex has no finite value. */
  readonly values: readonly (Quantity | null)[];
  readonly arrows?: readonly Arrow[];
  readonly chosen: readonly number[];
  readonly chosenAs?: string;
  readonly pruned?: readonly number[];
  readonly highlight?: Highlight;
  readonly caption: readonly string[];
}

export function drawnGraphOf(instance: Instance, problem: Problem): DrawnGraph {
  const { n, names, exactCost: costs, terminal } = instance;
  const terminals = hasTerminals(problem) ? [...names.keys()].filter((u) => terminal[u]) : [];
  const ends = Array.from(instance.ends);
  return { n, ends, names, costs, degrees: Array.from(degrees(instance)), terminals, partial: [] };
}

export function coordinateOf(lp: LpResult, u: number): Quantity | null {
  return lp.status === 'infeasible' ? null : xOf(lp, u);
}

/** The positive shares. `edges` says which edge each drawn edge is, if not all are drawn. */
export function arrowsOf(y: EdgeShares, edges?: readonly number[]): Arrow[] {
  const halves = edges?.flatMap((edge) => [2 * edge, 2 * edge + 1]) ?? [...y.values.keys()];
  return halves.flatMap((own, half) => (y.values[own] > 0 ? { half, y: yOf(y, own) } : []));
}

export function obstructionHighlight(
  problem: Problem,
  vertices: readonly number[],
  adjective = 'undeletable',
): Highlight {
  const title = `${adjective} ${PROBLEM_DEFINITIONS[problem].forbidden}`;
  return { title, shape: forbidsCycles(problem) ? 'cycle' : 'set', vertices };
}

export function figureOf(graph: DrawnGraph, overlay: Overlay, remainsOnly = false): Figure {
  const { valueKind, highlight, arrows, chosenAs, caption } = overlay;
  const [terminals, partial, chosen, pruned, lit] = [
    graph.terminals,
    graph.partial,
    overlay.chosen,
    overlay.pruned,
    highlight?.vertices,
  ].map((members) => new Set(members));
  // Of a part of a graph, we cannot tell which vertices are on no cycle.
  const core = partial.size === 0 ? twoCoreOf(graph) : undefined;
  const vertices = graph.names.map((name, u) => {
    const cost = graph.costs[u];
    const undeletable = cost === 'inf';
    const value = (!undeletable && overlay.values[u]) || undefined;
    return {
      name,
      cost,
      value,
      fill: value && (valueKind === 'x' ? value.value : paidShare(cost, value)),
      undeletable,
      terminal: terminals.has(u),
      inTree: core?.[u] === 0,
      partial: partial.has(u),
      chosen: chosen.has(u),
      pruned: pruned.has(u),
      lit: lit.has(u),
      hidden: remainsOnly && chosen.has(u),
    };
  });
  const litEdges = highlight && edgesOf(graph, highlight);
  return {
    vertices,
    ends: graph.ends,
    litEdges,
    arrows,
    valueKind,
    chosenAs,
    litAs: highlight?.title,
    caption,
  };
}

function twoCoreOf({ n, ends }: DrawnGraph): Uint8Array {
  return new ShrinkingCore(adjacencyOf({ n, ends: Int32Array.from(ends) })).alive;
}

function paidShare(cost: string, residual: Quantity): number {
  return residual.value <= 0 ? 1 : 1 - residual.value / costQuantity(cost).value;
}

/** The edges to highlight: for a set, all inside it; for a cycle, one for each side and no chord. */
function edgesOf({ n, ends }: DrawnGraph, highlight: Highlight): Set<number> {
  const { shape, vertices, withoutEdges = [] } = highlight;
  const keyOf = (u: number, v: number): number => Math.min(u, v) * n + Math.max(u, v);
  const sides = new Map<number, number>();
  const sideCount = { cycle: vertices.length, edge: 1, set: 0, vertex: 0, points: 0 }[shape];
  for (let i = 0; i < sideCount; i++) {
    const key = keyOf(vertices[i], vertices[(i + 1) % vertices.length]);
    sides.set(key, (sides.get(key) ?? 0) + 1);
  }
  const leftOut = withoutEdges.map(([u, v]) => keyOf(u, v));
  const members = new Set(vertices);
  const lit = new Set<number>();
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    const skipped = leftOut.indexOf(keyOf(u, v));
    if (skipped >= 0) {
      leftOut.splice(skipped, 1);
      continue;
    }
    const wanted = sides.get(keyOf(u, v)) ?? 0;
    if (wanted > 0) sides.set(keyOf(u, v), wanted - 1);
    const inSet = shape === 'set' && members.has(u) && members.has(v);
    const atVertex = shape === 'vertex' && (members.has(u) || members.has(v));
    if (wanted > 0 || inSet || atVertex) lit.add(edge);
  }
  return lit;
}
