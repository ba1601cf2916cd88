import * as vscode from 'vscode';
import { checkValue, generate, loadFamilies, maxOf, type Family } from '../../../server/src/shared';

type FamilyItem = vscode.QuickPickItem & { readonly family?: Family };

/** `fvsg.newGraph` asks for a family, unless it is given one's id, as links in the walkthrough do. */
export function registerNewGraph(context: vscode.ExtensionContext): void {
  context.subscriptions.push(vscode.commands.registerCommand('fvsg.newGraph', newGraph));
}

async function newGraph(id?: unknown): Promise<void> {
  const family = await chooseFamily(id);
  const values = family && (await askForValues(family));
  if (!family || !values) return;
  const content = generate(family, values);
  const document = await vscode.workspace.openTextDocument({ language: 'fvsg', content });
  // If no text editor is active, the user may be in the walkthrough, which should stay visible.
  const besideWalkthrough = family.id === id && !vscode.window.activeTextEditor;
  const column = besideWalkthrough ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
  await vscode.window.showTextDocument(document, column);
}

async function chooseFamily(id: unknown): Promise<Family | undefined> {
  const { CATALOGUE } = await loadFamilies();
  const items = CATALOGUE.flatMap(({ heading, families }): FamilyItem[] => [
    { label: heading, kind: vscode.QuickPickItemKind.Separator },
    ...families.map((family) => ({ label: family.title, description: family.description, family })),
  ]);
  const item =
    items.find(({ family }) => family !== undefined && family.id === id) ??
    (await vscode.window.showQuickPick(items, {
      title: 'New Graph',
      placeHolder: 'Choose a graph',
      matchOnDescription: true,
    }));
  return item?.family;
}

async function askForValues({ title, parameters }: Family): Promise<number[] | undefined> {
  const values: number[] = [];
  for (const parameter of parameters) {
    const step = parameters.length > 1 ? ` (${values.length + 1}/${parameters.length})` : '';
    const typed = await vscode.window.showInputBox({
      title: title + step,
      prompt: parameter.prompt,
      value: String(Math.min(parameter.initial, maxOf(parameter, values))),
      validateInput: (text) => checkValue(parameter, values, text),
    });
    if (typed === undefined) return undefined;
    values.push(Number(typed));
  }
  return values;
}
