import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { Graph } from '../../core/graph/instance';
import type { Problem } from '../../core/problems';
import type { Piece } from './piece';

export interface PartnerData {
  readonly pieces: readonly { readonly graph: Graph; readonly problem: Problem }[];
  /** Shared memory: for each piece, the weight of its best set and then its bound. */
  readonly standing: BigInt64Array;
  readonly port: MessagePort;
}

export interface PartnerFinding {
  readonly piece: number;
  readonly lower: number;
  /** Present if the partner has found a better set. */
  readonly set?: readonly number[];
}

/** A second thread that runs branch and cut. Neither thread ever waits for the other. */
export class Partner {
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly standing: BigInt64Array;

  constructor(
    script: string,
    private readonly pieces: readonly Piece[],
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.standing = new BigInt64Array(new SharedArrayBuffer(16 * pieces.length));
    this.exchange();
    const workerData: PartnerData = {
      pieces: pieces.map(({ graph, problem }) => ({ graph, problem })),
      standing: this.standing,
      port: port2,
    };
    this.worker = new Worker(script, { workerData, transferList: [port2] });
    // The other engines are complete without it, so its failure costs only speed.
    this.worker.on('error', () => undefined);
  }

  /** Takes in what the partner has found, and tells it where each piece stands. */
  exchange(): void {
    for (let mail; (mail = receiveMessageOnPort(this.port));) {
      const { piece, lower, set } = mail.message as PartnerFinding;
      if (set) this.pieces[piece].offer(set);
      this.pieces[piece].raise(lower);
    }
    this.pieces.forEach(({ upper, lower }, i) => {
      Atomics.store(this.standing, 2 * i, BigInt(upper));
      Atomics.store(this.standing, 2 * i + 1, BigInt(lower));
    });
  }

  async close(): Promise<void> {
    this.port.close();
    await this.worker.terminate();
  }
}
