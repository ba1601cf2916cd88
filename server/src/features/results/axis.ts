// Every bound and every cost of a comparison, for one axis.
import { compareQuantities, type Quantity } from '../../core/numbers/rational';
import type { Axis, AxisRow } from '../../protocol/messages';
import type { CompareResult, CompareRow } from '../../schema/results';
import { describeOptimumRange } from '../../wording/comparison';
import { describeLp } from '../../wording/lp';
import { describeCost } from '../../wording/runs';

function boundOf({ result }: CompareRow): Quantity {
  return result.kind === 'lp' ? result.value : result.lowerBound;
}

function axisRowOf(row: CompareRow): AxisRow {
  const { name, result } = row;
  const bound = boundOf(row).value;
  if (result.kind === 'lp') return { name, bound, description: describeLp(result) };
  return { name, bound, cost: result.cost.value, description: `${name}: ${describeCost(result)}` };
}

export function axisOf({ rows, best }: CompareResult): Axis | undefined {
  if (!best) return undefined;
  const highest = rows.map(boundOf).reduce((a, b) => (compareQuantities(b, a) > 0 ? b : a));
  const least = best.optimal ? best.cost : highest;
  return {
    rows: rows.map(axisRowOf),
    optimum: {
      least: least.value,
      greatest: best.cost.value,
      label: describeOptimumRange(best.cost, best.optimal ? undefined : highest),
    },
  };
}
