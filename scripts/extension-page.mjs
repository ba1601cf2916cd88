// The page that VS Code shows for the installed extension. It can load no file of the extension.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './programs.mjs';

const DOCS = path.join(ROOT, 'docs');

/** docs/extension-page.md, with its pictures inside it. */
export function extensionPage() {
  const text = fs.readFileSync(path.join(DOCS, 'extension-page.md'), 'utf8');
  return text.replace(/\]\(([^)]*)\)/g, (_, target) => {
    if (target.startsWith('https://')) return `](${target})`;
    if (!target.endsWith('.png')) throw new Error(`The extension's page cannot link to ${target}.`);
    return `](data:image/png;base64,${fs.readFileSync(path.join(DOCS, target), 'base64')})`;
  });
}
