import { obstructionHighlight, type DrawnGraph } from '../../drawing/figure/overlay';
import type { DeletionView } from '../../protocol/view';
import { deletionCaption, deletionVerdict } from '../results/deletion';
import type { DocumentState } from '../state';
import { correspondence, drawnOf } from './excerpt';

export function deletionView(state: DocumentState, graph: DrawnGraph): DeletionView | undefined {
  const { deletion, instance, problem, text } = state.analysis;
  if (!deletion) return undefined;
  const match = correspondence(instance, graph);
  const survivor = deletionVerdict(state.analysis)?.survivor?.map(match.toDrawn);
  return {
    text: deletion.spans.map(({ start, end }) => text.slice(start, end)).join('\n'),
    summary: deletionCaption(state),
    set: drawnOf(deletion.set, match),
    survivor: survivor && obstructionHighlight(problem, survivor, 'surviving'),
  };
}
