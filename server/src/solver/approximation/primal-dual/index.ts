import type { FamilyName } from '../../../catalogue/relaxations';
import { UNLIMITED, type Budget } from '../../../core/budget';
import { adjacencyOf, type Adjacency } from '../../../core/graph/adjacency';
import { findObstruction } from '../../../core/graph/forbidden';
import { edgeCount, type Graph, type Instance } from '../../../core/graph/instance';
import { makeMinimal } from '../../../core/graph/minimal';
import type { Problem } from '../../../core/problems';
import type { SolveResult, Step } from '../../../schema/results';
import type { SolveTask } from '../../../schema/task';
import { certificateOf } from '../../certificates/write';
import {
  feasibleResult,
  infeasibleResult,
  MAX_TRACE_ENTRIES,
  remainingByValue,
  reverseDeleteSteps,
} from '../outcome';
import { DensityRun } from './density-run';
import { boundOf, dualOf, floatingValue, sizeOf } from './dual';
import type { RunLog } from './log';
import { exactAmounts, stepsOf } from './replay';
import { SubsetRun } from './subset-run';

/** On larger graphs the duals are made exact only if that may prove the set optimal. */
const MAX_EDGES_FOR_EXACT_DUALS = 5000;

interface Variant {
  run(graph: Graph, adjacency: Adjacency, budget: Budget): RunLog;
  /** The families of the rows that it raises. */
  readonly families: readonly FamilyName[];
  /** The proved factor between its set and its dual. */
  readonly guarantee?: number;
}

export const PRIMAL_DUAL_VARIANTS: Readonly<Record<Problem, Variant>> = {
  fvs: {
    run: (graph, adjacency) => new DensityRun(graph, adjacency, 'cycle').run(),
    families: ['weak-density', 'cycle'],
    guarantee: 2,
  },
  pfds: {
    run: (graph, adjacency) => new DensityRun(graph, adjacency, 'two-pseudotree').run(),
    families: ['weak-density', 'two-pseudotree'],
    guarantee: 2,
  },
  sfvs: {
    run: (graph, adjacency, budget) => new SubsetRun(graph, adjacency).run(budget),
    families: ['cycle'],
  },
};

/** Fvs and pfds take near-linear time and always finish. Only sfvs looks at the budget. */
export function solvePrimalDual(
  instance: Instance,
  task: SolveTask,
  budget: Budget = UNLIMITED,
): SolveResult {
  const { problem } = task;
  const obstruction = findObstruction(instance, problem);
  if (obstruction) return infeasibleResult(instance, task, obstruction);

  const adjacency = adjacencyOf(instance);
  const variant = PRIMAL_DUAL_VARIANTS[problem];
  const log = variant.run(instance, adjacency, budget);
  const tight = log.raises.map((raise) => raise.tight);
  const taken = log.finished ? tight : tight.concat(remainingByValue(instance, tight));
  const set = makeMinimal(instance, problem, taken, adjacency);

  const cost = set.reduce((sum, u) => sum + instance.cost[u], 0);
  const worthExactDuals =
    edgeCount(instance) <= MAX_EDGES_FOR_EXACT_DUALS || cost <= floatingValue(log) * (1 + 1e-9);
  const amounts = worthExactDuals ? exactAmounts(instance, adjacency, log) : undefined;

  let steps: Step[] | undefined;
  if (task.trace && log.finished && instance.n + sizeOf(log) <= MAX_TRACE_ENTRIES) {
    steps = stepsOf(instance, adjacency, log, amounts).concat(reverseDeleteSteps(taken, set));
  }
  return {
    ...feasibleResult(instance, task, set, boundOf(instance, log, amounts)),
    stopReason: log.finished ? undefined : 'interrupted',
    guarantee: variant.guarantee,
    steps,
    certificate: task.certificate
      ? certificateOf(instance, dualOf(instance, log, amounts))
      : undefined,
  };
}
