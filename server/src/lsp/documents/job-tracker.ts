import type { Instance } from '../../core/graph/instance';
import type { Computed } from '../../features/state';
import type { ResultOf, Task } from '../../schema/task';
import { DISCARDED, type JobRunner } from '../../workers/job';
import { asInterrupted } from '../../workers/outcomes';
import { throttle } from '../../workers/throttle';

export interface Assignment<T extends Task> {
  /** Names everything that the result depends on. */
  readonly key: string;
  readonly instance: Instance;
  readonly task: T;
  readonly runner: JobRunner;
  readonly timeLimitSeconds: number;
  /** Whether the best answer so far replaces the last result while the job goes on. */
  readonly streams?: boolean;
  /** With `streams`: which answers are worth more than the last result. The default is all. */
  readonly isWorthShowing?: (partial: ResultOf<T>) => boolean;
  readonly onProgress?: (partial: ResultOf<T>) => void;
}

interface Job<T extends Task> {
  readonly key: string;
  readonly task: T;
  readonly controller: AbortController;
}

/** VS Code redraws lenses only after a pause in the changes, so updates must not come too often. */
const STREAM_MILLISECONDS = 500;

/** One kind of work on one document: at most one job, and the last result with its key. */
export class JobTracker<T extends Task> {
  private stored?: { key: string; instance: Instance; result: ResultOf<T>; partial?: boolean };
  private job?: Job<T>;
  private failed?: { key: string; message: string };

  constructor(private readonly onChange: () => void) {}

  get runningTask(): T | undefined {
    return this.job?.task;
  }

  /** Whether this key already has a job, a result or a failure. */
  covers(key: string): boolean {
    const finished = this.stored?.partial ? undefined : this.stored;
    return [this.job, finished, this.failed].some((each) => each?.key === key);
  }

  isRunning(key: string): boolean {
    return this.job?.key === key;
  }

  failureFor(key: string): string | undefined {
    return this.failed?.key === key ? this.failed.message : undefined;
  }

  /** `key` is undefined while the text has errors, when no result is current. */
  computed(key: string | undefined): Computed<ResultOf<T>> | undefined {
    if (!this.stored) return undefined;
    const { instance, partial } = this.stored;
    const abandoned = partial && !this.isRunning(this.stored.key);
    const result = abandoned ? asInterrupted(this.stored.result) : this.stored.result;
    return { result, instance, outdated: this.stored.key !== key };
  }

  store(key: string, instance: Instance, result: ResultOf<T>): void {
    this.stored = { key, instance, result };
    this.failed = undefined;
  }

  /** Replaces any running job. Gives undefined if this one is itself replaced or cancelled. */
  async run(assignment: Assignment<T>): Promise<ResultOf<T> | undefined> {
    const { key, instance, task, runner, timeLimitSeconds, streams, onProgress } = assignment;
    this.cancel();
    const job = { key, task, controller: new AbortController() };
    this.job = job;
    this.failed = undefined;
    this.onChange();
    const announcer = throttle<void>(STREAM_MILLISECONDS, this.onChange);
    try {
      const result = await runner.run(instance, task, {
        timeLimitSeconds,
        signal: job.controller.signal,
        onProgress: (partial) => {
          if (this.job !== job) return;
          onProgress?.(partial);
          if (!streams || assignment.isWorthShowing?.(partial) === false) return;
          this.stored = { key, instance, result: partial, partial: true };
          announcer.push();
        },
      });
      if (this.job !== job) return undefined;
      this.store(key, instance, result);
      return result;
    } catch (error) {
      if (this.job !== job) return undefined;
      this.failed = { key, message: (error as Error).message };
      throw error;
    } finally {
      announcer.cancel();
      if (this.job === job) {
        this.job = undefined;
        this.onChange();
      }
    }
  }

  /** For work that nobody waits on. A failure is kept for `failureFor`. */
  runQuietly(assignment: Assignment<T>): void {
    this.run(assignment).catch(() => undefined);
  }

  /** Asks the job to finish now, and keeps its answer. */
  stop(): void {
    this.job?.controller.abort();
  }

  /** Drops the job and its answer, unless it is for `keptKey`. */
  cancel(keptKey?: string): void {
    if (this.job?.key === keptKey) return;
    this.job?.controller.abort(DISCARDED);
    this.job = undefined;
  }

  /** Lets work that failed be tried again. */
  forgetFailure(): void {
    this.failed = undefined;
  }
}
