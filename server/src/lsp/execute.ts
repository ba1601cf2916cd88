// Serves `workspace/executeCommand` with standard progress, questions and messages.
import {
  ExecuteCommandRequest,
  MessageType,
  ShowMessageNotification,
  type CancellationToken,
  type Connection,
  type ExecuteCommandParams,
  type TextEdit,
  type WorkDoneProgressReporter,
} from 'vscode-languageserver';
import { SERVER_COMMANDS, type Outcome } from '../protocol/messages';
import { COMMANDS } from './commands';
import type { Workspace } from './workspace';

const MESSAGE_TYPES: Record<Outcome['severity'], MessageType> = {
  information: MessageType.Info,
  warning: MessageType.Warning,
  error: MessageType.Error,
};

export function registerCommands(connection: Connection, workspace: Workspace): void {
  const { client } = workspace;

  async function progressFor(
    { workDoneToken }: ExecuteCommandParams,
    onCancel: () => void,
  ): Promise<WorkDoneProgressReporter> {
    if (workDoneToken !== undefined || !client.createsProgress) {
      return connection.window.attachWorkDoneProgress(workDoneToken);
    }
    const progress = await connection.window.createWorkDoneProgress();
    progress.token.onCancellationRequested(onCancel);
    return progress;
  }

  async function ask(question: string, choices: readonly string[]): Promise<string | undefined> {
    const items = choices.map((title) => ({ title }));
    return (await connection.window.showInformationMessage(question, ...items))?.title;
  }

  async function execute(params: ExecuteCommandParams, token: CancellationToken): Promise<Outcome> {
    const command = SERVER_COMMANDS.find((each) => each === params.command);
    if (!command) throw new Error(`There is no command ${params.command}.`);
    const [uri, ...args] = (params.arguments ?? []) as unknown[];
    const openDocument = workspace.requireDocument(uri);
    let progress: Promise<WorkDoneProgressReporter | undefined> | undefined;
    const begin = (title: string, stop: () => void): ((message: string) => void) => {
      token.onCancellationRequested(stop);
      // The work does not wait for the editor to make a progress bar, or depend on its doing so.
      progress = progressFor(params, stop).catch(() => undefined);
      void progress.then((bar) => bar?.begin(title, undefined, undefined, true));
      return (message) => void progress?.then((bar) => bar?.report(message));
    };
    const edit = async (edits: TextEdit[]): Promise<boolean> => {
      const changes = { [openDocument.parsed.document.uri]: edits };
      return client.appliesEdits && (await connection.workspace.applyEdit({ changes })).applied;
    };
    try {
      return await COMMANDS[command]({ openDocument, args, begin, ask, edit });
    } finally {
      void progress?.then((bar) => bar?.done());
    }
  }

  connection.onRequest(ExecuteCommandRequest.type, async (params, token): Promise<Outcome> => {
    const outcome = await execute(params, token).catch((error: Error): Outcome => ({
      severity: 'error',
      message: error.message,
    }));
    if (outcome.message && !client.ownCommands) {
      await connection.sendNotification(ShowMessageNotification.type, {
        type: MESSAGE_TYPES[outcome.severity],
        message: outcome.message,
      });
    }
    return outcome;
  });
}
