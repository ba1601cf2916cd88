import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folder, fvsg, ROOT, save } from './support';

fs.cpSync(path.join(ROOT, 'test/fixtures/false-claims'), folder, { recursive: true });
const linesOf = ({ stdout }) => stdout.trimEnd().split('\n');

test('the last line names what was not proved, and --strict makes that the exit code', () => {
  const outcome = fvsg('verify k4.fvsg k4-exact3.json');
  expect(outcome.status).toBe(0);
  expect(linesOf(outcome).at(-1)).toMatch(/^Not everything was proved: .*optimality/);
  expect(fvsg('verify k4.fvsg k4-exact3.json --strict').status).toBe(1);
});

test('a result that claims only what it proves passes --strict', () => {
  const { stdout } = fvsg(`solve ${save('two.g6', 'Bw\nC~\n')} --certificate`);
  expect(fvsg('verify two.g6 - --strict', stdout).status).toBe(0);
});

test('the first line says that the file states another problem', () => {
  expect(linesOf(fvsg('verify k4-fvs.fvsg k4-sfvs.json'))[0]).toMatch(/another problem, fvs/);
});
