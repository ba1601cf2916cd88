import type Fraction from 'fraction.js';
import type { RowName } from '../../../catalogue/rows';
import { adjacencyOf } from '../../../core/graph/adjacency';
import { EdgeFinder } from '../../../core/graph/edge-finder';
import type { Instance } from '../../../core/graph/instance';
import { appendTo } from '../../../core/lists';
import { parseRational, ZERO } from '../../../core/numbers/rational';
import type { DualTerm } from '../dual-term';
import type { Contraction } from './contraction';

/** A cover or orientation row of the contracted graph, whose weight may still be lowered. */
interface Use {
  weight: Fraction;
}

const least = (a: Fraction, b: Fraction): Fraction => (a.lte(b) ? a : b);

/**
 * A vertex inside an edge's path pays for every row over that edge. It costs at least as much as the
 * cheaper end u, so it can be overloaded only as far as u's own row, or its bound x_u ≤ 1, has weight
 * to spare. Lowering both by the overload keeps the dual's value.
 */
function relieve(uses: readonly Use[], innerCosts: readonly string[]): void {
  const finite = innerCosts.filter((cost) => cost !== 'inf').map(parseRational);
  if (finite.length === 0) return;
  let overload = uses.reduce((sum, { weight }) => sum.add(weight), ZERO).sub(finite.reduce(least));
  for (const use of uses) {
    if (overload.lte(ZERO)) return;
    const relief = least(overload, use.weight);
    use.weight = use.weight.sub(relief);
    overload = overload.sub(relief);
  }
}

/** A cycle or 2-pseudotree of the contracted graph as one of the whole graph, with its edges. */
export function expandCover(
  contraction: Contraction,
  finder: EdgeFinder,
  { kind, vertices = [] }: RowName,
): { name: RowName; edges: number[] } {
  if (kind === 'cycle') {
    const edges = finder.around(vertices);
    if (!edges) throw new Error('A row of the presolved graph is not a cycle.');
    const whole = edges.flatMap((e, i) => contraction.pathOf(e, vertices[i]).vertices);
    return { name: { kind, vertices: whole }, edges };
  }
  const edges = finder.within(vertices);
  const inner = edges.flatMap((e) => innerVertices(contraction, e));
  const whole = vertices.map((u) => contraction.vertices[u]).concat(inner);
  return { name: { kind, vertices: whole }, edges };
}

function innerVertices(contraction: Contraction, edge: number): number[] {
  return contraction.pathOf(edge, contraction.graph.ends[2 * edge]).vertices.slice(1);
}

/** The same dual value in rows of the whole graph, plus the cost of the forced vertices. */
export function postsolveContraction(
  whole: Instance,
  contraction: Contraction,
  dual: readonly DualTerm[],
): DualTerm[] {
  const { graph } = contraction;
  const finder = new EdgeFinder(adjacencyOf(graph));
  const orientations: (Use & { edge: number })[] = [];
  const covers: (Use & { name: RowName })[] = [];
  const usesOf = new Map<number, Use[]>();
  const noteUse = (edge: number, use: Use): void => {
    if (contraction.isPath(edge)) appendTo(usesOf, edge, use);
  };
  for (const { name, weight } of dual) {
    if (name.edge === undefined) continue;
    const use = { edge: name.edge, weight };
    orientations.push(use);
    noteUse(name.edge, use);
  }
  for (const { name, weight } of dual) {
    if (!name.vertices) continue;
    const expanded = expandCover(contraction, finder, name);
    const use = { name: expanded.name, weight };
    covers.push(use);
    for (const edge of expanded.edges) noteUse(edge, use);
  }
  for (const [edge, uses] of usesOf) {
    const innerCosts = innerVertices(contraction, edge).map((u) => whole.exactCost[u]);
    relieve(uses, innerCosts);
  }

  const forced = contraction.forced.map((vertices): DualTerm => ({
    name: { kind: 'cycle', vertices },
    weight: parseRational(whole.exactCost[vertices[0]]),
  }));
  const terms = forced.concat(covers);
  // A vertex row needs exactly the largest weight among its edges.
  const vertexWeights = new Map<number, Fraction>();
  for (const { edge: e, weight } of orientations) {
    for (const edge of contraction.pathOf(e, graph.ends[2 * e]).edges) {
      terms.push({ name: { kind: 'orient-edge', edge }, weight });
      for (const u of [whole.ends[2 * edge], whole.ends[2 * edge + 1]]) {
        if (weight.gt(vertexWeights.get(u) ?? ZERO)) vertexWeights.set(u, weight);
      }
    }
  }
  for (const [vertex, weight] of vertexWeights) {
    terms.push({ name: { kind: 'orient-vertex', vertex }, weight });
  }
  return terms;
}
