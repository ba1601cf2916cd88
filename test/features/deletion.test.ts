import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeSet } from '../../server/src/core/graph/judge-set';
import { PROBLEMS } from '../../server/src/core/problems';
import { complete } from '../../server/src/features/editing/completion';
import { printRemainder, writeDeletion } from '../../server/src/features/editing/deletion';
import { format } from '../../server/src/features/editing/format';
import { findReferences } from '../../server/src/features/editing/navigation';
import { rename } from '../../server/src/features/editing/rename';
import { analyse } from '../../server/src/language/analyse';
import { printInstance } from '../../server/src/language/print';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { open } from './editing/support';
import { costOf, isFeasible, isMinimal } from '../support/brute-force';
import { edgesOf, multigraphs } from '../support/graphs';

const GRAPH = 'clique a b c d\ncycle v1..v4\n';
const namesOf = ({ instance, deletion }) => deletion.set.map((u) => instance.names[u]);

test('the lines add up, wherever they stand, and `delete` alone is the empty set', () => {
  expect(namesOf(analyse(`Delete d, "b"\n${GRAPH}delete v3..v2 b`))).toEqual([
    'd',
    'b',
    'v3',
    'v2',
  ]);
  expect(analyse(`${GRAPH}delete`)).toMatchObject({ deletion: { set: [] }, issues: [] });
  expect(analyse(GRAPH).deletion).toBeUndefined();
});

test('whatever follows `delete` leaves the graph as it is, and is no error', () => {
  const { instance } = analyse(GRAPH);
  const words = ['d', 'A', 'x', 'v2..v9', '1..999999999999', '"', '--', '{', 'cost', '=', 'clique'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words)), (rest) => {
      fc.pre(rest[0] !== '--');
      const analysis = analyse(`delete ${rest.join(' ')}\n${GRAPH}`);
      expect([analysis.instance, analysis.hasErrors]).toEqual([instance, false]);
    }),
  );
});

test('a name that is no vertex gets a warning', () => {
  const analysis = analyse(`${GRAPH}delete a zz v3..v5`);
  expect(namesOf(analysis)).toEqual(['a']);
  expect(analysis.issues).toMatchObject([
    { severity: 'warning', message: expect.stringMatching(/^`zz` is not a vertex/) },
    { severity: 'warning', message: expect.stringMatching(/^`v5` is not a vertex/) },
  ]);
});

// Users keep such files, so never write this fixture again.
test('a stored file with a vertex named delete keeps its meaning', () => {
  const read = (name) =>
    fs.readFileSync(new URL(`../fixtures/vertex-named-delete/${name}`, import.meta.url), 'utf8');
  const [text, json] = [read('graph.fvsg'), JSON.parse(read('result.json'))];
  const { instance, deletion, issues } = analyse(text);
  expect([deletion, issues]).toEqual([undefined, []]);
  expect(instance.names).toEqual(json.x.map(({ vertex }) => vertex));
  const withSet = analyse(`delete j delete\n${text}`);
  expect(namesOf(withSet)).toEqual(['j', 'delete']);
  for (const each of [instance, withSet.instance])
    expect(verifyResult(each, json).complete).toBe(true);
});

test('completion, references, rename and format know the line', () => {
  const labels = (text) => {
    const { source, position } = open(text);
    return complete(source, position).items.map(({ label }) => label);
  };
  expect(labels(`${GRAPH}del|`)).toContain('delete');
  expect(labels(`${GRAPH}delete a v|`)).toEqual(['v1', 'v2', 'v3', 'v4']);
  const { source, position, apply } = open('DELETE  v1..v3,v|2\ncycle v1..v4\n');
  expect(findReferences(source, position, true)).toHaveLength(3);
  expect(apply(rename(source, position, 'w'))).toBe('DELETE  v1 w v3,w\ncycle v1 w v3 v4\n');
  expect(apply(format(source))).toBe('delete v1..v3, v2\ncycle v1..v4\n');
});

test.each([
  ['cycle a b c', 'cycle a b c\ndelete b\n'],
  ['cycle a b c\r\n', 'cycle a b c\r\ndelete b\r\n'],
  ['delete a # mine\ncycle a b c\ndelete c\n', 'delete b # mine\ncycle a b c\n'],
])('a set is written into %j', (before, after) => {
  const { source, apply } = open(`|${before}`);
  expect(apply(writeDeletion(source, [1]))).toBe(after);
});

const withSet = multigraphs().chain((instance) =>
  fc.tuple(fc.constant(instance), fc.subarray([...instance.names.keys()])),
);

test.each(PROBLEMS)('a %s set is judged as brute force judges it', (problem) => {
  fc.assert(
    fc.property(withSet, ([instance, set]) => {
      const { feasible, minimal, cost, survivor, spare } = judgeSet(instance, problem, set);
      const finite = set.every((u) => instance.exactCost[u] !== 'inf');
      expect(!survivor).toBe(isFeasible(instance, problem, set));
      expect(feasible).toBe(finite && !survivor);
      expect(minimal).toBe(feasible && isMinimal(instance, problem, set));
      expect(cost.exact).toBe(finite ? costOf(instance, set).toFraction() : null);
      const others = (vertices, left) => vertices.filter((u) => !left.includes(u));
      if (feasible) expect(isFeasible(instance, problem, others(set, spare))).toBe(true);
      if (!survivor) return;
      expect(others(survivor, set)).toEqual(survivor);
      expect(isFeasible(instance, problem, others([...instance.names.keys()], survivor))).toBe(
        false,
      );
    }),
    { numRuns: 300 },
  );
});

test('what remains has the other vertices, with their costs, terminals and edges', () => {
  const contents = (instance, deleted = []) => {
    const { names, exactCost, terminal } = instance;
    const stays = (u) => !deleted.includes(u);
    const edges = edgesOf(instance).filter((edge) => edge.every(stays));
    return {
      vertices: [...names.keys()].filter(stays).map((u) => [names[u], exactCost[u], terminal[u]]),
      edges: edges.map((edge) => edge.map((u) => names[u])),
    };
  };
  fc.assert(
    fc.property(withSet, ([instance, set]) => {
      const whole = analyse(printInstance(instance, { problem: 'sfvs' }));
      const rest = analyse(printRemainder(whole, set, 'cycle'));
      expect([rest.problem, rest.relaxation]).toEqual(['sfvs', 'cycle']);
      expect(contents(rest.instance)).toEqual(contents(instance, set));
    }),
  );
});
