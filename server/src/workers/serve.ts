import { constants, getPriority, setPriority } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { workerData } from 'node:worker_threads';
import { DEFAULT_RELAXATION } from '../catalogue/relaxations';
import type { SolverName } from '../catalogue/solvers';
import { UNLIMITED, type Control } from '../core/budget';
import type { Instance } from '../core/graph/instance';
import { DEFAULT_PROBLEM } from '../core/problems';
import type { Task, TaskResult } from '../schema/task';
import { WARM_UP_GRAPH } from '../solver/tasks/warm-up';
import {
  now,
  type RunRequest,
  type WorkerReply,
  type WorkerRequest,
  type WorkerSetup,
} from './messages';

type RunTask = (
  instance: Instance,
  task: Task,
  control: Control<TaskResult>,
) => Promise<TaskResult>;

/** Answers the runner's requests on this worker thread, one at a time. */
export function serveJobs(runTask: RunTask): void {
  const { port, stopFlag, searchThreadScript, lowPriority } = workerData as WorkerSetup;
  // Only Linux has a priority for each thread. Elsewhere this would slow the whole server.
  if (lowPriority && process.platform === 'linux')
    setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  const reply = (message: WorkerReply): void => port.postMessage(message);
  // Standard output carries results and the language protocol, so solvers must not write to it.
  process.stdout.write = process.stderr.write = () => true;

  async function run({ instance, task, deadline }: RunRequest): Promise<void> {
    const cancelled = (): boolean => Atomics.load(stopFlag, 0) !== 0;
    try {
      const result = await runTask(instance, task, {
        shouldStop: () => cancelled() || now() >= deadline,
        secondsLeft: () => (cancelled() ? 0 : Math.max(0, deadline - now()) / 1000),
        // Sent at once, because the next call into a solver may not return.
        report: (partial) => reply({ type: 'report', result: partial }),
        searchThreadScript,
      });
      const heap = getHeapStatistics();
      reply({ type: 'done', result, memoryBytes: heap.total_heap_size + heap.external_memory });
    } catch (error) {
      reply({ type: 'failed', reason: error instanceof Error ? error.message : String(error) });
    }
  }

  async function warmUp(solver: SolverName): Promise<void> {
    const problem = DEFAULT_PROBLEM;
    const task: Task = { kind: 'lp', problem, relaxation: DEFAULT_RELAXATION[problem], solver };
    // A solver that cannot load fails again in the first real job, which reports the error.
    await runTask(WARM_UP_GRAPH, task, UNLIMITED).catch(() => undefined);
  }

  let previous = Promise.resolve();
  port.on('message', (request: WorkerRequest) => {
    previous = previous.then(() =>
      request.type === 'run' ? run(request) : warmUp(request.solver),
    );
  });
}
