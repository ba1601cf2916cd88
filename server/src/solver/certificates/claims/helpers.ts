// The helper variables y and z of an LP's result: with x, they must satisfy their rows.
import Fraction from 'fraction.js';
import { edgeCount } from '../../../core/graph/instance';
import { ZERO } from '../../../core/numbers/rational';
import { ensure } from '../rows';
import { statedEntries, type Examination } from './examination';
import { missedLabelRow, readLabelling } from './labelling';
import type { StatedPoint } from './point';
import { proved, type Verdict } from './verdict';

/** How far numbers that are not exact may miss a row. */
const TOLERANCE = new Fraction(1n, 10n ** 6n);

/** How far the rows may be missed, and how to say that. */
function precision(isExact: boolean): { slack: Fraction; how: string } {
  return isExact ? { slack: ZERO, how: 'exactly' } : { slack: TOLERANCE, how: 'to within 1e-6' };
}

/** x_u + x_v + y_{e,u} + y_{e,v} ≥ 1 for each edge, and x_u + Σ_e y_{e,u} ≤ 1 for each vertex. */
export function checkOrientation(examination: Examination, point: StatedPoint): Verdict {
  const { instance, reader } = examination;
  const { ends } = instance;
  const x = point.fractions;
  const entries = statedEntries(examination.result, 'y');
  const { slack, how } = precision(point.isExact && entries.every(({ isExact }) => isExact));
  const load = [...x];
  const cover = Array.from({ length: edgeCount(instance) }, (_, e) =>
    x[ends[2 * e]].add(x[ends[2 * e + 1]]),
  );
  for (const { entry, fraction: amount } of entries) {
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

export function checkLabels(examination: Examination, point: StatedPoint): Verdict {
  const { z, isExact } = readLabelling(examination);
  const { slack, how } = precision(point.isExact && isExact);
  const missed = missedLabelRow(examination, point.fractions, z, slack);
  ensure(missed === undefined, `"z" is not a labelling for x: ${missed}.`);
  return proved(`x and z satisfy the labelling rows ${how}.`);
}
