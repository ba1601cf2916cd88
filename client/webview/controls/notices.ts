import {
  MAX_DRAWN_EDGES,
  MAX_DRAWN_VERTICES,
  shortName,
  type Neighbourhood,
  type ViewModel,
} from '../../../server/src/shared';
import { element, setText } from '../dom';
import type { ViewState } from '../state/view-state';

const RADII = ['1', '2', '3', '4', '6', '10'];

/** Messages that float over the drawing, and the strip that describes a neighbourhood. */
export class Notices {
  readonly floating = element('div', { id: 'notice', role: 'status' });
  private readonly description = element('span');
  private readonly radius = element('select', {}, ...RADII.map((r) => element('option', {}, r)));
  readonly strip = element(
    'div',
    { id: 'neighbourhood', class: 'line', hidden: '' },
    this.description,
    element('label', { class: 'line' }, 'Distance', this.radius),
  );

  constructor(private readonly state: ViewState) {
    this.radius.addEventListener('change', () =>
      state.choose({ radius: Number(this.radius.value) }),
    );
  }

  render(): void {
    const model = this.state.shown?.model;
    setText(this.floating, model ? messageOf(model) : this.state.notice);
    if (!model?.graph.n) this.floating.className = 'alone';
    else this.floating.className = model.failure ? 'failure' : '';
    this.strip.hidden = !model?.neighbourhood;
    if (!model?.neighbourhood) return;
    setText(this.description, describe(model.neighbourhood));
    this.radius.value = String(model.neighbourhood.radius);
  }
}

function messageOf({ failure, hasErrors, graph }: ViewModel): string {
  if (failure) return `The solver failed: ${failure}`;
  if (hasErrors) return 'Lines with errors are left out of the drawing.';
  return graph.n === 0 ? 'No vertices yet. Try typing  a -- b -- c -- a' : '';
}

function describe({ centre, forced, cut }: Neighbourhood): string {
  const [vertices, edges] = [MAX_DRAWN_VERTICES, MAX_DRAWN_EDGES].map((n) =>
    n.toLocaleString('en-US'),
  );
  const part = `${cut ? 'Part of the neighbourhood' : 'Neighbourhood'} of ${shortName(centre)}.`;
  const why = `The whole graph is over the limit of ${vertices} vertices or ${edges} edges.`;
  return `${part} ${forced ? `${why} ` : ''}Select a vertex to see its neighbourhood.`;
}
