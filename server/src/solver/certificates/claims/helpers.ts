// The helper variables y and z of an LP's result: with x, they must satisfy their rows.
import Fraction from 'fraction.js';
import { ROOT_LABEL } from '../../../catalogue/rows';
import { edgeCount } from '../../../core/graph/instance';
import { ZERO } from '../../../core/numbers/rational';
import { fieldsOf, listOf, type Fields } from '../read';
import { ensure } from '../rows';
import { statedNumber, type Examination } from './examination';
import type { StatedPoint } from './point';
import { proved, type Verdict } from './verdict';

/** How far numbers that are not exact may miss a row. */
const TOLERANCE = new Fraction(1n, 10n ** 6n);

/** The entries of "y" or "z", and how far they may miss a row. */
function readAmounts(
  { result }: Examination,
  field: string,
  point: StatedPoint,
): { entries: [Fields, Fraction][]; slack: Fraction; how: string } {
  const stated = listOf(result[field], `"${field}"`).map((value) => {
    const entry = fieldsOf(value, `An entry of "${field}"`);
    return { entry, ...statedNumber(entry, 'value', 'exact') };
  });
  const isExact = point.isExact && stated.every((number) => number.isExact);
  return {
    entries: stated.map(({ entry, fraction }) => [entry, fraction]),
    slack: isExact ? ZERO : TOLERANCE,
    how: isExact ? 'exactly' : 'to within 1e-6',
  };
}

/** x_u + x_v + y_{e,u} + y_{e,v} ≥ 1 for each edge, and x_u + Σ_e y_{e,u} ≤ 1 for each vertex. */
export function checkOrientation(examination: Examination, point: StatedPoint): Verdict {
  const { instance, reader } = examination;
  const { ends } = instance;
  const x = point.fractions;
  const { entries, slack, how } = readAmounts(examination, 'y', point);
  const load = [...x];
  const cover = Array.from({ length: edgeCount(instance) }, (_, e) =>
    x[ends[2 * e]].add(x[ends[2 * e + 1]]),
  );
  for (const [entry, amount] of entries) {
    const { edge } = reader.edge(entry.edge, '"y"');
    const u = reader.vertex(entry.towards, '"y"');
    ensure(
      u === ends[2 * edge] || u === ends[2 * edge + 1],
      '"y" points an edge at a vertex that is not one of its ends.',
    );
    load[u] = load[u].add(amount);
    cover[edge] = cover[edge].add(amount);
  }
  ensure(
    cover.every((sum) => sum.add(slack).gte(1)),
    '"y" is not an orientation for x: an edge is not covered.',
  );
  ensure(
    load.every((sum) => sum.sub(slack).lte(1)),
    '"y" is not an orientation for x: too much points at a vertex.',
  );
  return proved(`x and y satisfy the orientation rows ${how}.`);
}

/**
 * Rows (1) to (3) of Figure 5. The pivots of a subdivided edge e = uv are not listed: they have
 * values if, and only if, 1 − x_u − x_v ≤ z_{u,e} + z_{v,e} ≤ 1.
 */
export function checkLabels(examination: Examination, point: StatedPoint): Verdict {
  const { instance, reader, book } = examination;
  const { ends } = instance;
  const x = point.fractions;
  const { entries, slack, how } = readAmounts(examination, 'z', point);
  const z = x.map(() => new Map<number, Fraction>());
  const at = (u: number, label: number): Fraction => z[u].get(label) ?? ZERO;
  const fails = '"z" is not a labelling for x:';
  const { labels } = book;
  for (const [entry, amount] of entries) {
    const u = reader.vertex(entry.vertex, '"z"');
    const label = reader.label(entry.label, '"z"');
    const touches = (end: number): boolean =>
      labels.regionOf(ends[2 * label + end]) === labels.regionOf(u);
    ensure(
      label === ROOT_LABEL || (labels.isSubdivided(label) && (touches(0) || touches(1))),
      `${fails} a vertex has a label that cannot reach it.`,
    );
    z[u].set(label, at(u, label).add(amount));
  }
  z.forEach((own, u) => {
    const total = [...own.values()].reduce((sum, amount) => sum.add(amount), x[u]);
    ensure(total.sub(1).abs().lte(slack), `${fails} x and the labels of a vertex do not sum to 1.`);
  });
  ends.forEach((u, half) => {
    const [edge, v] = [half >> 1, ends[half ^ 1]];
    if (labels.isSubdivided(edge)) {
      const held = at(u, edge).add(at(v, edge));
      const fits = held.sub(slack).lte(1) && held.add(x[u]).add(x[v]).add(slack).gte(1);
      ensure(fits, `${fails} the pivots of an edge cannot share its label.`);
      return;
    }
    const greatestFall = x[u].add(slack);
    for (const [label, amount] of z[v])
      ensure(at(u, label).add(greatestFall).gte(amount), `${fails} a label falls by more than x.`);
  });
  return proved(`x and z satisfy the labelling rows ${how}.`);
}
