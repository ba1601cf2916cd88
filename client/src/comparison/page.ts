// The page of the Compare panel. All of its content is made here, so its script stays tiny.
import { randomBytes } from 'node:crypto';
import type { CompareTable, CompareTableRow } from '../../../server/src/shared';
import { AXIS_STYLE, renderAxis } from './axis';
import { escapeHtml } from './html';

const STYLE = `
  body { padding: 12px 16px; }
  h1 { font-size: 1.2em; font-weight: 600; margin: 0 0 8px; }
  p { margin: 8px 0; overflow-wrap: anywhere; }
  table { border-collapse: collapse; width: 100%; max-width: 60em; }
  th, td { padding: 4px 8px; text-align: right; font-variant-numeric: tabular-nums; }
  td:nth-child(n + 4), th button { white-space: nowrap; }
  th:first-child { text-align: left; border-left: 3px solid transparent; }
  .heading th { padding-top: 14px; vertical-align: bottom; }
  tr { border-bottom: 1px solid var(--vscode-panel-border); }
  tr[data-row] { cursor: pointer; }
  tr[data-row]:hover { background: var(--vscode-list-hoverBackground); }
  tr.shown { background: var(--vscode-list-inactiveSelectionBackground); }
  tr.shown th { border-left-color: var(--vscode-focusBorder); }
  small { display: block; font-weight: normal; }
  small, .note, .outdated td { color: var(--vscode-descriptionForeground); }
  button { font: inherit; font-weight: normal; padding: 0; border: 0; background: none; text-align: left;
    color: var(--vscode-textLink-foreground); cursor: pointer; }
  button:disabled { color: inherit; cursor: default; }
  button:focus-visible { outline: 1px solid var(--vscode-focusBorder); outline-offset: 2px; }
  @media (max-width: 640px) { small { display: none; } table { font-size: 11px; } th, td { padding: 4px; } }
`;

const SCRIPT = `
  const host = acquireVsCodeApi();
  const main = document.querySelector('main');
  addEventListener('message', ({ data }) => {
    if (data.copied) {
      document.getElementById('copied').textContent = 'Copied as ' + data.copied + '.';
      return;
    }
    const focused = document.hasFocus() && document.activeElement.id;
    host.setState({ uri: data.uri });
    main.innerHTML = data.html;
    if (focused) document.getElementById(focused)?.focus();
  });
  main.addEventListener('click', ({ target }) => {
    const control = target.closest('[data-row], [data-action], [data-format]');
    if (control) host.postMessage({ ...control.dataset });
  });
  host.postMessage({ action: 'load' });
`;

export interface PageMessage {
  readonly action?: 'load' | 'compare' | 'stop';
  readonly row?: string;
  /** To copy the table in. */
  readonly format?: string;
}

const RUN_AGAIN = '<button id="action" data-action="compare">Compare again</button>';
const STATES: Readonly<Record<CompareTable['state'], string>> = {
  running: 'Working… <button id="action" data-action="stop">Stop</button>',
  finished: 'Choose a row to show it in the hovers and the drawing.',
  stopped: `Stopped before every row was reached. ${RUN_AGAIN}`,
  outdated: `<strong>Outdated:</strong> the graph has changed. ${RUN_AGAIN}`,
};

const HEADINGS: Readonly<Record<CompareTableRow['group'], readonly string[]>> = {
  relaxation: ['Relaxation', 'Value', 'Gap here', 'Proved gap', 'Time'],
  algorithm: ['Algorithm', 'Cost', 'Ratio here', 'Proved ratio', 'Time'],
};

function renderRow(row: CompareTableRow, state: CompareTable['state']): string {
  const name = escapeHtml(row.name);
  const choosable = row.cells !== null && state !== 'outdated';
  const cells =
    row.cells?.map((cell) => `<td>${escapeHtml(cell)}</td>`).join('') ??
    `<td class="note" colspan="4">${state === 'running' ? 'waiting…' : 'not reached'}</td>`;
  const button = `<button id="row-${name}" aria-pressed="${row.shown}" ${choosable ? '' : 'disabled'}>`;
  return `<tr class="${row.shown ? 'shown' : ''}" ${choosable ? `data-row="${name}"` : ''}>
    <th scope="row" title="${escapeHtml(row.description)}">${button}${name}</button><small>${escapeHtml(row.description)}</small></th>
    ${cells}</tr>`;
}

export function renderTable(fileName: string, table: CompareTable | null): string {
  if (!table)
    return `<h1>${escapeHtml(fileName)}</h1><p>There is no comparison to show. ${RUN_AGAIN}</p>`;
  const groups = Object.entries(HEADINGS).map(([group, headings]) => {
    const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join('');
    const rows = table.rows.filter((row) => row.group === group);
    const body = rows.map((row) => renderRow(row, table.state)).join('');
    return `<tbody><tr class="heading">${head}</tr>${body}</tbody>`;
  });
  const copies = Object.keys(table.copies).map(
    (format) => `<button id="copy-${format}" data-format="${format}">${format}</button>`,
  );
  return `<h1>${escapeHtml(fileName)}: ${table.problem}</h1>
    <p>${escapeHtml(table.best)}</p>
    <p role="status">${STATES[table.state]}</p>
    ${table.axis ? renderAxis(table.axis) : ''}
    <table class="${table.state}">${groups.join('')}</table>
    <p>Copy as ${copies.join(' · ')} <span id="copied" class="note" role="status"></span></p>
    <p class="note">“Gap here” is the best known cost divided by the value. “Ratio here” is the
    cost divided by the best known cost. The proved gap and ratio hold for every graph.</p>`;
}

export function renderPage(): string {
  const nonce = randomBytes(16).toString('hex');
  const policy = `default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <title>Compare</title><style nonce="${nonce}">${STYLE}${AXIS_STYLE}</style></head>
    <body><main></main><script nonce="${nonce}">${SCRIPT}</script></body></html>`;
}
