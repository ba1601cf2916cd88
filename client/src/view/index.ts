import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { onDocumentChanged } from '../changes';
import { exportDrawing } from './exporting';
import { GraphPanel } from './panel';

const VIEW_TYPE = 'fvsg.graph';

/** Whether the drawing of this document is on the screen. */
export type IsDrawn = (uri: string) => boolean;

/** One panel, which follows the .fvsg editor in use. */
export function registerGraphView(
  context: vscode.ExtensionContext,
  client: BaseLanguageClient,
): IsDrawn {
  const folder = vscode.Uri.joinPath(context.extensionUri, 'dist', 'webview');
  let view: GraphPanel | undefined;

  function adopt(panel: vscode.WebviewPanel, uri: vscode.Uri): GraphPanel {
    panel.iconPath = vscode.Uri.joinPath(context.extensionUri, 'media', 'icon.png');
    view = new GraphPanel(panel, folder, client, uri);
    panel.onDidDispose(() => (view = undefined));
    return view;
  }

  /** Lenses pass the document as a string, and menus as a `Uri`. */
  function show(target?: unknown): GraphPanel | undefined {
    const named = typeof target === 'string' ? vscode.Uri.parse(target) : target;
    const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
    const inUse = editors.find((editor) => editor?.document.languageId === 'fvsg')?.document.uri;
    const isDocument = named instanceof vscode.Uri && named.scheme !== 'webview-panel';
    const current = view?.active ? view.uri : (inUse ?? view?.uri);
    const uri = isDocument ? named : current;
    if (!uri) {
      void vscode.window.showInformationMessage('Open an .fvsg file to see its graph.');
      return undefined;
    }
    if (view) {
      view.reveal(uri);
      return view;
    }
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    return adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Graph', place), uri);
  }

  context.subscriptions.push(
    vscode.commands.registerCommand(
      'fvsg.showGraph',
      (target?: unknown, options?: { pane?: unknown }) => {
        const shown = show(target);
        if (options?.pane === 'polytope') shown?.openPolytope();
      },
    ),
    vscode.commands.registerCommand('fvsg.exportDrawing', async (target?: unknown) => {
      const shown = show(target);
      if (shown) await exportDrawing(shown);
    }),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel(panel, state?: { uri?: string }) {
        if (view || !state?.uri) panel.dispose();
        else adopt(panel, vscode.Uri.parse(state.uri));
        return Promise.resolve();
      },
    }),
    onDocumentChanged(client, (uri) => view?.changed(uri)),
  );
  return (uri) => view?.shows(uri) ?? false;
}
