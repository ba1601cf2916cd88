// The language status item, and the marks on the vertices that an algorithm chose.
import * as vscode from 'vscode';
import type { LanguageClient, Range } from 'vscode-languageclient/node';
import { STATUS, type DocumentStatus } from '../../server/src/shared';
import { onDocumentChanged } from './changes';

function createMark(style: vscode.DecorationRenderOptions): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType({
    borderColor: new vscode.ThemeColor('fvsg.chosenVertexBorder'),
    borderWidth: '1px',
    borderRadius: '3px',
    overviewRulerColor: new vscode.ThemeColor('fvsg.chosenVertexBorder'),
    overviewRulerLane: vscode.OverviewRulerLane.Center,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    ...style,
  });
}

function describe(item: vscode.LanguageStatusItem, status: DocumentStatus | null): void {
  const { Error, Information } = vscode.LanguageStatusSeverity;
  item.text = status?.summary ?? 'fvsg';
  item.detail = status?.activity ?? status?.failure;
  item.busy = status?.activity !== undefined;
  item.severity = status?.failure ? Error : Information;
  item.command = item.busy
    ? { title: 'Stop', command: 'fvsg.stop' }
    : { title: 'Choose relaxation', command: 'fvsg.chooseRelaxation' };
}

export function registerStatus(context: vscode.ExtensionContext, client: LanguageClient): void {
  const item = vscode.languages.createLanguageStatusItem('fvsg.status', { language: 'fvsg' });
  item.name = 'fvsg solver';
  describe(item, null);
  const backgroundColor = new vscode.ThemeColor('fvsg.chosenVertexBackground');
  const whole = createMark({ borderStyle: 'solid', backgroundColor });
  const partial = createMark({ borderStyle: 'dashed' });

  async function update(editor: vscode.TextEditor): Promise<void> {
    const { document } = editor;
    const status = await client
      .sendRequest<DocumentStatus | null>(STATUS, { uri: document.uri.toString() })
      .catch(() => null);
    // The server will announce the newer text too.
    if (status && status.version !== document.version) return;
    const convert = (range: Range): vscode.Range => client.protocol2CodeConverter.asRange(range);
    editor.setDecorations(whole, status?.marks.whole.map(convert) ?? []);
    editor.setDecorations(partial, status?.marks.partial.map(convert) ?? []);
    if (editor === vscode.window.activeTextEditor) describe(item, status);
  }

  function updateEditors(changedUri?: string): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { uri, languageId } = editor.document;
      if (changedUri ? uri.toString() === changedUri : languageId === 'fvsg') void update(editor);
    }
  }

  context.subscriptions.push(
    item,
    whole,
    partial,
    onDocumentChanged(client, updateEditors),
    vscode.window.onDidChangeVisibleTextEditors(() => updateEditors()),
    vscode.window.onDidChangeActiveTextEditor(() => updateEditors()),
  );
}
