import {
  ALGORITHM_DEFINITIONS,
  ALGORITHMS,
  type Algorithm,
  type RunView,
} from '../../../server/src/shared';
import { element, iconButton, setText } from '../dom';
import type { ViewState, Shown } from '../state/view-state';
import { runButtons } from '../controls/summary';

const recordsSteps = (name: Algorithm): boolean => ALGORITHM_DEFINITIONS[name].stepValues !== null;

/** Walks through a run, with one sentence for each step. */
export class Stepper {
  private readonly slider = element('input', { type: 'range', min: '0', 'aria-label': 'Step' });
  private readonly counter = element('span', { id: 'step-counter', class: 'muted' });
  private readonly sentence = element('p', { id: 'sentence', 'aria-live': 'polite' });
  private readonly controls: HTMLElement;
  private readonly offer = element(
    'div',
    { class: 'line' },
    ...runButtons(ALGORITHMS.filter(recordsSteps)),
  );
  readonly root: HTMLElement;

  constructor(private readonly state: ViewState) {
    const move = (by: number) => (): void => state.goToStep(state.stepIndex + by);
    this.controls = element(
      'div',
      { class: 'line' },
      iconButton('first', 'First step', move(-Infinity)),
      iconButton('back', 'Previous step', move(-1)),
      iconButton('forward', 'Next step', move(1)),
      iconButton('last', 'Last step', move(Infinity)),
      this.slider,
      this.counter,
    );
    this.root = element('div', { id: 'steps' }, this.controls, this.sentence, this.offer);
    this.slider.addEventListener('input', () => state.goToStep(this.slider.valueAsNumber));
    this.controls.addEventListener('keydown', ({ key, target }) => {
      if (target === this.slider) return;
      if (key === 'ArrowLeft') move(-1)();
      if (key === 'ArrowRight') move(1)();
    });
  }

  render({ model: { run, step } }: Shown): void {
    const last = (run?.stepCount ?? 0) - 1;
    this.controls.hidden = last < 0;
    this.offer.hidden = last >= 0;
    this.slider.max = String(last);
    this.slider.value = String(this.state.stepIndex);
    setText(this.counter, `${step?.index ?? 0} of ${last}`);
    setText(this.sentence, last < 0 ? whyNoSteps(run) : (step?.sentence ?? ''));
  }
}

function whyNoSteps(run: RunView | undefined): string {
  if (!run) return 'Run an algorithm, then step through it here.';
  if (!recordsSteps(run.algorithm)) {
    const name = ALGORITHM_DEFINITIONS[run.algorithm].title.toLowerCase();
    return `The ${name} solver records no steps. These algorithms do:`;
  }
  return 'This run has no steps to show: it had nothing to do, has not finished, or was too long to record.';
}
