import type { FamilyName } from '../../../catalogue/relaxations';
import { completeOrientationFamily } from './complete-orientation';
import { cycleFamily } from './cycle';
import { strongDensityFamily, weakDensityFamily } from './density';
import type { Family, Formulation } from './formulation';
import { labellingFamily } from './labelling';
import { loopFamily } from './loop';
import { orientationFamily } from './orientation';
import { twoPseudotreeFamily } from './two-pseudotree';

export const FAMILIES: Readonly<Record<FamilyName, (formulation: Formulation) => Family>> = {
  cycle: cycleFamily,
  loop: loopFamily,
  'two-pseudotree': twoPseudotreeFamily,
  'weak-density': weakDensityFamily,
  'strong-density': strongDensityFamily,
  orientation: orientationFamily,
  'complete-orientation': completeOrientationFamily,
  labelling: labellingFamily,
};
