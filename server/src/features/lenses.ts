import type { CodeLens } from 'vscode-languageserver';
import { ALGORITHM_DEFINITIONS, type Algorithm } from '../catalogue/algorithms';
import type { ServerCommand } from '../protocol/messages';
import { describeCost } from '../wording/results';
import { current, type DocumentState } from './state';
import { summaryOf } from './status';

type Button = readonly [title: string, command: ServerCommand | 'fvsg.showGraph' | ''];

const ACTIONS: readonly (readonly [Algorithm | 'compare', string, ServerCommand])[] = [
  ['primal-dual', ALGORITHM_DEFINITIONS['primal-dual'].title, 'fvsg.primalDual'],
  [
    'iterative-rounding',
    ALGORITHM_DEFINITIONS['iterative-rounding'].title,
    'fvsg.iterativeRounding',
  ],
  ['exact', ALGORITHM_DEFINITIONS.exact.title, 'fvsg.exact'],
  ['compare', 'Compare', 'fvsg.compare'],
];

const LONGEST_HEADER = 10;

/**
 * A row of lenses cannot wrap, and one row of everything would not fit beside the drawing. So the
 * actions go on the second line, or below the opening comment if that is short.
 */
function lineOfActions({ document }: DocumentState): number {
  const opening = document.getText({
    start: { line: 0, character: 0 },
    end: { line: LONGEST_HEADER + 1, character: 0 },
  });
  const afterComment = opening
    .split(/\r\n?|\n/, LONGEST_HEADER + 1)
    .findIndex((line) => !/^\s*#/.test(line));
  return afterComment < 0 ? 0 : Math.min(Math.max(1, afterComment), document.lineCount - 1);
}

function results(state: DocumentState): Button[] {
  const buttons: Button[] = [[summaryOf(state), 'fvsg.chooseRelaxation']];
  const lp = current(state.lp);
  if (state.solving) {
    buttons.push(['Stop', 'fvsg.stop']);
  } else if (!state.analysis.hasErrors && (!lp || lp.status === 'stopped')) {
    buttons.push(['Solve LP', 'fvsg.solveLp']);
  }
  const run = current(state.run);
  if (run) {
    const stopped = run.stopReason && run.status === 'feasible' ? ' (stopped)' : '';
    const note = state.running?.includes(run.algorithm) ? ' so far' : stopped;
    buttons.push([
      `${ALGORITHM_DEFINITIONS[run.algorithm].title}${note}: ${describeCost(run)}`,
      '',
    ]);
  }
  return buttons;
}

/** `canDraw`: whether the editor has the graph view. */
export function lensesOf(state: DocumentState, canDraw: boolean): CodeLens[] {
  const actions = ACTIONS.map(([action, title, command]): Button =>
    state.running?.includes(action)
      ? [`Stop ${title.toLowerCase()}`, 'fvsg.stop']
      : [title, command],
  );
  if (canDraw) actions.push(['Show graph', 'fvsg.showGraph']);
  const row = (line: number, buttons: Button[]): CodeLens[] =>
    buttons.map(([title, command]) => ({
      range: { start: { line, character: 0 }, end: { line, character: 0 } },
      command: { title, command, arguments: [state.document.uri] },
    }));
  return [...row(0, results(state)), ...row(lineOfActions(state), actions)];
}
