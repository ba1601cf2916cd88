import {
  figureOf,
  type Figure,
  type Highlight,
  type Overlay,
  type PolytopeView,
  type Revision,
  type ViewModel,
} from '../../../server/src/shared';
import { host } from '../host';
import { arrange, arrangeRemains } from './arranging';
import { memoryOf, save, type Arrangement, type DocumentMemory } from './memory';
import { ShownSet } from './shown-set';

/** In a larger graph, the edges that remain cross so often that they do not look like a forest. */
const MAX_VERTICES_KEPT_IN_PLACE = 300;

/** A model that has been laid out. */
export interface Shown extends Revision {
  readonly model: ViewModel;
  readonly memory: DocumentMemory;
  readonly arrangement: Arrangement;
}

/** What the user is looking at. It asks for one model at a time, and skips those it missed. */
export class ViewState {
  shown?: Shown;
  /** Why nothing is shown. */
  notice = 'Drawing…';
  /** By name, because an edit changes the numbers of vertices. */
  selected: readonly string[] = [];
  matches: ReadonlySet<string> = new Set();
  /** Called when what is drawn has changed, and when only the selection has. */
  onChange: () => void = () => undefined;
  onSelect: () => void = () => undefined;
  readonly shownSet = new ShownSet();
  /** The id of the extreme point that was asked for. */
  point?: string;
  private memory?: DocumentMemory;
  private row?: string;
  private step?: { readonly run: number; readonly index: number };
  /** A query has no answer yet. */
  private asking = false;
  /** Something changed after the last query, so another one is needed. */
  private stale = false;
  private waiting: (() => void)[] = [];

  open(uri: string): void {
    if (uri !== this.memory?.uri) {
      this.memory = memoryOf(uri);
      this.selected = [];
      this.matches = new Set();
      this.row = undefined;
      this.point = undefined;
      this.step = undefined;
    }
    this.refresh();
  }

  refresh(): void {
    this.stale = true;
    if (this.asking || !this.memory) return;
    this.asking = true;
    this.stale = false;
    const { uri, core, local, centre, radius, arrows, tab } = this.memory;
    const candidates = [centre, this.selected[0], this.shown?.model.neighbourhood?.centre];
    const centres = candidates.filter((name) => name !== undefined);
    const step = tab === 'steps' ? this.step : undefined;
    const polytope = tab === 'polytope' ? { point: this.point } : undefined;
    const params = { uri, core, local, centres, radius, arrows, step, polytope };
    host.postMessage({ type: 'query', params });
  }

  async accept(model: ViewModel): Promise<void> {
    const { memory } = this;
    try {
      if (model.uri === memory?.uri) await this.show(model, memory);
    } catch (error) {
      return this.giveUp(`The graph could not be laid out. ${String(error)}`);
    }
    this.answered();
  }

  giveUp(reason: string): void {
    this.shown = undefined;
    this.notice = reason;
    this.onChange();
    this.answered();
  }

  /** Resolves when the first model has arrived and no other is expected. */
  settled(): Promise<void> {
    return this.asking || !this.memory
      ? new Promise((resolve) => this.waiting.push(resolve))
      : Promise.resolve();
  }

  /** Changes the choices that are remembered for this document. */
  choose(choices: Partial<DocumentMemory>): void {
    if (this.memory) Object.assign(this.memory, choices);
    save();
    this.onChange();
    this.refresh();
  }

  select(names: readonly string[]): void {
    this.selected = names;
    this.onSelect();
    const centre = this.shown?.model.neighbourhood?.centre;
    if (centre !== undefined && names.length > 0 && names[0] !== centre)
      this.choose({ centre: names[0] });
  }

  /** The selected row, for as long as it stays tight and the list of rows is open. */
  get selectedRow(): (Highlight & { readonly id: string }) | undefined {
    const { memory, model } = this.shown ?? {};
    const isSelected = ({ id }: { id: string }): boolean => id === this.row;
    if (memory?.tab === 'polytope') return model?.polytope?.rows?.find(isSelected);
    return memory?.tab === 'rows' ? model?.lp?.rows.find(isSelected) : undefined;
  }

  selectRow(id: string | undefined): void {
    this.row = id;
    this.onChange();
  }

  /** The extreme point that is drawn, for as long as the polytope's pane is open. */
  get chosenPoint(): (NonNullable<PolytopeView['chosen']> & { outdated: boolean }) | undefined {
    const polytope = this.shown?.memory.tab === 'polytope' ? this.shown.model.polytope : undefined;
    return polytope?.chosen && { ...polytope.chosen, outdated: Boolean(polytope.outdated) };
  }

