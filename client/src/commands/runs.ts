import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { ALGORITHM_DEFINITIONS, ALGORITHMS } from '../../../server/src/shared';
import { execute, registerGraphCommand, report } from './execute';

const RUNS = [
  'fvsg.solveLp',
  ...ALGORITHMS.map((name) => ALGORITHM_DEFINITIONS[name].command),
  'fvsg.stop',
] as const;

export function registerRuns(context: vscode.ExtensionContext, client: LanguageClient): void {
  for (const command of RUNS) {
    registerGraphCommand(context, command, async (uri, options) => {
      const outcome = await execute(client, command, uri);
      const { set } = outcome;
      if (!set) return report(outcome);
      // The graph view shows the set itself, and a notification would cover its controls.
      if ((options as { quiet?: boolean } | undefined)?.quiet) return outcome;
      return report(outcome, {
        'Show graph': () => vscode.commands.executeCommand('fvsg.showGraph', uri),
        'Copy set': () => vscode.env.clipboard.writeText(set),
        'Insert set': () => vscode.commands.executeCommand('fvsg.insertSet', uri),
      });
    });
  }
}
