import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { SolverName } from '../catalogue/solvers';
import { codeRangeSizeMb } from '../core/address-space';
import type { RunRequest, WorkerReply, WorkerSetup } from './messages';

export interface ThreadOptions {
  readonly workerScript: string;
  readonly searchThreadScript?: string;
  readonly lowPriority?: boolean;
  readonly heapLimitMegabytes?: number;
}

/** One worker thread, as the runner sees it. It keeps the process alive only while it has a job. */
export class Thread {
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private listener?: (reply: WorkerReply) => void;
  private warmedFor?: SolverName;
  alive = true;

  constructor({
    workerScript,
    searchThreadScript,
    lowPriority,
    heapLimitMegabytes,
  }: ThreadOptions) {
    const { port1, port2 } = new MessageChannel();
    const setup: WorkerSetup = {
      port: port2,
      stopFlag: this.stopFlag,
      searchThreadScript,
      lowPriority,
    };
    this.port = port1;
    this.worker = new Worker(workerScript, {
      workerData: setup,
      transferList: [port2],
      // The host's flags, such as --input-type or --inspect, are not meant for this script.
      execArgv: [],
      stdout: true,
      stderr: true,
      resourceLimits: {
        maxOldGenerationSizeMb: heapLimitMegabytes,
        codeRangeSizeMb: codeRangeSizeMb(),
      },
    });
    this.port.on('message', (reply: WorkerReply) => this.listener?.(reply));
    this.worker.on('error', (error: unknown) =>
      this.died(error instanceof Error ? error.message : String(error)),
    );
    this.worker.on('exit', (code) => this.died(`its thread ended with code ${code}`));
    this.port.unref();
    this.worker.unref();
  }

  warmUp(solver: SolverName): void {
    if (this.warmedFor !== solver) this.port.postMessage({ type: 'warm-up', solver });
    this.warmedFor = solver;
  }

  start(request: RunRequest, listener: (reply: WorkerReply) => void): void {
    Atomics.store(this.stopFlag, 0, 0);
    this.port.postMessage(request);
    this.listener = listener;
    this.worker.ref();
  }

  askToStop(): void {
    Atomics.store(this.stopFlag, 0, 1);
  }

  /** Delivers replies that wait in the queue, because this thread was too busy to take them. */
  drain(): void {
    while (this.listener) {
      const received = receiveMessageOnPort(this.port);
      if (!received) return;
      this.listener(received.message as WorkerReply);
    }
  }

  rest(): void {
    this.listener = undefined;
    this.worker.unref();
  }

  async end(): Promise<void> {
    this.alive = false;
    this.listener = undefined;
    this.port.close();
    await this.worker.terminate();
  }

  private died(reason: string): void {
    this.alive = false;
    this.drain();
    this.listener?.({ type: 'failed', reason });
  }
}
