// Random lines, most of them wrong. Each one that the checker accepts must be true by brute force.
import { describe, expect, test } from 'vitest';
import { UNLIMITED } from '../../server/src/core/budget';
import { seededRandom } from '../../server/src/core/numbers/random';
import { derive } from '../../server/src/solver/certificates/proof/derivations';
import { Vertex } from '../../server/src/solver/certificates/proof/graph';
import { ProofReader } from '../../server/src/solver/certificates/proof/lines';
import { reduce } from '../../server/src/solver/certificates/proof/reductions';
import { isFeasible, optimumOf, subsetsOf } from '../support/brute-force';
import { edgesOf, makeInstance } from '../support/graphs';
import { PROBLEMS, unlessRejected } from './support';

const reader = new ProofReader(UNLIMITED);
const lineOf = (word, first, second = []) => ({
  word,
  first: first.map(String),
  second: second.map(String),
});

function dice(seed) {
  const random = seededRandom(Number(process.env.FVSG_SEED ?? 0) + seed);
  const below = (count) => Math.floor(random() * count);
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { below, shuffled, pick: (items) => items[below(items.length)] };
}

function smallGraph({ below, pick }) {
  const n = 3 + below(4);
  const costs = Array.from({ length: n }, () => pick([1, 1, 2, 3, 'inf', 'inf']));
  const edges = Array.from({ length: n + below(2 * n) }, () => [below(n), below(n)]);
  const terminals = [...costs.keys()].filter(() => below(2) === 0);
  const withFewLoops = edges.filter(([u, v]) => u !== v || below(3) === 0);
  return makeInstance(costs, withFewLoops, terminals);
}

function checkersGraph(instance, problem) {
  const vertices = instance.exactCost.map(
    (cost, v) =>
      new Vertex(
        cost === 'inf' ? null : BigInt(cost),
        problem !== 'sfvs' || !!instance.terminal[v],
      ),
  );
  for (const [u, v] of edgesOf(instance)) vertices[u].link(vertices[v], 1);
  return { vertices, cyclesAllowed: Number(problem === 'pfds') };
}

function instanceOf({ vertices }) {
  const edges = vertices.flatMap((a, u) =>
    vertices.flatMap((b, v) => (u <= v ? new Array(a.edgesTo(b)).fill([u, v]) : [])),
  );
  const terminals = [...vertices.keys()].filter((v) => vertices[v].terminal);
  const costs = vertices.map(({ cost }) => cost ?? 'inf');
  return makeInstance(costs, edges, terminals);
}

describe.each(PROBLEMS)('%s', (problem) => {
  test('no reduction raises the optimum', () => {
    const die = dice(1);
    const accepted = new Set();
    const valueOf = (instance) => optimumOf(instance, problem)?.valueOf() ?? Infinity;
    for (let round = 0; round < 700; round++) {
      const instance = smallGraph(die);
      const before = valueOf(instance);
      for (let attempt = 0; attempt < 25; attempt++) {
        const word = die.pick(['keep', 'keep', 'keep', 'take', 'take', 'contract']);
        const count = word === 'keep' ? 2 + die.below(3) : 1 + die.below(2);
        const places = die.shuffled([...instance.names.keys()]).slice(0, count);
        const graph = checkersGraph(instance, problem);
        const paid = unlessRejected(() => reduce(graph, lineOf(word, places), reader));
        if (paid === undefined) continue;
        accepted.add(`${word} ${Math.min(places.length, 3)}`);
        expect(Number(paid) + valueOf(instanceOf(graph))).toBeLessThanOrEqual(before);
      }
    }
    const always = ['contract 2', 'keep 2', 'take 1', 'take 2'];
    expect(accepted).toEqual(new Set(problem === 'pfds' ? always : [...always, 'keep 3']));
  });

  test('every row holds for every feasible set', () => {
    const die = dice(2);
    const accepted = new Set();
    for (let round = 0; round < 300; round++) {
      const instance = smallGraph(die);
      const all = [...instance.names.keys()];
      const feasible = subsetsOf(all).filter((set) => isFeasible(instance, problem, set));
      const graph = checkersGraph(instance, problem);
      const some = (items) => die.shuffled(items).slice(die.below(items.length));
      const rows = [];
      const makers = [
        () => lineOf('edges', some(edgesOf(instance)).flat()),
        () => lineOf('edges', some([...edgesOf(instance), [die.pick(all), die.pick(all)]]).flat()),
        () => lineOf('clique', some([...all, die.pick(all)])),
        () => lineOf('conflicts', some(all)),
        () => lineOf('round', [die.below(6), ...some([...rows.keys()]).slice(-3)], some(all)),
      ];
      for (let attempt = 0; attempt < 60; attempt++) {
        const line = die.pick(makers)();
        const row = unlessRejected(() => derive(graph, rows, line, reader));
        if (!row) continue;
        rows.push(row);
        accepted.add(line.word);
        const sumOn = (set) =>
          row.places.reduce((sum, v, i) => (set.includes(v) ? sum + row.coefficients[i] : sum), 0n);
        expect(feasible.filter((set) => sumOn(set) < row.least)).toEqual([]);
      }
    }
    expect(accepted).toEqual(new Set(['edges', 'clique', 'conflicts', 'round']));
  });
});
