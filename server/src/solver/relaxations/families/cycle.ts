import { hasTerminals } from '../../../core/problems';
import { CycleOracle } from '../../separation/cycles';
import { SeenSets } from '../../separation/point';
import { sumRow, type Family, type Formulation } from './formulation';

/** x(C) ≥ 1 for each cycle C; in sfvs, for each cycle through a terminal. */
export function cycleFamily(formulation: Formulation): Family {
  const oracle = new CycleOracle(formulation.graph, hasTerminals(formulation.problem));
  const seen = new SeenSets();
  return {
    separate(point, budget) {
      for (const vertices of oracle.violated(point, budget)) {
        if (seen.isNew(vertices)) formulation.addRow(sumRow({ kind: 'cycle', vertices }, vertices));
      }
    },
  };
}
