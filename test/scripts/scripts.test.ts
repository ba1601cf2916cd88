// The npm scripts on machines unlike this one.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { scripts } from '../../package.json';
import { extensionPage } from '../../scripts/extension-page.mjs';
import { folder, ROOT, save } from '../cli/support';

function runScript(script, { args = [], env = {}, pretend = '' } = {}) {
  const preload = path.join(folder, save('pretend.cjs', pretend));
  return spawnSync(process.execPath, ['--require', preload, `scripts/${script}`, ...args], {
    cwd: ROOT,
    env: { ...process.env, FVSG_REQUIRE_WORKBENCH: '', ...env },
    encoding: 'utf8',
  });
}

const set = (object, key, value) =>
  `Object.defineProperty(${object}, '${key}', { value: ${value} });`;

test.each([
  ['18.20.4', 1],
  ['20.18.3', 1],
  ['20.19.0', 0],
  ['22.12.0', 1],
  ['24.0.0', 0],
])('the check of Node %s exits with %i', (version, status) => {
  const pretend = set('process.versions', 'node', `'${version}'`);
  const run = runScript('check-node.mjs', { pretend });
  expect([run.status, run.stderr.includes('needs Node 20.19')]).toEqual([status, status === 1]);
});

test("no script needs more of a shell than Windows's has", () => {
  const step = /^(node|npm|eslint|prettier|tsc|vitest)( [\w./:-]+)*$/;
  const steps = Object.values(scripts).flatMap((script) => script.split(' && '));
  expect(steps.filter((each) => !step.test(each))).toEqual([]);
});

test.each([
  ['on macOS', set('process', 'platform', "'darwin'"), /^SKIPPED.*Linux/],
  ['without the tools', set('process', 'getuid', '() => 1000'), /^SKIPPED.*(ripgrep|Linux)/],
])('the workbench tests are skipped %s, and say so', (_, pretend, message) => {
  const run = runScript('test-workbench.mjs', { pretend, env: { PATH: folder } });
  expect([run.status, run.stdout]).toEqual([0, expect.stringMatching(message)]);
});

test("the extension's page needs no other file, and names real commands", () => {
  const page = extensionPage();
  const targets = [...page.matchAll(/\]\(([^),]*)/g)].map(([, target]) => target);
  expect(targets).toEqual(['data:image/png;base64']);
  const manifest = fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8');
  const titles = [...page.matchAll(/(?<=\*\*fvsg: |^\| \*\*)[^*]+/gm)].map(([title]) => title);
  expect(titles).toContain('Show Graph');
  expect(titles.filter((title) => !manifest.includes(`"title": "${title}"`))).toEqual([]);
});

describe.skipIf(process.platform === 'win32')('npm start', () => {
  const report = (text) => `[ "$1" != --new-window ] || printf '${text}' > out/start-report.txt`;

  function startWith(code) {
    fs.writeFileSync(path.join(folder, 'code'), `#!/bin/sh\n${code}\n`, { mode: 0o755 });
    // No workbench has this name, so falling back on code-server ends the run.
    const env = { PATH: folder, FVSG_WORKBENCH: 'none' };
    const { status, stdout, stderr } = runScript('start.mjs', { args: ['--wait', '0.3'], env });
    return { status, claimsSuccess: stdout.includes('fvsg is open'), output: stdout + stderr };
  }

  test('reports success once the window has', () => {
    expect(startWith(report('loaded'))).toMatchObject({ status: 0, claimsSuccess: true });
  });

  test.each([
    ['loads nothing', 'exit 0', /No VS Code window has loaded fvsg/],
    ['sees fvsg fail', report('Error: broken'), /failed to load. Error: broken/],
    [
      'is remote',
      `echo "Ignoring option 'extensionDevelopmentPath': not supported for code." >&2`,
      /remote window[^]*Starting code-server[^]*No workbench is called/,
    ],
  ])('does not report success if code %s', (_, code, message) => {
    const output = expect.stringMatching(message);
    expect(startWith(code)).toEqual({ status: 1, claimsSuccess: false, output });
  });
});
