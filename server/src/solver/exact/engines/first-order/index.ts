import FlatQueue from 'flatqueue';
import type { Budget } from '../../../../core/budget';
import { edgeCount } from '../../../../core/graph/instance';
import { seededRandom } from '../../../../core/numbers/random';
import type { FirstOrderIterate } from '../../../first-order/iterate';
import type { Component } from '../../model/component';
import type { Work } from '../../model/work';
import { Presolver } from '../../presolve/rules';
import { BranchAndReduce } from '../branch-and-reduce';
import {
  branchingVertex,
  decided,
  FREE,
  KEPT,
  offerRounded,
  presolveNode,
  TAKEN,
} from '../decisions';
import { NodeLp } from './node-lp';
import { RoundedRowSeparator } from './rounded-rows';

/** A node's LP goes on while `patience` times the gain of the last `rounds` would close the gap. */
interface Persistence {
  readonly rounds: number;
  readonly patience: number;
  readonly steps: (round: number) => number;
}

const BELOW_ROOT: Persistence = { rounds: 1, patience: 3, steps: () => 60 };
const AT_ROOT: Persistence = {
  rounds: 4,
  patience: 40,
  steps: (round) => Math.min(250, 24 + 8 * round),
};
/** With so few edges, nodes are cheap, and branching raises the bound faster than more cuts. */
const MAX_SMALL_EDGES = 1500;
const AT_SMALL_ROOT: Persistence = { ...AT_ROOT, patience: 8 };
/** On a large graph, branching does little, so the root must first reach the value of the plain LP. */
const AT_UNSOLVED_ROOT: Persistence = { ...AT_ROOT, patience: 2000 };
const SOLVED_GAP = 0.001;
/** A share of the incumbent's weight. An LP that only creeps up to its limit must end too. */
const MIN_GAIN = 1e-6;
/** Open nodes hold their parents' iterates. Past either of these, the search goes depth first. */
const MAX_HELD = { nodes: 4000, verticesAndEnds: 8_000_000 };
/** At the root, x guides a search for a set in every so many rounds, for this many nodes. */
const ROUNDS_BETWEEN_SEARCHES = 8;
const NODES_FOR_EACH_SEARCH = 100;
/** An x this close to the incumbent's value agrees with it. */
const AGREEMENT = 0.1;

/** A subproblem: the component under some decisions, and a bound on the sets that agree with them. */
interface Node {
  readonly decisions: Uint8Array;
  readonly bound: number;
  /** The parent's. The root has none. */
  readonly iterate?: FirstOrderIterate;
}

/** Branch and cut on the first-order LP, lowest bound first. On a large graph it stays at the root. */
export class FirstOrderSearch {
  private readonly random = seededRandom(4);
  private readonly presolver: Presolver;
  private readonly rounded: RoundedRowSeparator;

  constructor(
    private readonly component: Component,
    private readonly budget: Budget,
  ) {
    this.presolver = new Presolver(component.graph.n);
    this.rounded = new RoundedRowSeparator(component, this.random);
  }

  /** Solves the component, unless memory runs short. */
  *prove(): Work {
    const { component } = this;
    const { n, ends } = component.graph;
    const maxNodes = Math.min(
      MAX_HELD.nodes,
      Math.ceil(MAX_HELD.verticesAndEnds / (n + ends.length)),
    );
    const waiting = new FlatQueue<Node>();
    waiting.push({ decisions: new Uint8Array(n), bound: 0 }, 0);
    for (let first = waiting.pop(); first; first = waiting.pop()) {
      component.raise(first.bound);
      const dive = [first];
      for (let node = dive.pop(); node; node = dive.pop()) {
        if (node.bound > component.upper - 1) continue;
        if (dive.length > maxNodes) return;
        for (const child of yield* this.expand(node)) {
          if (waiting.length < maxNodes) waiting.push(child, child.bound);
          else dive.push(child);
        }
      }
    }
    component.raise(Infinity);
  }

  /** The children of a node. None if it is settled. */
  private *expand({ decisions, bound, iterate }: Node): Work<Node[]> {
    const { component, budget } = this;
    const graph = yield* presolveNode(component, this.presolver, decisions);
    if (!graph) return [];
    const lp = new NodeLp(component, decisions, graph, this.random, iterate);
    const isRoot = iterate === undefined;
    const history: number[] = [];
    for (let round = 1; ; round++) {
      const { rounds, patience, steps } = isRoot ? this.persistenceAtRoot(lp) : BELOW_ROOT;
      yield* lp.period(budget, steps(round));
      history.push(lp.bound);
      bound = Math.max(bound, lp.bound);
      if (isRoot) component.raise(bound);
      yield;
      if (bound > component.upper - 1) return [];
      const gain = lp.bound - (history.at(-1 - rounds) ?? -Infinity);
      const hasStalled = gain * patience <= component.upper * (1 + MIN_GAIN) - 1 - lp.bound;
      // With a gap as wide as this, many rows are still missing.
      if (hasStalled && (!isRoot || lp.gap < 1)) break;
      if (isRoot && round % ROUNDS_BETWEEN_SEARCHES === 0) yield* this.searchNear(lp, decisions);
      yield* lp.separate(budget, this.rounded, isRoot && round === 1);
    }
    this.rounded.leaveRoot();
    const { x } = lp.iterate;
    offerRounded(component, x);
    lp.decide(decisions);
    const v = branchingVertex(graph, decisions, x);
    const children = v < 0 ? [decisions] : [KEPT, TAKEN].map((each) => decisions.with(v, each));
    return children.map((each) => ({ decisions: each, bound, iterate: lp.iterate }));
  }

  private persistenceAtRoot(lp: NodeLp): Persistence {
    if (edgeCount(this.component.graph) <= MAX_SMALL_EDGES) return AT_SMALL_ROOT;
    return lp.gap < SOLVED_GAP ? AT_ROOT : AT_UNSOLVED_ROOT;
  }

  /** Rounds x, and searches the vertices at which x and the incumbent differ. */
  private *searchNear(lp: NodeLp, decisions: Uint8Array): Work {
    const { component } = this;
    const { x } = lp.iterate;
    offerRounded(component, x);
    yield;
    const near = decisions.slice();
    lp.decide(near);
    const inSet = new Set(component.best);
    near.forEach((decision, v) => {
      if (decision !== FREE) return;
      if (inSet.has(v) && x[v] > 1 - AGREEMENT) near[v] = TAKEN;
      else if (!inSet.has(v) && x[v] < AGREEMENT) near[v] = KEPT;
    });
    yield* new BranchAndReduce(component).explore(decided(component, near), NODES_FOR_EACH_SEARCH);
  }
}
