import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CLI, edgeList, folder, fvsg, leavesForest, randomEdges, save } from '../cli/support';

const edges = randomEdges(300, 1200);
const SOLVE = `solve ${save('hard.txt', edgeList(edges))} --algorithm exact --time-limit 3 --json`;

test('--stats lists the engines after the time limit, and stays out of the JSON', () => {
  const { status, json, stderr } = fvsg(`${SOLVE} --threads 2 --stats --quiet`);
  expect([status, json[0].status]).toEqual([0, 'feasible']);
  expect(json[0]).not.toHaveProperty('statistics');
  expect(stderr).toMatch(/^branch and reduce +1 +\d/m);
  expect(stderr).toMatch(/^branch and cut +2 +\d/m);
});

test('a crash of a further thread gives a warning and a valid set', () => {
  const copy = path.join(folder, 'dist');
  fs.cpSync(path.dirname(CLI), copy, { recursive: true });
  fs.writeFileSync(path.join(copy, 'search-thread.js'), 'throw new Error("broken");');
  const command = [path.join(copy, 'cli.js'), ...SOLVE.split(' '), '--threads', '2'];
  const run = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  expect(run.status).toBe(0);
  expect(run.stderr).toMatch(/warning: .*thread of the exact solver failed: broken\./);
  expect(leavesForest(edges, JSON.parse(run.stdout).set)).toBe(true);
});

test('--threads 1 keeps every engine on the first thread', () => {
  const { stderr } = fvsg(`${SOLVE} --threads 1 --stats --quiet`);
  expect(stderr).toMatch(/^annealing +1 /m);
  expect(stderr).not.toMatch(/^\D+ 2 /m);
});

test.each(['0', '1.5', '1000'])('--threads %s is refused', (count) => {
  const { status, stderr } = fvsg(`${SOLVE} --threads ${count}`);
  expect(status).toBe(2);
  expect(stderr).toMatch(/whole number from 1 to 64/);
});
