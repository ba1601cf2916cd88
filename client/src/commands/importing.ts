import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import {
  IMPORT_REQUEST,
  type ImportFile,
  type ImportMenu,
  type ImportParams,
  type ImportResult,
} from '../../../server/src/shared';
import { notify } from '../notify';
import { askHowToRead } from './import-choices';

/** VS Code does not pass a larger document to extensions, so it would have no hovers or lenses. */
const MAX_DOCUMENT_MEGABYTES = 50;

const CHANGE = 'Change Format or Columns…';

/** A document that an import made, and its version then. */
interface Made {
  readonly document: vscode.TextDocument;
  readonly version: number;
}

export function registerImport(context: vscode.ExtensionContext, client: LanguageClient): void {
  async function importFile(params: ImportParams, earlier?: Made): Promise<void> {
    const result = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: 'Importing a graph' },
      () => client.sendRequest<ImportResult>(IMPORT_REQUEST, params),
    );
    if (result.kind === 'several') {
      const graph = await askWhichGraph(result.count);
      return graph ? importFile({ ...params, graph }, earlier) : undefined;
    }
    if (result.kind === 'failed') {
      const change = (): Promise<void> =>
        changeReading(params, result.menu, earlier, result.message);
      if (result.menu.alternatives.length > 0) return change();
      return notify('error', `Cannot import ${result.message}`, {
        [CHANGE]: () => reporting(change),
      });
    }
    checkSize(params.file.name, result.text.length);
    const made = await show(result.text, earlier);
    const { preview, menu, notices } = result;
    if (!preview) return;

    const buttons: Record<string, () => unknown> = {
      [CHANGE]: () => reporting(() => changeReading(params, menu, made)),
    };
    if (result.merged) {
      buttons['Keep Repeats'] = () =>
        reporting(() => importFile({ ...params, multigraph: true }, made));
    }
    if (!result.hasCosts) buttons['Add Costs…'] = () => reporting(() => addCosts(params, made));
    const summary = `Read ${params.file.name} as ${preview.reading}. ${preview.firstEdges}`;
    notify(
      notices.length > 0 ? 'warning' : 'information',
      [summary, ...notices].join(' '),
      buttons,
    );
  }

  async function changeReading(
    params: ImportParams,
    menu: ImportMenu,
    made?: Made,
    problem?: string,
  ): Promise<void> {
    const choice = await askHowToRead(params.file.name, menu, params.choice ?? {}, problem);
    if (choice) await importFile({ ...params, choice }, made);
  }

  async function addCosts(params: ImportParams, made: Made): Promise<void> {
    const table = await pickFile('Choose a Table of Vertices and Costs');
    if (table) await importFile({ ...params, costs: await read(table) }, made);
  }

  context.subscriptions.push(
    vscode.commands.registerCommand('fvsg.import', (given: unknown) =>
      reporting(async () => {
        const uri = given instanceof vscode.Uri ? given : await pickFile('Import Graph');
        if (uri) await importFile({ file: await read(uri) });
      }),
    ),
  );
}

/** A new reading takes the place of the earlier one, unless the user has edited or saved that. */
async function show(content: string, earlier?: Made): Promise<Made> {
  const old = earlier?.document;
  const isUntouched = old && !old.isClosed && old.version === earlier.version;
  if (isUntouched) {
    const edit = new vscode.WorkspaceEdit();
    edit.replace(old.uri, new vscode.Range(0, 0, old.lineCount, 0), content);
    await vscode.workspace.applyEdit(edit);
  }
  const document = isUntouched
    ? old
    : await vscode.workspace.openTextDocument({ language: 'fvsg', content });
  await vscode.window.showTextDocument(document, { selection: new vscode.Range(0, 0, 0, 0) });
  return { document, version: document.version };
}

async function reporting(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    notify('error', `Cannot import: ${error instanceof Error ? error.message : String(error)}`);
  }
}

async function pickFile(title: string): Promise<vscode.Uri | undefined> {
  return (await vscode.window.showOpenDialog({ title, openLabel: 'Import' }))?.[0];
}

async function read(uri: vscode.Uri): Promise<ImportFile> {
  const name = uri.path.slice(uri.path.lastIndexOf('/') + 1);
  checkSize(name, (await vscode.workspace.fs.stat(uri)).size);
  return { name, base64: Buffer.from(await vscode.workspace.fs.readFile(uri)).toString('base64') };
}

function checkSize(name: string, bytes: number): void {
  if (bytes <= MAX_DOCUMENT_MEGABYTES * 1e6) return;
  throw new Error(
    `${name} is over the editor's limit of ${MAX_DOCUMENT_MEGABYTES} MB. The fvsg command line can read it directly.`,
  );
}

async function askWhichGraph(count: number): Promise<number | undefined> {
  const answer = await vscode.window.showInputBox({
    prompt: `This file holds ${count} graphs. Which one do you want?`,
    value: '1',
    validateInput: (text) =>
      /^[1-9]\d*$/.test(text.trim()) && Number(text) <= count
        ? undefined
        : `Give a number from 1 to ${count}.`,
  });
  return answer === undefined ? undefined : Number(answer);
}
