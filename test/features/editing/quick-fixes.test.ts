import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quickFixes } from '../../../server/src/features/editing/quick-fixes';
import { analyse } from '../../../server/src/language/analyse';
import { namedEdges, untidyFiles } from '../../language/support';
import { open } from './support';

/** The text after each fix on offer. */
function fixed(marked) {
  const { source, cursor, apply } = open(marked);
  return quickFixes(source, cursor).map(({ edit }) => apply(edit.changes[source.document.uri]));
}

test.each([
  ['|a - b', 'a -- b'],
  ['|a-b', 'a--b'],
  ['|a -> b <-> c # a -> b', 'a -- b -- c # a -> b'],
  ['|a – b — c --- d', 'a -- b -- c -- d'],
  ['|a -> x-1', 'a -- x-1'],
  ['|a\tb', 'a -- b'],
  ['|"Fox, G",b', '"Fox, G" -- b'],
  ['|a -- b;', 'a -- b'],
  ['|// note', '# note'],
  ['|x-1 -- y', '"x-1" -- y'],
  ['|a -- “b c”', 'a -- "b c"'],
  ['|a -- {b c # d', 'a -- {b c} # d'],
  ['|a cost 2', 'vertex a cost 2'],
  ['|paht a b c', 'path a b c'],
  ['|vertx a', 'vertex a', 'vertx -- a'],
  ['|path v1..5', 'path v1..v5'],
  ['|vertex a cost = 2', 'vertex a cost 2'],
  ['|vertex a cost Infinity', 'vertex a cost inf'],
  ['|vertex a cost 1,500', 'vertex a cost 1500', 'vertex a cost 1.500'],
  ['|relaxation orient_cylce', 'relaxation orient-cycle'],
  ['# Title\r\n|relaxation weak', '# Title\r\nproblem pfds\r\nrelaxation weak'],
  ['problem fvs\n|terminal a', 'problem sfvs\nterminal a'],
  ['|cycle a b c a', 'cycle a b c'],
  ['cycle hub a b\nhub -- c\n|Hub -- d', 'cycle hub a b\nhub -- c\nhub -- d'],
  ['a -- b\n|b -- a\nb -- c', 'a -- b\nb -- c', 'multigraph\na -- b\nb -- a\nb -- c'],
])('%j', (marked, ...expected) => expect(fixed(marked)).toEqual(expected));

test.each([
  ['a -- b\n|a -- b # why', 'a -- b\n# why'],
  ['b -- c\n|a -- b -- c -- d -- e # why', 'b -- c\na -- b\nc -- d -- e # why'],
  ['a -- b\n|cycle a b c', 'a -- b\nb -- c -- a'],
])('removing the repeat in %j keeps the rest', (marked, expected) => {
  expect(fixed(marked)[0]).toBe(expected);
});

test('removing repeats never changes the edges', () => {
  fc.assert(
    fc.property(untidyFiles, (text) => {
      const { issues, instance } = analyse(text);
      for (const { fixes = [] } of issues) {
        const removal = fixes.find(({ title }) => title.startsWith('Remove the repeated'));
        if (!removal) continue;
        const { span, text: insert } = removal.edits[0];
        const after = analyse(text.slice(0, span.start) + insert + text.slice(span.end));
        expect(namedEdges(after.instance)).toEqual(namedEdges(instance));
      }
    }),
    { numRuns: 300 },
  );
});

test('a pasted list is fixed at once, past the cap on errors too', () => {
  const list = (joint) => Array.from({ length: 3000 }, (_, i) => i + joint + (i + 1)).join('\n');
  expect(fixed(`|${list(' ')}\nx -> y\nproblme fvs`)[0]).toBe(
    `${list(' -- ')}\nx -- y\nproblme fvs`,
  );
});

test.each([
  'source,target\n1,2\n1,3\n2,3',
  '3 3\n1 2\n1 3\n2 3',
  '1: 2 3\n2: 1 3\n3: 1 2',
  '[(1, 2), (1, 3),\n (2, 3)]',
  '{1 <-> 2, 1 <-> 3, 2 <-> 3}',
  '{1: [2, 3], 2: [3]}',
  '1-2, 1-3, 2-3',
  '1--2, 1--3, 2--3',
  '0 1 1\n1 0 1\n1 1 0',
  '[[1, 2], [1, 3], [2, 3]]',
  'p edge 3 3\ne 1 2\ne 1 3\ne 2 3',
  'graph {\n1 -- 2\n1 -- 3\n2 -- 3\n}',
])('one fix converts a pasted %j, and leaves the rest', (pasted) => {
  const [first] = fixed(`a -- b # mine\n|${pasted}\nb -- c\n`);
  expect(first).toBe('a -- b # mine\n1 -- 2\n1 -- 3\n2 -- 3\nb -- c\n');
});

test('a conversion keeps comments, and says what it left out', () => {
  expect(fixed('|a b 2 # far\nb c 3')[0]).toMatch(/^# far\n# Edge weights.*\n\na -- b\nb -- c$/);
});

test('a pasted list with two readings has a fix for each', () => {
  const [asEdge, asCounts] = fixed('|4 3\n1 2\n2 3\n2 4');
  expect([asEdge, asCounts]).toEqual(['4 -- 3\n1 -- 2\n2 -- 3\n2 -- 4', '1 -- 2\n2 -- 3\n2 -- 4']);
});

test('a sound line has no fix', () => expect(fixed('a -- b|\nc - d')).toEqual([]));
