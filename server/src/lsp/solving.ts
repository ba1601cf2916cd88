// The requests that show results: hovers, lenses, inlay hints, the status and the comparison.
import { MarkupContent, type Connection, type ServerCapabilities } from 'vscode-languageserver';
import { languageHover } from '../features/editing/hover';
import { compareTableOf } from '../features/results/comparison';
import { deletionLenses } from '../features/results/deletion-lenses';
import { hoverAt, targetAt } from '../features/results/hover';
import { inlayHintsIn } from '../features/results/inlay-hints';
import { lensesOf } from '../features/results/lenses';
import { statusOf } from '../features/results/status';
import { COMPARISON, STATUS, type DocumentParams } from '../protocol/messages';
import type { Workspace } from './workspace';

export const SOLVING_CAPABILITIES: ServerCapabilities = {
  hoverProvider: true,
  codeLensProvider: { resolveProvider: false },
  inlayHintProvider: true,
};

export function registerSolving(connection: Connection, workspace: Workspace): void {
  const { client, stateOf } = workspace;

  connection.onHover(async ({ textDocument: { uri }, position }) => {
    const before = stateOf(uri);
    const target = before && targetAt(before, position);
    const range =
      target && (await workspace.requireDocument(uri).background.rangeOf(target.vertex));
    // An edit may have come in during the wait, and the position belongs to the older text.
    const state = stateOf(uri);
    if (!state || state.analysis !== before?.analysis) return null;
    const hover = hoverAt(state, position, client.markup, range) ?? languageHover(state, position);
    if (!hover || !MarkupContent.is(hover.contents)) return hover;
    // The language's own help is in Markdown that also reads well as plain text.
    return { ...hover, contents: { ...hover.contents, kind: client.markup.kind } };
  });

  connection.onCodeLens(({ textDocument }) => {
    const state = stateOf(textDocument.uri);
    if (!state) return [];
    return [...lensesOf(state, client.ownCommands), ...deletionLenses(state, client.ownCommands)];
  });

  connection.languages.inlayHint.on(({ textDocument, range }) => {
    const { inlayHints, inlayHintDetail } = workspace.settings();
    const state = inlayHints ? stateOf(textDocument.uri) : undefined;
    return state ? inlayHintsIn(state, range, inlayHintDetail) : [];
  });

  connection.onRequest(STATUS, ({ uri }: DocumentParams) => {
    const state = stateOf(uri);
    return state ? statusOf(state) : null;
  });

  connection.onRequest(COMPARISON, ({ uri }: DocumentParams) => {
    const state = stateOf(uri);
    return state ? compareTableOf(state) : null;
  });
}
