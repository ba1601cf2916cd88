import type { CodeLens } from 'vscode-languageserver';
import type { ServerCommand } from '../../protocol/messages';
import { rangeOf } from '../source';
import type { DocumentState } from '../state';
import { deletionCaption } from './deletion';

/** Above the first `delete` line. `canOpen`: whether the editor can open a new document. */
export function deletionLenses(state: DocumentState, canOpen: boolean): CodeLens[] {
  const { deletion, hasErrors } = state.analysis;
  if (!deletion) return [];
  const lens = (title: string, command: ServerCommand | ''): CodeLens => ({
    range: rangeOf(state, deletion.spans[0]),
    command: { title, command, arguments: [state.document.uri] },
  });
  const lenses = [lens(deletionCaption(state), '')];
  if (canOpen && !hasErrors) lenses.push(lens('Open what remains', 'fvsg.openRemainder'));
  return lenses;
}
