import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { ExportChoice } from '../../../server/src/shared';
import { notify } from '../notify';
import type { GraphPanel } from './panel';

const CHOICES: readonly (vscode.QuickPickItem & ExportChoice)[] = [
  { label: 'SVG', description: 'on white', format: 'svg', themed: false },
  { label: 'PNG', description: 'on white', format: 'png', themed: false },
  {
    label: 'TikZ',
    description: 'for pdflatex, alone or with \\input',
    format: 'tikz',
    themed: false,
  },
  { label: 'SVG', description: 'in the colours of the theme', format: 'svg', themed: true },
  { label: 'PNG', description: 'in the colours of the theme', format: 'png', themed: true },
];

const EXTENSIONS = { svg: 'svg', png: 'png', tikz: 'tex' } as const;

export async function exportDrawing(view: GraphPanel): Promise<void> {
  const choice = await vscode.window.showQuickPick(CHOICES, {
    title: 'Export the drawing as it is shown',
    matchOnDescription: true,
  });
  if (!choice) return;
  const { format, themed } = choice;
  try {
    const data = await view.drawing({ format, themed });
    const target = await vscode.window.showSaveDialog({
      defaultUri: suggestedFile(view.uri, EXTENSIONS[format]),
      filters: { [choice.label]: [EXTENSIONS[format]] },
    });
    if (!target) return;
    const bytes = Buffer.from(data, format === 'png' ? 'base64' : 'utf8');
    await vscode.workspace.fs.writeFile(target, bytes);
    vscode.window.setStatusBarMessage(`Saved the drawing as ${choice.label}`, 5000);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    notify('error', `The drawing was not exported. ${reason}`);
  }
}

function suggestedFile(source: vscode.Uri, extension: string): vscode.Uri | undefined {
  const folder =
    source.scheme === 'untitled'
      ? vscode.workspace.workspaceFolders?.[0]?.uri
      : vscode.Uri.joinPath(source, '..');
  return folder && vscode.Uri.joinPath(folder, `${posix.parse(source.path).name}.${extension}`);
}
