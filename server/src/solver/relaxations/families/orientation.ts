import type { RowName } from '../../../catalogue/rows';
import { edgeCount } from '../../../core/graph/instance';
import type { Family, Formulation, Row } from './formulation';

/** x_u + x_v + y + y' ≥ 1 for an edge uv, where a loop has x_u twice. */
function edgeRow(name: RowName, u: number, v: number, y: number, otherY: number): Row {
  return u === v
    ? { name, indices: [u, y, otherY], values: [2, 1, 1], rightSide: 1 }
    : { name, indices: [u, v, y, otherY], values: [1, 1, 1, 1], rightSide: 1 };
}

/**
 * x_u + x_v + y_{e,u} + y_{e,v} ≥ 1 for each edge e = uv, and
 * x_u + Σ_{e∈δ(u)} y_{e,u} ≤ 1 for each vertex u.
 */
export function orientationFamily(formulation: Formulation): Family {
  const { graph } = formulation;
  const vertexRow = new Int32Array(graph.n).fill(-1);
  const shareAt = (vertex: number): number => {
    if (vertexRow[vertex] < 0) {
      const name = { kind: 'orient-vertex', vertex } as const;
      vertexRow[vertex] = formulation.addRow({
        name,
        indices: [vertex],
        values: [-1],
        rightSide: -1,
      });
    }
    return formulation.addColumnTo(vertexRow[vertex]);
  };
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const [u, v] = [graph.ends[2 * edge], graph.ends[2 * edge + 1]];
    formulation.addRow(edgeRow({ kind: 'orient-edge', edge }, u, v, shareAt(u), shareAt(v)));
  }
  return { separate: () => undefined };
}
