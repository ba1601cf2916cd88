// Runs each ```console block of the manual, and compares what it prints.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, folder, ROOT } from './support';

fs.cpSync(path.join(ROOT, 'examples'), path.join(folder, 'examples'), { recursive: true });
const withoutTimes = (text) => text.replace(/\d+\.\d+ s\b/g, 'TIME').trimEnd();

describe
  .skipIf(process.platform === 'win32')
  .each(['command-line.md', 'formats.md', 'polytopes.md'])('%s', (page) => {
  const text = fs.readFileSync(path.join(ROOT, 'docs', page), 'utf8');
  const examples = [...text.matchAll(/^```console\n([^]*?)^```/gm)].flatMap(([, block]) =>
    [...block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, output]) => [
      command,
      output,
    ]),
  );

  test.each(examples)('%s', (command, output) => {
    const script = `fvsg() { "$NODE" "$CLI" "$@"; }\n${command}`;
    const env = { ...process.env, NODE: process.execPath, CLI };
    const { stdout } = spawnSync('sh', ['-c', script], { cwd: folder, env, encoding: 'utf8' });
    expect(withoutTimes(stdout)).toBe(withoutTimes(output));
  });
});
