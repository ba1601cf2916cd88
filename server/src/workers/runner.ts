import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { Instance } from '../core/graph/instance';
import type { ResultOf, Task } from '../schema/task';
import { fallbackResult } from '../solver/tasks/fallback';
import { DISCARDED, type JobOptions, type JobRunner } from './job';
import { now, type WorkerReply } from './messages';
import { asInterrupted, workerFailure } from './outcomes';
import { Pool } from './pool';
import type { Thread } from './thread';
import { throttle } from './throttle';

export interface RunnerOptions {
  /** Further jobs wait their turn. The default is one for each core, up to four. */
  readonly maxWorkers?: number;
  /** How many stay after a burst of work. The default is two. */
  readonly keptWorkers?: number;
  /** Keeps the exact solver to one thread. */
  readonly withoutSearchThread?: boolean;
  /** Runs the workers at a lower priority than the editor. */
  readonly lowPriority?: boolean;
  /** In place of worker.js in the folder. */
  readonly workerScript?: string;
  /** WebAssembly never gives memory back, so a worker that has grown past this is replaced. */
  readonly recycleAboveMegabytes?: number;
  readonly heapLimitMegabytes?: number;
}

/** How long a worker has to answer once told to stop. glpk.js cannot be interrupted. */
const GRACE_MILLISECONDS = 250;
const PROGRESS_MILLISECONDS = 100;
/** Node fires a longer timer at once. */
const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** `distFolder` holds the bundles worker.js and search-thread.js. */
export function createJobRunner(distFolder: string, options: RunnerOptions = {}): JobRunner {
  const most = options.maxWorkers ?? Math.min(4, availableParallelism());
  const pool = new Pool(
    { most, kept: Math.min(most, options.keptWorkers ?? 2) },
    {
      workerScript: options.workerScript ?? path.resolve(distFolder, 'worker.js'),
      searchThreadScript: options.withoutSearchThread
        ? undefined
        : path.resolve(distFolder, 'search-thread.js'),
      lowPriority: options.lowPriority,
      heapLimitMegabytes: options.heapLimitMegabytes,
    },
  );
  const recycleAboveBytes = (options.recycleAboveMegabytes ?? 384) * 2 ** 20;
  // One function for each unfinished job, which ends it with its best answer so far.
  const abandonEach = new Set<() => void>();

  function run<T extends Task>(
    instance: Instance,
    task: T,
    { timeLimitSeconds = Infinity, signal, onProgress }: JobOptions<T> = {},
  ): Promise<ResultOf<T>> {
    // The outcome is a function, so that an error in computing a fallback rejects the job.
    return new Promise<() => ResultOf<T>>((resolve) => {
      const deadline = now() + timeLimitSeconds * 1000;
      const progress = onProgress && throttle(PROGRESS_MILLISECONDS, onProgress);
      let thread: Thread | undefined;
      let lastReport: ResultOf<T> | undefined;
      let timer: NodeJS.Timeout | undefined;
      let stopping = false;

      function settle(outcome: () => ResultOf<T>, reusable: boolean): void {
        if (!abandonEach.delete(abandon)) return;
        clearTimeout(timer);
        progress?.cancel();
        signal?.removeEventListener('abort', stop);
        if (thread) pool.giveBack(thread, reusable);
        else pool.withdraw(begin);
        resolve(outcome);
      }

      function fail(reason: string): void {
        settle(() => {
          throw workerFailure(reason);
        }, false);
      }

      function receive(reply: WorkerReply): void {
        if (reply.type === 'failed') return fail(reply.reason);
        const result = reply.result as ResultOf<T>;
        if (reply.type === 'done') {
          return settle(() => result, reply.memoryBytes <= recycleAboveBytes);
        }
        lastReport = result;
        progress?.push(result);
      }

      function begin(lent: Thread): void {
        thread = lent;
        try {
          thread.start({ type: 'run', instance, task, deadline }, receive);
        } catch (error) {
          fail((error as Error).message);
        }
      }

      function bestSoFar(): ResultOf<T> {
        if (signal?.reason === DISCARDED) throw DISCARDED;
        return lastReport ? asInterrupted(lastReport) : fallbackResult(instance, task);
      }

      function abandon(): void {
        thread?.drain();
        settle(bestSoFar, false);
      }

      function stop(): void {
        if (!thread) return abandon();
        if (stopping) return;
        stopping = true;
        thread.askToStop();
        pool.expectBack(thread);
        clearTimeout(timer);
        timer = setTimeout(abandon, GRACE_MILLISECONDS);
      }

      abandonEach.add(abandon);
      if (signal?.aborted) return abandon();
      signal?.addEventListener('abort', stop);
      if (deadline - now() < MAX_TIMER_MILLISECONDS)
        timer = setTimeout(stop, Math.max(0, deadline - now()));
      pool.borrow(begin);
    }).then((outcome) => outcome());
  }

  return {
    run,
    prepare: () => pool.prepare(),
    keepWarm: (solver) => pool.keepWarm(solver),
    async dispose() {
      const closed = pool.close();
      for (const abandon of abandonEach) abandon();
      await closed;
    },
  };
}
