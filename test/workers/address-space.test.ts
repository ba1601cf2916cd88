// Under `ulimit -v`, as on many clusters.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, edgeList, folder, randomEdges, ROOT, save } from '../cli/support';
import { eventually, startServer } from '../lsp/client';

const K4 = 'clique aa bb cc dd\n';
const LIMIT = 'ulimit -v 4194304';
const limitedNode = ['-c', `${LIMIT}; exec "$0" "$@"`, process.execPath];
const limited = (...args) =>
  spawnSync('bash', [...limitedNode, ...args], { cwd: folder, input: K4, encoding: 'utf8' });

async function startSearch() {
  const hard = save('hard.graph', edgeList(randomEdges(400, 2400)));
  const args = [...limitedNode, CLI, 'solve', hard, '--algorithm', 'exact', '--json'];
  const child = spawn('bash', [...args, '--time-limit', '300'], { cwd: folder });
  let stdout = '';
  child.stdout.on('data', (piece) => (stdout += piece));
  await once(child.stderr, 'data');
  // The pipes close only when no process holds them.
  return { child, closed: once(child, 'close').then(([code]) => ({ code, stdout })) };
}

describe.runIf(process.platform === 'linux')('with 4 GB of address space', () => {
  test('the command line solves, and keeps its exit codes', () => {
    expect(JSON.parse(limited(CLI, 'lp', '-', '--json').stdout).exact).toBe('4/3');
    expect(limited(CLI, 'lp').status).toBe(2);
  });

  test('a pipe that is named as a file is read', () => {
    const script = `${LIMIT}; "$0" "$1" solve /dev/fd/4 --json 4< <(echo cycle a b c)`;
    const { stdout } = spawnSync('bash', ['-c', script, process.execPath, CLI]);
    expect(JSON.parse(stdout).cost).toBe(1);
  });

  test('Ctrl-C still prints the best set', async () => {
    const { child, closed } = await startSearch();
    child.kill('SIGINT');
    const { code, stdout } = await closed;
    expect([code, JSON.parse(stdout).stopReason]).toEqual([0, 'interrupted']);
  });

  test('a killed command leaves no solver running', async () => {
    const { child, closed } = await startSearch();
    child.kill('SIGKILL');
    expect((await closed).stdout).toBe('');
  });

  test('the language server solves', async () => {
    const launcher = { execPath: 'bash', execArgv: limitedNode };
    const server = await startServer({ transport: 'node-ipc', launcher });
    await eventually(server.open(K4).summary).toContain('LP = 4/3');
    expect(await server.stop()).toBe(0);
  });

  test('the library names the limit and the cure', () => {
    const load = (file) => `require(${JSON.stringify(path.join(ROOT, file))})`;
    const script = `
      const graph = ${load('node_modules/graphology-generators')}.classic
        .complete(${load('node_modules/graphology')}.UndirectedGraph, 4);
      ${load('dist/library.js')}.lp(graph).then((lp) => lp.exact, String).then(console.log);`;
    expect(limited('-e', script).stdout).toMatch(
      /limited to 4\.0 GB \(ulimit -v\)\. Set NODE_OPTIONS=--disable-wasm-trap-handler/,
    );
    expect(limited('--disable-wasm-trap-handler', '-e', script).stdout).toBe('4/3\n');
  });
});
