import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Multigraph } from '../../server/src/solver/exact/model/multigraph';
import { PresolvedGraph } from '../../server/src/solver/exact/presolve/presolved-graph';
import { Presolver } from '../../server/src/solver/exact/presolve/rules';
import { Splitter } from '../../server/src/solver/exact/presolve/split';
import { isFeasible, optimumOf, subsetsOf } from '../support/brute-force';
import { edgesOf, makeInstance } from '../support/graphs';
import { deletable, finish, integerGraphs, problems, weightOf } from './support';

/** What has been taken plus a best set of what is left, by brute force; null if there is none. */
function completeOptimally(graph, problem) {
  const rest = graph.toGraph();
  const sets = subsetsOf(deletable(rest).filter((v) => graph.alive[v]));
  sets.sort((a, b) => weightOf(rest, a) - weightOf(rest, b));
  const best = sets.find((set) => isFeasible(rest, problem, set));
  return best && graph.paid < Infinity
    ? [...graph.taken, ...best.map((v) => graph.label[v])]
    : null;
}

function expectOptimal(instance, problem, set) {
  const optimum = optimumOf(instance, problem);
  expect(set && weightOf(instance, set)).toBe(optimum && optimum.valueOf());
  if (set) expect(isFeasible(instance, problem, set)).toBe(true);
}

function reduced(costs, edges, problem = 'fvs', terminals = [], only = undefined) {
  const instance = makeInstance(costs, edges, terminals);
  const graph = Multigraph.from(instance, problem, instance.cost);
  if (only === undefined) while (!new Presolver(graph.n).advance(graph));
  else new Presolver(graph.n).applyRuleAt(graph, only);
  return graph;
}

test('one rule at any one vertex keeps the optimum, whatever else could be reduced', () => {
  fc.assert(
    fc.property(integerGraphs(['0']), problems, fc.nat(), (instance, problem, choice) => {
      const graph = Multigraph.from(instance, problem, instance.cost);
      new Presolver(graph.n).applyRuleAt(graph, choice % graph.n);
      expectOptimal(instance, problem, completeOptimally(graph, problem));
    }),
    { numRuns: 2500 },
  );
});

test('all rules together keep the optimum', () => {
  fc.assert(
    fc.property(integerGraphs(['0']), problems, (instance, problem) => {
      const graph = Multigraph.from(instance, problem, instance.cost);
      while (!new Presolver(graph.n).advance(graph));
      expectOptimal(instance, problem, completeOptimally(graph, problem));
    }),
    { numRuns: 1500 },
  );
});

test('the edges removed as bridges are exactly those on no cycle', () => {
  fc.assert(
    fc.property(integerGraphs(), (instance) => {
      const graph = Multigraph.from(instance, 'fvs', instance.cost);
      new Splitter(graph.n).removeBridges(graph);
      const edges = edgesOf(instance);
      const onCycle = edges.filter(([u, v], e) => {
        const reached = new Set([u]);
        for (const w of reached) {
          for (const ends of edges.toSpliced(e, 1)) {
            if (ends.includes(w)) ends.forEach((end) => reached.add(end));
          }
        }
        return reached.has(v);
      });
      const sorted = (list) => list.map((ends) => ends.toSorted().join()).sort();
      expect(sorted(edgesOf(graph.toGraph()))).toEqual(sorted(onCycle));
    }),
  );
});

test('optimal sets of the components make an optimal set of the graph', () => {
  fc.assert(
    fc.property(integerGraphs(['0']), problems, (instance, problem) => {
      fc.pre(isFeasible(instance, problem, deletable(instance)));
      const presolved = finish(
        PresolvedGraph.of(instance, problem, { weight: instance.cost }, deletable(instance)),
      );
      for (const component of presolved.components) {
        component.offer(completeOptimally(component.multigraph, component.problem));
      }
      expectOptimal(instance, problem, presolved.bestSet());
      expect(presolved.upper).toBe(weightOf(instance, presolved.bestSet()));
    }),
    { numRuns: 500 },
  );
});

const edgeList = (text) => text.split(' ').map((pair) => [...pair].map(Number));

test('a vertex on two edges is bypassed only if a neighbour is not more expensive', () => {
  const triangle = edgeList('01 12 20');
  expect(reduced([2, 2, 3], triangle, 'fvs', [], 0).alive[0]).toBe(false);
  expect(reduced([1, 2, 3], triangle, 'fvs', [], 0).alive[0]).toBe(true);
  expect(reduced([2, 2, 3], triangle, 'sfvs', [0], 0).alive[0]).toBe(true);
});

test('across a double edge, the end that covers the other is taken if it is not more expensive', () => {
  const edges = edgeList('01 01 02 03 12 13');
  expect(reduced([1, 1, 1, 1], edges, 'fvs', [], 0).taken).toEqual([1]);
  expect(reduced([1, 2, 1, 1], edges, 'fvs', [], 0).taken).toEqual([]);
});

test('a vertex whose neighbours but one are a clique is kept if they are not more expensive', () => {
  const edges = edgeList('01 02 03 12');
  expect(reduced([1, 1, 1, 5], edges, 'fvs', [], 0).weight[0]).toBe(Infinity);
  expect(reduced([1, 2, 1, 1], edges, 'fvs', [], 0).weight[0]).toBe(1);
});

test('in pfds, a kept cycle lets each vertex touch it once', () => {
  const graph = reduced(['inf', 'inf', 1, 1], edgeList('01 01 20 21 30'), 'pfds');
  expect(graph.taken).toEqual([2]);
});
