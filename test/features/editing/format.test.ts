import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../../server/src/features/editing/format';
import { parseLines } from '../../../server/src/language/syntax/parser';
import { meaningOf, tokenSoup, untidyFiles } from '../../language/support';
import { open } from './support';

function formatted(text) {
  const { source, apply } = open(text);
  return apply(format(source));
}

test.each([
  ['', ''],
  ['  a--{ b ,c }--"d  e"  ', 'a -- {b, c} -- "d  e"\n'],
  ['PROBLEM  Pfds\r\nVertex A\tCOST 2 / 4', 'problem pfds\r\nvertex A cost 2/4\r\n'],
  ['Path -- Cycle\npoint a=1#why', 'Path -- Cycle\npoint a = 1 #why\n'],
  ['\n\n # one \n\n \n\na -- b    # two\n\n\n', '# one\n\na -- b    # two\n'],
  ['  a  ->  b\n  c  --  d\n', '  a  ->  b\nc -- d\n'],
])('%j', (text, expected) => expect(formatted(text)).toBe(expected));

test('a range formats only its lines', () => {
  const { source, cursor, apply } = open('a--b\nb-|-c\nc--d');
  expect(apply(format(source, cursor))).toBe('a--b\nb -- c\nc--d');
});

test('formatting keeps meaning and comments, and a second time changes nothing', () => {
  const comments = (text) =>
    [...parseLines(text)].flatMap(({ comment }) => comment?.text.trimEnd() ?? []);
  fc.assert(
    fc.property(fc.oneof(untidyFiles, tokenSoup), (text) => {
      const once = formatted(text);
      expect(meaningOf(once)).toEqual(meaningOf(text));
      expect(comments(once)).toEqual(comments(text));
      expect(format(open(once).source)).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});
