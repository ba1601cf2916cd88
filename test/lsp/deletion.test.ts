import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, FULL_CAPABILITIES, startServer } from './client';

const K4 = 'clique a b c d\n';
let server;

beforeAll(async () => {
  const workspace = { ...FULL_CAPABILITIES.workspace, applyEdit: true };
  server = await startServer({
    capabilities: { ...FULL_CAPABILITIES, workspace },
    settings: { backgroundOptimum: false },
    answers: { 'workspace/applyEdit': () => ({ applied: true }) },
  });
});
afterAll(() => server.stop());

test('a delete line is judged as it is typed, and no result becomes outdated', async () => {
  const file = server.open(K4);
  await eventually(file.summary).toMatch(/LP = 4\/3/);
  const solved = await file.summary();
  for (const line of ['delete', 'delete "', 'delete zz', 'delete a']) {
    await file.edit(K4 + line);
    expect(await file.summary()).toBe(solved);
  }
  await eventually(file.diagnostics).toMatchObject([
    { code: 'delete-survivor', message: expect.stringMatching(/the cycle( [bcd] --){3} [bcd] /) },
  ]);
  expect(await file.lenses()).toContain(
    'Not feasible: a cycle survives. Cost so far 1, lower bound 4/3 ≈ 1.33333',
  );
  const { deletion } = await file.request('fvsg/view');
  expect([deletion.set, deletion.survivor.vertices.toSorted()]).toEqual([[0], [1, 2, 3]]);

  await file.edit(`${K4}delete a b`);
  expect(await file.lenses()).toContain(
    'Feasible: 2 vertices, cost 2, lower bound 4/3 ≈ 1.33333, ratio 3/2 = 1.5',
  );
  await file.execute('fvsg.exact');
  expect(await file.lenses()).toContain('Feasible: 2 vertices, cost 2, optimal');
  await file.edit(`${K4}delete a b c`);
  expect((await file.lenses()).at(-1)).toMatch(/^Feasible, not minimal: .*cost 3, optimum 2/);
  await file.edit('clique a b c d e\ndelete a b c');
  expect((await file.lenses()).at(-1)).not.toMatch(/optim/);
});

test('the last set is inserted, and what remains is written out', async () => {
  const file = server.open('cycle hub a b\ncycle hub c d\n');
  for (const command of ['fvsg.insertSet', 'fvsg.openRemainder'])
    expect((await file.execute(command)).severity).toBe('warning');
  await file.execute('fvsg.primalDual');
  await file.execute('fvsg.insertSet');
  const [{ edit }] = server.sent('workspace/applyEdit');
  expect(edit.changes[file.uri]).toMatchObject([{ newText: 'delete hub\n' }]);
  expect((await file.execute('fvsg.openRemainder')).text).toMatch(/\n\na -- b\nc -- d\n$/);
});
