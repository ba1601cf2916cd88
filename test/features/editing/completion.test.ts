import { expect, test } from 'vitest';
import { complete } from '../../../server/src/features/editing/completion';
import { open } from './support';

function offered(marked) {
  const { source, position } = open(marked);
  return complete(source, position);
}
const labels = (marked) => offered(marked).items.map(({ label }) => label);

test.each([
  ['problem |', ['fvs', 'pfds', 'sfvs']],
  ['relaxation |\nproblem pfds', ['2pt', 'weak', 'orient', 'weak-2pt', 'orient-2pt']],
  ['hub -- rim\nrim -- |', ['hub', 'rim']],
  ['chub -- hub\nrim -- {a hu|}', ['hub', 'chub']],
  ['a -- b\nvertex a |', ['cost', 'a', 'b']],
  ['vertex a cost |', ['inf']],
  ['vertex a cost 2 |', []],
  ['a -- b\npoint a = |', []],
  ['a -- b # a|', []],
  ['a -- b\npath v1..|', []],
])('%j offers %j', (marked, expected) => expect(labels(marked)).toEqual(expected));

test('a line starts with a keyword or a vertex', () => {
  expect(labels('a -- b\n|')).toEqual(expect.arrayContaining(['vertex', 'clique', 'a', 'b']));
});

test('a relaxation is explained', () => {
  const item = offered('relaxation |').items.find(({ label }) => label === 'strong');
  expect(item.detail).toBe('Strong density');
  expect(item.documentation.value).toContain('|E[S]| − |S| + 1');
});

test.each([
  ['rel|', 'relaxation', 'relaxation '],
  ['rel| cycle', 'relaxation', 'relaxation cycle'],
  ['relaxation orient-c|y # why', 'orient-cycle', 'relaxation orient-cycle # why'],
  ['vertex "New York"\na -- Ne|', '"New York"', 'vertex "New York"\na -- "New York"'],
  ['vertex "New York"\na -- "New |"', '"New York"', 'vertex "New York"\na -- "New York"'],
  ['vertex "New York"\na -- "Ne| -- b', '"New York"', 'vertex "New York"\na -- "New York" -- b'],
])('in %j, accepting %s replaces what was typed', (marked, label, expected) => {
  const { textEdit } = offered(marked).items.find((item) => item.label === label);
  expect(open(marked).apply([textEdit])).toBe(expected);
});

test('a long list is capped, and narrows as the user types', () => {
  expect(offered('path v1..v5000\na -- v|')).toMatchObject({ isIncomplete: true });
  expect(labels('path v1..v5000\na -- v|')).toHaveLength(200);
  expect(labels('path v1..v5000\na -- v499|')).toContain('v4999');
});
