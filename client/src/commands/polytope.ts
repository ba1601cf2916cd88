import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { execute, openText, registerGraphCommand, report } from './execute';

export function registerPolytope(context: vscode.ExtensionContext, client: LanguageClient): void {
  registerGraphCommand(context, 'fvsg.polytope', async (uri) => {
    await vscode.commands.executeCommand('fvsg.showGraph', uri, { pane: 'polytope' });
    const outcome = await execute(client, 'fvsg.polytope', uri);
    // The view shows the result, so only warnings and errors need a notification.
    return outcome.severity === 'information' ? outcome : report(outcome);
  });
  registerGraphCommand(context, 'fvsg.openWorstCosts', async (uri) => {
    await openText(report(await execute(client, 'fvsg.openWorstCosts', uri)), uri);
  });
}
