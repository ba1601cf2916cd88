import {
  MAX_DRAWN_EDGES,
  MAX_DRAWN_VERTICES,
  shortName,
  type Neighbourhood,
  type ViewModel,
} from '../../../server/src/shared';
import { element, setText } from '../dom';
import type { DocumentMemory } from '../state/memory';
import type { ViewState } from '../state/view-state';

const RADII = ['1', '2', '3', '4', '6', '10'];

/** Messages that float over the drawing, and the strip that says which part is drawn. */
export class Notices {
  readonly floating = element('div', { id: 'notice', role: 'status' });
  private readonly description = element('span');
  private readonly radius = element('select', {}, ...RADII.map((r) => element('option', {}, r)));
  private readonly distance = element('label', { class: 'line' }, 'Distance', this.radius);
  readonly strip = element(
    'div',
    { id: 'neighbourhood', class: 'line', hidden: '' },
    this.description,
    this.distance,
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
    this.strip.hidden = !model?.neighbourhood && !model?.core;
    this.distance.hidden = !model?.neighbourhood;
    if (model?.core) setText(this.description, model.core);
    if (!model?.neighbourhood) return;
    setText(this.description, describe(model.neighbourhood, this.state.shown?.memory));
    this.radius.value = String(model.neighbourhood.radius);
  }
}

function messageOf({ failure, hasErrors, graph, core }: ViewModel): string {
  if (failure) return `The solver failed: ${failure}`;
  if (hasErrors) return 'Lines with errors are left out of the drawing.';
  return graph.n === 0 && !core ? 'No vertices yet. Try typing  a -- b -- c -- a' : '';
}

function describe({ centre, forced, cut }: Neighbourhood, memory?: DocumentMemory): string {
  const [vertices, edges] = [MAX_DRAWN_VERTICES, MAX_DRAWN_EDGES].map((n) =>
    n.toLocaleString('en-US'),
  );
  const part = `${cut ? 'Part of the neighbourhood' : 'Neighbourhood'} of ${shortName(centre)}.`;
  const what = memory?.core && !memory.local ? 'Even the 2-core' : 'The whole graph';
  const why = `${what} is over the limit of ${vertices} vertices or ${edges} edges.`;
  return `${part} ${forced ? `${why} ` : ''}Select a vertex to see its neighbourhood.`;
}
