import { expect, test } from 'vitest';
import { analyse } from '../../server/src/language/analyse';
import { IssueList } from '../../server/src/language/issues';
import { checkLimits } from '../../server/src/language/semantics/limits';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

test.each([
  ['a clique', 'clique 1..1000000', '499,999,500,000 edges'],
  ['a clique of plain names', `CLIQUE ${lines(4000, String).replaceAll('\n', ' ')}`, 'edges'],
  ['a range', 'vertex 1..999999999999999', 'limit is 2,000,000'],
  ['a product of groups', '{a1..a3000} -- {b1..b3000}', '9,000,000 edges'],
  ['ranges on one line', 'vertex a1..a1500000 b1..b1500000', '2,000,000 vertices'],
  ['ranges that each fit', lines(3, (i) => `vertex v${i}_1..v${i}_900000`), '2,000,000 vertices'],
  ['cliques that each fit', lines(2000, (i) => `clique v${i}_1..v${i}_100`), '5,000,000 edges'],
  ['a repeated range', lines(1000, () => 'terminal 1..1000000'), 'repeats'],
])('refuses %s before it expands', (_, source, cause) => {
  const { issues, instance } = analyse(`${source}\nbefore -- after`);
  expect(issues).toMatchObject([{ severity: 'error', code: 'too-large' }]);
  expect(issues[0].message).toContain(cause);
  expect(instance.n).toBeLessThan(1000);
  expect(instance.names).toContain('after');
});

test.each([
  ['vertex 1..2000000\npath 2000000..1\nterminal 5..1999999', false],
  ['vertex 0..2000000', true],
  ['vertex 1..2000000\nvertex 01..01', true],
  ['vertex 1..1999991\nvertex 01..99', false],
  ['a1..a2000 -- b1..b2500', false],
  ['a1..a2000 -- b1..b2500\nx -- {y}', true],
])('counts %j exactly', (text, isRefused) => {
  const issues = new IssueList();
  checkLimits(text, issues);
  expect(issues.hasErrors).toBe(isRefused);
});

test('plain lines count too', () => {
  const { issues, instance } = analyse('vertex 1..2000000\n1 -- 2\n2 -- extra');
  expect(issues).toMatchObject([{ code: 'too-large', span: { start: 25 } }]);
  expect([instance.n, instance.ends.length]).toEqual([2_000_000, 2]);
});
