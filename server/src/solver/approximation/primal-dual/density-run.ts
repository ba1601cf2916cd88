import FlatQueue from 'flatqueue';
import type { Adjacency } from '../../../core/graph/adjacency';
import type { Graph } from '../../../core/graph/instance';
import { ChainGraph, type ChainListener } from './chains';
import type { Raise, RunLog } from './log';

/** A semi-disjoint cycle. Its inner vertices all pay alike, so only the weakest is kept current. */
interface Petal {
  readonly halfEdge: number;
  readonly inner: readonly number[];
  /** The pivot, if the cycle is a loop. */
  readonly weakest: number;
}

const NO_PATHS: Raise['paths'] = [];

/**
 * Algorithm 1 of the paper for fvs, and its counterpart for pfds, in near-linear time.
 * The clock is the sum of the weak density duals. While it runs, vertex u pays d(u) − 1 a unit, so
 * a heap of the moments at which vertices turn tight replaces any pass over the graph.
 */
export class DensityRun implements ChainListener {
  private readonly chains: ChainGraph;
  private readonly raises: Raise[] = [];
  /** Each residual cost as it stood at `updatedAt`. */
  private readonly residual: Float64Array;
  private readonly updatedAt: Float64Array;
  private readonly tightMoments = new FlatQueue<number>();
  private clock = 0;
  private readonly newPetals: number[] = [];
  private readonly bareCycles: number[] = [];
  /** In pfds, the one petal that a pivot may keep. */
  private readonly petalAt = new Map<number, Petal>();

  constructor(
    private readonly graph: Graph,
    adjacency: Adjacency,
    private readonly coverRow: 'cycle' | 'two-pseudotree',
  ) {
    this.chains = new ChainGraph(graph, adjacency, this);
    this.residual = graph.cost.slice();
    this.updatedAt = new Float64Array(graph.n);
  }

  /** The instance must be feasible. */
  run(): RunLog {
    const { chains, graph } = this;
    chains.start();
    for (let u = 0; u < graph.n; u++) this.schedule(u);
    while (chains.order.length < graph.n) {
      const bare = this.bareCycles.pop();
      const halfEdge = bare ?? this.newPetals.pop();
      if (halfEdge === undefined) this.raiseDensity();
      else if (!chains.isLive(halfEdge)) continue;
      else if (this.coverRow === 'cycle') this.raiseCover('cycle', [this.petalFrom(halfEdge)]);
      else if (bare === undefined) this.pairPetal(this.petalFrom(halfEdge));
      else chains.remove(graph.ends[halfEdge]);
    }
    return { raises: this.raises, order: chains.order, finished: true };
  }

  beforeDegreeFalls(vertex: number): void {
    this.updateResidual(vertex);
  }

  onPetal(halfEdge: number): void {
    this.newPetals.push(halfEdge);
  }

  onBareCycle(halfEdge: number): void {
    this.bareCycles.push(halfEdge);
  }

  private updateResidual(u: number): number {
    const paid = (this.chains.degree[u] - 1) * (this.clock - this.updatedAt[u]);
    this.updatedAt[u] = this.clock;
    this.residual[u] = Math.max(0, this.residual[u] - paid);
    return this.residual[u];
  }

  private tightMoment(u: number): number {
    return this.updatedAt[u] + this.residual[u] / (this.chains.degree[u] - 1);
  }

  private schedule(u: number): void {
    if (!this.chains.alive[u] || this.residual[u] === Infinity) return;
    this.tightMoments.push(u, this.tightMoment(u));
  }

  /** Σ (d(u) − 1)·x_u ≥ |E| − |V|, over all that remains. */
  private raiseDensity(): void {
    const { chains, tightMoments } = this;
    for (;;) {
      const scheduled = tightMoments.peekValue();
      const u = tightMoments.pop();
      if (u === undefined || scheduled === undefined)
        throw new Error('The instance is infeasible.');
      if (!chains.alive[u]) continue;
      // A fall in degree only delays a vertex, so its entry is corrected when it comes up.
      const moment = this.tightMoment(u);
      if (moment > scheduled) {
        tightMoments.push(u, moment);
        continue;
      }
      const amount = Math.max(0, moment - this.clock);
      this.clock = Math.max(this.clock, moment);
      const from = chains.order.length;
      const rightSide = chains.edges - (this.graph.n - from);
      this.take({ row: 'weak-density', paths: NO_PATHS, from, rightSide, amount, tight: u });
      return;
    }
  }

  private petalFrom(halfEdge: number): Petal {
    const inner = this.chains.walk(halfEdge);
    let weakest = inner[0] ?? this.graph.ends[halfEdge];
    for (const u of inner) if (this.updateResidual(u) < this.residual[weakest]) weakest = u;
    return { halfEdge, inner, weakest };
  }

  private pairPetal(petal: Petal): void {
    const pivot = this.graph.ends[petal.halfEdge];
    const other = this.petalAt.get(pivot);
    if (other && this.chains.isLive(other.halfEdge)) {
      this.raiseCover('two-pseudotree', [other, petal]);
    }
    if (this.chains.isLive(petal.halfEdge)) this.petalAt.set(pivot, petal);
  }

  /** x(U) ≥ 1, where U is the union of petals at one pivot. */
  private raiseCover(row: Raise['row'], petals: readonly Petal[]): void {
    const pivot = this.graph.ends[petals[0].halfEdge];
    const payers = [pivot];
    for (const { weakest } of petals) if (weakest !== pivot) payers.push(weakest);
    let tight = pivot;
    for (const u of payers) if (this.updateResidual(u) < this.residual[tight]) tight = u;
    const amount = this.residual[tight];
    for (const u of payers) this.residual[u] -= amount;
    const paths = [[pivot], ...petals.map(({ inner }) => inner)];
    this.take({ row, paths, from: this.chains.order.length, rightSide: 1, amount, tight });
    for (const u of payers) this.schedule(u);
  }

  private take(raise: Raise): void {
    this.raises.push(raise);
    this.chains.remove(raise.tight);
  }
}
