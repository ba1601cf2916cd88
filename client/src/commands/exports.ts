import path from 'node:path';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import {
  ALGORITHM_DEFINITIONS,
  ALGORITHMS,
  WITHOUT_PROOF,
  type ServerCommand,
} from '../../../server/src/shared';
import { execute, registerGraphCommand, report } from './execute';
import { notify } from '../notify';

interface ExportChoice extends vscode.QuickPickItem {
  readonly args: readonly string[];
  readonly ending: string;
}

const MODELS: readonly ExportChoice[] = ['lp', 'mps'].flatMap((format) =>
  ['relaxed', 'integer'].map((variant) => ({
    label: `${format.toUpperCase()}, ${variant}`,
    description: variant === 'relaxed' ? 'The relaxation as it is solved here' : 'With x binary',
    args: [format, variant],
    ending: variant === 'relaxed' ? `.${format}` : `-integer.${format}`,
  })),
);

const CERTIFIED = 'With a certificate that "fvsg verify" checks';
const PROVED = 'With a proof of optimality that "fvsg verify" checks';
const PARTLY_CERTIFIED = 'Quicker, but its certificate does not cover the search';

function resultChoice(label: string, description: string, ...args: string[]): ExportChoice {
  return { label, description, args, ending: `-${args[0]}.json` };
}

const RESULTS: readonly ExportChoice[] = [
  resultChoice('LP solution', CERTIFIED, 'lp'),
  ...ALGORITHMS.flatMap((name) => {
    const { title, searches } = ALGORITHM_DEFINITIONS[name];
    if (!searches) return [resultChoice(title, CERTIFIED, name)];
    return [
      resultChoice(title, PROVED, name),
      resultChoice(`${title}, without a proof`, PARTLY_CERTIFIED, name, WITHOUT_PROOF),
    ];
  }),
];

/** Beside the graph, or in the workspace if the graph has never been saved. */
function suggestedUri(graph: vscode.Uri, ending: string): vscode.Uri | undefined {
  const folder =
    graph.scheme === 'untitled'
      ? vscode.workspace.workspaceFolders?.[0]?.uri
      : vscode.Uri.joinPath(graph, '..');
  return folder && vscode.Uri.joinPath(folder, path.posix.parse(graph.path).name + ending);
}

/** The dialog asks before it replaces a file. */
async function save(text: string, defaultUri: vscode.Uri | undefined): Promise<void> {
  const target = await vscode.window.showSaveDialog({ defaultUri, saveLabel: 'Export' });
  if (!target) return;
  const name = path.posix.basename(target.path);
  try {
    await vscode.workspace.fs.writeFile(target, Buffer.from(text));
    notify('information', `Wrote ${name}.`, { Open: () => vscode.window.showTextDocument(target) });
  } catch (error) {
    notify('error', `Could not write ${name}: ${(error as Error).message}`, {
      'Choose another place': () => save(text, defaultUri),
    });
  }
}

export function registerExports(context: vscode.ExtensionContext, client: LanguageClient): void {
  function register(
    command: ServerCommand,
    choices: readonly ExportChoice[],
    placeHolder: string,
  ): void {
    registerGraphCommand(context, command, async (uri) => {
      const choice = await vscode.window.showQuickPick(choices, { placeHolder });
      if (!choice) return;
      const { text } = report(await execute(client, command, uri, ...choice.args));
      if (text !== undefined) await save(text, suggestedUri(vscode.Uri.parse(uri), choice.ending));
    });
  }

  register('fvsg.exportModel', MODELS, 'Write the relaxation for another solver');
  register('fvsg.exportResult', RESULTS, 'Write a result as JSON');
}
