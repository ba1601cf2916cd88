import type { Budget } from '../../../../core/budget';
import { seededRandom } from '../../../../core/numbers/random';
import { forbidsCycles, hasTerminals } from '../../../../core/problems';
import type { Solver } from '../../../lp/model';
import { CycleOracle } from '../../../separation/cycles';
import { floatingPoint, searchGraph } from '../../../separation/point';
import type { Component } from '../../model/component';
import type { Work } from '../../model/work';
import { Presolver } from '../../presolve/rules';
import {
  branchingVertex,
  decideByReducedCost,
  KEPT,
  offerRounded,
  presolveNode,
  TAKEN,
} from '../decisions';
import { CliqueSeparator } from './cliques';
import { strengthened, TOLERANCE, unitCut, type Cut } from './cut';
import { CutModel, type NodeSolution } from './cut-model';
import { DensitySeparator } from './density';
import { zeroHalfCuts } from './zero-half';

/**
 * Cutting continues while `patience` times the gain of the last `rounds` would close the gap.
 */
const AT_ROOT = { rounds: 10, patience: 30 };
const BELOW_ROOT = { rounds: 1, patience: 4 };

/** A subproblem: the component under some decisions, and a bound on the sets that agree with them. */
interface Node {
  readonly decisions: Uint8Array;
  readonly bound: number;
  readonly depth: number;
}

/** Depth-first branch and cut on one warm LP. Presolve runs at every node. */
export class BranchAndCut {
  private readonly random = seededRandom(3);
  private readonly model: CutModel;
  private readonly density: DensitySeparator;
  private readonly cliques: CliqueSeparator;
  private readonly presolver: Presolver;
  private readonly cycles: CycleOracle | undefined;

  constructor(
    private readonly component: Component,
    solver: Solver,
    private readonly budget: Budget,
  ) {
    this.model = new CutModel(solver, component.graph.cost);
    this.density = new DensitySeparator(component, this.random);
    this.cliques = new CliqueSeparator(component.multigraph, this.random, true);
    if (forbidsCycles(component.problem)) {
      this.cycles = new CycleOracle(searchGraph(component.graph), true);
    }
    this.presolver = new Presolver(component.graph.n);
  }

  *prove(): Work {
    const { component } = this;
    try {
      const open: Node[] = [{ decisions: new Uint8Array(component.graph.n), bound: 0, depth: 0 }];
      for (let node = open.pop(); node; node = open.pop()) {
        if (node.bound <= component.upper - 1) open.push(...(yield* this.expand(node)));
        component.raise(open.reduce((least, { bound }) => Math.min(least, bound), Infinity));
      }
    } finally {
      this.model.dispose();
    }
  }

  /** The children of a node, the more promising last. None if the node is settled. */
  private *expand({ decisions, depth, bound }: Node): Work<Node[]> {
    const { component, model } = this;
    const graph = yield* presolveNode(component, this.presolver, decisions);
    if (!graph) return [];
    model.restrict(decisions);
    const history: number[] = [];
    let solution: NodeSolution;
    for (;;) {
      solution = model.solve(this.budget);
      bound = Math.max(bound, solution.bound);
      if (depth === 0) component.raise(bound);
      yield;
      if (bound > component.upper - 1) return [];
      history.push(solution.bound);
      const { rounds, patience } = depth === 0 ? AT_ROOT : BELOW_ROOT;
      const gain = solution.bound - (history.at(-1 - rounds) ?? -Infinity);
      if (!solution.solved || gain * patience < component.upper - 1 - bound + TOLERANCE) break;
      const cuts = yield* this.separate(solution.x, depth);
      if (!model.tighten(cuts, solution.x)) break;
    }
    const { x, reducedCost } = solution;
    offerRounded(component, x);
    decideByReducedCost(decisions, reducedCost, component.upper - 1 - solution.bound);
    const v = branchingVertex(graph, decisions, x);
    if (v < 0) return [{ decisions, bound, depth: depth + 1 }];
    return [KEPT, TAKEN].map((decision) => ({
      decisions: decisions.with(v, decision),
      bound,
      depth: depth + 1,
    }));
  }

  private *separate(x: Float64Array, depth: number): Work<Cut[]> {
    const dense = yield* this.density.separate(x);
    const cliques = yield* this.cliques.separate(x);
    const cuts = cliques.concat(dense.map((cut) => strengthened(cut, x)));
    if (depth === 0 || hasTerminals(this.component.problem)) {
      const cycles = this.cycles?.violated(floatingPoint(x), this.budget) ?? [];
      for (const cycle of cycles) cuts.push(unitCut(cycle, 1));
    }
    return cuts.concat(yield* zeroHalfCuts(this.model.cuts, x));
  }
}
