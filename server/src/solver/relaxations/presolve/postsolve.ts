import type Fraction from 'fraction.js';
import type { Instance } from '../../../core/graph/instance';
import { appendTo } from '../../../core/lists';
import { parseRational, ZERO } from '../../../core/numbers/rational';
import { RowBook } from '../../certificates/rows';
import type { DualTerm } from '../dual-term';
import type { Contraction } from './contraction';

/** A cycle or orientation row of the contracted graph, whose weight may still be lowered. */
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

/** The same dual value in rows of the whole graph, plus the cost of the forced vertices. */
export function postsolveContraction(
  whole: Instance,
  contraction: Contraction,
  dual: readonly DualTerm[],
): DualTerm[] {
  const { graph } = contraction;
  const book = new RowBook(graph, 'fvs');
  const orientations = dual.flatMap(({ name, weight }) =>
    name.edge === undefined ? [] : { edge: name.edge, weight },
  );
  const cycles = dual.flatMap(({ name: { vertices }, weight }) => {
    const edges = vertices?.map(
      (u, i) =>
        book.edgesBetween(u, vertices[(i + 1) % vertices.length])[vertices.length === 2 ? i : 0],
    );
    return vertices && edges ? { vertices, edges, weight } : [];
  });
  const usesOf = new Map<number, Use[]>(orientations.map((use) => [use.edge, [use]]));
  for (const use of cycles) for (const e of use.edges) appendTo(usesOf, e, use);
  for (const [e, uses] of usesOf) {
    relieve(
      uses,
      contraction
        .pathOf(e, graph.ends[2 * e])
        .vertices.slice(1)
        .map((u) => whole.exactCost[u]),
    );
  }

  const lifted: DualTerm[] = contraction.forced.map((vertices) => ({
    name: { kind: 'cycle', vertices },
    weight: parseRational(whole.exactCost[vertices[0]]),
  }));
  for (const { vertices, edges, weight } of cycles) {
    lifted.push({
      name: {
        kind: 'cycle',
        vertices: edges.flatMap((e, i) => contraction.pathOf(e, vertices[i]).vertices),
      },
      weight,
    });
  }
  // A vertex row needs exactly the largest weight among its edges.
  const vertexWeights = new Map<number, Fraction>();
  for (const { edge: e, weight } of orientations) {
    for (const edge of contraction.pathOf(e, graph.ends[2 * e]).edges) {
      lifted.push({ name: { kind: 'orient-edge', edge }, weight });
      for (const u of whole.ends.subarray(2 * edge, 2 * edge + 2)) {
        if (weight.gt(vertexWeights.get(u) ?? ZERO)) vertexWeights.set(u, weight);
      }
    }
  }
  for (const [vertex, weight] of vertexWeights)
    lifted.push({ name: { kind: 'orient-vertex', vertex }, weight });
  return lifted;
}
