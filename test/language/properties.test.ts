import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../server/src/language/analyse';
import { NameIndex } from '../../server/src/language/collections/name-index';
import { printInstance } from '../../server/src/language/print';
import { readValue } from '../../server/src/language/syntax/values';
import { makeInstance, multigraphs } from '../support/graphs';
import { awkwardNames, meaningOf, tokenSoup, untidyFiles } from './support';

test('any text gives an instance, with issues and fixes inside the text', () => {
  fc.assert(
    fc.property(fc.oneof(tokenSoup, tokenSoup, fc.string({ unit: 'binary' })), (text) => {
      const { instance, issues, hasErrors } = analyse(text);
      expect(instance.ends.every((u) => u >= 0 && u < instance.n)).toBe(true);
      expect(hasErrors).toBe(issues.some(({ severity }) => severity === 'error'));
      for (const { span, fixes = [] } of issues) {
        expect(0 <= span.start && span.start < span.end && span.end <= text.length).toBe(true);
        const edits = fixes.flatMap((fix) => fix.edits.map((edit) => edit.span));
        expect(edits.every(({ start, end }) => start <= end && end <= text.length)).toBe(true);
      }
    }),
    { numRuns: 3000 },
  );
});

test.each(['{', '"', '\\', '-', '.', '1', 'a-', '1,', '1..', ' ', '\n', '“', 'a -- ', 'a - '])(
  'a long run of %j is read in one pass',
  (piece) => {
    for (const start of ['', 'vertex a cost ', 'relaxation ', 'path "']) {
      expect(analyse(start + piece.repeat(30_000)).issues.length).toBeLessThan(3);
    }
  },
);

test('printing, then parsing, gives the same instance', () => {
  const costs = [
    '1',
    '1',
    '0',
    'inf',
    '5/2',
    '1/3',
    '37/100',
    '1/1024',
    '123456789012345678901/10',
  ];
  const names = fc.oneof(
    fc.uniqueArray(awkwardNames, { minLength: 8, maxLength: 8 }),
    fc
      .constantFrom('7 8 9 10 11 12 013 014', 'v07 v08 v09 v10 v11 v13 v14 w15')
      .map((list) => list.split(' ')),
  );
  const graphs = fc.oneof(multigraphs({ costs }), multigraphs({ costs: ['1'] }));
  fc.assert(
    fc.property(graphs, names, fc.string({ unit: 'binary' }), (graph, chosen, comment) => {
      const instance = { ...graph, names: chosen.slice(0, graph.n) };
      const choices = { problem: 'sfvs', relaxation: 'cycle' } as const;
      const analysis = analyse(printInstance(instance, { ...choices, comment: `${comment}\rb` }));
      expect(analysis).toMatchObject({ ...choices, hasErrors: false });
      expect(analysis.instance).toEqual(instance);
    }),
    { numRuns: 1000 },
  );
});

test('parsing, printing and parsing again changes nothing', () => {
  fc.assert(
    fc.property(untidyFiles, (text) => {
      const { instance, hasErrors } = meaningOf(text);
      expect(hasErrors).toBe(false);
      expect(meaningOf(printInstance(instance)).instance).toEqual(instance);
    }),
    { numRuns: 300 },
  );
});

test('the printer writes what a person would', () => {
  const path = [
    [0, 1],
    [1, 2],
  ];
  expect(printInstance(makeInstance([1, 1, 1], path))).toBe('v0 -- v1\nv1 -- v2\n');
  expect(printInstance(makeInstance([1, 1, 1, '37/100', '5/2'], path))).toBe(
    'vertex v0..v2\nvertex v3 cost 0.37\nvertex v4 cost 5/2\n\nv0 -- v1\nv1 -- v2\n',
  );
});

test('the name index agrees with a Map', () => {
  const name = fc.string({ unit: fc.constantFrom('a', 'b', '\0', 'ÿ', 'þ', 'š'), maxLength: 10 });
  fc.assert(
    fc.property(fc.array(name, { maxLength: 200, size: 'max' }), (names) => {
      const [index, map] = [new NameIndex(), new Map()];
      for (const next of names) {
        expect(index.find(next)).toBe(map.get(next));
        if (!map.has(next)) map.set(next, map.size);
        expect(index.add(next)).toBe(map.get(next));
      }
    }),
  );
});

test('a short decimal is read like the same number with an exponent', () => {
  const digits = fc.stringMatching(/^\d{1,7}$/);
  fc.assert(
    fc.property(digits, digits, (whole, places) => {
      expect(readValue(`${whole}.${places}`)).toEqual(readValue(`${whole}.${places}e0`));
      expect(readValue(`${whole}.${places}`).nearest).toBe(Number(`${whole}.${places}`));
    }),
    { numRuns: 500 },
  );
});
