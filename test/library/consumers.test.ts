// Another project that has the built package, and graphology, in its node_modules.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folder, ROOT, save } from '../cli/support';

const installed = (name) => path.join(folder, 'node_modules', name);
for (const name of ['dist', 'package.json']) {
  fs.cpSync(path.join(ROOT, name), installed(`fvsg/${name}`), { recursive: true });
}
for (const name of ['graphology', 'graphology-types']) {
  fs.cpSync(path.join(ROOT, 'node_modules', name), installed(name), { recursive: true });
}
const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

test("the manual's example prints what it says, and the process then ends", () => {
  const [, example] = /```js\n([^]*?)```/.exec(
    fs.readFileSync(path.join(ROOT, 'docs/library.md'), 'utf8'),
  );
  const promised = [...example.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line).join('');
  expect(node(save('example.mjs', example))).toMatchObject({
    status: 0,
    stdout: promised,
    stderr: '',
  });
});

test('the types serve ES modules and CommonJS', () => {
  const source = `
    import { UndirectedGraph } from 'graphology';
    import { lp, read, solve, write, type SolveResult } from 'fvsg';
    const graph = new UndirectedGraph<{ cost: number }>();
    export const set: Promise<string[]> = solve(graph).then((result: SolveResult) => result.set);
    export const text: Promise<string> = read('a b').then((other) => write(other));
    void lp.assign(graph, { attribute: 'share' });
    // @ts-expect-error There is no such relaxation.
    void lp(graph, { relaxation: 'none' });`;
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  const files = [save('use.mts', source), save('use.cts', source)];
  expect(node(tsc, '--noEmit', '--strict', '--module', 'node16', ...files)).toMatchObject({
    status: 0,
    stdout: '',
  });
});
