import { expect, test } from 'vitest';
import { BUTTERFLY, edgeList, fvsg, randomEdges, save, start } from './support';

test('a graph6 stream gets one line for each graph', () => {
  const { json } = fvsg('polytope - --format graph6 --relaxation strong --json', 'Bw\nC~\nD~{\n');
  expect(json.map((line) => [line.graph6, line.extremePoints, line.exactWorstGap])).toEqual([
    ['Bw', 7, '1'],
    ['C~', 15, '4/3'],
    ['D~{', 41, '3/2'],
  ]);
});

test('--list and --against name vertices, and a fixed vertex keeps its cost', () => {
  const file = save('fixed.fvsg', `problem pfds\n${BUTTERFLY}vertex d cost inf\n`);
  const [result] = fvsg(`polytope ${file} --relaxation weak --against 2pt --list --json`).json;
  expect(result.worstCosts.at(-1)).toEqual({ vertex: 'd', value: null, exact: 'inf' });
  expect([result.pointList.length, result.facetList.length]).toEqual([16, 9]);
  expect(result.pointList[0]).toMatchObject({ x: ['1/3', '0', '0', '0', '0'], exactGap: '3' });
  expect(result.against).toMatchObject({
    contains: true,
    containedIn: false,
    separations: [{ inside: 'weak', violated: { family: '2-pseudotree', leftSide: '1/3' } }],
  });
});

test('--against must be of the same problem', () => {
  const { status, stderr } = fvsg('polytope - --format graph6 --against weak', 'C~\n');
  expect(status).toBe(2);
  expect(stderr).toContain('weak is a relaxation of pfds, but the problem is fvs');
});

test.skipIf(process.platform === 'win32')('Ctrl-C ends the search with its best', async () => {
  const file = save('large.edges', edgeList(randomEdges(40, 100)));
  const { child, seen, ended, until } = start(`polytope ${file} --json --time-limit 100`);
  await until('stderr', /worst gap at least \d+\//);
  child.kill('SIGINT');
  expect(await ended).toBe(0);
  const result = JSON.parse(seen.stdout);
  expect(result).toMatchObject({ status: 'stopped', stopReason: 'size' });
  expect(result.worstGap).toBeGreaterThan(1);
});
