import { expect, test } from 'vitest';
import { edgeList, fvsg, leavesForest, randomEdges, save, start } from './support';

const HARD = randomEdges(400, 2400);
save('hard.graph', edgeList(HARD));
const LONG = edgeList(randomEdges(20_000, 60_000));

test('a stream is answered as it arrives, and a bad line names its place', async () => {
  const { child, seen, ended, until } = start('lp - --json');
  child.stdin.write('>>graph6<<Bw\r');
  await until('stdout', /"exact":"1".*"graph6":"Bw"\}\n/);
  child.stdin.write('\nC~\r\n');
  await until('stdout', /"exact":"4\/3".*"graph6":"C~"\}\n/);
  child.stdin.end('C\n');
  expect(await ended).toBe(1);
  expect(seen.stderr).toMatch(/^<stdin>:3:1: error: /m);
});

test('the time limit ends a stream that never closes', async () => {
  const { child, seen, ended } = start('solve - --format graph6 --json --time-limit 1');
  child.stdin.write('Bw\n');
  expect(await ended).toBe(0);
  expect(JSON.parse(seen.stdout).cost).toBe(1);
  expect(seen.stderr).toMatch(/Stopped by the time limit after 1 graph/);
});

test('with no time at all there is still a valid answer', () => {
  const [solved] = fvsg('solve hard.graph --algorithm exact --time-limit 0 --json').json;
  expect(solved).toMatchObject({ status: 'feasible', stopReason: 'interrupted' });
  expect(leavesForest(HARD, solved.set)).toBe(true);
  expect(fvsg('lp hard.graph --time-limit 0').stdout).toMatch(
    /stopped by the time limit\n.*at least/,
  );
});

test.skipIf(process.platform === 'win32')('Ctrl-C prints the best set so far', async () => {
  const { child, seen, ended, until } = start('solve hard.graph --algorithm exact --json');
  await until('stderr', /best cost \d+, lower bound/);
  child.kill('SIGINT');
  expect(await ended).toBe(0);
  const result = JSON.parse(seen.stdout);
  expect(result.stopReason).toBe('interrupted');
  expect(leavesForest(HARD, result.set)).toBe(true);
});

test('long output arrives whole, and a reader may leave early', async () => {
  expect(fvsg('convert - --to pace', LONG).stdout).toBe(LONG);
  const { child, seen, ended } = start(`convert ${save('long.graph', LONG)} --to graphml`);
  child.stdout.once('data', () => child.stdout.destroy());
  expect([await ended, seen.stderr]).toEqual([0, expect.stringMatching(/^.*: read as .*\n$/)]);
});

test('lsp --stdio is the language server', async () => {
  const { child, ended, until } = start('lsp --stdio');
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  };
  send({
    id: 1,
    method: 'initialize',
    params: { processId: null, rootUri: null, capabilities: {} },
  });
  await until('stdout', /"hoverProvider":true/);
  send({ id: 2, method: 'shutdown' });
  await until('stdout', /"id":2/);
  send({ method: 'exit' });
  expect(await ended).toBe(0);
});
