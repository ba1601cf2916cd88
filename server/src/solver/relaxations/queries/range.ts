import { requireRelaxation } from '../../../catalogue/relaxations';
import type { Budget } from '../../../core/budget';
import { findObstruction } from '../../../core/graph/forbidden';
import type { Instance } from '../../../core/graph/instance';
import {
  approximately,
  EXACT_ZERO,
  exactly,
  ONE,
  type Quantity,
} from '../../../core/numbers/rational';
import type { RangeResult } from '../../../schema/results';
import type { RangeTask } from '../../../schema/task';
import type { Solver } from '../../lp/model';
import { confirmVertex, type ExactOptimum } from '../confirmation/vertex';
import { cleanDual, optimalFace, patternOf, type DualPattern } from '../cutting/duals';
import { Program } from '../program';

function exactPattern({ dual, reducedCosts }: ExactOptimum): DualPattern {
  return {
    support: dual.numerators.flatMap((y, i) => (y === 0n ? [] : i)),
    reducedCostSign: Int8Array.from(reducedCosts, (cost) => Math.sign(Number(cost))),
  };
}

function rangeOnFace(program: Program, column: number, budget: Budget): RangeResult['range'] {
  const { loop } = program;
  const optimum = program.solve(budget);
  if (!optimum.pattern) return null;
  // An end of the range is exact only if the face is.
  const exact = program.confirm(optimum, budget);
  const endOf = (direction: 1 | -1): Quantity | undefined => {
    const costs = program.costs.map((_, j) => (j === column ? direction : 0));
    loop.setObjective(costs);
    const { status, primal, dual } = loop.optimise(budget);
    if (status !== 'optimal') return undefined;
    const pattern = patternOf(loop, costs, cleanDual(loop, dual));
    const end = exact && confirmVertex(loop, Array.from(costs, BigInt), primal, pattern, budget);
    return end ? exactly(end.value.abs()) : approximately(primal[column]);
  };
  const face = optimalFace(loop, exact ? exactPattern(exact) : optimum.pattern);
  const [least, greatest] = loop.onFace(face, () => [endOf(1), endOf(-1)]);
  return least && greatest ? { least, greatest } : null;
}

/** The least and greatest x of one vertex over all optimal solutions in the unit cube. */
export function findRange(
  instance: Instance,
  { problem, relaxation, vertex }: RangeTask,
  solver: Solver,
  budget: Budget,
): RangeResult {
  if (findObstruction(instance, problem)) return { kind: 'range', vertex, range: null };
  const program = new Program(instance, requireRelaxation(problem, relaxation), solver, {
    everyOptimum: true,
    warm: true,
  });
  try {
    const column = program.presolved.vertices.indexOf(vertex);
    // A vertex that presolve dropped is in no row that matters, so only its cost holds it at 0.
    const free = {
      least: EXACT_ZERO,
      greatest: instance.cost[vertex] === 0 ? exactly(ONE) : EXACT_ZERO,
    };
    return {
      kind: 'range',
      vertex,
      range: column < 0 ? free : rangeOnFace(program, column, budget),
    };
  } finally {
    program.dispose();
  }
}
