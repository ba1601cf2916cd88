import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../server/src/core/numbers/random';
import { parseRational } from '../../server/src/core/numbers/rational';
import { analyse } from '../../server/src/language/analyse';
import { PROOF_LIMITS } from '../../server/src/schema/proof';
import { fingerprintOf } from '../../server/src/solver/certificates/fingerprint';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { costOf, optimumOf } from '../support/brute-force';
import { edgesOf, makeInstance, randomInstance } from '../support/graphs';
import { stoppingAt } from '../support/tasks';
import { boundOf, PROBLEMS, proved, unlessRejected } from './support';

const read = (name) => fs.readFileSync(new URL(name, import.meta.url), 'utf8');
const EXAMPLE = JSON.parse(/```json\n([^]*?)```/.exec(read('../../docs/proofs.md'))[1]);
const EXAMPLE_GRAPH = analyse('{a b} -- {c d}\na -- b\nc -- e -- d\n').instance;
const withPart = (fields) => ({ ...EXAMPLE, parts: [{ ...EXAMPLE.parts[0], ...fields }] });

const STORED_GRAPH = analyse(read('../fixtures/certificates-v2/graph.fvsg')).instance;
const STORED = read('../fixtures/certificates-v2/results.jsonl').trim().split('\n');

test('the example of the manual is a proof', () => {
  expect(boundOf(EXAMPLE_GRAPH, 'fvs', EXAMPLE).toFraction()).toBe('2');
});

// Users keep these files, so never write this fixture again: add one for a new version.
test('stored certificates of version 2 still verify, and have every kind of line', () => {
  const words = new Set();
  for (const json of STORED.map((line) => JSON.parse(line))) {
    expect(verifyResult(STORED_GRAPH, json)).toMatchObject({ failures: [], notProved: [] });
    const { reductions, parts } = json.certificate.proof;
    const lines = [...reductions, ...parts.flatMap(({ rows, tree }) => [...rows, ...tree])];
    for (const line of lines) words.add(line.split(' ')[0]);
  }
  expect([...words].sort().join(' ')).toBe(
    'branch clique conflicts contract drop edges fix keep leaf round take unlink',
  );
});

test('a check that runs out of time proves nothing, and refutes nothing', () => {
  const verdict = verifyResult(STORED_GRAPH, JSON.parse(STORED[0]), stoppingAt(5));
  expect(verdict.ok).toBe(true);
  expect(verdict.open).toEqual(expect.arrayContaining(['the proof', 'optimality']));
});

test('a proof needs version 2, and version 2 needs a proof', () => {
  for (const change of [{ version: 1 }, { proof: undefined }]) {
    const json = JSON.parse(STORED[0]);
    Object.assign(json.certificate, change);
    expect(verifyResult(STORED_GRAPH, json).failures[0]).toMatch(/if its version is 2/);
  }
});

const LONG_LINE = `leaf 1${' 0 1'.repeat(1_000_000)}`;
const GROWING = [...Array(8).fill(10), 19].map(
  (copies, r) => `round 1000000000${` ${r}`.repeat(copies)}`,
);

test.each([
  ['a missing case', { tree: ['branch 0', 'leaf 1 0 1'] }, /ends before every case/],
  ['a line after the end', { tree: ['leaf 1 2 1', 'leaf 1 2 1'] }, /line 2 .*already ended/],
  ['a weak dual', { tree: ['leaf 1 0 1'] }, /Part 1 .*line 1 .*does not reach the bound\.$/],
  ['a negative weight', { tree: ['leaf 1 0 -1'] }, /"-1" is not a whole number/],
  ['a scale of 0', { tree: ['leaf 0 2 1'] }, /scale is 0/],
  ['a row that uses itself', { rows: ['round 2 0'] }, /no row 0 before it/],
  [
    'a second branch on a vertex',
    { tree: ['branch 0', 'branch 0', ...Array(3).fill('leaf 1 2 1')] },
    /no free vertex 0/,
  ],
  ['a vertex twice', { vertices: [0, 1, 2, 3, 3] }, /vertex 3 a second time/],
  ['a removed vertex', { vertices: [0, 1, 2, 3, 4] }, /has no vertex 4/],
  ['too many branches', { tree: Array(PROOF_LIMITS.depth + 1).fill('branch 0') }, /depth limit/],
  ['too many lines', { tree: Array(PROOF_LIMITS.lines + 1) }, /limit of \d+ lines/],
  ['too many characters', { tree: Array(51).fill(LONG_LINE) }, /limit of \d+ characters/],
  ['too long a line', { tree: [LONG_LINE.repeat(3)] }, /a line past the limit/],
  ['too many digits', { tree: [`leaf 1 2 ${'9'.repeat(1001)}`] }, /limit of digits/],
  ['too large a row', { rows: ['edges 1 2 2 3 3 1', ...GROWING] }, /right side is past/],
])('a proof with %s is refused, with the reason', (_, fields, reason) => {
  expect(() => boundOf(EXAMPLE_GRAPH, 'fvs', withPart(fields))).toThrow(reason);
});

