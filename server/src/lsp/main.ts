// The entry of the language server. It speaks over --stdio or --node-ipc.
import {
  createConnection,
  LSPErrorCodes,
  TextDocumentSyncKind,
  type InitializeResult,
  type RequestMessage,
  type ResponseMessage,
} from 'vscode-languageserver/node';
import { SERVER_COMMANDS, type InitializationOptions } from '../protocol/messages';
import { DEFAULT_SETTINGS } from '../protocol/settings';
import { startWithRoomForSolvers } from '../workers/relaunch';
import { optimiseOnlyHotWebAssembly } from '../workers/tiering';
import { clientOf } from './client';
import { createRunners } from './documents/runners';
import { EDITING_CAPABILITIES, registerEditing } from './editing';
import { registerCommands } from './execute';
import { registerImportRequests } from './importing';
import { registerSolving, SOLVING_CAPABILITIES } from './solving';
import { registerViewRequests } from './view';
import { Workspace } from './workspace';

/** Skips a request that was cancelled while it waited, because a long file is slow to parse. */
function cancelUndispatched(message: unknown): ResponseMessage {
  const error = { code: LSPErrorCodes.RequestCancelled, message: 'Cancelled.' };
  return { jsonrpc: '2.0', id: (message as RequestMessage).id, error };
}

const connection = createConnection({ connectionStrategy: { cancelUndispatched } });

// An error in one document, or an editor that refuses a refresh, must not end the server.
const logFault = (fault: unknown): void =>
  connection.console.error(fault instanceof Error ? fault.message : String(fault));
process.on('uncaughtException', logFault);
process.on('unhandledRejection', logFault);

const runners = createRunners(__dirname);

connection.onInitialize((params): InitializeResult => {
  const client = clientOf(params);
  const workspace = new Workspace(connection, client, runners);
  const initial = (params.initializationOptions as InitializationOptions | null)?.settings;
  const pullSettings = async (): Promise<void> =>
    workspace.applySettings((await connection.workspace.getConfiguration('fvsg')) ?? initial);

  registerSolving(connection, workspace);
  registerEditing(connection, workspace.stateOf);
  registerViewRequests(connection, workspace.stateOf);
  registerImportRequests(connection);
  registerCommands(connection, workspace);
  connection.onInitialized(() => {
    workspace.applySettings(initial);
    if (client.givesSettings) void pullSettings();
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    const pushed = (settings as { fvsg?: unknown } | null)?.fvsg;
    if (pushed) workspace.applySettings(pushed);
    else if (client.givesSettings) void pullSettings();
  });
  connection.onShutdown(() => workspace.dispose());

  return {
    serverInfo: { name: 'fvsg' },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      ...EDITING_CAPABILITIES,
      ...SOLVING_CAPABILITIES,
      executeCommandProvider: client.ownCommands
        ? undefined
        : { commands: [...SERVER_COMMANDS], workDoneProgress: true },
    },
  };
});

startWithRoomForSolvers(() => {
  optimiseOnlyHotWebAssembly();
  // The solver loads while the editor is still shaking hands.
  runners.live.keepWarm(DEFAULT_SETTINGS.solver);
  connection.listen();
});
