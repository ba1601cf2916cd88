import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import {
  IMPORT_REQUEST,
  type ImportFile,
  type ImportParams,
  type ImportResult,
} from '../../../server/src/shared';
import { notify } from '../notify';

/** VS Code does not pass a larger document to extensions, so it would have no hovers or lenses. */
const MAX_DOCUMENT_MEGABYTES = 50;

export function registerImport(context: vscode.ExtensionContext, client: LanguageClient): void {
  async function importFile(params: ImportParams): Promise<void> {
    const result = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: 'Importing a graph' },
      () => client.sendRequest<ImportResult>(IMPORT_REQUEST, params),
    );
    if (result.kind === 'failed') return notify('error', `Cannot import ${result.message}`);
    if (result.kind === 'several') {
      const graph = await askWhichGraph(result.count);
      return graph ? importFile({ ...params, graph }) : undefined;
    }
    checkSize(params.file.name, result.text.length);
    const document = await vscode.workspace.openTextDocument({
      language: 'fvsg',
      content: result.text,
    });
    await vscode.window.showTextDocument(document);

    const buttons: Record<string, () => unknown> = {};
    if (result.merged) {
      buttons['Keep Repeated Edges'] = () =>
        reporting(() => importFile({ ...params, multigraph: true }));
    }
    if (!result.hasCosts) buttons['Add Costs…'] = () => reporting(() => addCosts(params));
    if (result.notices.length > 0) notify('warning', result.notices.join(' '), buttons);
    else if (!result.hasCosts)
      notify('information', `Imported ${params.file.name}. Each vertex costs 1.`, buttons);
  }

  async function addCosts(params: ImportParams): Promise<void> {
    const table = await pickFile('Choose a Table of Vertices and Costs');
    if (table) await importFile({ ...params, costs: await read(table) });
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
