import type { Budget } from '../../../core/budget';
import type { Adjacency } from '../../../core/graph/adjacency';
import type { Graph } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import { ShrinkingCore } from '../../../core/graph/two-core';
import type { Raise, RunLog } from './log';

/** Primal-dual on cycle cover for sfvs: raise a short cycle through a terminal, again and again. */
export class SubsetRun {
  private readonly core: ShrinkingCore;
  private readonly residual: Float64Array;
  private readonly raises: Raise[] = [];
  private readonly order: number[];
  // A breadth-first search from a terminal. Each of the terminal's neighbours starts a branch.
  private readonly reachedIn: Int32Array;
  private readonly parent: Int32Array;
  private readonly branch: Int32Array;
  private search = 0;

  constructor(
    private readonly graph: Graph,
    private readonly adjacency: Adjacency,
  ) {
    this.core = new ShrinkingCore(adjacency);
    this.order = indices(graph.n).filter((u) => !this.core.alive[u]);
    this.residual = graph.cost.slice();
    this.reachedIn = new Int32Array(graph.n);
    this.parent = new Int32Array(graph.n);
    this.branch = new Int32Array(graph.n);
  }

  /** The instance must be feasible. */
  run(budget: Budget): RunLog {
    const { core, raises, order } = this;
    for (let terminal = 0; terminal < this.graph.n; terminal++) {
      while (this.graph.terminal[terminal] && core.alive[terminal]) {
        if (budget.shouldStop()) return { raises, order, finished: false };
        if (!this.raiseShortestCycles(terminal)) this.remove(terminal);
      }
    }
    for (const u of core.vertices()) order.push(u);
    return { raises, order, finished: true };
  }

  /** Raises cycles at the first depth that has any. False if the terminal lies on none. */
  private raiseShortestCycles(terminal: number): boolean {
    const { start, neighbour } = this.adjacency;
    const { reachedIn, parent, branch } = this;
    const { alive } = this.core;
    const before = this.raises.length;
    const search = ++this.search;
    reachedIn[terminal] = search;
    parent[terminal] = -1;
    // Once a single branch is left growing, no two can meet.
    for (let level = [terminal]; level.length > 0 && this.raises.length === before;) {
      const next: number[] = [];
      for (const u of level) {
        for (let arc = start[u]; arc < start[u + 1] && alive[u] && alive[terminal]; arc++) {
          const v = neighbour[arc];
          if (!alive[v] || v === parent[u]) continue;
          if (reachedIn[v] !== search) {
            reachedIn[v] = search;
            parent[v] = u;
            branch[v] = u === terminal ? v : branch[u];
            next.push(v);
          } else if (u === terminal || branch[u] !== branch[v]) {
            this.raiseIfIntact(this.pathFrom(u).reverse().concat(this.pathFrom(v).slice(0, -1)));
          }
        }
      }
      level = next.some((v) => branch[v] !== branch[next[0]]) ? next : [];
    }
    return this.raises.length > before;
  }

  private pathFrom(vertex: number): number[] {
    const path: number[] = [];
    for (let u = vertex; u >= 0; u = this.parent[u]) path.push(u);
    return path;
  }

  private raiseIfIntact(cycle: readonly number[]): void {
    const { residual } = this;
    if (!cycle.every((u) => this.core.alive[u])) return;
    const tight = cycle.reduce((best, u) => (residual[u] < residual[best] ? u : best));
    const amount = residual[tight];
    for (const u of cycle) residual[u] -= amount;
    const from = this.order.length;
    this.raises.push({ row: 'cycle', paths: [cycle], from, rightSide: 1, amount, tight });
    this.remove(tight);
  }

  private remove(vertex: number): void {
    this.order.push(vertex);
    this.core.remove(vertex, (pruned) => this.order.push(pruned));
  }
}
