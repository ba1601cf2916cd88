import Fraction from 'fraction.js';
import { FAMILY_OF_ROW, type DualSolution, type RowName } from '../../catalogue/rows';
import { edgeCount, type Instance } from '../../core/graph/instance';
import { lcm, rationalParts } from '../../core/numbers/rational';
import { ensure, needed, reject, Rejection, type RowBook, type WrittenRow } from './rows';

// These limits are far beyond any certificate that fvsg writes. They keep a damaged one from taking hours.
export const MAX_DENOMINATOR = 1n << 8192n;
const MAX_TERMS = 100_000_000;
const MAX_NAMED_HELPERS = 5_000_000;

/** The rows of a dual solution. A weight is a fraction or a decimal. */
export interface WeightedRows {
  readonly weights: readonly string[];
  readonly order: readonly number[];
  nameAt(row: number): RowName;
}

const zeros = (length: number): bigint[] => new Array<bigint>(length).fill(0n);

/** A weighted sum of rows. Every number is an integer, over one denominator for all weights. */
class RowSum {
  private rightSide = 0n;
  private terms = 0;
  private readonly vertexLoads: bigint[];
  private readonly helperLoads = new Map<string, bigint>();
  /** Orientation rows and tails come in millions, so only their weights are kept, until the end. */
  private orientation: { edges: bigint[]; vertices: bigint[] } | undefined;
  private readonly tails: bigint[];

  constructor(
    private readonly instance: Instance,
    private readonly book: RowBook,
    private readonly order: readonly number[],
  ) {
    this.vertexLoads = zeros(instance.n);
    this.tails = zeros(order.length);
  }

  add(name: RowName, weight: bigint): void {
    const { kind, from } = name;
    if (from === undefined && FAMILY_OF_ROW[kind] !== 'orientation')
      return this.addWritten(this.book.row(name), weight);
    ensure(weight >= 0n, 'its dual is negative');
    if (from !== undefined) {
      ensure(
        kind === 'weak-density' && from < this.order.length,
        '"from" does not point into the order',
      );
      this.tails[from] += weight;
      return;
    }
    const { instance } = this;
    this.orientation ??= { edges: zeros(edgeCount(instance)), vertices: zeros(instance.n) };
    if (kind === 'orient-edge') this.orientation.edges[needed(name.edge, 'edge')] += weight;
    else this.orientation.vertices[needed(name.vertex, 'vertex')] += weight;
  }

  /** The right side, less what any variable is loaded beyond its cost. Call it once. */
  finish(denominator: bigint): Fraction {
    if (this.order.length > 0) this.addTails();
    let value = -this.addOrientation();
    value += this.rightSide;
    for (const load of this.helperLoads.values()) if (load > 0n) value -= load;
    let costDenominator = 1n;
    this.vertexLoads.forEach((load, u) => {
      const cost = this.instance.exactCost[u];
      if (load <= 0n || cost === 'inf') return;
      const [n, d] = rationalParts(cost);
      const overload = load * d - n * denominator;
      if (overload <= 0n) return;
      const common = lcm(costDenominator, d);
      value = value * (common / costDenominator) - overload * (common / d);
      costDenominator = common;
    });
    return new Fraction(value, denominator * costDenominator);
  }

  private addWritten({ terms, rightSide, equality = false }: WrittenRow, weight: bigint): void {
    ensure(equality || weight >= 0n, 'its dual is negative');
    this.rightSide += weight * BigInt(rightSide);
    for (const [variable, coefficient] of terms) {
      const load = coefficient === 1 ? weight : weight * BigInt(coefficient);
      if (typeof variable === 'number') this.vertexLoads[variable] += load;
      else this.helperLoads.set(variable, (this.helperLoads.get(variable) ?? 0n) + load);
    }
    this.terms += terms.length;
    if (this.terms > MAX_TERMS) reject(`the rows pass the limit of ${MAX_TERMS} terms`);
    if (this.helperLoads.size > MAX_NAMED_HELPERS)
      reject(`the rows pass the limit of ${MAX_NAMED_HELPERS} helper variables`);
  }

