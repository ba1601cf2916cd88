import type { Highlight, OptionView } from '../../../server/src/shared';
import { element, setText } from '../dom';
import type { ViewState, Shown } from '../state/view-state';
import type { Stage } from '../canvas/stage';
import { OptionList } from './option-list';

/** Selecting a row highlights it. */
export function rowList(
  name: string,
  label: string,
  state: ViewState,
  stage: Stage,
): OptionList<OptionView & Highlight> {
  return new OptionList<OptionView & Highlight>(name, label, (row) => {
    state.selectRow(row?.id);
    stage.bringIntoView(row?.vertices.filter((u) => u >= 0) ?? []);
  });
}

/** The rows that hold with equality at the LP's point. */
export class TightRows {
  readonly root: HTMLElement;
  private readonly list: ReturnType<typeof rowList>;
  private readonly note = element('p', { class: 'muted' });

  constructor(
    private readonly state: ViewState,
    stage: Stage,
  ) {
    this.list = rowList('row', 'Tight rows', state, stage);
    this.root = element('div', { id: 'rows' }, this.list.root, this.note);
  }

  render({ model: { lp } }: Shown): void {
    const rows = lp?.rows ?? [];
    this.list.render(
      rows.map((row) => ({
        ...row,
        cells: [row.title, row.members, `dual ${row.dual}`],
        tooltip: row.members,
      })),
      this.state.selectedRow?.id,
    );
    const more = (lp?.rowCount ?? 0) - rows.length;
    const none = lp
      ? 'This result lists no tight row.'
      : 'Tight rows appear once the LP is solved.';
    const rest = more > 0 ? `and ${more} more` : '';
    setText(this.note, rows.length === 0 ? none : rest);
  }
}
