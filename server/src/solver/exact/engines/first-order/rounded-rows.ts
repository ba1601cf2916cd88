// Cuts that come from rounding, as rows of the first-order LP. Such a row lists a vertex once for
// each unit of its coefficient.
import type { Graph } from '../../../../core/graph/instance';
import type { FirstOrderIterate } from '../../../first-order/iterate';
import type { Component } from '../../model/component';
import type { Work } from '../../model/work';
import { strengthened, violationOf, type Cut } from '../cutting/cut';
import { DensitySeparator } from '../cutting/density';
import { zeroHalfCuts } from '../cutting/zero-half';

/** An x this close to 0 or 1 counts as whole: the method converges only slowly to either. */
const NOISE = 0.01;
/** Raising x by this hides the large density rows that it misses only because it is not exact. */
const LIFT = 0.002;
/** Longer rows slow every step, and rarely help. */
const MAX_MEMBERS = 120;
/** A round finds few cuts, so on a larger LP they would not pay for their search. */
const MAX_ROWS_FOR_ZERO_HALF = 3000;
const MAX_ENDS_FOR_DENSITY = 100_000;
/** After a search for density cuts in vain, the wait for the next doubles, up to so many rounds. */
const MAX_WAIT = 16;
/** Below the root, one such search costs more than the rest of a node. */
const MIN_WAIT_BELOW_ROOT = 8;

/** One for a whole search, as it learns how often density cuts are worth looking for. */
export class RoundedRowSeparator {
  private density?: DensitySeparator;
  private minWait = 1;
  private wait = 1;
  private roundsLeft = 2;

  constructor(
    private readonly component: Component,
    private readonly random: () => number,
  ) {}

  leaveRoot(): void {
    this.minWait = MIN_WAIT_BELOW_ROOT;
  }

  /** Adds violated rows. `graph` has the costs of the node. */
  *separate(graph: Graph, iterate: FirstOrderIterate): Work {
    const cleaned = iterate.x.map((value) => (value < NOISE ? 0 : value > 1 - NOISE ? 1 : value));
    if (iterate.rows.count <= MAX_ROWS_FOR_ZERO_HALF) {
      addViolated(yield* zeroHalfCuts(cutsOf(graph, iterate), cleaned), iterate);
    }
    if (graph.ends.length > MAX_ENDS_FOR_DENSITY || --this.roundsLeft > 0) return;
    this.density ??= new DensitySeparator(this.component, this.random);
    const lifted = cleaned.map((value) => (value > 0 ? Math.min(1, value + LIFT) : 0));
    const cuts = (yield* this.density.separate(lifted))
      .filter(({ vertices }) => vertices.length <= MAX_MEMBERS / 2)
      .map((cut) => strengthened(cut, cleaned));
    this.wait = addViolated(cuts, iterate) > 0 ? this.minWait : Math.min(MAX_WAIT, 2 * this.wait);
    this.roundsLeft = this.wait;
  }
}

/** The rows in x alone, without the kept vertices. */
function cutsOf({ n, cost }: Graph, { rows }: FirstOrderIterate): Cut[] {
  const cuts: Cut[] = [];
  for (let row = 0; row < rows.count; row++) {
    const hasEdges = rows.members[rows.starts[row + 1] - 1] >= n;
    if (hasEdges) continue;
    const counts = new Map<number, number>();
    for (const v of rows.verticesOf(row)) {
      if (cost[v] < Infinity) counts.set(v, (counts.get(v) ?? 0) + 1);
    }
    cuts.push({
      vertices: [...counts.keys()],
      coefficients: [...counts.values()],
      least: rows.rightSide[row],
    });
  }
  return cuts;
}

/** Returns how many were new. */
function addViolated(cuts: readonly Cut[], { x, rows }: FirstOrderIterate): number {
  let added = 0;
  for (const cut of cuts) {
    const size = cut.coefficients.reduce((sum, each) => sum + each, 0);
    if (size > MAX_MEMBERS || violationOf(cut, x) < 2 * NOISE) continue;
    const members = cut.vertices.flatMap((v, i) => new Array<number>(cut.coefficients[i]).fill(v));
    if (rows.add(members, cut.least)) added++;
  }
  return added;
}
