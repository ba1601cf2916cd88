import type { SolverName } from '../catalogue/solvers';
import type { Instance } from '../core/graph/instance';
import type { ResultOf, Task } from '../schema/task';

/** A reason for aborting: nobody wants the answer, so the job may reject rather than make one. */
export const DISCARDED = new Error('The job was discarded.');

export interface JobOptions<T extends Task> {
  /** Counted from the call. No limit if left out. */
  readonly timeLimitSeconds?: number;
  /** Aborting does not reject: the job resolves with its best answer, marked as stopped. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (partial: ResultOf<T>) => void;
}

/** Runs tasks on worker threads, which it keeps so that each loads its solver once. */
export interface JobRunner {
  /** Rejects only if the worker fails, with a message for users. */
  run<T extends Task>(instance: Instance, task: T, options?: JobOptions<T>): Promise<ResultOf<T>>;
  /** Starts a worker for a job that is about to come. */
  prepare(): void;
  /** From now on, keeps workers that have loaded this solver, so that no job waits for one. */
  keepWarm(solver: SolverName): void;
  /** Ends every worker. Running jobs resolve as stopped. */
  dispose(): Promise<void>;
}
