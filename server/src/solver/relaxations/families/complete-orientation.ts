import { edgeCount } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import { ZERO } from '../../../core/numbers/rational';
import { violatedBlocks } from '../../separation/blocks';
import type { DualTerm } from '../dual-term';
import { sumRow, type Family, type Formulation } from './formulation';

/**
 * Rows (9) to (11) for one edge f = ab, on a graph without isolated vertices:
 * (9) x_v + x_w + y_{e,v} + y_{e,w} ≥ 1 for each edge e = vw,
 * (10) x_v + Σ_{e=vw} y_{e,w} ≥ 1 for each vertex v, and
 * (11) Σ_{v≠a,b} x_v + Σ_{e≠f} (y_{e,v} + y_{e,w}) ≤ |V| − 2.
 * Together, (10) and (11) hold (10) with equality for v ≠ a, b and leave a and b nothing but f.
 * Slack can always be filled, so the solver gets (10) as ≤ and no (11): that LP has an interior.
 */
function addBlock(formulation: Formulation, block: number): void {
  const { n, ends } = formulation.graph;
  const hosts = indices(n).map((vertex) => {
    if (vertex === ends[2 * block] || vertex === ends[2 * block + 1]) return undefined;
    const name = { kind: 'block-vertex', block, vertex } as const;
    return formulation.addRow({
      name,
      indices: [vertex],
      values: [-1],
      rightSide: -1,
      negated: true,
    });
  });
  for (const edge of indices(edgeCount(formulation.graph))) {
    const [v, w] = [ends[2 * edge], ends[2 * edge + 1]];
    // A loop's vertex has x = 1, and f itself can take any y.
    if (edge === block || v === w) continue;
    const shares = [hosts[v], hosts[w]].flatMap((host) =>
      host === undefined ? [] : formulation.addColumnTo(host),
    );
    formulation.addRow(sumRow({ kind: 'block-edge', block, edge }, [v, w, ...shares]));
  }
}

/** Adds (11) and every (10) with one weight, which sum to 0 ≥ 0, so that no weight is negative. */
function withPaperRows(
  formulation: Formulation,
  block: number,
  dual: readonly DualTerm[],
): DualTerm[] {
  const { n, ends } = formulation.graph;
  const total = dual.reduce(
    (most, { weight }) => (weight.abs().gt(most) ? weight.abs() : most),
    ZERO,
  );
  const weights = new Map(dual.map(({ name, weight }) => [name.vertex, weight]));
  const others = indices(n).filter((v) => v !== ends[2 * block] && v !== ends[2 * block + 1]);
  return dual
    .filter(({ name }) => name.kind === 'block-edge')
    .concat(
      others.map((vertex) => ({
        name: { kind: 'block-vertex', block, vertex },
        weight: total.add(weights.get(vertex) ?? ZERO),
      })),
      { name: { kind: 'block-total', block }, weight: total },
    );
}

/** One orientation for each edge. Few edges need theirs, so each round adds the most violated. */
export function completeOrientationFamily(formulation: Formulation): Family {
  const added = new Set<number>();
  let cleared: Float64Array | undefined;
  return {
    costly: true,
    separate(point, budget) {
      // The search for an extreme point usually ends where it began.
      if (point.tolerance > 0 && cleared?.every((x, u) => Math.abs(x - point.values[u]) < 1e-12))
        return;
      const worst = violatedBlocks(formulation.graph, point, budget).find(
        ({ edge }) => !added.has(edge),
      );
      if (!worst) {
        if (!budget.shouldStop()) cleared = point.values.slice(0, formulation.graph.n);
        return;
      }
      added.add(worst.edge);
      addBlock(formulation, worst.edge);
    },
    inPaperRows(dual) {
      const of = (block?: number): DualTerm[] => dual.filter(({ name }) => name.block === block);
      return of(undefined).concat(
        [...added].flatMap((block) => withPaperRows(formulation, block, of(block))),
      );
    },
  };
}
