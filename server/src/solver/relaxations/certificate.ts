import type { Instance } from '../../core/graph/instance';
import type { Problem } from '../../core/problems';
import type { Certificate } from '../../schema/certificate';
import { dualValue } from '../certificates/dual-value';
import { RowBook } from '../certificates/rows';
import { certificateOf } from '../certificates/write';
import type { Answer } from './answer';
import type { DualTerm } from './dual-term';

/** The checker works out the value of the dual, so an unconfirmed dual is safe too. */
export function certificateOfTerms(
  instance: Instance,
  problem: Problem,
  dual: readonly DualTerm[],
): Certificate {
  const rows = dual.flatMap(({ name, weight }) =>
    weight.n === 0n ? [] : { name, dual: weight.toFraction() },
  );
  const bound = dualValue(instance, new RowBook(instance, problem), { rows });
  return certificateOf(instance, { rows, bound: bound.toFraction() });
}

export function certificateFor(answer: Answer): Certificate {
  const { instance, relaxation } = answer.program;
  return certificateOfTerms(instance, relaxation.problem, answer.dual());
}
