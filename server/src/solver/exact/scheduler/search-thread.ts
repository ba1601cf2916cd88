import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { Graph } from '../../../core/graph/instance';
import type { Problem } from '../../../core/problems';
import type { Component } from '../model/component';

export interface SearchThreadData {
  readonly components: readonly { readonly graph: Graph; readonly problem: Problem }[];
  /** Shared memory: for each component, the weight of its best set and then its bound. */
  readonly incumbent: BigInt64Array;
  readonly port: MessagePort;
}

export interface SearchThreadMessage {
  readonly component: number;
  readonly lower: number;
  /** Present if the thread has found a better set. */
  readonly set?: readonly number[];
}

/** A second thread that runs branch and cut. Neither thread ever waits for the other. */
export class SearchThread {
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly incumbent: BigInt64Array;

  constructor(
    script: string,
    private readonly components: readonly Component[],
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.incumbent = new BigInt64Array(new SharedArrayBuffer(16 * components.length));
    this.exchange();
    const workerData: SearchThreadData = {
      components: components.map(({ graph, problem }) => ({ graph, problem })),
      incumbent: this.incumbent,
      port: port2,
    };
    this.worker = new Worker(script, { workerData, transferList: [port2] });
    // The other engines are complete without it, so its failure costs only speed.
    this.worker.on('error', () => undefined);
  }

  /** Takes in what the thread has found, and tells it where each component stands. */
  exchange(): void {
    for (let mail; (mail = receiveMessageOnPort(this.port));) {
      const { component, lower, set } = mail.message as SearchThreadMessage;
      if (set) this.components[component].offer(set);
      this.components[component].raise(lower);
    }
    this.components.forEach(({ upper, lower }, i) => {
      Atomics.store(this.incumbent, 2 * i, BigInt(upper));
      Atomics.store(this.incumbent, 2 * i + 1, BigInt(lower));
    });
  }

  async close(): Promise<void> {
    this.port.close();
    await this.worker.terminate();
  }
}
