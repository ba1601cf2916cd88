import type { AbstractGraph } from 'graphology-types';
import { ALGORITHMS } from '../catalogue/algorithms';
import { DEFAULT_RELAXATION, requireRelaxation } from '../catalogue/relaxations';
import { SOLVERS, type SolverName } from '../catalogue/solvers';
import type { Instance } from '../core/graph/instance';
import { PROBLEMS, type Problem } from '../core/problems';
import { toJson } from '../schema/json';
import type { SolveTask } from '../schema/task';
import type { JobOptions, JobRunner } from '../workers/job';
import { createJobRunner } from '../workers/runner';
import type * as Api from './api';
import { instanceOf } from './instance';

/** Shared by all calls, so that a solver loads once. Idle workers do not keep the process alive. */
let runner: JobRunner | undefined;

interface Call {
  readonly instance: Instance;
  readonly choices: { problem: Problem; solver: SolverName; certificate?: boolean };
  readonly relaxation?: string;
  readonly limits: Omit<JobOptions<SolveTask>, 'onProgress'>;
  readonly jobs: JobRunner;
}

export const lp: typeof Api.lp = async (graph, options = {}) => {
  const { instance, choices, relaxation, limits, jobs } = prepare(graph, options);
  const name = relaxation ?? DEFAULT_RELAXATION[choices.problem];
  return toJson(
    instance,
    await jobs.run(instance, { kind: 'lp', ...choices, relaxation: name }, limits),
  );
};

export const solve: typeof Api.solve = async (graph, options = {}) => {
  const algorithm = oneOf('algorithm', options.algorithm, ALGORITHMS);
  const { instance, choices, relaxation, limits, jobs } = prepare(graph, options);
  const task: SolveTask = {
    kind: 'solve',
    ...choices,
    algorithm,
    relaxation: algorithm === 'iterative-rounding' ? relaxation : undefined,
  };
  const { onProgress } = options;
  const result = await jobs.run(instance, task, {
    ...limits,
    onProgress: onProgress && ((best) => onProgress(toJson(instance, best))),
  });
  return toJson(instance, result);
};

function prepare(graph: AbstractGraph, options: Api.LpOptions): Call {
  const started = performance.now();
  const { timeLimit = Infinity, signal, certificate } = options;
  if (typeof timeLimit !== 'number' || !(timeLimit >= 0)) {
    throw new RangeError(`timeLimit is a number of seconds, not ${String(timeLimit)}.`);
  }
  const problem = oneOf('problem', options.problem, PROBLEMS);
  const solver = oneOf('solver', options.solver, SOLVERS);
  const relaxation = options.relaxation && requireRelaxation(problem, options.relaxation).name;
  const { instance, notices } = instanceOf(graph, options.terminals);
  for (const { message } of notices) options.onNotice?.(message);
  const timeLimitSeconds = Math.max(0, timeLimit - (performance.now() - started) / 1000);
  return {
    instance,
    choices: { problem, solver, certificate },
    relaxation,
    limits: { timeLimitSeconds, signal },
    jobs: (runner ??= createJobRunner(__dirname)),
  };
}

/** Callers without types get an error that names the value. The first choice is the default. */
function oneOf<T extends string>(what: string, value: T | undefined, choices: readonly T[]): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value)) return value;
  throw new RangeError(`There is no ${what} "${value}". Use one of: ${choices.join(', ')}.`);
}
