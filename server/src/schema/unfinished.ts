// Results for work that has not begun.
import { relaxationsOf, requireRelaxation } from '../catalogue/relaxations';
import { findObstruction } from '../core/graph/forbidden';
import type { Instance } from '../core/graph/instance';
import { EXACT_ZERO, exactly, ONE } from '../core/numbers/rational';
import type { PolytopeResult } from './polytope';
import type { PointResult, PointVerdict } from './results';
import type { PointTask, PolytopeTask } from './task';

export function untestedPoint({ problem }: PointTask): PointResult {
  const verdicts = relaxationsOf(problem).map(({ name }): PointVerdict => ({
    relaxation: name,
    verdict: 'unknown',
  }));
  return { kind: 'point', verdicts };
}

/** Infeasible, if undeletable vertices make it so. Otherwise stopped, with nothing known. */
export function unstudiedPolytope(instance: Instance, task: PolytopeTask): PolytopeResult {
  const { problem, against, list } = task;
  const relaxation = requireRelaxation(problem, task.relaxation).name;
  const obstruction = findObstruction(instance, problem);
  const costs = instance.exactCost.map((cost) => (cost === 'inf' ? cost : '0'));
  // An infeasible graph has only empty polytopes.
  const holds = obstruction ? true : null;
  return {
    kind: 'polytope',
    problem,
    relaxation,
    ...(obstruction
      ? { status: 'infeasible', obstruction }
      : { status: 'stopped', stopReason: 'interrupted' }),
    extremePoints: 0,
    fractionalPoints: 0,
    facets: 0,
    pointOrbits: 0,
    facetOrbits: 0,
    symmetries: null,
    forced: [],
    smallestMaxX: null,
    worst: obstruction
      ? null
      : { gap: exactly(ONE), costs, optimum: EXACT_ZERO, lpValue: EXACT_ZERO },
    refutesConjecture: false,
    list: list && { points: [], facets: [] },
    ...(against && {
      against: [
        { inner: relaxation, outer: against, holds },
        { inner: against, outer: relaxation, holds },
      ],
    }),
  };
}
