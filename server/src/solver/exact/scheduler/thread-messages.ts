// What the exact solver's two threads tell each other.
import type { MessagePort } from 'node:worker_threads';
import type { Graph } from '../../../core/graph/instance';
import type { Problem } from '../../../core/problems';
import type { Effort } from '../model/work';

export interface SearchThreadData {
  readonly components: readonly { readonly graph: Graph; readonly problem: Problem }[];
  /** The first thread keeps these up to date in shared memory, one for each component. */
  readonly upperBounds: BigInt64Array;
  readonly lowerBounds: BigInt64Array;
  readonly port: MessagePort;
}

/** One turn of the second thread on one component. */
export interface TurnMessage extends Effort {
  readonly type: 'turn';
  readonly index: number;
  readonly lower: number;
  /** Present if the turn found a better set. */
  readonly set?: readonly number[];
}

export interface FailureMessage {
  readonly type: 'failed';
  readonly reason: string;
}

export type SearchThreadMessage = TurnMessage | FailureMessage;

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
