// Runs the set-ups of docs/other-editors.md as they are written, in the real editors.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CLI, folder, ROOT, save } from '../cli/support';

const page = fs.readFileSync(path.join(ROOT, 'docs/other-editors.md'), 'utf8');
const setUpFor = (heading) =>
  /```\w+\n([^]*?)```/.exec(page.slice(page.indexOf(`## ${heading}`)))[1];
const session = (name) => path.join(import.meta.dirname, 'editors', name);

const launcher = `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`;
fs.writeFileSync(path.join(folder, 'fvsg'), launcher, { mode: 0o755 });

/** Each session points at a vertex, adds a loop, runs Exact and makes an error, and prints what it sees. */
function runSession(program, args) {
  save('k4.fvsg', 'clique aa bb cc dd\n');
  const env = { ...process.env, HOME: folder, PATH: `${folder}:${process.env.PATH}` };
  const run = spawnSync(program, args, { cwd: folder, env, encoding: 'utf8', timeout: 110_000 });
  const seen = run.error?.message ?? run.stdout + run.stderr;
  expect(seen).toMatch(/x = 1\/3[^]*x = 1\b(?!\/)[^]*cost 2[^]*two hyphens/);
  expect(seen).not.toMatch(/Unknown (notification|request)|unsupported|fvsg\/changed/i);
  expect(run.status, seen).toBe(0);
  return seen;
}

test('Neovim', () => {
  const init = save('init.lua', setUpFor('Neovim'));
  const args = ['--headless', '-n', '-u', init, 'k4.fvsg', '-S', session('neovim.lua')];
  expect(runSession('nvim', args)).toContain('LP = 4/3');
});

test.each(['Eglot', 'lsp-mode'])('Emacs with %s', (client) => {
  const init = save('init.el', setUpFor(`Emacs with ${client}`));
  const start = ['--batch', '--funcall', 'package-initialize', '--load', path.join(folder, init)];
  const finish = ['--load', session('emacs.el'), '--funcall', `try-${client.toLowerCase()}`];
  runSession('emacs', [...start, ...finish]);
});
