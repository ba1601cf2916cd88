import type { Budget } from '../../../core/budget';
import { deletableInOrder, makeMinimal } from '../../../core/graph/minimal';
import { seededRandom } from '../../../core/numbers/random';
import { hasTerminals } from '../../../core/problems';
import { FirstOrderLp } from '../../first-order';
import { fixByReducedCost } from '../bounds/node-bound';
import type { Component } from '../model/component';
import type { Multigraph } from '../model/multigraph';
import type { Work } from '../model/work';
import { BranchAndReduce } from './branch-and-reduce';
import { CliqueSeparator } from './cutting/cliques';

/** The engine ends when so many rounds have closed less than this share of the gap. */
const STALL = { rounds: 12, shareOfGap: 0.002 };
const MIN_VIOLATION = 0.005;
/** The search of what the LP leaves open runs in every so many rounds, for this many nodes. */
const ROUNDS_BETWEEN_SEARCHES = 8;
const NODES_FOR_EACH_SEARCH = 100;
/** An x this close to the incumbent's value agrees with it. */
const AGREEMENT = 0.1;

/**
 * Raises the bound by the first-order LP, with clique rows. Its reduced costs decide vertices, and
 * its x leads to sets. It ends when the bound stops rising.
 */
export function* boundByFirstOrder(component: Component, budget: Budget): Work {
  const { graph, problem, multigraph } = component;
  const lp = new FirstOrderLp(graph, {
    problem,
    orientation: !hasTerminals(problem),
    covers: true,
  });
  const { x, rows } = lp.iterate;
  const cliques = new CliqueSeparator(multigraph, seededRandom(4), false);
  const bounds: number[] = [];
  for (let round = 1; ; round++) {
    yield* lp.period(budget);
    const { bound } = lp.dual;
    component.raise(bound);
    yield;
    bounds.push(bound);
    const gain = bound - (bounds.at(-1 - STALL.rounds) ?? -Infinity);
    const hasStalled = gain < STALL.shareOfGap * (component.upper - bound) && lp.gap < 1;
    if (hasStalled || round % ROUNDS_BETWEEN_SEARCHES === 0) yield* searchNear(component, lp);
    if (hasStalled) return;
    for (const cut of yield* cliques.separate(x, MIN_VIOLATION)) rows.add(cut.vertices, cut.least);
    // From a cold start, the first x violates far more cycles than the optimum needs.
    if (round > 1) lp.separate(budget);
    yield;
  }
}

/** Rounds x. Then searches what the reduced costs leave open, and where x and the incumbent differ. */
function* searchNear(component: Component, lp: FirstOrderLp): Work {
  const { graph, problem } = component;
  const { x } = lp.iterate;
  const order = deletableInOrder(graph, (v) => -x[v]);
  component.offer(makeMinimal(graph, problem, order));
  yield;
  const search = new BranchAndReduce(component);
  const open = withDecisions(component, lp);
  if (open && (yield* search.explore(open, NODES_FOR_EACH_SEARCH))) component.raise(Infinity);

  const near = withDecisions(component, lp) ?? component.multigraph.copy();
  const inSet = new Set(component.best);
  for (let v = 0; v < graph.n; v++) {
    if (!near.alive[v] || near.weight[v] === Infinity) continue;
    if (inSet.has(v) && x[v] > 1 - AGREEMENT) near.take(v);
    else if (!inSet.has(v) && x[v] < AGREEMENT) near.keep(v);
  }
  yield* search.explore(near, NODES_FOR_EACH_SEARCH);
}

/** The graph with the choices that every cheaper set makes, or undefined if the dual forces none. */
export function withDecisions(
  { multigraph, upper }: Component,
  { dual }: FirstOrderLp,
): Multigraph | undefined {
  const graph = multigraph.copy();
  // The margin is for the rounding of the reduced costs.
  const slack = Math.max(0, upper - 1 - dual.bound) + 1e-9 * upper;
  const reducedCosts = dual.reducedCosts.map((cost) => cost * (1 - 1e-9));
  return fixByReducedCost(graph, reducedCosts, slack) ? graph : undefined;
}
