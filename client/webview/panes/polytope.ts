import type { OptionView } from '../../../server/src/shared';
import type { Stage } from '../canvas/stage';
import { button, element, setText } from '../dom';
import { host } from '../host';
import type { Shown, ViewState } from '../state/view-state';
import { OptionList } from './option-list';
import { rowList } from './rows';

const INVITATION = 'All extreme points and facets of the relaxation, and its worst gap.';

function commandButton(title: string, command: 'polytope' | 'worstCosts'): HTMLElement {
  return button(title, () => host.postMessage({ type: 'command', command }), { class: 'link' });
}

/** The extreme points and the facets. Choosing a point draws it, and lists its tight rows. */
export class PolytopePane {
  readonly root: HTMLElement;
  private readonly points: OptionList<OptionView>;
  private readonly rows: ReturnType<typeof rowList>;
  private readonly lists: HTMLElement;
  private readonly badge = element('span', { class: 'badge' }, 'outdated');
  private readonly facts = element('p', { id: 'polytope-facts' });
  private readonly pointsHeading = element('h3', { class: 'cut muted' });
  private readonly rowsHeading = element('h3', { class: 'cut muted' });
  private readonly find = commandButton('Find the polytope', 'polytope');
  private readonly worstCosts = commandButton('Open the worst costs', 'worstCosts');
  private readonly copy: HTMLElement;

  constructor(
    private readonly state: ViewState,
    stage: Stage,
  ) {
    this.points = new OptionList('point', 'Extreme points', (point) =>
      state.choosePoint(point?.id),
    );
    this.rows = rowList('facet', 'Facets', state, stage);
    const copy = (): void => {
      const text = state.shown?.model.polytope?.chosen?.lines;
      if (text) host.postMessage({ type: 'copy', text });
    };
    this.copy = button('Copy as point lines', copy, { class: 'link' });
    this.lists = element(
      'div',
      { class: 'lists' },
      this.pointsHeading,
      this.points.root,
      this.rowsHeading,
      this.rows.root,
    );
    const actions = [this.badge, this.find, this.worstCosts, this.copy];
    this.root = element(
      'div',
      { id: 'polytope' },
      this.facts,
      element('div', { class: 'line' }, ...actions),
      this.lists,
    );
  }

  render({ model: { polytope } }: Shown): void {
    const { facts, outdated, isRunning, isComplete, points = [], rows = [] } = polytope ?? {};
    setText(this.facts, facts?.join(' · ') ?? INVITATION);
    this.badge.hidden = !outdated;
    this.find.hidden = Boolean(isRunning) || Boolean(isComplete && !outdated);
    this.worstCosts.hidden = !polytope?.hasWorstCosts || Boolean(outdated);
    this.copy.hidden = !polytope?.chosen;
    this.lists.hidden = points.length === 0;
    this.rowsHeading.hidden = this.rows.root.hidden = rows.length === 0;
    setText(this.pointsHeading, polytope?.pointsHeading ?? '');
    setText(this.rowsHeading, polytope?.rowsHeading ?? '');
    this.points.render(points, this.state.point);
    this.rows.render(rows, this.state.selectedRow?.id);
  }
}