  /**
   * x_u + x_v + y_{e,u} + y_{e,v} ≥ 1, and −x_u − Σ y_{e,u} ≥ −1. Returns the overload of all y:
   * the load of y_{e,u} is the weight of e less the weight of u.
   */
  private addOrientation(): bigint {
    if (!this.orientation) return 0n;
    const { edges, vertices } = this.orientation;
    let overload = 0n;
    vertices.forEach((weight, u) => {
      this.rightSide -= weight;
      this.vertexLoads[u] -= weight;
    });
    for (const weight of edges) this.rightSide += weight;
    this.instance.ends.forEach((u, h) => {
      const weight = edges[h >> 1];
      this.vertexLoads[u] += weight;
      if (weight > vertices[u]) overload += weight - vertices[u];
    });
    return overload;
  }

  /**
   * The weak density rows on tails of the order, in a single pass. With Y(k) the weight of the
   * tails that hold position k, an edge counts at both its ends with Y of its earlier end, and a
   * vertex with minus its own Y.
   */
  private addTails(): void {
    const { ends, n } = this.instance;
    const position = new Int32Array(n).fill(-1);
    let sum = 0n;
    const held = this.order.map((u, k) => {
      ensure(position[u] < 0, 'The certificate’s order repeats a vertex.');
      position[u] = k;
      sum += this.tails[k];
      this.vertexLoads[u] -= sum;
      this.rightSide -= sum;
      return sum;
    });
    for (let h = 0; h < ends.length; h += 2) {
      const weight = held[Math.min(position[ends[h]], position[ends[h + 1]])] ?? 0n;
      this.vertexLoads[ends[h]] += weight;
      this.vertexLoads[ends[h + 1]] += weight;
      this.rightSide += weight;
    }
  }
}

function overOneDenominator(weights: readonly string[]): [bigint[], bigint] {
  let common = 1n;
  const denominators: bigint[] = [];
  const numerators = weights.map((text, i) => {
    let parts: readonly [bigint, bigint];
    try {
      parts = rationalParts(text);
    } catch {
      reject(
        `The dual in row ${i + 1} of the certificate is not a fraction or a decimal in quotes.`,
      );
    }
    common = lcm(common, parts[1]);
    ensure(common < MAX_DENOMINATOR, 'The common denominator of the duals is too large.');
    denominators.push(parts[1]);
    return parts[0];
  });
  denominators.forEach((d, i) => {
    if (d !== common) numerators[i] *= common / d;
  });
  return [numerators, common];
}

/**
 * The exact value of a dual solution: Σ weight·rightSide, less what any variable is loaded beyond
 * its cost. That overload is the dual of the bound "at most 1", and it makes the dual feasible.
 * Throws a `Rejection` if a row is not the graph's or a weight has the wrong sign.
 */
export function valueOfRows(instance: Instance, book: RowBook, rows: WeightedRows): Fraction {
  const [weights, denominator] = overOneDenominator(rows.weights);
  const sum = new RowSum(instance, book, rows.order);
  weights.forEach((weight, i) => {
    try {
      sum.add(rows.nameAt(i), weight);
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      const reason = error.message.replace(/\.$/, '');
      reject(`Row ${i + 1} of the certificate is not valid: ${reason}.`);
    }
  });
  return sum.finish(denominator);
}

/** `valueOfRows`, for a dual that the solver holds. */
export function dualValue(
  instance: Instance,
  book: RowBook,
  { rows, order = [] }: Omit<DualSolution, 'bound'>,
): Fraction {
  const weights = rows.map(({ dual }) => dual);
  return valueOfRows(instance, book, { weights, order, nameAt: (i) => rows[i].name });
}
