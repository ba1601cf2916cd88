import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { complete } from '../features/editing/completion';
import { format } from '../features/editing/format';
import { findDefinition, findHighlights, findReferences } from '../features/editing/navigation';
import { outline } from '../features/editing/outline';
import { quickFixes } from '../features/editing/quick-fixes';
import { prepareRename, rename, type Refusal } from '../features/editing/rename';
import type { Source } from '../features/source';

export const EDITING_CAPABILITIES: ServerCapabilities = {
  completionProvider: { triggerCharacters: ['"'] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

function toError({ refusal }: Refusal): ResponseError<void> {
  return new ResponseError(LSPErrorCodes.RequestFailed, refusal);
}

export function registerEditing(
  connection: Connection,
  stateOf: (uri: string) => Source | undefined,
): void {
  /** A handler that answers null for a document that is not open. */
  const using =
    <Params extends { textDocument: TextDocumentIdentifier }, Answer>(
      feature: (source: Source, params: Params) => Answer,
    ) =>
    (params: Params): Answer | null => {
      const source = stateOf(params.textDocument.uri);
      return source ? feature(source, params) : null;
    };

  connection.onCompletion(using((source, { position }) => complete(source, position)));
  connection.onDefinition(using((source, { position }) => findDefinition(source, position)));
  connection.onReferences(
    using((source, { position, context }) =>
      findReferences(source, position, context.includeDeclaration),
    ),
  );
  connection.onDocumentHighlight(using((source, { position }) => findHighlights(source, position)));
  connection.onPrepareRename(
    using((source, { position }) => {
      const answer = prepareRename(source, position);
      return 'refusal' in answer ? toError(answer) : answer;
    }),
  );
  connection.onRenameRequest(
    using((source, { position, newName }) => {
      const answer = rename(source, position, newName);
      return 'refusal' in answer ? toError(answer) : { changes: { [source.document.uri]: answer } };
    }),
  );
  connection.onDocumentSymbol(using(outline));
  connection.onDocumentFormatting(using((source) => format(source)));
  connection.onDocumentRangeFormatting(using((source, { range }) => format(source, range)));
  connection.onCodeAction(
    using((source, { range, context }) => quickFixes(source, range, context.diagnostics)),
  );
}
