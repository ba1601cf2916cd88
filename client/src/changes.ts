import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { CHANGED, type DocumentParams } from '../../server/src/shared';

const emitters = new WeakMap<BaseLanguageClient, vscode.EventEmitter<string>>();

/**
 * Calls `listener` with a document's URI whenever the server knows something new about it.
 * A client keeps only one handler for each notification, so all listeners come through here.
 */
export function onDocumentChanged(
  client: BaseLanguageClient,
  listener: (uri: string) => void,
): vscode.Disposable {
  const emitter = emitters.get(client) ?? new vscode.EventEmitter<string>();
  if (!emitters.has(client)) {
    emitters.set(client, emitter);
    client.onNotification(CHANGED, ({ uri }: DocumentParams) => emitter.fire(uri));
  }
  return emitter.event(listener);
}
