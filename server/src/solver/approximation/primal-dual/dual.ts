import type Fraction from 'fraction.js';
import type { DualSolution, WeightedRow } from '../../../catalogue/rows';
import { edgeCount, type Instance } from '../../../core/graph/instance';
import {
  approximately,
  exactly,
  parseRational,
  ZERO,
  type Quantity,
} from '../../../core/numbers/rational';
import type { RunLog } from './log';
import { verticesOf } from './replay';

/** Beyond this many entries, nested sets are written as one removal order. */
const MAX_LISTED_ENTRIES = 20_000;

/**
 * A share of each dual to give up so that rounding cannot make it infeasible. A vertex's residual
 * is rounded a few times for each edge it loses, each time by at most ε times its cost.
 */
function roundingMargin(instance: Instance): number {
  return 8 * Number.EPSILON * (instance.n + edgeCount(instance) + 100);
}

export function floatingValue(log: RunLog): number {
  return log.raises.reduce((sum, { amount, rightSide }) => sum + amount * rightSide, 0);
}

function exactValue(log: RunLog, amounts: readonly Fraction[]): Fraction {
  return amounts.reduce((sum, amount, i) => sum.add(amount.mul(log.raises[i].rightSide)), ZERO);
}

export function boundOf(
  instance: Instance,
  log: RunLog,
  amounts: readonly Fraction[] | undefined,
): Quantity {
  if (amounts) return exactly(exactValue(log, amounts));
  return approximately(floatingValue(log) * (1 - 2 * roundingMargin(instance)));
}

/** How many vertices the log's rows hold in all. */
export function sizeOf(log: RunLog): number {
  let size = 0;
  for (const { row, from, paths } of log.raises) {
    if (row === 'weak-density') size += log.order.length - from;
    for (const path of paths) size += path.length;
  }
  return size;
}

export function dualOf(
  instance: Instance,
  log: RunLog,
  amounts: readonly Fraction[] | undefined,
): DualSolution {
  const factor = 1 - roundingMargin(instance);
  const duals =
    amounts?.map((amount) => amount.toFraction()) ??
    log.raises.map(({ amount }) => String(amount * factor));
  const nested = sizeOf(log) > MAX_LISTED_ENTRIES;
  const rows = log.raises.flatMap((raise, i): WeightedRow[] => {
    if (duals[i] === '0') return [];
    const kind = raise.row;
    const name =
      nested && kind === 'weak-density'
        ? { kind, from: raise.from }
        : { kind, vertices: verticesOf(raise, log) };
    return [{ name, dual: duals[i] }];
  });
  const bound = exactValue(log, amounts ?? duals.map(parseRational)).toFraction();
  return {
    rows,
    bound,
    order: rows.some(({ name }) => name.from !== undefined) ? log.order : undefined,
  };
}
