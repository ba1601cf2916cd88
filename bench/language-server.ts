// The built language server, timed from outside over its protocol.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createProtocolConnection, type Hover } from 'vscode-languageserver/node';

export interface Server {
  /** Opens the document, or replaces its text. */
  write(uri: string, text: string): Promise<void>;
  /** On the vertex that the first line declares. */
  hover(uri: string): Promise<string>;
  megabytes(): number;
  stop(): Promise<void>;
}

export async function startServer(distFolder: string): Promise<Server> {
  const child = spawn(process.execPath, [path.join(distFolder, 'server.js'), '--stdio']);
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const versions = new Map<string, number>();
  connection.listen();
  await connection.sendRequest('initialize', { processId: process.pid, capabilities: {} });
  await connection.sendNotification('initialized', {});
  return {
    write(uri, text) {
      const version = (versions.get(uri) ?? 0) + 1;
      versions.set(uri, version);
      return version === 1
        ? connection.sendNotification('textDocument/didOpen', {
            textDocument: { uri, version, languageId: 'fvsg', text },
          })
        : connection.sendNotification('textDocument/didChange', {
            textDocument: { uri, version },
            contentChanges: [{ text }],
          });
    },
    async hover(uri) {
      const params = { textDocument: { uri }, position: { line: 0, character: 'vertex '.length } };
      return JSON.stringify(await connection.sendRequest<Hover>('textDocument/hover', params));
    },
    megabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    async stop() {
      child.kill();
      await once(child, 'exit');
      connection.dispose();
    },
  };
}

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export function summarise(times: number[]): { median: number; worst: number; measured: string } {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, worst] = [sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  return {
    median,
    worst,
    measured: `median ${median.toFixed(0)} ms, worst ${worst.toFixed(0)} ms`,
  };
}
