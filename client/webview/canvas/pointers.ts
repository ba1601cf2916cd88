// What lies over the canvas and is no part of the figure: selection rings, pins and the tooltip.
import {
  costQuantity,
  equation,
  printable,
  radiusAt,
  reachOf,
  shortName,
  shortQuantity,
  type Figure,
  type FigureVertex,
} from '../../../server/src/shared';
import { element, fill } from '../dom';
import type { ViewState } from '../state/view-state';
import type { Stage } from './stage';

/** Below this radius the figure may have no label for a selected vertex. */
const UNLABELLED_RADIUS = 9;

export function notesOf({ chosenAs }: Figure, vertex: FigureVertex): string[] {
  return [
    vertex.chosen && (chosenAs ?? 'in the solution'),
    vertex.pruned && 'pruned',
    vertex.undeletable && 'undeletable',
    vertex.terminal && 'terminal',
  ].filter((note) => typeof note === 'string');
}

export class Pointers {
  private readonly marks = element('div');
  private readonly tooltip = element('div', { id: 'tooltip', role: 'tooltip', hidden: '' });

  constructor(
    private readonly stage: Stage,
    private readonly state: ViewState,
  ) {
    stage.root.append(this.marks, this.tooltip);
  }

  render(): void {
    const { content, camera } = this.stage;
    const [selected, pinned] = [this.state.selected, content?.arrangement.pinned].map(
      (names) => new Set(names),
    );
    const radius = radiusAt(camera.scale);
    const marks = content?.figure.vertices.flatMap((vertex, u) => {
      const { name, hidden } = vertex;
      if (hidden || !(selected.has(name) || pinned.has(name))) return [];
      const classes = [selected.has(name) && 'selected', pinned.has(name) && 'pinned'];
      const tagged = selected.has(name) && selected.size === 1 && radius < UNLABELLED_RADIUS;
      const mark = element(
        'div',
        { class: ['mark', ...classes].filter(Boolean).join(' '), 'data-vertex': name },
        tagged && element('span', {}, shortName(name)),
      );
      const { x, y } = this.stage.spotOf(u, camera);
      const side = 2 * reachOf(vertex, radius) * (vertex.undeletable ? 1.2 : 1) + 9;
      Object.assign(mark.style, { left: `${x}px`, top: `${y}px`, width: `${side}px` });
      return mark;
    });
    this.marks.replaceChildren(...(marks ?? []));
  }

  hover(u: number | undefined): void {
    const { root, content } = this.stage;
    const { tooltip } = this;
    const model = this.state.shown?.model;
    tooltip.hidden = u === undefined;
    root.classList.toggle('over-vertex', u !== undefined);
    if (u === undefined || !content || !model) return;
    const { figure, arrangement } = content;
    const vertex = figure.vertices[u];
    const value = vertex.value && equation(figure.valueKind, shortQuantity(vertex.value));
    const outdated = (model.step ? model.run : model.lp)?.outdated ? ' (outdated)' : '';
    const notes = notesOf(figure, vertex);
    if (arrangement.pinned.includes(vertex.name)) notes.push('pinned: double-click to release');
    fill(
      tooltip,
      element('b', {}, printable(vertex.name)),
      value && element('div', {}, value + outdated),
      element(
        'div',
        {},
        `cost ${shortQuantity(costQuantity(vertex.cost))}, degree ${model.graph.degrees[u]}`,
      ),
      notes.length > 0 && element('div', {}, notes.join(', ')),
    );
    const { x, y } = this.stage.spotOf(u);
    const clear = radiusAt(this.stage.camera.scale) + 10;
    const fitsBelow = y + clear + tooltip.offsetHeight < root.clientHeight;
    tooltip.style.left = `${Math.max(4, Math.min(x, root.clientWidth - tooltip.offsetWidth - 4))}px`;
    tooltip.style.top = `${fitsBelow ? y + clear : y - clear - tooltip.offsetHeight}px`;
  }
}
