import type { ViewModel } from '../../../server/src/shared';
import { button, element, setText } from '../dom';
import type { ViewState } from '../state/view-state';

/** The verdict on the file's `delete` line, and the choice between its set and the last run's. */
export class DeletionLine {
  private readonly text = element('span', { class: 'cut' });
  private readonly choice = button('', () => this.toggle(), { class: 'link' });
  readonly root = element(
    'div',
    { id: 'deletion', class: 'line', hidden: '' },
    element('span', { class: 'badge' }, 'delete'),
    this.text,
    this.choice,
  );

  constructor(private readonly state: ViewState) {}

  render(model: ViewModel): void {
    const { deletion, run } = model;
    this.root.hidden = !deletion;
    setText(this.text, deletion?.summary ?? '');
    this.text.title = deletion?.summary ?? '';
    this.choice.hidden = !run;
    setText(this.choice, this.state.shownSet.deletionIn(model) ? 'Show the run’s set' : 'Show');
  }

  private toggle(): void {
    this.state.shownSet.toggle();
    this.state.onChange();
  }
}
