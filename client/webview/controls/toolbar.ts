import { findVertex, matcherOf } from '../../../server/src/shared';
import { ZOOM_STEP } from '../canvas/gestures';
import type { Stage } from '../canvas/stage';
import { button, element, iconButton } from '../dom';
import { host } from '../host';
import type { ViewState } from '../state/view-state';

export class Toolbar {
  private readonly search = element('input', {
    type: 'search',
    placeholder: 'Find',
    'aria-label': 'Find a vertex',
    spellcheck: 'false',
  });
  private readonly count = element('span', { id: 'matches', class: 'muted', role: 'status' });
  private readonly remains = button('What remains', () => this.toggleRemains(), {
    title: 'Hide the vertices of the solution',
  });
  private readonly core = button('2-core', () => this.toggleCore(), {
    title: 'Leave out the trees that hang on the graph',
  });
  private readonly arrows = button('Arrows', () => this.toggleArrows(), {
    title: 'Show the orientation y of the LP',
  });
  private readonly local = button('Nearby', () => this.toggleLocal(), {
    title: 'Show only the neighbourhood of the selected vertex',
  });
  readonly root: HTMLElement;
  private searched?: string;

  constructor(
    private readonly state: ViewState,
    stage: Stage,
  ) {
    const newLayout = (): void => {
      const arrangement = state.shown?.arrangement;
      if (arrangement) arrangement.placed = undefined;
      stage.fit();
      state.refresh();
    };
    this.root = element(
      'header',
      { id: 'toolbar' },
      element('div', { id: 'search' }, this.search, this.count),
      this.remains,
      this.core,
      this.arrows,
      this.local,
      iconButton('zoomOut', 'Zoom out', () => stage.zoom(1 / ZOOM_STEP)),
      iconButton('zoomIn', 'Zoom in', () => stage.zoom(ZOOM_STEP)),
      iconButton('fit', 'Fit', () => stage.fit()),
      iconButton('newLayout', 'New layout', newLayout),
      iconButton('save', 'Export', () => host.postMessage({ type: 'command', command: 'export' })),
    );
    this.search.addEventListener('input', () => this.find(0));
    this.search.addEventListener('keydown', ({ key, shiftKey }) => {
      if (key === 'Enter') this.find(shiftKey ? -1 : 1);
    });
    addEventListener('keydown', (event) => {
      if (event.key !== 'f' || !(event.ctrlKey || event.metaKey) || event.shiftKey) return;
      event.preventDefault();
      this.search.focus();
    });
  }

  render(): void {
    const { model, memory } = this.state.shown ?? {};
    if (model?.uri !== this.searched) {
      this.search.value = '';
      this.count.textContent = '';
    }
    this.searched = model?.uri;
    const hasSet = Boolean(model?.run ?? model?.deletion);
    this.remains.disabled = !hasSet;
    this.remains.setAttribute('aria-pressed', String(Boolean(hasSet && memory?.remainsOnly)));
    this.core.disabled = !model;
    this.core.setAttribute('aria-pressed', String(Boolean(memory?.core && !memory.local)));
    this.arrows.disabled = !model?.lp?.hasArrows;
    this.arrows.setAttribute('aria-pressed', String(Boolean(model?.lp?.arrows)));
    this.local.disabled = !model || model.neighbourhood?.forced === true;
    this.local.setAttribute('aria-pressed', String(Boolean(model?.neighbourhood)));
    // In a neighbourhood the server does the search, as only it has all the names.
    const typed = this.search.value;
    if (!model?.neighbourhood || typed !== memory?.centre) return;
    this.count.textContent = matcherOf(typed)(model.neighbourhood.centre) ? '' : 'no match';
  }

  private toggleRemains(): void {
    this.state.choose({ remainsOnly: !this.state.shown?.memory.remainsOnly });
  }

  private toggleCore(): void {
    const { core, local } = this.state.shown?.memory ?? {};
    this.state.choose({ core: local === true || !core, local: false });
  }

  private toggleArrows(): void {
    this.state.choose({ arrows: !this.state.shown?.model.lp?.arrows });
  }

  private toggleLocal(): void {
    const { state } = this;
    state.matches = new Set();
    state.choose({ local: !state.shown?.memory.local, centre: state.selected[0] });
  }

  /** Selects the best match, or the one that is `move` places from the selected one. */
  private find(move: number): void {
    const { state } = this;
    const typed = this.search.value;
    this.count.textContent = '';
    if (state.shown?.model.neighbourhood)
      return typed ? state.choose({ centre: typed }) : undefined;
    const names = typed ? (state.shown?.model.graph.names.filter(matcherOf(typed)) ?? []) : [];
    const from = move === 0 ? findVertex(names, typed) : names.indexOf(state.selected[0]);
    const at = (from + move + names.length) % names.length;
    if (typed)
      this.count.textContent = names.length > 0 ? `${at + 1} of ${names.length}` : 'no match';
    state.matches = new Set(names);
    state.onChange();
    state.select(names.slice(at, at + 1));
  }
}
