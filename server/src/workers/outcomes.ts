// What a job gives when its worker did not finish.
import type { TaskResult } from '../schema/task';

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

const OUT_OF_MEMORY =
  /out of memory|memory limit|allocation failed|enlarge memory|bad_alloc|\bOOM\b/i;

export function workerFailure(reason: string): Error {
  if (OUT_OF_MEMORY.test(reason)) {
    return new Error(
      'The solver ran out of memory. Try a smaller graph, a smaller relaxation, or primal-dual.',
    );
  }
  const firstLine = reason.split('\n', 1)[0].replace(/\.$/, '');
  return new Error(`The solver failed: ${firstLine}.`);
}
