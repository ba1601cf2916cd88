import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { codeRangeSizeMb } from '../../../core/address-space';
import { laterEngines } from '../engines/table';
import type { Component } from '../model/component';
import type { EngineLog } from './engine-log';
import {
  applyNews,
  messagesOn,
  reasonOf,
  type News,
  type SearchThreadData,
  type SearchThreadMessage,
  type ThreadPlace,
} from './thread-messages';

/** Sets are sent no faster than this, as a thread inside a long step lets them pile up. */
const VERTICES_SENT_IN_A_MILLISECOND = 100;

/**
 * A further thread, as the first one sees it. Neither waits for the other. If it fails, the first
 * thread's engines can still solve every component.
 */
export class SearchThread {
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly solved: Uint8Array;
  /** What the thread has been told of each component. */
  private readonly told: { improvements: number; lower: number }[];
  private nextNews = 0;

  constructor(
    script: string,
    private readonly place: ThreadPlace,
    private readonly components: readonly Component[],
    private readonly log: EngineLog,
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.solved = new Uint8Array(new SharedArrayBuffer(components.length));
    this.told = components.map(({ improvements }) => ({ improvements, lower: 0 }));
    const workerData: SearchThreadData = {
      ...place,
      components: components.map(({ graph, problem, fraction, best }) => ({
        graph,
        problem,
        fraction,
        best,
      })),
      solved: this.solved,
      port: port2,
    };
    log.register(laterEngines(place.thread, place.threads), place.thread, components);
    this.worker = new Worker(script, {
      workerData,
      transferList: [port2],
      resourceLimits: { codeRangeSizeMb: codeRangeSizeMb() },
    });
    // For failures that the thread cannot report itself, such as a missing script. The first
    // thread is too busy to receive events, so this one arrives during `close`.
    this.worker.on('error', (error: unknown) => {
      log.searchThreadError ??= reasonOf(error);
    });
  }

  /** Takes in what the thread has found, and tells it what the others have. */
  exchange(): void {
    for (const message of messagesOn<SearchThreadMessage>(this.port)) {
      if (message.type === 'failed') {
        this.log.searchThreadError = message.reason;
        continue;
      }
      const component = this.components[message.index];
      this.log.record(this.place.thread, component, () => {
        applyNews(component, message);
        return message;
      });
    }
    const now = performance.now();
    if (now < this.nextNews) return;
    this.nextNews = now;
    this.components.forEach(({ improvements, lower, best, solved }, index) => {
      const told = this.told[index];
      if (improvements === told.improvements && lower === told.lower) return;
      const set = improvements > told.improvements ? Int32Array.from(best) : undefined;
      this.port.postMessage({ index, lower, set } satisfies News);
      this.told[index] = { improvements, lower };
      this.nextNews += (set?.length ?? 0) / VERTICES_SENT_IN_A_MILLISECOND;
      Atomics.store(this.solved, index, Number(solved));
    });
  }

  async close(): Promise<void> {
    this.port.close();
    await this.worker.terminate();
  }
}
