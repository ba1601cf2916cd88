// What every command shares: finding its document, and asking the server with progress.
import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import {
  ExecuteCommandRequest,
  WorkDoneProgress,
  type LanguageClient,
} from 'vscode-languageclient/node';
import type { Outcome, ServerCommand } from '../../../server/src/shared';
import { notify } from '../notify';

/** Work that ends sooner than this shows no progress, which would only flash. */
const PROGRESS_DELAY_MILLISECONDS = 150;

const isGraph = (document: vscode.TextDocument): boolean => document.languageId === 'fvsg';

/** Lenses pass a string, menus a Uri, and the palette nothing. A webview may have the focus. */
async function documentFor(target: unknown): Promise<vscode.TextDocument | undefined> {
  const uri = typeof target === 'string' ? vscode.Uri.parse(target) : target;
  if (uri instanceof vscode.Uri && uri.scheme !== 'webview-panel') {
    return vscode.workspace.openTextDocument(uri);
  }
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const shown = editors.find((editor) => editor && isGraph(editor.document))?.document;
  const open = vscode.workspace.textDocuments.filter(isGraph);
  return shown ?? (open.length === 1 ? open[0] : undefined);
}

/** Registers a command that acts on one .fvsg document, whose URI `action` receives. */
export function registerGraphCommand<Result>(
  context: vscode.ExtensionContext,
  command: ServerCommand,
  action: (uri: string, ...args: unknown[]) => Promise<Result>,
): void {
  const handler = async (target?: unknown, ...args: unknown[]): Promise<Result | undefined> => {
    const document = await documentFor(target);
    if (document && isGraph(document)) return action(document.uri.toString(), ...args);
    notify('information', 'Open an .fvsg file first.', {
      'New graph': () => vscode.commands.executeCommand('fvsg.newGraph'),
    });
    return undefined;
  };
  context.subscriptions.push(vscode.commands.registerCommand(command, handler));
}

async function send(
  client: LanguageClient,
  command: ServerCommand,
  args: unknown[],
  showsProgress: boolean,
): Promise<Outcome> {
  const workDoneToken = randomUUID();
  const cancellation = new vscode.CancellationTokenSource();
  let bar: vscode.Progress<{ message?: string }> | undefined;
  let message: string | undefined;
  let timer: NodeJS.Timeout | undefined;

  function showProgress(title: string): void {
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    void vscode.window.withProgress(options, (progress, token) => {
      token.onCancellationRequested(() => cancellation.cancel());
      bar = progress;
      bar.report({ message });
      return outcome;
    });
  }

  const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (event) => {
    if (event.kind === 'begin' && showsProgress) {
      timer = setTimeout(() => showProgress(event.title), PROGRESS_DELAY_MILLISECONDS);
    }
    message = event.message;
    bar?.report({ message });
  });
  const params = { command, arguments: args, workDoneToken };
  const outcome = client.sendRequest(ExecuteCommandRequest.type, params, cancellation.token).then(
    (answer) => answer as Outcome,
    (error: Error): Outcome => ({
      severity: 'error',
      message: `The fvsg language server did not answer: ${error.message}`,
    }),
  );
  await outcome;
  clearTimeout(timer);
  listener.dispose();
  cancellation.dispose();
  return outcome;
}

/** Runs a command on the server. Cancelling its progress stops it, and still gives an outcome. */
export function execute(
  client: LanguageClient,
  command: ServerCommand,
  ...args: unknown[]
): Promise<Outcome> {
  return send(client, command, args, true);
}

/** The same where a panel shows the progress and has a Stop button. */
export function executeQuietly(
  client: LanguageClient,
  command: ServerCommand,
  ...args: unknown[]
): Promise<Outcome> {
  return send(client, command, args, false);
}

/** Shows the outcome's message, if it has one, and passes the outcome on. */
export function report(outcome: Outcome, buttons?: Record<string, () => unknown>): Outcome {
  if (outcome.message) notify(outcome.severity, outcome.message, buttons);
  return outcome;
}

export function editorOf(uri: string): vscode.TextEditor | undefined {
  return vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
}

/** Opens the outcome's text, if it has one, as a new graph in the column of the document `uri`. */
export async function openText({ text: content }: Outcome, uri: string): Promise<void> {
  if (content === undefined) return;
  const document = await vscode.workspace.openTextDocument({ language: 'fvsg', content });
  await vscode.window.showTextDocument(document, editorOf(uri)?.viewColumn);
}
