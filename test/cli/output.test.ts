import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, fvsg, save, start } from './support';

const GRAPH = save('accents.fvsg', 'clique "Zoë" "Erdős" "東京" "🙂"\n');
const BAD = save('bad.fvsg', 'a -> b\n');
const inFolder = (name) => path.join(folder, name);
const read = (name) => fs.readFileSync(inFolder(name), 'utf8');
const drafts = () => fs.readdirSync(folder).filter((name) => name.endsWith('.partial'));
const withoutTimes = (text) => text.replace(/\d+\.\d+ s\b/g, '');

test('JSON is ASCII, and a certificate in it verifies', () => {
  expect(fvsg(`lp ${GRAPH} --certificate --output proof.json`).status).toBe(0);
  expect(read('proof.json')).toMatch(/^[ -~]+\n$/);
  const names = JSON.parse(read('proof.json')).x.map(({ vertex }) => vertex);
  expect(names).toEqual(['Zoë', 'Erdős', '東京', '🙂']);
  expect(fvsg(`verify ${GRAPH} proof.json --strict --output verdict.txt`).status).toBe(0);
  expect(read('verdict.txt')).toContain('The result passes');
  expect(fvsg(`check ${GRAPH} --set Zoë --json`).stdout).toMatch(/^[ -~]+\n$/);
});

test.each(['solve', 'compare', 'polytope', 'check --set Zoë,Erdős', 'convert --to dot'])(
  '%s writes to the file what it would print',
  (command) => {
    const out = save('out.txt', 'old '.repeat(5000));
    expect(fvsg(`${command} ${GRAPH} --output ${out}`)).toMatchObject({ status: 0, stdout: '' });
    const printed = fvsg(`${command} ${GRAPH} --output -`).stdout;
    expect(withoutTimes(read(out))).toBe(withoutTimes(printed));
  },
);

test.each([
  [`lp ${BAD}`, '', 1],
  ['check missing.fvsg', '', 1],
  ['solve - --format graph6 --json', 'Bw\nC\n', 1],
  [`convert ${GRAPH} --to dot --integer`, '', 2],
])('%s fails, and leaves the file as it was', (command, input, status) => {
  const out = save('kept.txt', 'old');
  const run = fvsg(`${command} --output ${out}`, input);
  expect(run).toMatchObject({ status, stderr: expect.stringContaining('error: ') });
  expect([read(out), drafts()]).toEqual(['old', []]);
});

test('a bad verdict is a result', () => {
  const out = save('verdict.json', 'old');
  expect(fvsg(`check ${GRAPH} --set Zoë --json --output ${out}`).status).toBe(1);
  expect(JSON.parse(read(out)).feasible).toBe(false);
});

test('a file that cannot be written is reported before the input is read', () => {
  expect(fvsg(`lp ${BAD} --output nowhere/out.txt`).stderr).toBe(
    'error: cannot write nowhere/out.txt: its folder does not exist.\n',
  );
  expect(fvsg(`lp ${BAD} --output .`).stderr).toMatch(/^error: cannot write \.: /);
});

test('an input is never replaced', () => {
  expect(fvsg(`solve ${GRAPH} --output ./${GRAPH}`).status).toBe(2);
  expect(read(GRAPH)).toContain('clique');
});

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  test('a link stays a link, and the file keeps its permissions', () => {
    fs.chmodSync(inFolder(save('shared.txt', 'old')), 0o640);
    fs.symlinkSync('shared.txt', inFolder('link.txt'));
    fvsg(`solve ${GRAPH} --output link.txt`);
    expect(read('shared.txt')).toContain('primal-dual');
    expect(fs.statSync(inFolder('shared.txt')).mode & 0o777).toBe(0o640);
  });

  test.each([
    ['SIGTERM', /^old$/],
    ['SIGINT', /"graph6":"Bw"\}\n$/],
  ])('%s in a stream leaves no draft', async (signal, content) => {
    const out = save('stream.jsonl', 'old');
    const { child, ended } = start(`solve - --format graph6 --json --output ${out}`);
    child.stdin.write('Bw\n');
    await expect.poll(drafts, { timeout: 60_000 }).toHaveLength(1);
    child.kill(signal);
    await ended;
    expect(read(out)).toMatch(content);
    expect(drafts()).toEqual([]);
  });
});
