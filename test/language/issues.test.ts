import { describe, expect, test } from 'vitest';
import { analyse } from '../../server/src/language/analyse';
import { issuesOf, namedEdges, written } from './support';

describe('an error sits on its token and says how to fix it', () => {
  test.each([
    ['a - b', 'wrong-edge', '-', '`--`'],
    ['a->b', 'wrong-edge', '->', 'no direction'],
    ['path — b', 'wrong-edge', '—', 'two hyphens'],
    ['1 2', 'missing-edge', '1 2', '`1 -- 2`'],
    ['1 2 0.5', 'unknown-keyword', '1', 'no weight'],
    ['lonely', 'unknown-keyword', 'lonely', '`vertex lonely`'],
    ['cylce a b c', 'unknown-keyword', 'cylce', '`cycle`'],
    ['relaxtion orient-cycle', 'unknown-keyword', 'relaxtion', '`relaxation`'],
    ['a --', 'missing-name', '--', 'other end'],
    ['-- a', 'unexpected', '--', 'before'],
    ['a -- b c', 'unexpected', 'c', 'group'],
    ['a, b -- c', 'unexpected', ',', 'group'],
    ['a -- b cost 2', 'unexpected', 'cost', 'Edges have no cost'],
    ['a -- b [w=2]', 'unexpected', '[', 'no attributes'],
    ['a -- {b c', 'unclosed-group', '{', '`}`'],
    ['a -- {b -- c', 'unclosed-group', '{', '`}`'],
    ['a -- {}', 'missing-name', '{}', 'members'],
    ['{a b}', 'missing-name', '}', 'other'],
    ['a -- b}', 'unexpected', '}', 'closes no group'],
    ['cycle a -- b', 'unexpected', '--', 'Remove'],
    ['cycle', 'missing-name', 'cycle', 'at least one'],
    ['multigraph yes', 'unexpected', 'yes', 'alone'],
    ['cost -- a', 'reserved-name', 'cost', '`"cost"`'],
    ['x-1 -- y', 'needs-quotes', '-', '`"x-1"`'],
    ['a -- -1', 'needs-quotes', '-', '`"-1"`'],
    ['vertex -1 cost 2', 'needs-quotes', '-', '`"-1"`'],
    ['vertex 1.5', 'needs-quotes', '.', '`"1.5"`'],
    ['a -- 😀', 'needs-quotes', '😀', 'double quotes'],
    ['a -- b\u200b', 'unexpected', '\u200b', 'U+200B'],
    ['vertex a"b"', 'unexpected', '"b"', 'space'],
    ['a -- "b # c', 'unclosed-quote', '"b # c', 'Close'],
    ['a -- "C:\\data"', 'bad-escape', '\\d', 'backslash'],
    ['path a..z', 'bad-range', 'a..z', 'end in a number'],
    ['path a1..b3', 'bad-range', 'a1..b3', 'last number'],
    ['path v1..5', 'bad-range', 'v1..5', '`v1..v5`'],
    ['path 1...5', 'bad-range', '1...5', 'two dots'],
    ['path 1 .. 5', 'bad-range', '..', 'no space'],
    ['path 1..010', 'bad-range', '1..010', 'With leading zeros'],
    ['path 9007199254740992..9007199254740993', 'bad-range', /^9.*3$/, '15 digits'],
    ['vertex a cost', 'missing-value', 'cost', 'after `cost`'],
    ['vertex a cost -1', 'negative-cost', '-1', 'negative'],
    ['vertex a cost 1,500', 'comma-in-number', '1,500', /ambiguous.*`1500` or `1.500`/],
    ['vertex a cost 1,5', 'comma-in-number', '1,5', 'Write `1.5`.'],
    ['vertex a cost 1 500', 'bad-number', '1 500', '`1500`'],
    ['vertex a cost 1/0', 'bad-number', '1/0', '`inf`'],
    ['vertex a cost 0x10', 'bad-number', '0x10', 'a number such as'],
    ['vertex a cost 1e999999999999', 'number-out-of-range', /^1e9+$/, '1e100'],
    ['vertex a cost 1.1e100', 'number-out-of-range', '1.1e100', '1e100'],
    ['vertex a cost 9e-101', 'number-out-of-range', '9e-101', '1e-100'],
    ['vertex a cost 2\nvertex b a cost 3', 'conflicting-cost', '3', '`a` already has the cost `2`'],
    ['point a', 'missing-value', 'a', '= 1/2'],
    ['point a = inf', 'bad-number', 'inf', 'not a coordinate'],
    ['point a = -1', 'negative-coordinate', '-1', 'negative'],
    ['point a = 1\npoint a = 0', 'conflicting-coordinate', '0', 'already'],
    ['problem', 'missing-value', 'problem', 'fvs, pfds, sfvs'],
    ['problem pfsd\nrelaxation orient', 'unknown-problem', 'pfsd', '`pfds`'],
    ['problem pfds\nproblem fvs', 'conflicting-problem', 'fvs', '`pfds`'],
    ['relaxation best', 'unknown-relaxation', 'best', 'orient-cycle'],
    ['relaxation orient', 'wrong-problem', 'orient', '`problem pfds`'],
    ['relaxation cycle\nrelaxation strong', 'conflicting-relaxation', 'strong', '`cycle`'],
  ])('%j', (text, code, token, advice) => {
    const { issues, hasErrors } = analyse(text);
    expect(hasErrors).toBe(true);
    expect(issues).toMatchObject([{ severity: 'error', code }]);
    const underlined = typeof token === 'string' ? token : expect.stringMatching(token);
    expect(written(text, issues[0].span)).toEqual(underlined);
    expect(issues[0].message).toMatch(advice);
  });
});

