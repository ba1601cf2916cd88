// These tests run the built command line, so `npm run build` comes first.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { seededRandom } from '../../server/src/core/numbers/random';

export const ROOT = path.resolve(__dirname, '../..');
export const CLI = path.join(ROOT, 'dist/cli.js');
export const BUTTERFLY = 'hub -- a -- b -- hub\ncycle hub c d\n';

export const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-cli-'));
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

export function save(name, content) {
  fs.writeFileSync(path.join(folder, name), content);
  return name;
}

export function fvsg(command, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...command.split(' ')], {
    cwd: folder,
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return {
    status,
    stdout,
    stderr,
    get json() {
      return stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line));
    },
  };
}

/** A running command, whose output can be awaited as it arrives. */
export function start(command) {
  const child = spawn(process.execPath, [CLI, ...command.split(' ')], { cwd: folder });
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (piece) => (seen[name] += piece));
  const ended = new Promise((resolve) => child.on('close', resolve));
  const until = (name, pattern) =>
    new Promise<void>((resolve, reject) => {
      const look = () => pattern.test(seen[name]) && resolve();
      child[name].on('data', look);
      ended.then(() => reject(new Error(`Ended without ${pattern}: ${seen.stderr}`)));
      look();
    });
  return { child, seen, ended, until };
}

export function randomEdges(n, m) {
  const random = seededRandom(n);
  const edges = new Map();
  while (edges.size < m) {
    const [u, v] = [Math.floor(random() * n), Math.floor(random() * n)];
    if (u < v) edges.set(u * n + v, [`v${u}`, `v${v}`]);
  }
  return [...edges.values()];
}

export const edgeList = (edges) => edges.map((edge) => `${edge.join(' ')}\n`).join('');

export function leavesForest(edges, set) {
  const deleted = new Set(set);
  const parent = new Map();
  const root = (name) => {
    while (parent.has(name)) name = parent.get(name);
    return name;
  };
  return edges
    .filter((edge) => !edge.some((end) => deleted.has(end)))
    .every(([u, v]) => root(u) !== root(v) && parent.set(root(u), root(v)));
}
