import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { editorOf, execute, openText, registerGraphCommand, report } from './execute';

export function registerSets(context: vscode.ExtensionContext, client: LanguageClient): void {
  registerGraphCommand(context, 'fvsg.insertSet', async (uri) => {
    const outcome = report(await execute(client, 'fvsg.insertSet', uri));
    if (outcome.severity === 'information') await revealDeleteLine(uri, outcome.text ?? '');
    return outcome;
  });
  registerGraphCommand(context, 'fvsg.openRemainder', async (uri) => {
    await openText(report(await execute(client, 'fvsg.openRemainder', uri)), uri);
  });
}

/** In a long file the new line would be out of sight. */
async function revealDeleteLine(uri: string, inserted: string): Promise<void> {
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
  const start = document.positionAt(document.getText().lastIndexOf(inserted.split('\n')[0]));
  const { range } = document.lineAt(start);
  editorOf(uri)?.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}
