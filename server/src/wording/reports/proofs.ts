// What the user is told about a proof that did not reach the optimum.
import { formatBound, formatValue } from '../../core/numbers/format';
import type { SolveResult } from '../../schema/results';
import { describeStop, wasCutShort } from '../phrases/stops';

/** For a run that was asked for a proof. Undefined if the proof is complete. */
export function describeUnfinishedProof(
  run: SolveResult,
  interruptedBy?: string,
): string | undefined {
  if (!wasCutShort(run)) return undefined;
  const { stopReason, lowerBound, cost, foundOptimal } = run;
  const search = foundOptimal ? ' The search found no cheaper set, but that is not proved.' : '';
  return (
    `The proof was ${describeStop(stopReason, interruptedBy)}. The certificate proves the ` +
    `lower bound ${formatBound(lowerBound)}, and the set costs ${formatValue(cost)}.${search}`
  );
}
