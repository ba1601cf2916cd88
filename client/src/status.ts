// The results in the status bar, and the marks on the vertices that an algorithm chose.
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

/** One line of results. It stays in sight when the lenses have scrolled away or are cut short. */
function createLine(id: string, name: string, priority: number): vscode.StatusBarItem {
  const line = vscode.window.createStatusBarItem(id, vscode.StatusBarAlignment.Left, priority);
  line.name = name;
  return line;
}

function setLine(line: vscode.StatusBarItem, text: string | undefined): void {
  line.text = text ?? '';
  if (text) line.show();
  else line.hide();
}

export function registerStatus(context: vscode.ExtensionContext, client: LanguageClient): void {
  const item = vscode.languages.createLanguageStatusItem('fvsg.status', { language: 'fvsg' });
  item.name = 'fvsg solver';
  describe(item, null);
  const lpLine = createLine('fvsg.lp', 'fvsg LP', 2);
  const runLine = createLine('fvsg.run', 'fvsg run', 1);
  lpLine.command = 'fvsg.chooseRelaxation';
  /** A webview may have the focus, and then the results are those of the text beside it. */
  const editorInUse = (): vscode.TextEditor | undefined =>
    vscode.window.activeTextEditor ??
    vscode.window.visibleTextEditors.find(({ document }) => document.languageId === 'fvsg');
  const showResults = (status: DocumentStatus | null): void => {
    describe(item, status);
    setLine(lpLine, status?.summary);
    setLine(runLine, status?.run);
  };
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
    if (editor === editorInUse()) showResults(status);
  }

  function updateEditors(changedUri?: string): void {
    if (editorInUse()?.document.languageId !== 'fvsg') showResults(null);
    for (const editor of vscode.window.visibleTextEditors) {
      const { uri, languageId } = editor.document;
      if (changedUri ? uri.toString() === changedUri : languageId === 'fvsg') void update(editor);
    }
  }

  context.subscriptions.push(
    item,
    lpLine,
    runLine,
    whole,
    partial,
    onDocumentChanged(client, updateEditors),
    vscode.window.onDidChangeVisibleTextEditors(() => updateEditors()),
    vscode.window.onDidChangeActiveTextEditor(() => updateEditors()),
  );
}
