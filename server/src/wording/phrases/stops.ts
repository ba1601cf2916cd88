// How a result says that its work did not finish.
import type { SolveResult, StopReason } from '../../schema/results';

/** `interruptedBy` is, for example, "the time limit". The editor does not know it. */
export function describeStop(reason: StopReason | undefined, interruptedBy?: string): string {
  if (reason === 'numerical') return 'stopped by numerical trouble';
  if (reason === 'size') return 'stopped by a limit of size';
  return interruptedBy ? `stopped by ${interruptedBy}` : 'stopped';
}

/** A run that has proved its set optimal lost nothing by being stopped. */
export function wasCutShort({ stopReason, status }: SolveResult): boolean {
  return stopReason !== undefined && status !== 'optimal';
}
