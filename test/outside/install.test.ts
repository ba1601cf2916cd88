// Installs the package in another project, as a user would. It needs the npm registry.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { npm, run } from '../../scripts/programs.mjs';
import { BUTTERFLY, folder, ROOT } from '../cli/support';

const FVSG = `node_modules/.bin/fvsg${process.platform === 'win32' ? '.cmd' : ''}`;

function packed() {
  npm(['pack', '--pack-destination', folder], { cwd: ROOT });
  return path.join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

test.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(ROOT)}`],
])('works when installed from %s', (_, source) => {
  const project = fs.mkdtempSync(path.join(folder, 'project-'));
  fs.writeFileSync(path.join(project, 'package.json'), '{}');
  npm(['install', '--no-audit', '--no-fund', source()], { cwd: project });
  const fvsg = (command, input) =>
    run(path.join(project, FVSG), command.split(' '), { cwd: project, input });

  for (const solver of ['highs', 'glpk']) {
    expect(JSON.parse(fvsg(`lp - --json --solver ${solver}`, BUTTERFLY)).exact).toBe('1');
  }
  expect(fvsg('solve - --algorithm exact', 'graph { a -- a }')).toMatch(/Set +a$/m);
  expect(fvsg('convert - --to svg', BUTTERFLY)).toContain('<svg');
  expect(run(process.execPath, ['-p', "typeof require('fvsg').solve"], { cwd: project })).toBe(
    'function',
  );
  const notices = path.join(project, 'node_modules/fvsg/dist/THIRD-PARTY-NOTICES.txt');
  expect(fs.readFileSync(notices, 'utf8')).toMatch(/commander[^]*glpk\.js[^]*highs/);
});
