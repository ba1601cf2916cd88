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

test('with several graphs, the last line is about them all', () => {
  const file = save('open-first.g6', 'C~\nBw\n');
  const { stdout } = fvsg(`solve ${file} --certificate`);
  const lastLine = (results) => linesOf(fvsg(`verify ${file} -`, results)).at(-1);
  expect(lastLine(stdout)).toMatch(/everything that they claim was proved/);
  const withOpenClaim = stdout.replace('{', '{"unique":true,');
  expect(lastLine(withOpenClaim)).toMatch(/^Not everything was proved: only 1 of 2/);
  expect(fvsg(`verify ${file} - --strict`, withOpenClaim).status).toBe(1);
  expect(lastLine(stdout.replace('"cost":2', '"cost":1'))).toMatch(/do not pass: 1 of 2/);
});

test('the first line says that the file states another problem', () => {
  expect(linesOf(fvsg('verify k4-fvs.fvsg k4-sfvs.json'))[0]).toMatch(/another problem, fvs/);
});
