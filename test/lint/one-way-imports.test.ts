import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';
import { oneWayImports } from '../../scripts/one-way-imports.mjs';

async function faultsOf(files, levels = {}) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-lint-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const overrideConfig = {
    files: ['**/*.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { own: { rules: { imports: oneWayImports } } },
    rules: { 'own/imports': ['error', levels] },
  };
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  const results = await eslint.lintFiles('.');
  return results.flatMap(({ messages }) => messages.map(({ message }) => message));
}

test('imports in one direction pass', async () => {
  const files = { 'a/x.ts': "import '../b/y';", 'b/y.ts': "import './z';", 'b/z.ts': '' };
  expect(await faultsOf(files)).toEqual([]);
});

test('a cycle of type and dynamic imports between files is refused', async () => {
  const files = { 'a.ts': "import type { B } from './b';", 'b.ts': "void import('./a');" };
  expect(await faultsOf(files)).toContain('This import closes a cycle: a.ts → b.ts → a.ts.');
});

test('a cycle between folders is refused although no file lies on one', async () => {
  const files = {
    'a/x.ts': "import '../b/deep';",
    'a/w.ts': '',
    'b/deep/index.ts': '',
    'b/z.ts': "import '../a/w';",
  };
  expect(await faultsOf(files)).toContain('This import closes a cycle: a → b → a.');
});

test('a folder may not import a higher level, and a new folder needs a level', async () => {
  const files = { 'a/x.ts': "import '../b/y';", 'b/y.ts': '', 'c/z.ts': "import '../b/y';" };
  expect(await faultsOf(files, { '.': ['a', 'b'] })).toEqual([
    'a may not import b, which is on a higher level.',
    'Give c a level in eslint.config.mjs.',
  ]);
});
