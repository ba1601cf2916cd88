// The cost and the bound of a long search over time. The optimum lies between the two lines.
import type { Milestone, RunView } from '../../../server/src/shared';
import { element, fill, svgElement } from '../dom';

const TICK_MILLISECONDS = 500;
/** The first set and bound are often far out, and would flatten the rest. */
const SKIPPED_SHARE = 0.05;

type Series = 'cost' | 'bound';

export const historyChart = element('div', { id: 'history', role: 'img', hidden: '' });
let timer: number | undefined;

const digits = (value: number): string => String(Number(value.toPrecision(6)));

function draw(history: readonly Milestone[], seconds: number): void {
  const first = history.findLast((each) => each.seconds <= SKIPPED_SHARE * seconds) ?? history[0];
  const [high, low] = [first.cost, first.bound];
  const heightOf = (value: number): number =>
    high > low ? Math.max(-10, Math.min(110, (100 * (high - value)) / (high - low))) : 50;
  const corners = (series: Series): string[] =>
    history.flatMap((milestone, i) =>
      [milestone.seconds, history[i + 1]?.seconds ?? seconds].map(
        (at) => `${(100 * at) / seconds},${heightOf(milestone[series])}`,
      ),
    );
  const line = (series: Series): SVGElement =>
    svgElement('polyline', { class: series, points: corners(series).join(' ') });
  const between = [...corners('cost'), ...corners('bound').reverse()].join(' ');
  fill(
    historyChart,
    element('span', { class: 'high' }, digits(high)),
    element('span', { class: 'low' }, digits(low)),
    svgElement(
      'svg',
      { viewBox: '0 -4 100 108', preserveAspectRatio: 'none' },
      svgElement('polygon', { points: between }),
      line('cost'),
      line('bound'),
    ),
    element('span', { class: 'end' }, `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`),
  );
  historyChart.setAttribute('aria-label', `Cost and bound over ${Math.round(seconds)} seconds`);
}

export function renderHistory(run: RunView | undefined): void {
  clearInterval(timer);
  const history = run?.outdated ? undefined : run?.history;
  historyChart.hidden = !history;
  if (!history) return;
  const { seconds } = history[history.length - 1];
  const received = performance.now();
  draw(history, seconds);
  // The server says nothing while neither number changes, but time goes on.
  const tick = (): void => draw(history, seconds + (performance.now() - received) / 1000);
  if (run?.isRunning) timer = setInterval(tick, TICK_MILLISECONDS);
}