test('a vertex is fixed only if its other choice reaches the bound', () => {
  const triangle = analyse(
    'cycle a b c\nvertex a cost 2\nvertex b cost 3\nvertex c cost 3\n',
  ).instance;
  const claiming = (bound) => {
    const tree = ['fix 1 / 0 1 2', 'leaf 1 0 9'];
    const part = { vertices: [0, 1, 2], bound, rows: ['edges 0 1 1 2 2 0'], tree };
    return { bound, vertices: triangle.names, reductions: [], parts: [part] };
  };
  expect(boundOf(triangle, 'fvs', claiming('2')).toFraction()).toBe('2');
  expect(() => boundOf(triangle, 'fvs', claiming('3'))).toThrow(/does not decide vertex 0/);
});

test('a clique can take the place of a vertex only if it has terminals alone', () => {
  const { instance } = analyse('clique a b c d\nterminal a\n');
  const proof = { bound: '0', vertices: instance.names, reductions: ['keep 0 1 2 3'], parts: [] };
  expect(boundOf(instance, 'fvs', proof).toFraction()).toBe('0');
  expect(() => boundOf(instance, 'sfvs', proof)).toThrow(/not a clique of terminals/);
});

test('a short proof that asks for too much work is refused before the arithmetic', () => {
  const n = 10_000;
  const ring = Array.from({ length: n }, (_, v) => [v, (v + 1) % n]);
  const instance = makeInstance(Array(n).fill(1), ring);
  const part = {
    vertices: [...ring.keys()],
    bound: '1',
    rows: [`edges ${ring.flat().join(' ')}`],
    tree: [`leaf ${'1'.repeat(999)}${' 0 1'.repeat(5000)}`],
  };
  const proof = { bound: '1', vertices: instance.names, reductions: [], parts: [part] };
  expect(() => boundOf(instance, 'fvs', proof)).toThrow(/steps of work in its trees/);
});

test('any field of a proof can be replaced by any JSON without a crash', () => {
  for (const value of [null, -1, 1e30, '', 'x', [], [null], [[]], ['length'], {}, true]) {
    const changed = [
      value,
      ...Object.keys(EXAMPLE).map((key) => ({ ...EXAMPLE, [key]: value })),
      ...Object.keys(EXAMPLE.parts[0]).map((key) => withPart({ [key]: value })),
    ];
    for (const proof of changed) {
      expect(unlessRejected(() => boundOf(EXAMPLE_GRAPH, 'fvs', proof))).toBeUndefined();
    }
  }
});

