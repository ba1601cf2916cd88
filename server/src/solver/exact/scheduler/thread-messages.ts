// What the exact solver's first thread and a further one tell each other.
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Component } from '../model/component';
import type { Turn } from './portfolio';

/** Which of how many threads, counting from 1. */
export interface ThreadPlace {
  readonly thread: number;
  readonly threads: number;
}

export interface SearchThreadData extends ThreadPlace {
  readonly components: readonly Pick<Component, 'graph' | 'problem' | 'fraction' | 'best'>[];
  /** Shared memory, with 1 for each solved component. A step that cannot pause reads it. */
  readonly solved: Uint8Array;
  readonly port: MessagePort;
}

/** What one side knows of a component. This is all that the first thread sends. */
export interface News {
  readonly index: number;
  readonly lower: number;
  /** Present if there is a better set. */
  readonly set?: Int32Array;
}

export interface TurnMessage extends News, Turn {
  readonly type: 'turn';
}

export interface FailureMessage {
  readonly type: 'failed';
  readonly reason: string;
}

export type SearchThreadMessage = TurnMessage | FailureMessage;

/** The set goes first: the bound holds only for sets that are cheaper than the sender's. */
export function applyNews(component: Component, { set, lower }: News): void {
  if (set) component.offer(Array.from(set));
  component.raise(lower);
}

/** The messages that have arrived. The threads are too busy to receive events. */
export function* messagesOn<Message>(port: MessagePort): Generator<Message, void, void> {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
    yield next.message as Message;
  }
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
