import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { ALGORITHM_DEFINITIONS, ALGORITHMS } from '../../../server/src/shared';
import type { IsDrawn } from '../view';
import { execute, executeQuietly, registerGraphCommand, report } from './execute';

const RUNS = [
  'fvsg.solveLp',
  ...ALGORITHMS.map((name) => ALGORITHM_DEFINITIONS[name].command),
  'fvsg.stop',
] as const;

export function registerRuns(
  context: vscode.ExtensionContext,
  client: LanguageClient,
  isDrawn: IsDrawn,
): void {
  for (const command of RUNS) {
    registerGraphCommand(context, command, async (uri) => {
      // The graph view shows progress and results itself, and a notification would cover it.
      const outcome = await (isDrawn(uri) ? executeQuietly : execute)(client, command, uri);
      if (isDrawn(uri) && outcome.severity === 'information') return outcome;
      const { set } = outcome;
      if (!set) return report(outcome);
      return report(outcome, {
        ...(!isDrawn(uri) && {
          'Show graph': () => vscode.commands.executeCommand('fvsg.showGraph', uri),
        }),
        'Copy set': () => vscode.env.clipboard.writeText(set),
        'Insert set': () => vscode.commands.executeCommand('fvsg.insertSet', uri),
      });
    });
  }
}
