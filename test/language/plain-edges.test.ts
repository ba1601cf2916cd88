import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../server/src/language/analyse';
import { NameIndex } from '../../server/src/language/collections/name-index';

const NAMES = [
  'a',
  'A',
  'v1',
  'v01',
  'w1',
  'v10',
  '1',
  '01',
  '0',
  'v0',
  'v1234567',
  'cost',
  'Cost',
  'path',
  '_',
];
const name = fc.constantFrom(...NAMES);

test('plain lines of edges and costs mean what the full parser reads in them', () => {
  const line = fc.oneof(
    fc.tuple(name, name).map(([u, v]) => `${u} -- ${v}`),
    fc.tuple(name, fc.constantFrom(0, 2, '02', 7)).map(([u, cost]) => `vertex ${u} cost ${cost}`),
    fc.constantFrom('', 'cycle v1..v3', 'a -', '# x'),
  );
  const meaning = (text) => {
    const { instance, issues, mentionsOf, definitionOf } = analyse(text);
    return [
      instance,
      issues.map(({ code, span }) => [code, span]),
      instance.names.map((_, u) => [mentionsOf(u), definitionOf(u)]),
    ];
  };
  fc.assert(
    fc.property(fc.array(line, { size: 'medium' }), (lines) => {
      // A tab keeps every offset, and takes the line off the quick path.
      const text = lines.join('\n');
      expect(meaning(text)).toEqual(meaning(text.replace(/ (?=-- )|(?<=vertex) /g, '\t')));
    }),
    { numRuns: 300 },
  );
});

test('numbered names are told apart as a Map tells them apart', () => {
  fc.assert(
    fc.property(fc.array(name, { maxLength: 40 }), (names) => {
      const [index, distinct] = [new NameIndex(), [...new Set(names)]];
      expect(names.map((each) => index.add(each))).toEqual(
        names.map((each) => distinct.indexOf(each)),
      );
      const kept = distinct.slice(0, distinct.length >> 1);
      index.truncate(kept.length);
      expect(NAMES.map((each) => index.find(each) ?? -1)).toEqual(
        NAMES.map((each) => kept.indexOf(each)),
      );
    }),
  );
});
