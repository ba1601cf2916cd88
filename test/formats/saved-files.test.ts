import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { read, readAll, refusal, TRIANGLES } from './support';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED = {
  'as it is': (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'in UTF-16': (text) => utf16(`\ufeff${text}`),
  'in big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'in UTF-16 with no mark': utf16,
  'in Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'with gzip': (text) => gzipSync(text),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with tabs': (text) => text.replaceAll(' ', '\t'),
  'with non-breaking spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'with empty rows': (text) => `\n${text.replaceAll('\n', '\n\n')}`,
  'with trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'with no last newline': (text) => text.trimEnd(),
};
const WITHOUT_COSTS = ['a.graph', 'a.gr', 'a.csv', 'a.tsv', 'a.mtx'];

describe.each(Object.entries(TRIANGLES))('%s', (fileName, text) => {
  test.each(Object.entries(SAVED))('reads %s, with or without its name', async (_, save) => {
    for (const name of [fileName, undefined]) {
      const { names, edges, costs } = await read(save(text), name);
      expect(names).toEqual(['1', '2', '3']);
      expect(edges.map((edge) => edge.split('-').sort().join('')).sort()).toEqual([
        '12',
        '13',
        '23',
      ]);
      expect(costs).toEqual(['1', WITHOUT_COSTS.includes(fileName) ? '1' : '5', '1']);
    }
  });

  test('is an empty graph when empty', async () => {
    for (const empty of ['', ' \n\n', '\ufeff']) {
      expect(await read(empty, fileName)).toMatchObject({ names: [], edges: [] });
    }
  });
});

test('Windows-1252 is not Latin-1, and is announced', async () => {
  const { names, notices } = await read(Buffer.from('a b\n\x8aimon \x80\n', 'latin1'));
  expect(names).toEqual(['a', 'b', 'Šimon', '€']);
  expect(notices).toEqual([expect.stringMatching(/^2: .*Windows-1252/)]);
});

test('XML is read in the encoding that it declares', async () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="\xb3"/></graph></graphml>';
  expect(await read(Buffer.from(xml, 'latin1'))).toMatchObject({ names: ['ł'], notices: [] });
});

test('a name is the same in both Unicode forms', async () => {
  expect((await read('caf\u00e9 a\ncafe\u0301 b\n')).names).toEqual(['café', 'a', 'b']);
  expect((await read('graph { "caf\u00e9" -- "cafe\u0301" }')).edges).toEqual(['café-café']);
});

test('what is not text is refused by its cause', async () => {
  expect(await refusal(gzipSync('a b').subarray(0, 15))).toMatch(/gzip file is damaged/);
  expect(await refusal('a b\nlong name\0 c d e f g h\n')).toMatch(/^2: .*not a text file/);
  const mixed = Buffer.concat([Buffer.from('é a\n'), Buffer.from('é b\n', 'latin1')]);
  expect(await refusal(mixed)).toMatch(/^2: .*mixes UTF-8/);
  expect(await refusal('<!DOCTYPE html>\n<html></html>', 'a.csv')).toMatch(/HTML/);
});

test('an error in .fvsg has its line and column, whatever ends the lines', async () => {
  const [{ notices }] = await readAll('\ufeffa -- b\r\rvertex a cost 1,500\r', 'a.fvsg');
  expect(notices).toMatchObject([
    { severity: 'error', line: 3, column: 15, message: expect.stringContaining('ambiguous') },
  ]);
});
