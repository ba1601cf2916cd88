// Rows that know how a proof derives them.
import { PROOF_LIMITS } from '../../schema/proof';
import { makeCut, type Cut } from '../exact/engines/cutting/cut';
import type { ProofSize } from './size';

/** The numbers are the very ones that a checker gets from the row's line. */
export interface Row extends Cut {
  /** The word and the first numbers of its line. */
  readonly head: readonly (string | number)[];
  /** For a rounding: the rows that it sums, and the vertices that it writes as 1 − x. */
  readonly summed?: readonly Row[];
  readonly flipped?: readonly number[];
}

function cutOf(coefficients: ReadonlyMap<number, number>, least: number): Cut {
  return makeCut([...coefficients.keys()], (v) => coefficients.get(v) ?? 0, least);
}

/** The density row of some edges, which `ends` lists pair by pair. */
export function densityRow(ends: readonly number[], cyclesAllowed: number): Row {
  const coefficients = new Map<number, number>();
  ends.forEach((v, i) => {
    const isSecondEndOfLoop = i % 2 === 1 && ends[i - 1] === v;
    if (!isSecondEndOfLoop) coefficients.set(v, (coefficients.get(v) ?? -1) + 1);
  });
  const least = ends.length / 2 - coefficients.size + 1 - cyclesAllowed;
  return { ...cutOf(coefficients, least), head: ['edges', ...ends] };
}

export function cycleRow(cycle: readonly number[]): Row {
  return densityRow(
    cycle.flatMap((v, i) => [v, cycle[(i + 1) % cycle.length]]),
    0,
  );
}

export function cliqueRow(cut: Cut): Row {
  const staying = cut.vertices.length - cut.least;
  return { ...cut, head: [staying === 1 ? 'conflicts' : 'clique', ...cut.vertices] };
}

/** The mixed-integer rounding of a sum of rows, about the 0/1 point that is nearest to x. */
export function roundedRow(summed: readonly Row[], divisor: number, x: Float64Array): Row {
  const total = new Map<number, number>();
  let rest = 0;
  for (const { vertices, coefficients, least } of summed) {
    rest += least;
    vertices.forEach((v, i) => total.set(v, (total.get(v) ?? 0) + coefficients[i]));
  }
  // For a multiple of the divisor, writing x or 1 − x gives the same row.
  const flipped = [...total].filter(([v, a]) => x[v] > 0.5 && a % divisor !== 0);
  for (const [, a] of flipped) rest -= a;
  const excess = rest - divisor * Math.floor(rest / divisor);
  const round = (a: number): number => {
    const whole = Math.floor(a / divisor);
    return Math.min(excess * whole + a - divisor * whole, excess * (whole + 1));
  };
  let least = round(rest);
  for (const [v, a] of total) total.set(v, round(a));
  for (const [v, a] of flipped) {
    total.set(v, -round(-a));
    least -= round(-a);
  }
  const head = ['round', divisor];
  return { ...cutOf(total, least), head, summed, flipped: flipped.map(([v]) => v) };
}

export function isUsable({ least }: Row): boolean {
  return least > 0 && least <= PROOF_LIMITS.rightSide;
}

/** The rows of one part's proof. A row gets its line only once a dual uses it. */
export class RowList {
  readonly lines: string[] = [];
  private readonly numbers = new WeakMap<Row, number>();

  constructor(private readonly size: ProofSize) {}

  numberOf(row: Row): number {
    // A chain of roundings can be longer than the call stack allows.
    const waiting = [row];
    for (let last = waiting.at(-1); last; last = waiting.at(-1)) {
      const unwritten = (last.summed ?? []).filter((each) => !this.numbers.has(each));
      if (unwritten.length > 0) waiting.push(...unwritten);
      else {
        if (!this.numbers.has(last)) this.write(last);
        waiting.pop();
      }
    }
    return this.numbers.get(row) ?? -1;
  }

  private write(row: Row): void {
    const { head, summed = [], flipped = [], vertices } = row;
    const words = head.concat(summed.map((each) => this.numbers.get(each) ?? -1));
    const line = words.concat(flipped.length > 0 ? ['/', ...flipped] : []).join(' ');
    const read = summed.reduce((sum, each) => sum + each.vertices.length, 0);
    const isClique = !row.summed && head[0] !== 'edges';
    this.size.addLine(line);
    this.size.add('terms', vertices.length);
    this.size.add('derivationWork', isClique ? vertices.length ** 2 : read);
    this.numbers.set(row, this.lines.length);
    this.lines.push(line);
  }
}
