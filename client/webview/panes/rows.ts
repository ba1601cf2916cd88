import type { RowView } from '../../../server/src/shared';
import { element, movedBy, onPress, setText } from '../dom';
import type { ViewState, Shown } from '../state/view-state';
import type { Stage } from '../canvas/stage';

/** The rows that hold with equality. Selecting one highlights it. */
export class TightRows {
  private readonly list = element('div', {
    role: 'listbox',
    tabindex: '0',
    'aria-label': 'Tight rows',
  });
  private readonly note = element('p', { class: 'muted' });
  readonly root = element('div', { id: 'rows' }, this.list, this.note);
  private rows: readonly RowView[] = [];

  constructor(
    private readonly state: ViewState,
    private readonly stage: Stage,
  ) {
    this.list.addEventListener('keydown', (event) => {
      const at = this.rows.findIndex((row) => row === state.selectedRow);
      const to = movedBy(event.key, at, this.rows.length, 6);
      if (event.key === 'Escape') this.pick(undefined);
      if (to === undefined) return;
      event.preventDefault();
      this.pick(this.rows[to]);
      this.list.children[to].scrollIntoView({ block: 'nearest' });
    });
  }

  render({ model: { lp } }: Shown): void {
    const { selectedRow } = this.state;
    this.rows = lp?.rows ?? [];
    const options = this.rows.map((row, i) => {
      const option = element(
        'div',
        { id: `row-${i}`, role: 'option', 'aria-selected': String(row === selectedRow) },
        element('span', {}, row.title),
        element('span', { class: 'cut members', title: row.members }, row.members),
        element('span', {}, `dual ${row.dual}`),
      );
      onPress(option, this.list, () => this.pick(row === selectedRow ? undefined : row));
      return option;
    });
    this.list.replaceChildren(...options);
    this.list.setAttribute(
      'aria-activedescendant',
      `row-${this.rows.findIndex((row) => row === selectedRow)}`,
    );
    const more = (lp?.rowCount ?? 0) - this.rows.length;
    const none = lp
      ? 'This result lists no tight row.'
      : 'Tight rows appear once the LP is solved.';
    const rest = more > 0 ? `and ${more} more` : '';
    setText(this.note, this.rows.length === 0 ? none : rest);
  }

  private pick(row: RowView | undefined): void {
    this.state.selectRow(row);
    this.stage.bringIntoView(row?.vertices.filter((u) => u >= 0) ?? []);
  }
}
