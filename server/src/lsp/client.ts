import type { InitializeParams } from 'vscode-languageserver';
import { MARKDOWN, PLAIN_TEXT, type Markup } from '../features/markup';
import type { InitializationOptions } from '../protocol/messages';

/** What the editor at the other end can do. It may be nothing at all. */
export interface Client {
  readonly ownCommands: boolean;
  readonly ownNotifications: boolean;
  readonly markup: Markup;
  readonly givesSettings: boolean;
  readonly refreshesLenses: boolean;
  readonly refreshesHints: boolean;
  readonly createsProgress: boolean;
  readonly appliesEdits: boolean;
}

export function clientOf({ capabilities, initializationOptions }: InitializeParams): Client {
  const { workspace, textDocument, window } = capabilities;
  const options = initializationOptions as InitializationOptions | null | undefined;
  return {
    ownCommands: Boolean(options?.ownCommands),
    ownNotifications: Boolean(options?.ownNotifications ?? options?.ownCommands),
    markup: textDocument?.hover?.contentFormat?.includes('markdown') ? MARKDOWN : PLAIN_TEXT,
    givesSettings: Boolean(workspace?.configuration),
    refreshesLenses: Boolean(workspace?.codeLens?.refreshSupport),
    refreshesHints: Boolean(workspace?.inlayHint?.refreshSupport),
    createsProgress: Boolean(window?.workDoneProgress),
    appliesEdits: Boolean(workspace?.applyEdit),
  };
}
