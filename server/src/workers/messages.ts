// What passes between a runner and its worker threads.
import type { MessagePort } from 'node:worker_threads';
import type { SolverName } from '../catalogue/solvers';
import type { Instance } from '../core/graph/instance';
import type { Task, TaskResult } from '../schema/task';

export interface WorkerSetup {
  readonly port: MessagePort;
  /** Shared memory: a synchronous solve cannot receive messages, but it can read this. */
  readonly stopFlag: Int32Array;
  readonly searchThreadScript?: string;
  readonly lowPriority?: boolean;
}

export interface RunRequest {
  readonly type: 'run';
  readonly instance: Instance;
  readonly task: Task;
  /** On the clock of `now`; `Infinity` without a time limit. */
  readonly deadline: number;
}

/** A `warm-up` loads a solver ahead of need, and has no reply. */
export type WorkerRequest = RunRequest | { readonly type: 'warm-up'; readonly solver: SolverName };

export type WorkerReply =
  | { readonly type: 'report'; readonly result: TaskResult }
  | { readonly type: 'done'; readonly result: TaskResult; readonly memoryBytes: number }
  | { readonly type: 'failed'; readonly reason: string };

/** Milliseconds on a clock that all threads share and that never jumps. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}
