import Fraction from 'fraction.js';
import type { DualSolution } from '../../catalogue/rows';
import type { Instance } from '../../core/graph/instance';
import { lcm, parseRational, ZERO } from '../../core/numbers/rational';
import { ensure, Rejection, type RowBook, type Variable } from './rows';

/** Far beyond any certificate that fvsg writes. It keeps a damaged one from taking hours. */
const MAX_DENOMINATOR = 1n << 8192n;

/**
 * Adds the weak density rows on tails of one order in a single pass, and returns their value.
 * With Y(k) the weight of the tails that hold position k, an edge counts at both its ends with Y of
 * its earlier end, and a vertex with minus its own Y.
 */
function addTails(
  instance: Instance,
  order: readonly number[],
  weights: readonly bigint[],
  addLoad: (u: number, load: bigint) => void,
): bigint {
  const { ends } = instance;
  const position = new Int32Array(instance.n).fill(-1);
  let [sum, value] = [0n, 0n];
  const held = order.map((u, k) => {
    ensure(position[u] < 0, 'The certificate’s order repeats a vertex.');
    position[u] = k;
    sum += weights[k];
    addLoad(u, -sum);
    value -= sum;
    return sum;
  });
  for (let h = 0; h < ends.length; h += 2) {
    const weight = held[Math.min(position[ends[h]], position[ends[h + 1]])] ?? 0n;
    addLoad(ends[h], weight);
    addLoad(ends[h + 1], weight);
    value += weight;
  }
  return value;
}

/**
 * The exact value of a dual solution: Σ weight·rightSide, less what any variable is loaded beyond
 * its cost. That overload is the dual of the bound "at most 1", and it makes the dual feasible.
 * Throws a `Rejection` if a row is not the graph's or a weight has the wrong sign.
 */
export function dualValue(
  instance: Instance,
  book: RowBook,
  { rows, order = [] }: Omit<DualSolution, 'bound'>,
): Fraction {
  const duals = rows.map(({ dual }) => parseRational(dual));
  let denominator = 1n;
  for (const { d } of duals) {
    denominator = lcm(denominator, d);
    ensure(denominator < MAX_DENOMINATOR, 'The common denominator of the duals is too large.');
  }
  const loads = new Map<Variable, bigint>();
  const addLoad = (variable: Variable, load: bigint): void => {
    loads.set(variable, (loads.get(variable) ?? 0n) + load);
  };
  const tailWeights = order.map(() => 0n);
  let value = 0n;
  rows.forEach(({ name }, i) => {
    const weight = duals[i].s * duals[i].n * (denominator / duals[i].d);
    try {
      if (name.from !== undefined) {
        ensure(
          name.kind === 'weak-density' && name.from < order.length,
          '"from" does not point into the order',
        );
        ensure(weight >= 0n, 'its dual is negative');
        tailWeights[name.from] += weight;
        return;
      }
      const { terms, rightSide, equality = false } = book.row(name);
      ensure(equality || weight >= 0n, 'its dual is negative');
      value += weight * BigInt(rightSide);
      for (const [variable, coefficient] of terms) addLoad(variable, weight * BigInt(coefficient));
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      throw new Rejection(
        `Row ${i + 1} of the certificate (${name.kind}) is not valid: ${error.message}.`,
      );
    }
  });
  if (order.length > 0) value += addTails(instance, order, tailWeights, addLoad);
  let overload = ZERO;
  for (const [variable, load] of loads) {
    const cost = typeof variable === 'number' ? instance.exactCost[variable] : '0';
    if (cost === 'inf' || load <= 0n) continue;
    const { n, d } = parseRational(cost);
    if (load * d > n * denominator)
      overload = overload.add(new Fraction(load * d - n * denominator, d));
  }
  return new Fraction(value).sub(overload).div(denominator);
}
