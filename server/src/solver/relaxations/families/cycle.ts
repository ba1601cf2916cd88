import type { Budget } from '../../../core/budget';
import { seededRandom } from '../../../core/numbers/random';
import { hasTerminals } from '../../../core/problems';
import { CycleOracle } from '../../separation/cycles';
import { SeenSets, type Point } from '../../separation/point';
import { sumRow, type Family, type Formulation } from './formulation';

/** The oracle gives one cycle for each terminal. Where that needs many rounds, it searches again. */
const MAX_SEARCHES_WITH_TERMINALS = 8;
const ROUNDS_PER_FURTHER_SEARCH = 8;
const SEARCHES_AHEAD = 20;
/** Cycles up to this weight are added ahead of need. */
const NEARLY = 1.1;
/** The most that a search adds to the weight of a vertex that it has used. */
const DETOUR = 0.03;

/** x(C) ≥ 1 for each cycle C; in sfvs, for each cycle through a terminal. */
export function cycleFamily(formulation: Formulation): Family {
  const throughTerminals = hasTerminals(formulation.problem);
  const oracle = new CycleOracle(formulation.graph, throughTerminals);
  const seen = new SeenSets();
  const random = seededRandom(1);
  let rounds = 0;
  /** Each search makes the vertices of its cycles heavier, so that the next finds other cycles. */
  const search = (point: Point, times: number, budget: Budget): void => {
    const { terminal, n } = formulation.graph;
    const values = point.values.slice(0, n);
    for (let time = 0; time < times; time++) {
      const cycles = oracle.violated({ ...point, values }, budget);
      if (cycles.length === 0) return;
      for (const vertices of cycles)
        if (seen.isNew(vertices)) formulation.addRow(sumRow({ kind: 'cycle', vertices }, vertices));
      if (times === 1) return;
      const used = new Set(cycles.flat());
      values.forEach((x, u) => {
        const kept = (point.values[u] + x) / 2;
        values[u] = used.has(u) && !terminal[u] ? kept + DETOUR * random() : kept;
      });
    }
  };
  return {
    separate(point, budget) {
      const wanted = Math.ceil(++rounds / ROUNDS_PER_FURTHER_SEARCH);
      const most = throughTerminals && point.tolerance > 0 ? MAX_SEARCHES_WITH_TERMINALS : 1;
      search(point, Math.min(wanted, most), budget);
    },
    anticipate(point, budget) {
      search({ ...point, one: NEARLY }, SEARCHES_AHEAD, budget);
    },
  };
}
