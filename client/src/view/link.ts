// Links the text and the drawing: from the cursor to its vertices, and from a vertex to its line.
import * as vscode from 'vscode';
import type { BaseLanguageClient, Range } from 'vscode-languageclient';
import { LOCATE_REQUEST, VERTICES_AT_REQUEST } from '../../../server/src/shared';

export function verticesAtCursor(
  client: BaseLanguageClient,
  { document, selection }: vscode.TextEditor,
): Promise<string[]> {
  const params = client.code2ProtocolConverter.asTextDocumentPositionParams(
    document,
    selection.start,
  );
  return client.sendRequest<string[]>(VERTICES_AT_REQUEST, params);
}

/** Keeps the keyboard focus in the view, and never covers the view with the text. */
export async function revealVertex(
  client: BaseLanguageClient,
  uri: vscode.Uri,
  name: string,
  viewColumn: vscode.ViewColumn | undefined,
): Promise<void> {
  const params = { uri: client.code2ProtocolConverter.asUri(uri), name };
  const range = await client.sendRequest<Range | null>(LOCATE_REQUEST, params);
  if (!range) return;
  const holder = vscode.window.tabGroups.all.find(
    (group) =>
      group.viewColumn !== viewColumn &&
      group.tabs.some(
        ({ input }) =>
          input instanceof vscode.TabInputText && input.uri.toString() === uri.toString(),
      ),
  );
  const elsewhere =
    viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
  await vscode.window.showTextDocument(uri, {
    viewColumn: holder?.viewColumn ?? elsewhere,
    preserveFocus: true,
    selection: client.protocol2CodeConverter.asRange(range),
  });
}
