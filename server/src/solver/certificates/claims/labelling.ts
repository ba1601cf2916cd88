// The labels z of the Chekuri–Madan LP. In sfvs no oracle can find them, so a result brings its own.
import type Fraction from 'fraction.js';
import { ROOT_LABEL } from '../../../catalogue/rows';
import { ONE, ZERO } from '../../../core/numbers/rational';
import { ensure } from '../rows';
import { statedEntries, type Examination } from './examination';

/** For each vertex, the amount of each of its labels. */
export type Labelling = readonly ReadonlyMap<number, Fraction>[];

export function readLabelling(examination: Examination): { z: Labelling; isExact: boolean } {
  const { instance, reader, book, result } = examination;
  const { labels } = book;
  const entries = statedEntries(result, 'z');
  const z = instance.names.map(() => new Map<number, Fraction>());
  for (const { entry, fraction } of entries) {
    const u = reader.vertex(entry.vertex, '"z"');
    const label = reader.label(entry.label, '"z"');
    const touches = (end: number): boolean =>
      labels.regionOf(instance.ends[2 * label + end]) === labels.regionOf(u);
    ensure(
      label === ROOT_LABEL || (labels.isSubdivided(label) && (touches(0) || touches(1))),
      '"z" is not a labelling for x: a vertex has a label that cannot reach it.',
    );
    z[u].set(label, fraction.add(z[u].get(label) ?? ZERO));
  }
  return { z, isExact: entries.every(({ isExact }) => isExact) };
}

function totalOf(amounts: ReadonlyMap<number, Fraction>): Fraction {
  return [...amounts.values()].reduce((sum, amount) => sum.add(amount), ZERO);
}

/**
 * Says which of rows (1) to (3) of Figure 5 is missed by more than `slack`, if any. The pivots of a
 * subdivided edge e = uv are not listed: they have values if, and only if,
 * 1 − x_u − x_v ≤ z_{u,e} + z_{v,e} ≤ 1.
 */
export function missedLabelRow(
  { instance: { ends }, book: { labels } }: Examination,
  x: readonly Fraction[],
  z: Labelling,
  slack: Fraction,
): string | undefined {
  const at = (u: number, label: number): Fraction => z[u].get(label) ?? ZERO;
  if (z.some((own, u) => totalOf(own).add(x[u]).sub(1).abs().gt(slack)))
    return 'x and the labels of a vertex do not sum to 1';
  for (let half = 0; half < ends.length; half++) {
    const [edge, u, v] = [half >> 1, ends[half], ends[half ^ 1]];
    if (labels.isSubdivided(edge)) {
      const held = at(u, edge).add(at(v, edge));
      if (held.sub(slack).gt(1) || held.add(x[u]).add(x[v]).add(slack).lt(1))
        return 'the pivots of an edge cannot share its label';
      continue;
    }
    const greatestFall = x[u].add(slack);
    for (const [label, amount] of z[v])
      if (at(u, label).add(greatestFall).lt(amount)) return 'a label falls by more than x';
  }
  return undefined;
}

/**
 * Whether the result's labels prove that `x` satisfies the labelling rows, with no slack. `x` may
 * be a point next to the result's own, so each vertex's labels are first scaled to sum to 1 − x_u.
 */
export function hasLabels(examination: Examination, x: readonly Fraction[]): boolean {
  const scaled = readLabelling(examination).z.map((own, u) => {
    const [total, room] = [totalOf(own), ONE.sub(x[u])];
    if (total.n === 0n) return new Map([[ROOT_LABEL, room]]);
    const factor = room.div(total);
    return new Map([...own].map(([label, amount]) => [label, amount.mul(factor)]));
  });
  return missedLabelRow(examination, x, scaled, ZERO) === undefined;
}
