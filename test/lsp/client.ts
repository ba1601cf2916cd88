// A small editor that speaks to the built language server.
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'vitest';
import {
  createMessageConnection,
  IPCMessageReader,
  IPCMessageWriter,
} from 'vscode-languageserver/node';
import { seededRandom } from '../../server/src/core/numbers/random';

export const FULL_CAPABILITIES = {
  textDocument: { hover: { contentFormat: ['markdown'] } },
  workspace: { codeLens: { refreshSupport: true }, inlayHint: { refreshSupport: true } },
  window: { workDoneProgress: true },
};

/** Waits for what `read` gives to pass the matcher that follows. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });

function connect(script, transport, launcher) {
  if (transport === 'stdio') {
    const child = spawn(process.execPath, [script, '--stdio']);
    return { child, connection: createMessageConnection(child.stdout, child.stdin) };
  }
  const child = fork(script, ['--node-ipc'], { execArgv: [], ...launcher });
  const [reader, writer] = [new IPCMessageReader(child), new IPCMessageWriter(child)];
  return { child, connection: createMessageConnection(reader, writer) };
}

export async function startServer({
  capabilities = FULL_CAPABILITIES,
  script = 'dist/server.js',
  transport = 'stdio',
  launcher = {},
  settings = {},
  options = {},
  answers = {},
} = {}) {
  const { child, connection } = connect(script, transport, launcher);
  const received = [];
  const record = (method, params) => void received.push({ method, params });
  connection.onNotification(record);
  connection.onUnhandledProgress(({ value }) => record('$/progress', value));
  connection.onRequest((method, params) => {
    record(method, params);
    return answers[method]?.(params) ?? null;
  });
  connection.listen();
  const initialized = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities,
    initializationOptions: { settings, ...options },
  });
  await connection.sendNotification('initialized', {});
  const sent = (method) => received.filter((each) => each.method === method).map((e) => e.params);
  let opened = 0;

  function open(firstText) {
    const uri = `untitled:graph-${++opened}`;
    const textDocument = { uri };
    let [text, version] = [firstText, 1];
    connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'fvsg', version, text },
    });
    const request = (method, params = {}) =>
      connection.sendRequest(method, { uri, textDocument, ...params });
    return {
      uri,
      request,
      edit(newText) {
        text = newText;
        return connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version: ++version },
          contentChanges: [{ text }],
        });
      },
      /** At the last place where the text has `word`. */
      async hover(word) {
        const lines = text.slice(0, text.lastIndexOf(word)).split('\n');
        const position = { line: lines.length - 1, character: lines.at(-1).length };
        return (await request('textDocument/hover', { position }))?.contents.value;
      },
      lenses: async () =>
        (await request('textDocument/codeLens')).map((lens) => lens.command.title),
      status: () => request('fvsg/status'),
      summary: async () => (await request('fvsg/status')).summary,
      execute: (command, ...args) =>
        connection.sendRequest('workspace/executeCommand', { command, arguments: [uri, ...args] }),
      diagnostics: () =>
        sent('textDocument/publishDiagnostics').findLast((each) => each.uri === uri)?.diagnostics,
      close: () => connection.sendNotification('textDocument/didClose', { textDocument }),
    };
  }

  return {
    child,
    connection,
    capabilities: initialized.capabilities,
    received,
    sent,
    open,
    configure: (fvsg) =>
      connection.sendNotification('workspace/didChangeConfiguration', { settings: { fvsg } }),
    async stop() {
      const exited = once(child, 'exit');
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const [code] = await exited;
      connection.dispose();
      return code;
    },
  };
}

/** The text of a weighted random graph on v0, v1 and so on. */
export function randomGraph(vertices, edges) {
  const random = seededRandom(vertices);
  const below = (limit) => Math.floor(random() * limit);
  const pairs = new Set();
  while (pairs.size < edges) {
    const [u, v] = [below(vertices), below(vertices)];
    if (u < v) pairs.add(`v${u} -- v${v}`);
  }
  const costs = Array.from({ length: vertices }, (_, u) => `vertex v${u} cost ${10 + below(66)}`);
  return `${[...costs, ...pairs].join('\n')}\n`;
}
