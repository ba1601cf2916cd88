// The results in words. Its height does not change while the user types, or the drawing would jump.
import {
  ALGORITHM_DEFINITIONS,
  ALGORITHMS,
  type Algorithm,
  type RunView,
  type ViewModel,
} from '../../../server/src/shared';
import { button, element, fill } from '../dom';
import { host } from '../host';

const lpLine = element('div', { id: 'lp', class: 'line' });
const runLine = element('div', { id: 'run', class: 'line' });
const bar = element('div', { id: 'bar', class: 'line' });
const stop = button('Stop', () => host.postMessage({ type: 'command', command: 'stop' }), {
  class: 'link',
});
const activity = element('span', { id: 'activity', class: 'cut muted' });

export const summary = element(
  'section',
  { id: 'summary', 'aria-label': 'Results' },
  element(
    'div',
    { class: 'line' },
    lpLine,
    element('span', { class: 'line busy' }, activity, stop),
  ),
  runLine,
  bar,
);

export function runButtons(algorithms: readonly Algorithm[]): HTMLElement[] {
  return algorithms.map((command) =>
    button(
      ALGORITHM_DEFINITIONS[command].title,
      () => host.postMessage({ type: 'command', command }),
      {
        class: 'link',
      },
    ),
  );
}

const invitation = [element('span', { class: 'muted' }, 'Find a set:'), ...runButtons(ALGORITHMS)];

export function renderSummary(model: ViewModel): void {
  const { lp, run, size } = model;
  fill(lpLine, ...words(lp ?? { summary: size, outdated: false }));
  activity.textContent = model.activity ? `${model.activity}…` : '';
  stop.hidden = !model.activity;
  if (run) fill(runLine, ...words(run));
  else if (runLine.firstChild !== invitation[0]) fill(runLine, ...invitation);
  bar.hidden = !run?.bar;
  if (run?.bar) renderBar(run.bar);
}

function words({ summary, outdated }: Pick<RunView, 'summary' | 'outdated'>): HTMLElement[] {
  const text = element('span', { class: 'cut', title: summary }, summary);
  return outdated ? [element('span', { class: 'badge' }, 'outdated'), text] : [text];
}

function renderBar({ share, bound, cost, ratio }: NonNullable<RunView['bar']>): void {
  const proved = element('div');
  proved.style.width = `${100 * share}%`;
  const meter = {
    role: 'meter',
    'aria-label': 'Lower bound against cost',
    'aria-valuenow': (100 * share).toFixed(1),
    'aria-valuetext': `lower bound ${bound}, cost ${cost}`,
    title: 'The optimum lies in the striped part, between the lower bound and the cost.',
  };
  fill(
    bar,
    element('span', { class: 'cut bound' }, `bound ${bound}`),
    element('div', meter, proved),
    element('span', { class: 'cut cost' }, `cost ${cost}`),
    ratio && element('span', { class: 'cut muted' }, `ratio ${ratio === '1' ? '1' : `≤ ${ratio}`}`),
  );
}
