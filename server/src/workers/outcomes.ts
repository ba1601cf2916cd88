// What a job gives when its worker did not finish.
import { addressSpaceLimit, SMALL_RESERVATIONS_FLAG } from '../core/address-space';
import type { TaskResult } from '../schema/task';
import { describeFault } from '../wording/faults';

/** A worker's last report as a final answer. What it had already proved stays proved. */
export function asInterrupted<Result extends TaskResult>(report: Result): Result {
  if (report.kind === 'lp' && report.status === 'stopped') {
    return { ...report, stopReason: 'interrupted' };
  }
  if (report.kind === 'solve' && report.status === 'feasible') {
    return { ...report, stopReason: 'interrupted', guarantee: undefined };
  }
  return report;
}

export function workerFailure(reason: string): Error {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  const missingFlag = flags.includes(SMALL_RESERVATIONS_FLAG) ? undefined : SMALL_RESERVATIONS_FLAG;
  return new Error(describeFault(reason, { limit: addressSpaceLimit(), missingFlag }));
}