  choosePoint(id: string | undefined): void {
    this.point = id;
    this.onChange();
    this.refresh();
  }

  /** The step asked for, which is ahead of the step shown while a key repeats. */
  get stepIndex(): number {
    return this.step?.index ?? 0;
  }

  goToStep(index: number): void {
    const run = this.shown?.model.run;
    if (!run) return;
    this.step = { run: run.id, index: Math.max(0, Math.min(run.stepCount - 1, index)) };
    this.refresh();
  }

  figure({ model, memory }: Shown): Figure {
    const point = this.chosenPoint;
    const overlay: Overlay = point
      ? {
          valueKind: 'x',
          values: point.x,
          chosen: [],
          caption: [outdated(point.summary, point.outdated)],
        }
      : overlayOf({ ...model, deletion: this.shownSet.deletionIn(model) });
    const found = model.graph.names.flatMap((name, u) => (this.matches.has(name) ? u : []));
    const search: Highlight = { title: 'matches the search', shape: 'points', vertices: found };
    const highlight =
      this.selectedRow ?? overlay.highlight ?? (found.length > 1 ? search : undefined);
    const hiding = memory.remainsOnly && overlay.chosen.length > 0;
    const caption = [...(hiding ? ['What remains after deletion'] : []), ...overlay.caption];
    return figureOf(model.graph, { ...overlay, highlight, caption }, memory.remainsOnly);
  }

  private async show(model: ViewModel, memory: DocumentMemory): Promise<void> {
    const { neighbourhood, run } = model;
    const { centre, radius } = this.shown?.model.neighbourhood ?? neighbourhood ?? {};
    if (centre !== neighbourhood?.centre || radius !== neighbourhood?.radius)
      memory.nearby = { pinned: [] };
    if (neighbourhood && !this.stale) this.selected = [neighbourhood.centre];
    this.shownSet.notice(model);
    this.shown = { model, memory, ...(await this.layOut(model, memory)) };
    save();
    this.onChange();
    if (memory.tab === 'steps' && run?.stepCount && this.step?.run !== run.id) this.goToStep(0);
  }

  private async layOut(
    model: ViewModel,
    memory: DocumentMemory,
  ): Promise<Omit<Shown, 'model' | 'memory'>> {
    const { graph, neighbourhood, core, run, step, hasErrors } = model;
    const set = (this.shownSet.deletionIn(model) ?? run)?.set;
    const isSettled = !step && !run?.isRunning && !hasErrors;
    if (memory.remainsOnly && set && isSettled && graph.n > MAX_VERTICES_KEPT_IN_PLACE) {
      const arrangement = (memory.ofRemains ??= { pinned: [] });
      return { arrangement, ...(await arrangeRemains(graph, new Set(set), arrangement)) };
    }
    const ofGraph = core ? (memory.ofCore ??= { pinned: [] }) : memory.whole;
    const arrangement = neighbourhood ? memory.nearby : ofGraph;
    return { arrangement, ...(await arrange(graph, arrangement, hasErrors)) };
  }

  private answered(): void {
    this.asking = false;
    for (const resolve of this.waiting.splice(0)) resolve();
    // A stream of progress on a large graph must leave the page time for the user.
    const pause = (this.shown?.model.graph.ends.length ?? 0) / 100;
    if (this.stale) setTimeout(() => this.stale && this.refresh(), pause);
  }
}

const outdated = (text: string, is = false): string => (is ? `${text} (outdated)` : text);

function captionOfPart({ neighbourhood, core }: ViewModel): string[] {
  if (neighbourhood) return [`The neighbourhood of ${neighbourhood.centre}`];
  return core ? [core] : [];
}

function overlayOf(model: ViewModel): Overlay {
  const { lp, run, deletion, step, obstruction } = model;
  const part = captionOfPart(model);
  if (step) return { ...step, caption: [...part, outdated(step.sentence, run?.outdated)] };
  const results = [lp, deletion ? { ...deletion, outdated: false } : run].flatMap((result) =>
    result ? outdated(result.summary, result.outdated) : [],
  );
  return {
    valueKind: 'x',
    values: lp?.x ?? [],
    arrows: lp?.arrows,
    chosen: (deletion ?? run)?.set ?? [],
    chosenAs: deletion && 'deleted',
    highlight: deletion?.survivor ?? obstruction,
    caption: [...part, ...results],
  };
}