describe.each(PROBLEMS)('a changed proof for %s', (problem) => {
  const random = seededRandom(Number(process.env.FVSG_SEED ?? 13));
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];

  function changeLine(lines, change) {
    const place = below(lines.length);
    if (lines.length > 0) lines[place] = change(lines[place].split(' ')).join(' ');
  }
  const changeNumber = (change) => (words) => {
    const place = 1 + below(words.length - 1);
    if (!/^\d+$/.test(words[place])) return words;
    return words.with(place, String(change(BigInt(words[place]))));
  };

  const CHANGES = {
    'drop a branch': ({ tree }) => tree.splice(below(tree.length), 2),
    'drop a line': (part, { reductions }) => pick([part.rows, part.tree, reductions]).pop(),
    'weaken a row': ({ rows }) => changeLine(rows, (words) => words.slice(0, -2)),
    'change a row': ({ rows }) =>
      changeLine(
        rows,
        changeNumber(() => below(9)),
      ),
    'raise a weight': ({ tree }) =>
      changeLine(
        tree,
        changeNumber((n) => 2n * n + 1n),
      ),
    'lower a scale': ({ tree }) => changeLine(tree, (words) => words.toSpliced(1, 1, '1')),
    'fix a vertex': ({ tree }) => {
      const place = below(tree.length);
      tree.splice(place, 0, `${tree[place]?.replace('leaf', 'fix')} / ${below(9)}`);
    },
    'add a reduction': (_, { reductions }) =>
      reductions.push(`${pick(['keep', 'take', 'contract'])} ${below(9)} ${below(9)}`),
    'repeat a part': (part, { parts }) => parts.push(part),
  };

  /** It also states whatever total its steps add up to, so that only the steps can fail. */
  function acceptedBound(instance, proof) {
    try {
      return boundOf(instance, problem, proof);
    } catch (error) {
      const [, bound] = /steps prove, which is (.*)\.$/.exec(error.message) ?? [];
      return unlessRejected(() => boundOf(instance, problem, bound ? { ...proof, bound } : proof));
    }
  }

  async function* samples() {
    for (let seed = 0; seed < 6; seed++) {
      const costs = Array.from({ length: 9 }, () => pick([2, 3, 4, 5, '7/2']));
      const edges = edgesOf(randomInstance(9, 20 + seed, seed));
      const instance = makeInstance(costs.with(0, 'inf'), [...edges, edges[0]], [1, 2, 3, 4]);
      const json = await proved(instance, problem);
      if (json.certificate.proof?.parts.length) yield { instance, json };
    }
  }

  /** The same proof, below two branches, so that there are cases to lose. */
  function withBranches(proof) {
    const [{ tree, vertices }] = proof.parts;
    const branched = (u, v) => [`branch ${u}`, `branch ${v}`, ...tree, ...tree, ...tree];
    const last = vertices.length - 1;
    return { ...proof, parts: [{ ...proof.parts[0], tree: branched(last, last - 1) }] };
  }

  test('never proves more than the optimum', async () => {
    const outcomes = { accepted: 0, rejected: 0 };
    for await (const { instance, json } of samples()) {
      const optimum = optimumOf(instance, problem);
      const { proof: original } = json.certificate;
      for (let round = 0; round < 250; round++) {
        const proof = structuredClone(round % 2 ? withBranches(original) : original);
        const part = pick(proof.parts);
        for (let i = below(3); i >= 0; i--) pick(Object.values(CHANGES))(part, proof);
        part.bound = String(BigInt(part.bound) + BigInt(pick([0, 1, 1])));
        const bound = acceptedBound(instance, proof);
        outcomes[bound ? 'accepted' : 'rejected']++;
        expect(bound?.gt(optimum)).toBeFalsy();
      }
    }
    expect(Math.min(outcomes.accepted, outcomes.rejected)).toBeGreaterThan(20);
  });

  test('proves nothing false about another graph', async () => {
    let cheaper = 0;
    for await (const { instance, json } of samples()) {
      const { exactCost } = instance;
      const edges = edgesOf(instance);
      const others = [
        makeInstance(exactCost, edges.toSpliced(below(edges.length), 3), [1, 2, 3, 4]),
        makeInstance(exactCost.with(below(9), '1/2'), edges, [1, 2, 3, 4]),
        makeInstance(exactCost.with(0, '2'), edges, [1, 2]),
      ];
      for (const other of others) {
        const optimum = optimumOf(other, problem);
        if (optimum.lt(json.exactCost)) cheaper++;
        expect(acceptedBound(other, json.certificate.proof)?.gt(optimum)).toBeFalsy();
        const certificate = {
          ...json.certificate,
          graph: fingerprintOf(other),
          rows: [],
          bound: '0',
        };
        const moved = { ...json, edges: other.ends.length / 2, certificate };
        if (verifyResult(other, moved).complete) expect(optimum.toFraction()).toBe(json.exactCost);
      }
    }
    expect(cheaper).toBeGreaterThan(3);
  });

  test('does not make a more expensive set optimal', async () => {
    for await (const { instance, json } of samples()) {
      const set = [...json.set, instance.names.findLast((name) => !json.set.includes(name))];
      const exact = costOf(
        instance,
        set.map((name) => instance.names.indexOf(name)),
      ).toFraction();
      const cost = parseRational(exact).valueOf();
      const claim = {
        ...json,
        set,
        cost,
        exactCost: exact,
        lowerBound: cost,
        exactLowerBound: exact,
      };
      expect(verifyResult(instance, claim).open).toContain('optimality');
      claim.certificate.proof.bound = exact;
      expect(verifyResult(instance, claim).ok).toBe(false);
    }
  });
});
