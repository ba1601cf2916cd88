import type { CodeLens } from 'vscode-languageserver';
import { ALGORITHM_DEFINITIONS, ALGORITHMS, type Algorithm } from '../../catalogue/algorithms';
import type { ServerCommand } from '../../protocol/messages';
import { describeCost, titleOfRun } from '../../wording/runs';
import { current, type DocumentState } from '../state';
import { summaryOf } from './status';

type Button = readonly [title: string, command: ServerCommand | 'fvsg.showGraph' | ''];

type Action = readonly [name: Algorithm | 'compare', title: string, command: ServerCommand];

const ACTIONS: readonly Action[] = [
  ...ALGORITHMS.map((name): Action => {
    const { title, command } = ALGORITHM_DEFINITIONS[name];
    return [name, title, command];
  }),
  ['compare', 'Compare', 'fvsg.compare'],
];

const MAX_HEADER_LINES = 10;

/**
 * A row of lenses cannot wrap, and one row of everything would not fit beside the drawing. So the
 * actions go on the second line, or below the opening comment if that is short.
 */
function lineOfActions({ document }: DocumentState): number {
  const opening = document.getText({
    start: { line: 0, character: 0 },
    end: { line: MAX_HEADER_LINES + 1, character: 0 },
  });
  const afterComment = opening
    .split(/\r\n?|\n/, MAX_HEADER_LINES + 1)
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
    const title = titleOfRun(run, state.running?.includes(run.algorithm));
    buttons.push([`${title}: ${describeCost(run)}`, '']);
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
