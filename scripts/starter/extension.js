/* eslint-disable @typescript-eslint/no-require-imports -- VS Code loads extensions as CommonJS. */
// `npm start` loads this beside fvsg. It opens an example with its drawing, and reports back.
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');

/** code-server runs an installed copy of this file, which is not in the checkout. */
const ROOT = process.env.FVSG_CHECKOUT ?? path.resolve(__dirname, '../..');
/** scripts/start.mjs leaves this file empty, and waits for "loaded" or an error in it. */
const REPORT = path.join(ROOT, 'out/start-report.txt');

async function openExample() {
  const extension = vscode.extensions.getExtension('fvsg.fvsg');
  if (!extension) throw new Error('VS Code did not accept the extension.');
  await extension.activate();
  const example = vscode.Uri.file(path.join(ROOT, 'examples/butterfly.fvsg'));
  await vscode.window.showTextDocument(example, { preview: false, viewColumn: 1 });
  await vscode.commands.executeCommand('fvsg.showGraph', example);
}

exports.activate = async () => {
  const isAwaited = fs.statSync(REPORT, { throwIfNoEntry: false })?.size === 0;
  const isEmpty = vscode.window.tabGroups.all.every(({ tabs }) => tabs.length === 0);
  // A reloaded window keeps what the user had open.
  if (!isAwaited && !isEmpty) return;
  const outcome = await openExample().then(() => 'loaded', String);
  if (isAwaited) fs.writeFileSync(REPORT, outcome);
};
