import type Fraction from 'fraction.js';
import type { RowName } from '../../catalogue/rows';

/** One row of a dual solution, with its exact weight. */
export interface DualTerm {
  readonly name: RowName;
  readonly weight: Fraction;
}
