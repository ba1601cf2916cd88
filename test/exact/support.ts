import fc from 'fast-check';
import { seededRandom } from '../../server/src/core/numbers/random';
import { PROBLEMS } from '../../server/src/core/problems';
import { Component } from '../../server/src/solver/exact/model/component';
import { isFeasible, optimumOf } from '../support/brute-force';
import { makeInstance, multigraphs } from '../support/graphs';

export const problems = fc.constantFrom(...PROBLEMS);

/** Engines take whole weights. Equal ones matter, as many rules compare neighbours. */
export const integerGraphs = (extra = []) =>
  fc.oneof(
    multigraphs({ costs: ['1', '1', '1', '1', 'inf', ...extra] }),
    multigraphs({ costs: ['1', '2', '2', '3', '7', '10', 'inf', ...extra] }),
    multigraphs({ costs: ['1', '1', '1', '2', ...extra], density: 3.5 }),
  );

/** A feasible component that starts from its worst set, with its optimum by brute force. */
export const components = fc
  .tuple(integerGraphs(), problems)
  .filter(([instance, problem]) => isFeasible(instance, problem, deletable(instance)))
  .map(([instance, problem]) => ({
    instance,
    problem,
    optimum: optimumOf(instance, problem).valueOf(),
  }));

export const deletable = ({ cost }) => [...cost.keys()].filter((v) => cost[v] < Infinity);

export const weightOf = ({ cost }, set) => set.reduce((sum, v) => sum + cost[v], 0);

export function componentOf(instance, problem) {
  const component = new Component(instance, problem);
  component.offer(deletable(instance));
  return component;
}

export function finish(work) {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Beyond brute force: a seeded multigraph with a few undeletable vertices and many terminals. */
export function randomInstance(n, m, seed, maxCost = 20) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const costs = Array.from({ length: n }, (_, v) => (v < 1 ? 'inf' : 1 + below(maxCost)));
  const edges = Array.from({ length: m }, () => [1 + below(n - 1), below(n)]);
  const terminals = costs.map((_, v) => v).filter(() => random() < 0.3);
  return makeInstance(costs, edges, terminals);
}
