// States that the running server reaches rarely, or never unless a conjecture is false.
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import manifest from '../../package.json';
import { PLAIN_TEXT } from '../../server/src/features/markup';
import { compareTableOf } from '../../server/src/features/results/comparison';
import { diagnosticsOf } from '../../server/src/features/results/diagnostics';
import { hoverAt } from '../../server/src/features/results/hover';
import { inlayHintsIn } from '../../server/src/features/results/inlay-hints';
import { lensesOf } from '../../server/src/features/results/lenses';
import { statusOf } from '../../server/src/features/results/status';
import { analyse } from '../../server/src/language/analyse';
import { DEFAULT_SETTINGS } from '../../server/src/protocol/settings';
import { describeCost } from '../../server/src/wording/runs';

const about = (value) => ({ value, exact: null });
const whole = (value) => ({ value, exact: String(value) });
const LP = {
  kind: 'lp',
  problem: 'fvs',
  relaxation: 'strong',
  status: 'optimal',
  value: about(4 / 3),
  x: new Float64Array(4).fill(1 / 3),
  exactX: null,
  maxX: about(1 / 3),
};

function stateOf(text, results = {}, outdated = false) {
  const analysis = analyse(text);
  const computed = Object.entries(results).map(([name, result]) => [
    name,
    { result, instance: analysis.instance, outdated },
  ]);
  const document = TextDocument.create('untitled:graph', 'fvsg', 1, text);
  return {
    document,
    analysis,
    problem: 'fvs',
    relaxation: 'strong',
    ...Object.fromEntries(computed),
  };
}

const hoverOn = (lp) =>
  hoverAt(stateOf('clique a b c d', { lp }), { line: 0, character: 7 }, PLAIN_TEXT).contents.value;

test('a value that exact arithmetic has not confirmed is no fraction', () => {
  expect(hoverOn(LP)).toMatch(/x ≈ 0\.333333 .*\n\n.*LP ≈ 1\.33333/);
});

test('a stopped LP gives a bound that is rounded down, and flags its x', () => {
  const hover = hoverOn({ ...LP, status: 'stopped', value: about(5 / 3) });
  expect(hover).toContain('x ≈ 0.333 (approximate)');
  expect(hover).toContain('LP stopped, bound 1.66666\n');
});

test('a long bound is rounded down, and the ratio that it proves is rounded up', () => {
  const lowerBound = { value: 473723 / 12600, exact: '473723/12600' };
  expect(describeCost({ status: 'feasible', cost: whole(47), lowerBound })).toBe(
    'cost 47, lower bound 37.597, ratio 1.2501',
  );
});

test('a refutation of Conjecture 1 is announced, but only for the present graph', () => {
  const results = { lp: { ...LP, refutesConjecture: true } };
  const [notice] = diagnosticsOf(stateOf('clique a b c d', results));
  expect(notice.message).toContain('refutes Conjecture 1');
  expect(diagnosticsOf(stateOf('clique a b c d', results, true))).toEqual([]);
});

test('an unfinished search is not called the optimum, in the lens or the comparison', () => {
  const optimum = { status: 'feasible', set: [0, 1, 2], cost: whole(3), lowerBound: whole(2) };
  const comparison = {
    problem: 'fvs',
    rows: [{ name: 'strong', result: LP, seconds: 1, gap: about(2.25), provedGap: '2' }],
    pending: ['exact'],
    best: { ...optimum, optimal: false },
  };
  const state = stateOf('clique a b c d', { lp: LP, optimum, comparison });
  expect(statusOf(state).summary).toMatch(/optimum between 2 and 3$/);
  const table = compareTableOf(state);
  expect(table).toMatchObject({ state: 'stopped', best: expect.stringContaining('not proved') });
  expect(table.rows.find((row) => row.name === 'strong').cells[1]).toBe('≤ 2.25');
});

test('a range of which only some vertices are deleted is marked as partial', () => {
  const run = {
    algorithm: 'exact',
    status: 'feasible',
    set: [0, 1],
    cost: whole(2),
    lowerBound: whole(1),
  };
  const { marks } = statusOf(stateOf('clique v1..v4\nvertex v1..v2', { run }));
  expect(marks.partial.map(({ start }) => start.line)).toEqual([0]);
  expect(marks.whole.map(({ start }) => start.line)).toEqual([1]);
});

test.each([
  ['an exact value', { value: { value: 4 / 3, exact: '4/3' } }, 'LP = 4/3'],
  ['a long fraction', { value: { value: 71633 / 3680, exact: '71633/3680' } }, 'LP ≈ 19.47'],
  ['a bound alone', { status: 'stopped', value: about(19.4699) }, 'LP ≥ 19.46'],
  [
    'two bounds',
    { status: 'stopped', value: about(34_270.9), upperBound: about(34_295.1) },
    'LP 34270–34296',
  ],
])('at half width, the one row of lenses is short and true for %s', (_, fields, title) => {
  const lenses = lensesOf(stateOf('# K4\nclique a b c d', { lp: { ...LP, ...fields } }), true);
  expect(new Set(lenses.map(({ range }) => range.start.line))).toEqual(new Set([0]));
  const titles = lenses.map(({ command, data }) =>
    'narrow' in data ? data.narrow : command.title,
  );
  expect(titles[0]).toBe(title);
  expect(titles.filter(Boolean).join(' | ').length).toBeLessThanOrEqual(66);
});

test('a vertex of a long range has its hint where it first stands alone', () => {
  const x = Float64Array.from({ length: 20 }, (_, u) => (u === 1 ? 1 : 0));
  const lp = { ...LP, upperBound: LP.value, x, exactX: Array.from(x, String) };
  const state = stateOf('vertex 1..20\ncycle 1 2 3\n2 -- 4', { lp });
  const range = { start: { line: 0, character: 0 }, end: { line: 3, character: 0 } };
  expect(inlayHintsIn(state, range, 'brief')).toMatchObject([
    { label: 'x=1', position: { line: 1, character: 9 } },
  ]);
});

test('brief hints leave out zeros, and keep two decimals', () => {
  const lp = { ...LP, upperBound: LP.value, x: Float64Array.of(0, 1e-9, 0.417293, 1) };
  const state = stateOf('clique a b c d', { lp });
  const range = { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } };
  const labels = (detail) => inlayHintsIn(state, range, detail).map(({ label }) => label);
  expect(labels('brief')).toEqual(['x≈0.42', 'x≈1']);
  expect(labels('full')).toEqual(['x≈0', 'x≈1e-9', 'x≈0.417293', 'x≈1']);
});

test('the server and the manifest agree on the default settings', () => {
  const declared = Object.entries(manifest.contributes.configuration.properties).map(
    ([name, setting]) => [name.replace('fvsg.', ''), setting.default],
  );
  expect(Object.fromEntries(declared)).toEqual(DEFAULT_SETTINGS);
});
