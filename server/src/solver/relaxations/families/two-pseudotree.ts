import { PseudotreeOracle } from '../../separation/pseudotrees';
import { sumRow, type Family, type Formulation } from './formulation';

/** x(U) ≥ 1 for each connected U with more edges than vertices. */
export function twoPseudotreeFamily(formulation: Formulation): Family {
  const oracle = new PseudotreeOracle(formulation.graph);
  return {
    separate(point, budget) {
      for (const vertices of oracle.violated(point, budget)) {
        formulation.addRow(sumRow({ kind: 'two-pseudotree', vertices }, vertices));
      }
    },
  };
}
