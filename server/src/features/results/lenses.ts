// One row of lenses above the text: the results, and then the actions.
import type { CodeLens } from 'vscode-languageserver';
import { ALGORITHM_DEFINITIONS, ALGORITHMS, type Algorithm } from '../../catalogue/algorithms';
import { formatQuantity } from '../../core/numbers/format';
import type { LensTitles, ServerCommand } from '../../protocol/messages';
import { briefCost } from '../../wording/brief';
import { wasCutShort } from '../../wording/phrases/stops';
import { current, type DocumentState } from '../state';
import { offersPolytope } from './polytope';
import { briefSummaryOf, runSummaryOf, summaryOf } from './status';

interface Button extends LensTitles {
  readonly title: string;
  readonly command: ServerCommand | 'fvsg.showGraph' | '';
}

/** So many characters fit in a laptop's window, beside the explorer. */
const MAX_WIDE_ROW_LENGTH = 148;
const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

function results(state: DocumentState): Button[] {
  const buttons: Button[] = [
    { title: summaryOf(state), command: 'fvsg.chooseRelaxation', narrow: briefSummaryOf(state) },
  ];
  const lp = current(state.lp);
  if (state.solving) {
    buttons.push({ title: 'Stop', command: 'fvsg.stop' });
  } else if (!state.analysis.hasErrors && (!lp || lp.status === 'stopped')) {
    buttons.push({ title: 'Solve LP', command: 'fvsg.solveLp', narrow: 'Solve' });
  }
  const run = runSummaryOf(state);
  if (run) buttons.push({ title: run, command: '', wide: null, narrow: null });
  return buttons;
}

function stopButton(title: string): Button {
  return { title: `Stop ${title.toLowerCase()}`, command: 'fvsg.stop', narrow: 'Stop' };
}

function algorithmButton(state: DocumentState, algorithm: Algorithm): Button {
  const { title, shortTitle, command } = ALGORITHM_DEFINITIONS[algorithm];
  if (state.running?.includes(algorithm)) return stopButton(title);
  const button = { title, command, narrow: shortTitle };
  const run = current(state.run);
  if (run?.algorithm !== algorithm) return button;
  const wide = `${title}${wasCutShort(run) ? ' (stopped)' : ''}: ${briefCost(run)}`;
  return { ...button, wide, tooltip: runSummaryOf(state) };
}

/** Once the polytope is known, its lens opens the graph with the worst costs. */
function polytopeButtons(state: DocumentState): Button[] {
  if (state.running?.includes('polytope')) return [stopButton('Polytope')];
  const { worst, status } = current(state.polytope) ?? {};
  if (worst?.optimum.value) {
    const gap = `${status === 'complete' ? '' : '≥ '}${formatQuantity(worst.gap)}`;
    const tooltip = 'Open the graph with costs that reach this gap';
    const narrow = `Worst ${gap}`;
    return [{ title: `Worst gap ${gap}`, command: 'fvsg.openWorstCosts', narrow, tooltip }];
  }
  return offersPolytope(state)
    ? [{ title: 'Polytope', command: 'fvsg.polytope', narrow: null }]
    : [];
}

/** `canDraw`: whether the editor has the graph view. */
export function lensesOf(state: DocumentState, canDraw: boolean): CodeLens[] {
  const buttons = results(state);
  for (const algorithm of ALGORITHMS) buttons.push(algorithmButton(state, algorithm));
  const isComparing = state.running?.includes('compare');
  buttons.push(isComparing ? stopButton('Compare') : { title: 'Compare', command: 'fvsg.compare' });
  buttons.push(...polytopeButtons(state));
  if (canDraw) buttons.push({ title: 'Show graph', command: 'fvsg.showGraph', narrow: null });
  const wideRow = buttons.flatMap(({ title, wide = title }) => wide ?? []).join(' | ');
  if (wideRow.length > MAX_WIDE_ROW_LENGTH) {
    const wide = `${state.problem}: ${state.relaxation} · ${briefSummaryOf(state)}`;
    buttons[0] = { ...buttons[0], wide };
  }
  return buttons.map(({ title, command, ...data }) => ({
    range: FILE_START,
    command: { title, command, arguments: [state.document.uri] },
    data,
  }));
}
