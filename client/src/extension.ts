import * as vscode from 'vscode';
import { LanguageClient, TransportKind, type ServerOptions } from 'vscode-languageclient/node';
import type { InitializationOptions } from '../../server/src/shared';
import { registerChoices } from './commands/choices';
import { registerComparison } from './comparison';
import { registerExports } from './commands/exports';
import { registerImport } from './commands/importing';
import { registerNewGraph } from './commands/new-graph';
import { registerPolytope } from './commands/polytope';
import { registerRuns } from './commands/runs';
import { registerSets } from './commands/sets';
import { provideCodeLenses, refitLenses } from './lenses';
import { registerStatus } from './status';
import { registerGraphView } from './view';

let client: LanguageClient | undefined;

/** `debug` applies after F5. .vscode/launch.json attaches to its port. */
function serverOptions(context: vscode.ExtensionContext): ServerOptions {
  const run = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  if (context.extensionMode !== vscode.ExtensionMode.Development) return run;
  return { run, debug: { ...run, options: { execArgv: ['--nolazy', '--inspect=6009'] } } };
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  client = new LanguageClient('fvsg', serverOptions(context), {
    // No scheme: the server needs only the text, so untitled and virtual files work too.
    documentSelector: [{ language: 'fvsg' }],
    initializationOptions: (): InitializationOptions => ({
      ownCommands: true,
      settings: vscode.workspace.getConfiguration('fvsg'),
    }),
    middleware: { provideCodeLenses },
    synchronize: { configurationSection: 'fvsg' },
  });
  const isDrawn = registerGraphView(context, client);
  registerRuns(context, client, isDrawn);
  registerSets(context, client);
  registerChoices(context, client);
  registerComparison(context, client);
  registerPolytope(context, client);
  registerExports(context, client);
  registerImport(context, client);
  registerStatus(context, client);
  refitLenses(context, client);
  registerNewGraph(context);
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}
