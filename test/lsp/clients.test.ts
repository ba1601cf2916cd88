// The server as other editors meet it.
import { afterEach, expect, test } from 'vitest';
import { eventually, randomGraph, startServer } from './client';

const K4 = 'clique aa bb cc dd\n';
let server;
afterEach(async () => expect(await server.stop()).toBe(0));

test.each(['stdio', 'node-ipc'])(
  'a client with no capabilities works over %s',
  async (transport) => {
    server = await startServer({ capabilities: {}, transport });
    const graph = server.open(K4);
    await eventually(() => graph.hover('aa')).toContain('aa · x = 1/3 · cost 1');
    const position = { line: 0, character: 1 };
    const { contents } = await graph.request('textDocument/hover', { position });
    expect(contents).toEqual({ kind: 'plaintext', value: expect.stringContaining('clique') });
    const lenses = await graph.request('textDocument/codeLens');
    const offered = server.capabilities.executeCommandProvider.commands;
    for (const { command } of lenses) expect(offered).toContain(command.command);
    const { command } = lenses.find((lens) => lens.command.title === 'Primal-dual');
    await server.connection.sendRequest('workspace/executeCommand', command);
    expect(server.sent('window/showMessage')[0].message).toContain('cost 2');
    expect(new Set(server.received.map(({ method }) => method))).toEqual(
      new Set(['textDocument/publishDiagnostics', 'window/showMessage']),
    );
  },
);

test.each([
  [{}, false],
  [{ ownNotifications: true }, true],
  [{ ownCommands: true }, true],
  [{ ownCommands: true, ownNotifications: false }, false],
])('with the options %j, fvsg/changed is sent: %s', async (options, isSent) => {
  server = await startServer({ options });
  const graph = server.open(K4);
  await eventually(graph.summary).toContain('LP = 4/3');
  await graph.close();
  expect(await graph.status()).toBeNull();
  const own = server.received.filter(({ method }) => method.startsWith('fvsg/'));
  expect(own.at(-1)).toEqual(
    isSent ? { method: 'fvsg/changed', params: { uri: graph.uri } } : undefined,
  );
});

test('a command without its argument asks for it', async () => {
  const pickStrong = ({ actions }) => actions.find(({ title }) => title === 'strong');
  server = await startServer({ answers: { 'window/showMessageRequest': pickStrong } });
  const graph = server.open(K4);
  await graph.execute('fvsg.chooseRelaxation');
  await eventually(graph.summary).toContain('strong LP = 3/2');
});

test('settings are fetched from a client that offers them, and bad ones are named', async () => {
  server = await startServer({
    capabilities: { workspace: { configuration: true } },
    answers: { 'workspace/configuration': () => [{ autoSolveMaxEdges: 3, timeLimit: 'soon' }] },
  });
  await eventually(() => server.received.map(({ params }) => params?.message).join()).toContain(
    'fvsg.timeLimit must be a number',
  );
  const graph = server.open(K4);
  expect(await graph.lenses()).toContain('Solve LP');
  expect((await graph.execute('fvsg.solveLp')).message).toContain('LP = 4/3');
});

test('exact streams its best set as standard progress, and cancelling keeps it', async () => {
  server = await startServer({ settings: { autoSolveMaxEdges: 0, timeLimit: 600 } });
  const graph = server.open(randomGraph(400, 2000));
  const outcome = graph.execute('fvsg.exact');
  await eventually(() => server.sent('$/progress').at(-1)?.message).toMatch(
    /cost \d+, lower bound/,
  );
  expect(await graph.lenses()).toContain('Stop exact');
  const [{ token }] = server.sent('window/workDoneProgress/create');
  await server.connection.sendNotification('window/workDoneProgress/cancel', { token });
  expect((await outcome).message).toMatch(/stopped early.*delete \{v.*cost \d+, lower bound \d/);
  await eventually(() => server.sent('$/progress').at(-1).kind).toBe('end');
});

test('a command for a document that is not open says so', async () => {
  server = await startServer();
  const outcome = await server.connection.sendRequest('workspace/executeCommand', {
    command: 'fvsg.exact',
  });
  expect(outcome).toMatchObject({ severity: 'error', message: expect.stringContaining('URI') });
});
