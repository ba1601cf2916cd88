import type { Budget } from '../../../../core/budget';
import type { Graph } from '../../../../core/graph/instance';
import { forbidsEveryCycle } from '../../../../core/problems';
import { FirstOrderLp } from '../../../first-order';
import type { FirstOrderIterate } from '../../../first-order/iterate';
import type { Component } from '../../model/component';
import type { Multigraph } from '../../model/multigraph';
import type { Work } from '../../model/work';
import { CliqueSeparator } from '../cutting/cliques';
import { decideByReducedCost, FREE, TAKEN } from '../decisions';
import { EdgeRowSeparator } from './edge-rows';
import type { RoundedRowSeparator } from './rounded-rows';

const MIN_VIOLATION = 0.005;
/** More than the relative rounding error of a reduced cost. */
const MARGIN = 1e-9;

/** The first-order LP of a component under some decisions. Its rows hold for all sets that agree. */
export class NodeLp {
  private readonly lp: FirstOrderLp;
  /** The component's graph, in which a taken vertex costs 0 and a kept one `Infinity`. */
  private readonly graph: Graph;
  private readonly paid: number;
  private cliques?: CliqueSeparator;
  private edgeRows?: EdgeRowSeparator;

  /** `presolved` is what the decisions leave of the graph. It starts from the iterate of its parent. */
  constructor(
    private readonly component: Component,
    decisions: Uint8Array,
    private readonly presolved: Multigraph,
    private readonly random: () => number,
    parent?: FirstOrderIterate,
  ) {
    const { graph, problem } = component;
    const cost = graph.cost.map((each, v) => {
      if (decisions[v] === FREE) return each;
      return decisions[v] === TAKEN ? 0 : Infinity;
    });
    this.graph = { ...graph, cost };
    this.paid = presolved.paid;
    this.lp = new FirstOrderLp(this.graph, { problem, orientation: true, covers: true });
    if (parent) this.inherit(parent);
  }

  get iterate(): FirstOrderIterate {
    return this.lp.iterate;
  }

  /** How far the bound may be below the value of the LP without cuts, as a share. Cuts make it negative. */
  get gap(): number {
    return this.lp.gap;
  }

  /** On the weight of each set that agrees with the decisions. */
  get bound(): number {
    const { bound, vertexWeights } = this.lp.dual;
    // One undeletable vertex can be a root, which owns no edge. Its row's right side is then 0.
    let root = 0;
    if (forbidsEveryCycle(this.component.problem)) {
      this.graph.cost.forEach((cost, v) => {
        if (cost === Infinity && bound > 0) root = Math.max(root, vertexWeights[v]);
      });
    }
    return (this.paid + bound + root) * (1 - 4 * Number.EPSILON);
  }

  /** Steps up to the next restart. */
  period(budget: Budget, length: number): Work {
    return this.lp.period(budget, length);
  }

  /** Adds the rows that x violates. From a cold start only cliques: that x violates too many others. */
  *separate(budget: Budget, rounded: RoundedRowSeparator, isCold = false): Work {
    const { lp, presolved, random } = this;
    const { x, rows } = lp.iterate;
    this.cliques ??= new CliqueSeparator(presolved, random, false);
    for (const cut of yield* this.cliques.separate(x, MIN_VIOLATION))
      rows.add(cut.vertices, cut.least);
    if (isCold) return;
    yield* rounded.separate(this.graph, lp.iterate);
    lp.separate(budget);
    yield;
    this.edgeRows ??= new EdgeRowSeparator(this.graph, presolved.cyclesAllowed, lp.iterate, random);
    yield* this.edgeRows.separate();
  }

  /** Adds the choices that every set makes which is cheaper than the incumbent. */
  decide(decisions: Uint8Array): void {
    const { upper } = this.component;
    const reducedCosts = this.lp.dual.reducedCosts.map((cost) => cost * (1 - MARGIN));
    decideByReducedCost(
      decisions,
      reducedCosts,
      Math.max(0, upper - 1 - this.bound) + MARGIN * upper,
    );
  }

  /** A taken vertex leaves each row, together with its edges, and lowers the right side. */
  private inherit(parent: FirstOrderIterate): void {
    const { n, ends, cost } = this.graph;
    const { iterate } = this;
    iterate.x.set(parent.x);
    iterate.y.set(parent.y);
    iterate.edgeDual.set(parent.edgeDual);
    iterate.vertexDual.set(parent.vertexDual);
    iterate.primalWeight = parent.primalWeight;
    iterate.rowsHaveEdges = parent.rowsHaveEdges;
    const { count, starts, members, rightSide, dual } = parent.rows;
    for (let row = 0; row < count; row++) {
      const left: number[] = [];
      let least = rightSide[row];
      for (let i = starts[row]; i < starts[row + 1]; i++) {
        const member = members[i];
        if (member < n && cost[member] === 0) least--;
        else if (
          member < n ||
          (cost[ends[2 * (member - n)]] > 0 && cost[ends[2 * (member - n) + 1]] > 0)
        )
          left.push(member);
      }
      if (least > 0) iterate.rows.add(left, least, dual[row]);
    }
  }
}
