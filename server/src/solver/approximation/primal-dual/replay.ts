import type Fraction from 'fraction.js';
import type { Adjacency } from '../../../core/graph/adjacency';
import { degrees, type Instance } from '../../../core/graph/instance';
import {
  approximately,
  exactly,
  fromNumber,
  INFINITE,
  parseRational,
  toNumber,
  ZERO,
  type Quantity,
} from '../../../core/numbers/rational';
import type { Step } from '../../../schema/results';
import type { Raise, RunLog } from './log';

const MAX_DENOMINATOR = 1n << 128n;

/** Residual costs in exact arithmetic, as a log's rows are raised and its vertices leave. */
class Ledger {
  /** Whether no vertex that has left paid more than its cost. */
  feasible = true;
  private left = 0;
  private readonly gone: Uint8Array;
  private readonly degree: Int32Array;
  private clock = ZERO;
  private readonly residuals: (Fraction | undefined)[];
  private readonly updatedAt: Fraction[];

  constructor(
    instance: Instance,
    private readonly adjacency: Adjacency,
    private readonly order: readonly number[],
  ) {
    const parsed = new Map<string, Fraction | undefined>([['inf', undefined]]);
    for (const cost of instance.exactCost)
      if (!parsed.has(cost)) parsed.set(cost, parseRational(cost));
    this.residuals = instance.exactCost.map((cost) => parsed.get(cost));
    this.updatedAt = new Array<Fraction>(instance.n).fill(ZERO);
    this.degree = degrees(instance);
    this.gone = new Uint8Array(instance.n);
  }

  /** Undefined for an undeletable vertex. */
  residual(u: number): Fraction | undefined {
    if (this.updatedAt[u] !== this.clock) {
      const paid = this.clock.sub(this.updatedAt[u]).mul(this.degree[u] - 1);
      this.residuals[u] = this.residuals[u]?.sub(paid);
      this.updatedAt[u] = this.clock;
    }
    return this.residuals[u];
  }

  removeUpTo(count: number): void {
    const { start, neighbour } = this.adjacency;
    for (; this.left < count; this.left++) {
      const u = this.order[this.left];
      if (this.residual(u)?.lt(ZERO)) this.feasible = false;
      this.gone[u] = 1;
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        if (this.gone[neighbour[arc]]) continue;
        this.residual(neighbour[arc]);
        this.degree[neighbour[arc]]--;
      }
    }
  }

  /** The rise that makes the raise's vertex exactly tight. */
  exactAmount({ row, tight }: Raise): Fraction {
    const residual = this.residual(tight) ?? ZERO;
    return row === 'weak-density' ? residual.div(this.degree[tight] - 1) : residual;
  }

  raise({ row, paths }: Raise, amount: Fraction): void {
    if (row === 'weak-density') this.clock = this.clock.add(amount);
    for (const path of paths)
      for (const u of path) this.residuals[u] = this.residuals[u]?.sub(amount);
  }
}

/**
 * The duals that the run's choices give in exact arithmetic. Undefined if they grow huge, or if
 * floating point broke a near tie the wrong way, so that they are not feasible.
 */
export function exactAmounts(
  instance: Instance,
  adjacency: Adjacency,
  log: RunLog,
): Fraction[] | undefined {
  const ledger = new Ledger(instance, adjacency, log.order);
  const amounts: Fraction[] = [];
  for (const raise of log.raises) {
    ledger.removeUpTo(raise.from);
    const amount = ledger.exactAmount(raise);
    if (amount.d > MAX_DENOMINATOR || amount.lt(ZERO)) return undefined;
    ledger.raise(raise, amount);
    amounts.push(amount);
  }
  ledger.removeUpTo(log.order.length);
  return ledger.feasible && log.finished ? amounts : undefined;
}

export function verticesOf(raise: Raise, log: RunLog): number[] {
  return raise.row === 'weak-density'
    ? log.order.slice(raise.from).sort((u, v) => u - v)
    : raise.paths.flat();
}

/** What a run did before reverse-delete, with residual costs filled in. */
export function stepsOf(
  instance: Instance,
  adjacency: Adjacency,
  log: RunLog,
  amounts: readonly Fraction[] | undefined,
): Step[] {
  const ledger = new Ledger(instance, adjacency, log.order);
  const show = (value: Fraction | undefined): Quantity => {
    if (!value) return INFINITE;
    return amounts ? exactly(value) : approximately(Math.max(0, toNumber(value)));
  };
  const steps: Step[] = [];
  let shown = 0;
  const pruneUpTo = (count: number): void => {
    if (count > shown) steps.push({ kind: 'prune', vertices: log.order.slice(shown, count) });
    shown = count + 1;
  };
  let bound = ZERO;
  log.raises.forEach((raise, i) => {
    const amount = amounts?.[i] ?? fromNumber(raise.amount);
    const { row, tight } = raise;
    const vertices = verticesOf(raise, log);
    pruneUpTo(raise.from);
    ledger.removeUpTo(raise.from);
    ledger.raise(raise, amount);
    bound = bound.add(amount.mul(raise.rightSide));
    const residuals = vertices.map((u) => show(u === tight ? ZERO : ledger.residual(u)));
    steps.push({
      kind: 'raise',
      row,
      vertices,
      amount: show(amount),
      residuals,
      tight,
      bound: show(bound),
    });
  });
  pruneUpTo(log.order.length);
  return steps;
}
