// The commands between a run's set, the `delete` line and a new document.
import type { TextEdit } from 'vscode-languageserver';
import { printRemainder, writeDeletion } from '../features/editing/deletion';
import { current } from '../features/state';
import { printDeletion } from '../language/print';
import type { Outcome } from '../protocol/messages';
import type { OpenDocument } from './documents/open-document';

function lastSet({ state }: OpenDocument): readonly number[] | undefined {
  const run = current(state.run);
  return run?.status === 'infeasible' ? undefined : run?.set;
}

/** `edit` says whether the editor made the change. */
export async function insertSet(
  openDocument: OpenDocument,
  edit: (edits: TextEdit[]) => Promise<boolean>,
): Promise<Outcome> {
  const set = lastSet(openDocument);
  if (!set) {
    const message = 'No run has found a set for the current graph. Run an algorithm first.';
    return { severity: 'warning', message };
  }
  const { parsed } = openDocument;
  const { instance, deletion } = parsed.analysis;
  const text = printDeletion(set.map((u) => instance.names[u])).join('\n');
  if (!(await edit(writeDeletion(parsed, set))))
    return { severity: 'warning', message: 'The editor did not change the file.', text };
  const message = deletion && 'The last run’s set replaced the set that was in the file.';
  return { severity: 'information', message, text };
}

export function openRemainder(openDocument: OpenDocument): Outcome {
  const { analysis, namedRelaxation } = openDocument.parsed;
  const set = analysis.deletion?.set ?? lastSet(openDocument);
  if (set) return { severity: 'information', text: printRemainder(analysis, set, namedRelaxation) };
  const message = 'There is no set to delete. Write a delete line, or run an algorithm first.';
  return { severity: 'warning', message };
}
