// The picture of a comparison: bounds come from the left and costs from the right, to the optimum.
import type { Axis } from '../../../server/src/shared';
import { escapeHtml } from './html';

const ROW_HEIGHT = 15;
const TOP = 20;
const BOTTOM = 20;
/** In per cent of the width. */
const MARGIN = 5;
const MAX_TICKS = 6;

export const AXIS_STYLE = `
  figure { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0 8px;
    max-width: 60em; margin: 8px 0; font-size: 11px; }
  figure ul { margin: ${TOP}px 0 0; padding: 0; list-style: none; line-height: ${ROW_HEIGHT}px; text-align: right; }
  figure svg { width: 100%; overflow: visible; fill: currentColor; }
  figure svg svg { width: auto; }
  figcaption { grid-column: 2; text-align: center; }
  .guide { stroke: var(--vscode-panel-border); }
  .tick { fill: var(--vscode-descriptionForeground); text-anchor: middle; }
  .span { stroke: var(--vscode-descriptionForeground); }
  .optimum { stroke: currentColor; }
  .unknown { opacity: 0.12; }
  .bound { color: var(--vscode-charts-blue); }
  .cost { color: var(--vscode-charts-red); }
`;

/** Round numbers between the two. */
function ticksOf(low: number, high: number): number[] {
  if (!(high > low)) return [low];
  const power = 10 ** Math.floor(Math.log10((high - low) / MAX_TICKS));
  const step = power * ([1, 2, 5].find((each) => each * power * MAX_TICKS >= high - low) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

export function renderAxis({ rows, optimum }: Axis): string {
  const values = rows.flatMap(({ bound, cost }) => [bound, cost ?? bound]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const share = (value: number): number => (high > low ? (value - low) / (high - low) : 1 / 2);
  const percent = (value: number): number => MARGIN + (100 - 2 * MARGIN) * share(value);
  const at = (value: number): string => `${percent(value).toFixed(2)}%`;
  const bottom = TOP + ROW_HEIGHT * rows.length;
  const upright = (value: number, kind: string): string =>
    `<line class="${kind}" x1="${at(value)}" x2="${at(value)}" y1="${TOP - 3}" y2="${bottom + 3}"/>`;

  const ticks = ticksOf(low, high).map(
    (tick) =>
      `${upright(tick, 'guide')}<text class="tick" x="${at(tick)}" y="${bottom + 15}">${tick}</text>`,
  );
  const marks = rows.map(({ bound, cost, description }, i) => {
    const y = TOP + ROW_HEIGHT * (i + 1 / 2);
    const across = (from: string, to: string, kind: string): string =>
      `<line class="${kind}" x1="${from}" x2="${to}" y1="${y}" y2="${y}"/>`;
    const set =
      cost === undefined
        ? ''
        : `${across(at(bound), at(cost), 'span')}<circle class="cost" cx="${at(cost)}" cy="${y}" r="4"/>`;
    const arrow = `<svg class="bound" x="${at(bound)}" y="${y}"><path d="M0 0l-9 -5v10z"/></svg>`;
    return `<g><title>${escapeHtml(description)}</title>${across('0', '100%', 'guide')}${arrow}${set}</g>`;
  });
  const { least, greatest, label } = optimum;
  const width = `${(percent(greatest) - percent(least)).toFixed(2)}%`;
  const middle = (least + greatest) / 2;
  const anchor = ['start', 'middle', 'end'][Math.min(2, Math.floor(3 * share(middle)))];
  const labelAt = anchor === 'middle' ? middle : anchor === 'start' ? least : greatest;
  return `<figure>
    <ul aria-hidden="true">${rows.map(({ name }) => `<li>${escapeHtml(name)}</li>`).join('')}</ul>
    <svg height="${bottom + BOTTOM}" role="img" aria-label="Each bound and cost of the table, on one axis">
      ${ticks.join('')}
      <rect class="unknown" x="${at(least)}" width="${width}" y="${TOP - 3}" height="${bottom - TOP + 6}"/>
      ${upright(least, 'optimum')}${upright(greatest, 'optimum')}
      <text x="${at(labelAt)}" y="12" text-anchor="${anchor}">${escapeHtml(label)}</text>
      ${marks.join('')}
    </svg>
    <figcaption class="note"><span class="bound">▶</span> lower bound &emsp; <span class="cost">●</span> cost of a set</figcaption>
  </figure>`;
}
