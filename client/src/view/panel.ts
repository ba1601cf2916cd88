import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import {
  ALGORITHM_DEFINITIONS,
  VIEW_REQUEST,
  type ExportChoice,
  type FromWebview,
  type ToWebview,
  type ViewCommand,
  type ViewModel,
  type ViewParams,
} from '../../../server/src/shared';
import { revealVertex, verticesAtCursor } from './link';
import { pageOf } from './page';

const STATUS_MILLISECONDS = 3000;

/** All that the page may ask the editor to do. */
function commandOf(action: ViewCommand): string {
  if (action === 'stop') return 'fvsg.stop';
  if (action === 'insert') return 'fvsg.insertSet';
  if (action === 'export') return 'fvsg.exportDrawing';
  if (action === 'polytope') return 'fvsg.polytope';
  if (action === 'worstCosts') return 'fvsg.openWorstCosts';
  return ALGORITHM_DEFINITIONS[action].command;
}

interface PendingExport {
  readonly choice: ExportChoice;
  resolve(data: string): void;
  reject(error: Error): void;
}

/** Carries messages between the page, the language server and the text editor. */
export class GraphPanel {
  private disposed = false;
  private pendingExport?: PendingExport;
  /** Set until the page asks for the polytope, as a page that is still loading hears nothing. */
  private wantsPolytope = false;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    folder: vscode.Uri,
    private readonly client: BaseLanguageClient,
    public uri: vscode.Uri,
  ) {
    const listeners = [
      panel.webview.onDidReceiveMessage((message: FromWebview) => this.receive(message)),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId === 'fvsg') this.follow(editor.document.uri);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.sendCursor(textEditor)),
    ];
    panel.onDidDispose(() => {
      this.disposed = true;
      this.pendingExport?.reject(new Error('The view was closed.'));
      for (const listener of listeners) listener.dispose();
    });
    panel.webview.options = { enableScripts: true, localResourceRoots: [folder] };
    panel.webview.html = pageOf(panel.webview, folder);
    this.follow(uri);
  }

  get active(): boolean {
    return this.panel.active;
  }

  shows(uri: string): boolean {
    return this.panel.visible && this.uri.toString() === uri;
  }

  reveal(uri: vscode.Uri): void {
    this.follow(uri);
    if (!this.panel.visible) this.panel.reveal(undefined, true);
  }

  changed(uri: string): void {
    if (uri === this.serverUri) this.post({ type: 'changed', uri });
  }

  openPolytope(): void {
    this.wantsPolytope = true;
    this.post({ type: 'openPane', pane: 'polytope' });
  }

  drawing(choice: ExportChoice): Promise<string> {
    return new Promise((resolve, reject) => {
      this.pendingExport = { choice, resolve, reject };
      this.post({ type: 'export', choice });
    });
  }

  private get serverUri(): string {
    return this.client.code2ProtocolConverter.asUri(this.uri);
  }

  private follow(uri: vscode.Uri): void {
    this.uri = uri;
    this.panel.title = `Graph: ${posix.basename(uri.path)}`;
    this.changed(this.serverUri);
  }

  private post(message: ToWebview): void {
    // A hidden panel has no page. It says `ready` when it is back, and is told everything then.
    if (!this.disposed && this.panel.visible) void this.panel.webview.postMessage(message);
  }

  private receive(message: FromWebview): void {
    switch (message.type) {
      case 'ready':
        this.changed(this.serverUri);
        for (const editor of vscode.window.visibleTextEditors) this.sendCursor(editor);
        if (this.wantsPolytope) this.openPolytope();
        if (this.pendingExport) this.post({ type: 'export', choice: this.pendingExport.choice });
        break;
      case 'query':
        if (message.params.polytope) this.wantsPolytope = false;
        void this.answer(message.params).then((answer) => this.post(answer));
        break;
      case 'reveal':
        revealVertex(this.client, this.uri, message.name, this.panel.viewColumn).catch(this.log);
        break;
      case 'command':
        void vscode.commands.executeCommand(commandOf(message.command), this.uri);
        break;
      case 'copy':
        void vscode.env.clipboard.writeText(message.text);
        vscode.window.setStatusBarMessage('Copied the point.', STATUS_MILLISECONDS);
        break;
      case 'exported':
        this.pendingExport?.resolve(message.data);
        this.pendingExport = undefined;
        break;
      case 'exportFailed':
        this.pendingExport?.reject(new Error(message.reason));
        this.pendingExport = undefined;
    }
  }

  private async answer(params: ViewParams): Promise<ToWebview> {
    try {
      const model = await this.client.sendRequest<ViewModel | null>(VIEW_REQUEST, params);
      if (model) return { type: 'model', model };
      return {
        type: 'unavailable',
        reason: `Open ${posix.basename(this.uri.path)} to see its graph.`,
      };
    } catch (error) {
      this.log(error);
      return {
        type: 'unavailable',
        reason: 'The language server did not answer. Edit the file to try again.',
      };
    }
  }

  private sendCursor(editor: vscode.TextEditor): void {
    if (!this.panel.visible || editor.document.uri.toString() !== this.uri.toString()) return;
    verticesAtCursor(this.client, editor).then(
      (names) => this.post({ type: 'cursor', names }),
      this.log,
    );
  }

  private readonly log = (error: unknown): void => this.client.error('Graph view', error, false);
}
