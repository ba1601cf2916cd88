import type { Work } from '../../model/work';
import { makeCut, TOLERANCE, violationOf, type Cut, type RoundingListener } from './cut';

/** The elimination is cubic, so it reads only this many of the tightest rows. */
const MAX_ROWS = 1500;
const MAX_CUTS = 100;
const MAX_PENALTY = 0.9;

/** A sum of rows modulo 2. */
interface Sum {
  /** One bit for each fractional vertex with an odd coefficient, then one for each row summed. */
  readonly bits: Int32Array;
  /** Whether the right side is odd, once each x above 1/2 is written as 1 − x. */
  odd: boolean;
  slack: number;
}

/**
 * {0, 1/2}-cuts: half a sum of rows, rounded up. Gaussian elimination modulo 2 looks for sums that
 * are nearly tight, even on the fractional vertices and odd on the right.
 */
export function* zeroHalfCuts(
  known: readonly Cut[],
  x: Float64Array,
  onRounding?: RoundingListener,
): Work<Cut[]> {
  const distance = x.map((value) => Math.min(value, 1 - value));
  const columns = Array.from(x.keys()).filter((v) => distance[v] > TOLERANCE);
  columns.sort((u, v) => distance[v] - distance[u]);
  const columnOf = new Int32Array(x.length).fill(-1);
  columns.forEach((v, column) => (columnOf[v] = column));
  const rows = known
    .map((cut) => ({ cut, slack: Math.max(0, -violationOf(cut, x)) }))
    .filter(({ slack }) => slack < MAX_PENALTY)
    .sort((a, b) => a.slack + a.cut.vertices.length * 1e-4 - b.slack - b.cut.vertices.length * 1e-4)
    .slice(0, MAX_ROWS);
  const columnWords = (columns.length + 31) >> 5;
  const words = columnWords + ((rows.length + 31) >> 5);

  const sums = rows.map(({ cut, slack }, row): Sum => {
    const bits = new Int32Array(words);
    let right = cut.least;
    cut.vertices.forEach((v, i) => {
      if (cut.coefficients[i] % 2 === 0) return;
      if (x[v] > 0.5) right++;
      if (columnOf[v] >= 0) bits[columnOf[v] >> 5] |= 1 << columnOf[v];
    });
    bits[columnWords + (row >> 5)] |= 1 << row;
    return { bits, odd: right % 2 === 1, slack };
  });

  const cuts: Cut[] = [];
  const inspect = ({ bits, odd, slack }: Sum): void => {
    if (!odd) return;
    let penalty = slack;
    for (let word = 0; word < columnWords; word++) {
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1) {
        const lowestBit = 31 - Math.clz32(rest & -rest);
        penalty += distance[columns[32 * word + lowestBit]];
        if (penalty >= MAX_PENALTY) return;
      }
    }
    const summed = rows.filter((_, row) => bits[columnWords + (row >> 5)] & (1 << row));
    const terms = summed.map(({ cut }) => cut);
    const half = halve(terms, x);
    cuts.push(half);
    onRounding?.(half, terms, 2);
  };

  sums.forEach(inspect);
  for (let column = 0; column < columns.length && cuts.length < MAX_CUTS; column++) {
    const having = sums.filter(({ bits }) => bits[column >> 5] & (1 << column));
    if (having.length === 0) continue;
    const pivot = having.reduce((a, b) => (b.slack < a.slack - TOLERANCE ? b : a));
    sums.splice(sums.indexOf(pivot), 1);
    for (const sum of having) {
      if (sum === pivot) continue;
      for (let word = 0; word < words; word++) sum.bits[word] ^= pivot.bits[word];
      sum.odd = sum.odd !== pivot.odd;
      sum.slack += pivot.slack;
      if (cuts.length < MAX_CUTS) inspect(sum);
    }
    yield;
  }
  return cuts;
}

/** Makes each odd coefficient even by adding x ≥ 0 or −x ≥ −1, whichever is tighter, and halves. */
function halve(rows: readonly Cut[], x: Float64Array): Cut {
  const total = new Map<number, number>();
  let least = 0;
  for (const row of rows) {
    least += row.least;
    row.vertices.forEach((v, i) => total.set(v, (total.get(v) ?? 0) + row.coefficients[i]));
  }
  for (const [v, coefficient] of total) {
    let change = 0;
    if (coefficient % 2 !== 0) change = x[v] > 0.5 ? -1 : 1;
    total.set(v, (coefficient + change) / 2);
    if (change < 0) least--;
  }
  return makeCut([...total.keys()], (v) => total.get(v) ?? 0, Math.ceil(least / 2));
}
