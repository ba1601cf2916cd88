// Packs the built extension as fvsg.vsix. The "files" of package.json say what goes in.
import fs from 'node:fs';
import path from 'node:path';
import { extensionPage } from './extension-page.mjs';
import { ROOT, run } from './programs.mjs';

const PAGE = 'out/extension-page.md';

export function pack(folder, file, flags = []) {
  const vsce = path.join(ROOT, 'node_modules/@vscode/vsce/vsce');
  const common = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  run(process.execPath, [vsce, 'package', ...common, ...flags, '--out', file], { cwd: folder });
  return file;
}

export function packageExtension(file = path.join(ROOT, 'fvsg.vsix')) {
  fs.mkdirSync(path.join(ROOT, 'out'), { recursive: true });
  fs.writeFileSync(path.join(ROOT, PAGE), extensionPage());
  return pack(ROOT, file, ['--readme-path', PAGE]);
}

if (process.argv[1] === import.meta.filename) console.log(packageExtension());
