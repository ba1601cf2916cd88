// Fits the row of lenses to the editor. The status bar has the whole results.
import * as vscode from 'vscode';
import { CodeLensRequest, type LanguageClient, type Middleware } from 'vscode-languageclient/node';
import type { LensTitles } from '../../server/src/shared';

/** Opens the palette at our commands, among them those that a narrow row leaves out. */
const MORE: vscode.Command = {
  title: '$(ellipsis)',
  tooltip: 'More commands',
  command: 'workbench.action.quickOpen',
  arguments: ['>fvsg: '],
};

/** An extension cannot ask for an editor's width, but a second group usually takes half. */
const isNarrow = (): boolean => vscode.window.tabGroups.all.length > 1;

function fitted(lens: vscode.CodeLens & { data?: LensTitles }): vscode.CodeLens[] {
  const { range, command, data } = lens;
  if (!command || !data) return [lens];
  const title = isNarrow() ? data.narrow : data.wide;
  if (title === null) return [];
  const tooltip = data.tooltip ?? command.title;
  return [new vscode.CodeLens(range, { ...command, title: title ?? command.title, tooltip })];
}

export const provideCodeLenses: Middleware['provideCodeLenses'] = async (document, token, next) => {
  const lenses = (await next(document, token))?.flatMap(fitted);
  if (!lenses?.length || !isNarrow()) return lenses;
  return [...lenses, new vscode.CodeLens(lenses[0].range, MORE)];
};

export function refitLenses(context: vscode.ExtensionContext, client: LanguageClient): void {
  let wasNarrow = isNarrow();
  const listener = vscode.window.tabGroups.onDidChangeTabGroups(() => {
    if (wasNarrow === isNarrow()) return;
    wasNarrow = isNarrow();
    const feature = client.getFeature(CodeLensRequest.method);
    for (const { document } of vscode.window.visibleTextEditors)
      feature.getProvider(document)?.onDidChangeCodeLensEmitter.fire();
  });
  context.subscriptions.push(listener);
}
