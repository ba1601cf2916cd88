import { loopVertices } from '../../../core/graph/instance';
import { sumRow, type Family, type Formulation } from './formulation';

/** x_u ≥ 1 for each vertex with a loop, in the fvs relaxations that have no cycle rows to say so. */
export function loopFamily(formulation: Formulation): Family {
  for (const vertex of loopVertices(formulation.graph)) {
    formulation.addRow(sumRow({ kind: 'loop', vertex }, [vertex]));
  }
  return { separate: () => undefined };
}
