// The results in words. Work in progress floats over the drawing, so typing does not move it.
import {
  ALGORITHM_DEFINITIONS,
  ALGORITHMS,
  type Algorithm,
  type RunView,
  type ViewModel,
} from '../../../server/src/shared';
import { button, element, fill } from '../dom';
import { host } from '../host';
import { historyChart, renderHistory } from './history-chart';

const lpLine = element('div', { id: 'lp', class: 'line' });
const runLine = element('div', { id: 'run', class: 'line' });
const bar = element('div', { id: 'bar', class: 'line' });
const stop = button('Stop', () => host.postMessage({ type: 'command', command: 'stop' }), {
  class: 'link',
});
const insert = button('Insert', () => host.postMessage({ type: 'command', command: 'insert' }), {
  class: 'link',
  title: 'Write this set into the file as a delete line',
});
const activity = element('span', { id: 'activity', class: 'cut muted' });

export const summary = element(
  'section',
  { id: 'summary', 'aria-label': 'Results' },
  lpLine,
  runLine,
  bar,
  historyChart,
);

export const busy = element('div', { id: 'busy', class: 'line' }, activity, stop);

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

/** `point`: the drawing shows this in place of the LP's point. */
export function renderSummary(
  model: ViewModel,
  point?: Pick<RunView, 'summary' | 'outdated'>,
): void {
  const { lp, run, size } = model;
  fill(lpLine, ...words(point ?? lp ?? { summary: size, outdated: false }));
  activity.textContent = model.activity ? `${model.activity}…` : '';
  busy.hidden = !model.activity;
  renderHistory(run);
  if (run) fill(runLine, ...words(run), !run.outdated && !run.isRunning && run.bar && insert);
  else if (runLine.firstChild !== invitation[0]) fill(runLine, ...invitation);
  bar.hidden = !run?.bar;
  if (run?.bar) renderBar(run.bar);
}

function words({ summary, outdated }: Pick<RunView, 'summary' | 'outdated'>): HTMLElement[] {
  const text = element('span', {}, summary);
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
