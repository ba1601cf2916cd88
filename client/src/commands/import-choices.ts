// Asks how a file should be read.
import * as vscode from 'vscode';
import type { ImportChoice, ImportMenu } from '../../../server/src/shared';

interface Item extends vscode.QuickPickItem {
  readonly choose: () => ImportChoice | Promise<ImportChoice | undefined>;
}

/** A quick pick turns `$(name)` into an icon. */
function inert(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}

/** `problem` says why the file was refused, if it was. */
export async function askHowToRead(
  fileName: string,
  menu: ImportMenu,
  current: ImportChoice,
  problem?: string,
): Promise<ImportChoice | undefined> {
  const title = `Import ${fileName}`;
  const { names, encoding, header } = current;
  const items: Item[] = menu.alternatives.map(({ reading, firstEdges, choice }) => ({
    label: inert(`Read as ${reading}`),
    detail: inert(firstEdges),
    choose: () => ({ names, encoding, ...choice }),
  }));
  const add = (label: string, description: string, choose: Item['choose']): void => {
    items.push({ label, description, choose });
  };
  add('Format…', 'such as adjacency lists or a matrix', async () => {
    const formats = menu.formats.map(({ name, title }) => ({ label: name, description: title }));
    const picked = await vscode.window.showQuickPick(formats, {
      title,
      placeHolder: 'The format of the file',
      matchOnDescription: true,
    });
    return picked && { names, encoding, format: picked.label };
  });
  if (menu.columns.length > 1) {
    add('Columns…', 'the two that hold the ends of an edge', async () => {
      const columns = await askColumns(title, menu.columns);
      return columns && { names, encoding, header, columns };
    });
    add('The first row is a header', '', () => ({ ...current, header: true }));
    add('The first row is an edge', '', () => ({ ...current, header: false }));
  } else {
    const other = names === 'id' ? 'label' : 'id';
    add(`Name vertices by ${other}`, 'where they have both an id and a label', () => ({
      ...current,
      names: other,
    }));
  }
  add('Encoding…', 'if names look wrong', async () => {
    const prompt = 'The encoding of the file, such as windows-1251, gbk or shift_jis';
    const answer = await vscode.window.showInputBox({ title, prompt, value: encoding });
    return answer ? { ...current, encoding: answer.trim() } : undefined;
  });
  const placeHolder = problem ?? 'What should change?';
  return (
    await vscode.window.showQuickPick(items, { title, placeHolder, ignoreFocusOut: true })
  )?.choose();
}

async function askColumns(
  title: string,
  columns: ImportMenu['columns'],
): Promise<[string, string] | undefined> {
  const items = columns.map((column, i) => ({
    label: inert(column.title),
    description: inert(`(${column.examples}, …)`),
    number: String(i + 1),
  }));
  const first = await vscode.window.showQuickPick(items, {
    title,
    placeHolder: 'The column of one end',
  });
  if (!first) return undefined;
  const others = items.filter((item) => item !== first);
  const second = await vscode.window.showQuickPick(others, {
    title,
    placeHolder: 'The column of the other end',
  });
  return second && [first.number, second.number];
}
