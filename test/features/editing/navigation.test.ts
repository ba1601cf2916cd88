import { expect, test } from 'vitest';
import { languageHover } from '../../../server/src/features/editing/hover';
import {
  findDefinition,
  findHighlights,
  findReferences,
} from '../../../server/src/features/editing/navigation';
import { outline } from '../../../server/src/features/editing/outline';
import { open } from './support';

test.each([
  ['a| -- b\nvertex a', 1],
  ['b -- a\n"a|" -- c', 0],
  ['path v|1..v3\nvertex v1\nvertex v3', 1],
  ['path v1..v|3\nvertex v1\nvertex v3', 2],
  ['pa|th a', undefined],
])('the definition for %j is on line %s', (marked, line) => {
  const { source, position } = open(marked);
  expect(findDefinition(source, position)?.range.start.line).toBe(line);
});

test('references and highlights find quotes and ranges, but no comment', () => {
  const { source, position, textOf } = open('vertex v2\npath v1..v3 # v2\n"v2" -- v|2');
  const texts = (places) => places.map(({ range }) => textOf(range));
  expect(texts(findReferences(source, position, true))).toEqual(['v2', 'v1..v3', '"v2"', 'v2']);
  expect(texts(findReferences(source, position, false))).toEqual(['v1..v3', '"v2"', 'v2']);
  expect(findHighlights(source, position).map(({ kind }) => kind)).toEqual([3, 2, 2, 2]);
});

test('the outline has keyword lines, and each vertex once', () => {
  const { source } = open('problem pfds\nvertex hub cost 5/2\nhub -- ""\nbad line\ncycle hub 1..3');
  const tree = outline(source).map(({ name, detail, children }) => [
    name,
    detail ?? children.map((child) => child.name),
  ]);
  expect(tree).toEqual([
    ['problem pfds', []],
    ['hub', 'cost 5/2'],
    ['""', 'cost 1'],
    ['cycle hub 1..3', ['1..3']],
  ]);
});

test('large answers are capped', () => {
  const star = Array.from({ length: 6000 }, (_, i) => `hub -- v${i}`).join('\n');
  const { source, position } = open(`|${star}`);
  expect(outline(source)).toHaveLength(2000);
  expect(findReferences(source, position, true)).toHaveLength(5000);
});

test.each([
  ['problem pfds\nrelaxation Ori|ent', /y_\{e,u\}[^]*gap is at most \*\*3\*\*/],
  ['problem sfvs\nrelaxation chekuri-|madan', /\*\*13\*\*/],
  ['relaxation st|rong', /No polynomial-time way to find a violated row/],
  ['problem pf|ds', /more edges than vertices/],
  ['cli|que a b', /each pair/],
  ['vertex a co|st 2', /never deleted/],
])('the hover in %j explains', (marked, expected) => {
  const { source, position } = open(marked);
  expect(languageHover(source, position).contents.value).toMatch(expected);
});

test.each(['pa|th -- a', 'cycle pa|th a b', 'relaxation no|ne', '# cyc|le'])(
  '%j has no language hover',
  (marked) => {
    const { source, position } = open(marked);
    expect(languageHover(source, position)).toBeNull();
  },
);
