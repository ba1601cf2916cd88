import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CLI, edgeList, folder, fvsg, leavesForest, randomEdges, save } from '../cli/support';

const edges = randomEdges(300, 1200);
const SOLVE = `solve ${save('hard.txt', edgeList(edges))} --algorithm exact --time-limit 3 --json`;

test('--stats lists the engines after the time limit, and stays out of the JSON', () => {
  const { status, json, stderr } = fvsg(`${SOLVE} --stats --quiet`);
  expect([status, json[0].status]).toEqual([0, 'feasible']);
  expect(json[0]).not.toHaveProperty('statistics');
  expect(stderr).toMatch(/^branch and reduce +1 +\d/m);
  expect(stderr).toMatch(/^branch and cut +2 +\d/m);
});

test('a crash of the second thread gives a warning and a valid set', () => {
  const copy = path.join(folder, 'dist');
  fs.cpSync(path.dirname(CLI), copy, { recursive: true });
  fs.writeFileSync(path.join(copy, 'search-thread.js'), 'throw new Error("broken");');
  const command = [path.join(copy, 'cli.js'), ...SOLVE.split(' ')];
  const run = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  expect(run.status).toBe(0);
  expect(run.stderr).toMatch(/warning: .*second thread failed: broken\./);
  expect(leavesForest(edges, JSON.parse(run.stdout).set)).toBe(true);
});
