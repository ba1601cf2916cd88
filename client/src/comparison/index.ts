import path from 'node:path';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { COMPARISON, type CompareTable, type Outcome } from '../../../server/src/shared';
import { onDocumentChanged } from '../changes';
import { execute, executeQuietly, registerGraphCommand, report } from '../commands/execute';
import { renderPage, renderTable, type PageMessage } from './page';

const VIEW_TYPE = 'fvsg.comparison';
const OPTIONS: vscode.WebviewOptions = { enableScripts: true, localResourceRoots: [] };

const fileNameOf = (uri: string): string => path.posix.basename(vscode.Uri.parse(uri).path);

/** The Compare command, and one panel for each document compared. */
export function registerComparison(context: vscode.ExtensionContext, client: LanguageClient): void {
  const panels = new Map<string, vscode.WebviewPanel>();

  const tableOf = (uri: string): Promise<CompareTable | null> =>
    client.sendRequest<CompareTable | null>(COMPARISON, { uri }).catch(() => null);

  async function update(uri: string): Promise<void> {
    if (!panels.has(uri)) return;
    const html = renderTable(fileNameOf(uri), await tableOf(uri));
    await panels.get(uri)?.webview.postMessage({ uri, html });
  }

  async function copy(uri: string, format: string): Promise<void> {
    const text = (await tableOf(uri))?.copies[format];
    if (text === undefined) return;
    await vscode.env.clipboard.writeText(text);
    await panels.get(uri)?.webview.postMessage({ copied: format });
  }

  function adopt(panel: vscode.WebviewPanel, uri: string): void {
    panels.set(uri, panel);
    panel.onDidDispose(() => panels.delete(uri));
    panel.webview.onDidReceiveMessage(({ action, row, format }: PageMessage) => {
      if (format) return copy(uri, format);
      if (action === 'load') return update(uri);
      if (row) return vscode.commands.executeCommand('fvsg.chooseRow', uri, row);
      return vscode.commands.executeCommand(action === 'stop' ? 'fvsg.stop' : 'fvsg.compare', uri);
    });
    panel.webview.html = renderPage();
  }

  registerGraphCommand(context, 'fvsg.compare', async (uri): Promise<Outcome> => {
    const known = panels.get(uri);
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const title = `Compare ${fileNameOf(uri)}`;
    if (known) known.reveal(undefined, true);
    else adopt(vscode.window.createWebviewPanel(VIEW_TYPE, title, place, OPTIONS), uri);
    const outcome = await executeQuietly(client, 'fvsg.compare', uri);
    // The panel shows the results, so only warnings and errors need a notification.
    return outcome.severity === 'information' ? outcome : report(outcome);
  });
  registerGraphCommand(context, 'fvsg.chooseRow', async (uri, name) =>
    report(await execute(client, 'fvsg.chooseRow', uri, name)),
  );

  context.subscriptions.push(
    onDocumentChanged(client, (uri) => void update(uri)),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel(panel, state?: { uri?: string }) {
        if (state?.uri) adopt(panel, state.uri);
        else panel.dispose();
        return Promise.resolve();
      },
    }),
  );
}
