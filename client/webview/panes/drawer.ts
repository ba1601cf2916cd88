import type { Figure } from '../../../server/src/shared';
import { button, element, setText } from '../dom';
import type { Tab } from '../state/memory';
import { PolytopePane } from './polytope';
import { TightRows } from './rows';
import type { ViewState, Shown } from '../state/view-state';
import type { Stage } from '../canvas/stage';
import { Stepper } from './steps';
import { VertexTable } from './table';

const TITLES: Readonly<Record<Tab, string>> = {
  vertices: 'Vertices',
  rows: 'Tight rows',
  steps: 'Steps',
  polytope: 'Polytope',
};
const TABS = Object.keys(TITLES) as Tab[];

/** The panes under the drawing. One is open at most, and a second click closes it. */
export class Drawer {
  readonly panes: {
    vertices: VertexTable;
    rows: TightRows;
    steps: Stepper;
    polytope: PolytopePane;
  };
  readonly root: HTMLElement;
  private readonly buttons: HTMLElement[];
  private readonly size = element('span', { id: 'size', class: 'cut muted' });

  constructor(state: ViewState, stage: Stage) {
    this.panes = {
      vertices: new VertexTable(state),
      rows: new TightRows(state, stage),
      steps: new Stepper(state),
      polytope: new PolytopePane(state, stage),
    };
    this.buttons = TABS.map((tab) =>
      button(TITLES[tab], () =>
        state.choose({ tab: state.shown?.memory.tab === tab ? undefined : tab }),
      ),
    );
    this.root = element(
      'section',
      { id: 'drawer' },
      element('nav', { class: 'line' }, ...this.buttons, this.size),
      ...TABS.map((tab) => this.panes[tab].root),
    );
  }

  render(shown: Shown, figure: Figure): void {
    const open = shown.memory.tab;
    TABS.forEach((tab, i) => {
      this.buttons[i].setAttribute('aria-expanded', String(tab === open));
      this.panes[tab].root.hidden = tab !== open;
    });
    this.buttons[TABS.indexOf('polytope')].hidden = !shown.model.polytope && open !== 'polytope';
    setText(this.size, shown.model.size);
    if (open) this.panes[open].render(shown, figure);
  }
}
