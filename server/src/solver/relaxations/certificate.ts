import type { Certificate } from '../../schema/certificate';
import { dualValue } from '../certificates/dual-value';
import { RowBook } from '../certificates/rows';
import { certificateOf } from '../certificates/write';
import type { Answer } from './answer';

/** The dual of an answer. The checker works out its value, so an unconfirmed dual is safe too. */
export function certificateFor(answer: Answer): Certificate {
  const { instance, relaxation } = answer.program;
  const rows = answer
    .dual()
    .flatMap(({ name, weight }) => (weight.n === 0n ? [] : { name, dual: weight.toFraction() }));
  const bound = dualValue(instance, new RowBook(instance, relaxation.problem), { rows });
  return certificateOf(instance, { rows, bound: bound.toFraction() });
}
