import { expect, test } from 'vitest';
import { read } from '../../server/src/library';

const namesIn = async (text, fileName) => (await read(Buffer.from(text), { fileName })).nodes();

test('a quoted name keeps what looks like a colour code', async () => {
  const name = 'a\x1b[1mb';
  expect(await namesIn(`cycle "${name}" ab c\n`, 'g.fvsg')).toEqual([name, 'ab', 'c']);
  expect(await namesIn(`"${name}" ab\nab c\n`, 'g.edges')).toEqual([name, 'ab', 'c']);
});

test('colour codes around names are dropped', async () => {
  expect(await namesIn('\x1b[31ma\x1b[0m b\nb c\n', 'g.edges')).toEqual(['a', 'b', 'c']);
});
