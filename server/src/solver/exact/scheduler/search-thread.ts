import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import { LP_ENGINE } from '../engines/table';
import type { Component } from '../model/component';
import type { EngineLog } from './engine-log';
import {
  reasonOf,
  type SearchThreadData,
  type SearchThreadMessage,
  type TurnMessage,
} from './thread-messages';

/**
 * The second thread, as the first one sees it. It runs `LP_ENGINE`, and neither thread waits for
 * the other. If it fails, the other engines can still solve every component.
 */
export class SearchThread {
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly upperBounds: BigInt64Array;
  private readonly lowerBounds: BigInt64Array;

  constructor(
    script: string,
    private readonly components: readonly Component[],
    private readonly log: EngineLog,
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.upperBounds = sharedIntegers(components.length);
    this.lowerBounds = sharedIntegers(components.length);
    this.publishBounds();
    const workerData: SearchThreadData = {
      components: components.map(({ graph, problem }) => ({ graph, problem })),
      upperBounds: this.upperBounds,
      lowerBounds: this.lowerBounds,
      port: port2,
    };
    log.register(LP_ENGINE.name, 2);
    this.worker = new Worker(script, { workerData, transferList: [port2] });
    // For failures that the thread cannot report itself, such as a missing script. The first
    // thread is too busy to receive events, so this one arrives during `close`.
    this.worker.on('error', (error: unknown) => {
      log.searchThreadError ??= reasonOf(error);
    });
  }

  /** Takes in what the thread has found, and tells it the current bounds. */
  exchange(): void {
    for (;;) {
      const received = receiveMessageOnPort(this.port);
      if (!received) break;
      const message = received.message as SearchThreadMessage;
      if (message.type === 'failed') this.log.searchThreadError = message.reason;
      else this.applyTurn(message);
    }
    this.publishBounds();
  }

  async close(): Promise<void> {
    this.port.close();
    await this.worker.terminate();
  }

  private applyTurn(turn: TurnMessage): void {
    const component = this.components[turn.index];
    this.log.record(LP_ENGINE.name, 2, component, () => {
      if (turn.set) component.offer(turn.set);
      component.raise(turn.lower);
      return turn;
    });
  }

  private publishBounds(): void {
    this.components.forEach(({ upper, lower }, index) => {
      Atomics.store(this.upperBounds, index, BigInt(upper));
      Atomics.store(this.lowerBounds, index, BigInt(lower));
    });
  }
}

function sharedIntegers(count: number): BigInt64Array {
  return new BigInt64Array(new SharedArrayBuffer(count * BigInt64Array.BYTES_PER_ELEMENT));
}
