import type { Graph } from '../../../../core/graph/instance';
import type { FirstOrderIterate } from '../../../first-order/iterate';
import type { Work } from '../../model/work';
import { violationOf, type Cut } from '../cutting/cut';
import { zeroHalfCuts } from '../cutting/zero-half';

/** An x this close to 0 or 1 counts as whole: the method converges only slowly to either. */
const NOISE = 0.01;
/** Longer rows slow every step, and rarely help. */
const MAX_MEMBERS = 80;
/** A round finds few cuts, so with more rows than this they would not pay for their search. */
const MAX_ROWS = 3000;

/** Adds {0, 1/2}-cuts of the iterate's rows. A row lists a member once for each unit of its coefficient. */
export function* addZeroHalfRows({ n, cost }: Graph, { x, rows }: FirstOrderIterate): Work {
  if (rows.count > MAX_ROWS) return;
  const known: Cut[] = [];
  for (let row = 0; row < rows.count; row++) {
    const hasEdges = rows.members[rows.starts[row + 1] - 1] >= n;
    if (hasEdges) continue;
    const counts = new Map<number, number>();
    for (const v of rows.verticesOf(row)) {
      if (cost[v] < Infinity) counts.set(v, (counts.get(v) ?? 0) + 1);
    }
    known.push({
      vertices: [...counts.keys()],
      coefficients: [...counts.values()],
      least: rows.rightSide[row],
    });
  }
  const cleaned = x.map((value) => (value < NOISE ? 0 : value > 1 - NOISE ? 1 : value));
  for (const cut of yield* zeroHalfCuts(known, cleaned)) {
    const members = cut.vertices.flatMap((v, i) => new Array<number>(cut.coefficients[i]).fill(v));
    if (members.length <= MAX_MEMBERS && violationOf(cut, cleaned) > NOISE)
      rows.add(members, cut.least);
  }
}