test('a bad line is left out, and hides no other', () => {
  const { instance, issues } = analyse('a -- b\nx -- "y\nb -- c\nz -- {w\nc -- a');
  expect(issues.map(({ code }) => code)).toEqual(['unclosed-quote', 'unclosed-group']);
  expect(namedEdges(instance)).toEqual(['a-b', 'b-c', 'c-a']);
  expect(instance.n).toBe(3);
});

test.each([
  ['a -- b\nc -- b -- a', 'warning', 'repeated-edge', 'b -- a'],
  ['clique 1..9\nclique 1..8', 'warning', 'repeated-edge', '1..8'],
  ['cycle a b', 'warning', 'repeated-edge', 'a b'],
  ['cycle a b c a', 'warning', 'implied-loop', 'a'],
  ['a -- {a b}', 'warning', 'implied-loop', 'a'],
  ['clique a b a', 'warning', 'repeated-name', 'a'],
  ['Hub -- a\nb -- hub -- c\nhub -- d', 'warning', 'case-twin', 'Hub'],
  ['problem sfvs\na -- b\nterminal c', 'warning', 'unknown-vertex', 'c'],
  ['a -- b\npoint c1..c9 = 1', 'warning', 'unknown-vertex', 'c1..c9'],
  ['a -- b\nterminal a', 'hint', 'terminal-ignored', 'terminal'],
])('%j is a %s', (text, ...issue) => {
  expect(issuesOf(text)).toEqual([issue]);
  expect(analyse(text).hasErrors).toBe(false);
});

test.each(['vertex a A', 'a -- A -- b\nA -- c -- a', 'a1..a3 -- A1..A3'])(
  'names in %j differ by case on purpose',
  (text) => expect(issuesOf(text)).toEqual([]),
);

test('issues are capped, and warnings do not crowd errors out', () => {
  const { issues } = analyse('cycle a b c a\n'.repeat(500) + 'oops\n'.repeat(500));
  const count = (severity) => issues.filter((issue) => issue.severity === severity).length;
  expect(['error', 'warning', 'information'].map(count)).toEqual([100, 100, 1]);
});

test('a message is short, and holds no control character', () => {
  const { message } = analyse(`vertex a cost \u001b[2J${'x'.repeat(900)}`).issues[0];
  expect(message).toContain('\\u001b');
  expect(message.length).toBeLessThan(200);
});
