import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import {
  DEFAULT_PROBLEM,
  PROBLEM_DEFINITIONS,
  PROBLEMS,
  relaxationsOf,
  STATUS,
  type DocumentStatus,
  type Outcome,
} from '../../../server/src/shared';
import { execute, registerGraphCommand, report } from './execute';

const OTHER_PROBLEM: vscode.QuickPickItem = { label: 'Another problem…' };

function itemOf(label: string, summary: string, shown: boolean): vscode.QuickPickItem {
  return { label, description: shown ? `${summary} (shown now)` : summary };
}

export function registerChoices(context: vscode.ExtensionContext, client: LanguageClient): void {
  const statusOf = (uri: string): Promise<DocumentStatus | null> =>
    client.sendRequest(STATUS, { uri });

  async function chooseProblem(uri: string, given?: unknown): Promise<Outcome | undefined> {
    if (typeof given === 'string') {
      return report(await execute(client, 'fvsg.chooseProblem', uri, given));
    }
    const status = await statusOf(uri);
    const picked = await vscode.window.showQuickPick(
      PROBLEMS.map((name) =>
        itemOf(name, PROBLEM_DEFINITIONS[name].title, name === status?.problem),
      ),
      { placeHolder: 'Choose the problem to solve. The file is not changed.' },
    );
    return picked && chooseProblem(uri, picked.label);
  }

  async function chooseRelaxation(uri: string, given?: unknown): Promise<Outcome | undefined> {
    if (typeof given === 'string') {
      return report(await execute(client, 'fvsg.chooseRelaxation', uri, given));
    }
    const status = await statusOf(uri);
    const problem = status?.problem ?? DEFAULT_PROBLEM;
    const items = relaxationsOf(problem).map(({ name, summary, gap }) =>
      itemOf(name, gap ? `${summary}; gap at most ${gap}` : summary, name === status?.relaxation),
    );
    const picked = await vscode.window.showQuickPick(
      [...items, { label: '', kind: vscode.QuickPickItemKind.Separator }, OTHER_PROBLEM],
      { placeHolder: `Choose a relaxation of ${problem}. The file is not changed.` },
    );
    if (picked === OTHER_PROBLEM) return chooseProblem(uri);
    return picked && chooseRelaxation(uri, picked.label);
  }

  registerGraphCommand(context, 'fvsg.chooseProblem', chooseProblem);
  registerGraphCommand(context, 'fvsg.chooseRelaxation', chooseRelaxation);
}
