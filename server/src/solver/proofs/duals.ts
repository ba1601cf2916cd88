// Turns the LP solver's dual weights into whole numbers, and finds what these prove.
import { solveExactly } from '../../core/numbers/linear-system';
import { PRIME } from '../../core/numbers/modular-elimination';
import { FREE, TAKEN } from '../exact/engines/decisions';
import type { Row } from './rows';

/** The rows that have a positive weight. Row i has `prices[i]` × `unit` units of cost. */
export interface FloatingDual {
  readonly rows: readonly Row[];
  readonly prices: readonly number[];
  readonly unit: bigint;
}

export const NO_DUAL: FloatingDual = { rows: [], prices: [], unit: 1n };

const MANTISSA_BITS = 60;
/** A reduced cost this many times smaller than the LP's unit stands for 0. */
const NOISE = 10n ** 11n;
const MAX_DENOMINATOR_BITS = 600;

/** A dual in one case of the tree. All its numbers are `scale` times their true value. */
export class ExactDual {
  readonly reducedCost: bigint[];
  readonly value: bigint;

  constructor(
    private readonly costs: readonly bigint[],
    private readonly decisions: Uint8Array,
    readonly scale: bigint,
    readonly rows: readonly Row[],
    readonly weights: readonly bigint[],
  ) {
    const reducedCost = costs.map((cost) => cost * scale);
    let value = 0n;
    rows.forEach(({ vertices, coefficients, least }, i) => {
      const weight = weights[i];
      value += weight * BigInt(least);
      for (let j = 0; j < vertices.length; j++) {
        const a = coefficients[j];
        reducedCost[vertices[j]] -= a === 1 ? weight : weight * BigInt(a);
      }
    });
    reducedCost.forEach((cost, v) => {
      if (decisions[v] === TAKEN || (decisions[v] === FREE && cost < 0n)) value += cost;
    });
    this.reducedCost = reducedCost;
    this.value = value;
  }

  /** With just enough digits to lose less than about `margin` × `dual.unit`. */
  static near(
    dual: FloatingDual,
    costs: readonly bigint[],
    decisions: Uint8Array,
    margin: number,
  ): ExactDual {
    const { rows, prices, unit } = dual;
    const squares = rows.reduce((sum, { least }) => sum + least * least, 1);
    const digits = Math.ceil(Math.log10(Math.sqrt(squares) / margin)) - unit.toString().length + 1;
    const scale = 10n ** BigInt(Math.max(0, digits));
    const half = 1n << BigInt(MANTISSA_BITS - 1);
    const weights = prices.map((price) => {
      const mantissa = BigInt(Math.round(price * 2 ** MANTISSA_BITS));
      return (mantissa * unit * scale + half) >> BigInt(MANTISSA_BITS);
    });
    return new ExactDual(costs, decisions, scale, rows, weights);
  }

  /** The least cost of a set in this case. */
  get bound(): bigint {
    return this.roundedUp(this.value);
  }

  /** The least cost of a set that decides the free vertex v against its reduced cost. */
  boundAgainst(v: number): bigint {
    const cost = this.reducedCost[v];
    return this.roundedUp(this.value + (cost < 0n ? -cost : cost));
  }

  /**
   * Changes the weights so that each reduced cost that is nearly 0 becomes 0. With costs of many
   * digits, a tie between the LP and the best set can be shown in no other way.
   */
  corrected(unit: bigint): ExactDual | undefined {
    const { costs, decisions, scale, rows, weights, reducedCost } = this;
    const noise = (unit * scale) / NOISE;
    const equations = new Map<number, { unknowns: number[]; coefficients: number[] }>();
    for (const [i, { vertices, coefficients }] of rows.entries()) {
      for (const [j, v] of vertices.entries()) {
        if (decisions[v] !== FREE || reducedCost[v] > noise || reducedCost[v] < -noise) continue;
        if (coefficients[j] >= PRIME) return undefined;
        const equation = equations.get(v) ?? { unknowns: [], coefficients: [] };
        equation.unknowns.push(i);
        equation.coefficients.push(coefficients[j]);
        equations.set(v, equation);
      }
    }
    const system = [...equations].map(([v, left]) => ({ ...left, rightSide: reducedCost[v] }));
    const change = solveExactly(system, rows.length, MAX_DENOMINATOR_BITS);
    if (!change) return undefined;
    const { numerators, denominator } = change;
    const changed = weights.map((weight, i) => weight * denominator + numerators[i]);
    const positive = changed.map((weight) => (weight < 0n ? 0n : weight));
    return new ExactDual(costs, decisions, scale * denominator, rows, positive);
  }

  private roundedUp(value: bigint): bigint {
    return value <= 0n ? 0n : (value + this.scale - 1n) / this.scale;
  }
}
