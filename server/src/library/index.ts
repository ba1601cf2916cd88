import type { AbstractGraph } from 'graphology-types';
import {
  ALGORITHM_DEFINITIONS,
  ALGORITHMS,
  DEFAULT_ALGORITHM,
  SEARCHING_ALGORITHMS,
} from '../catalogue/algorithms';
import { UNATTENDED_SEARCH_SECONDS } from '../catalogue/polytope-limits';
import { DEFAULT_RELAXATION, requireRelaxation } from '../catalogue/relaxations';
import { SOLVERS, type SolverName } from '../catalogue/solvers';
import type { Instance } from '../core/graph/instance';
import { DEFAULT_PROBLEM, PROBLEMS, type Problem } from '../core/problems';
import { isThreadCount, MAX_THREADS } from '../core/threads';
import { quote } from '../formats/input';
import { printInstance } from '../language/print';
import { toJson } from '../schema/json';
import { polytopeJson } from '../schema/polytope-json';
import type { LpTask, PolytopeTask, SolveTask } from '../schema/task';
import type { JobOptions, JobRunner } from '../workers/job';
import { createJobRunner } from '../workers/runner';
import { graphOf } from './graph';
import { instanceOf } from './instance';
import type {
  AssignOptions,
  LpOptions,
  LpResult,
  PolytopeOptions,
  PolytopeResult,
  ReadOptions,
  SolveOptions,
  SolveResult,
  WriteOptions,
} from './types';

export type * from './types';

/** Shared by all calls, so that a solver loads once. Idle workers do not keep the process alive. */
let runner: JobRunner | undefined;

interface Call {
  readonly instance: Instance;
  readonly choices: { problem: Problem; solver: SolverName; certificate?: boolean };
  readonly relaxation?: string;
  readonly limits: Omit<JobOptions<SolveTask>, 'onProgress'>;
  readonly jobs: JobRunner;
}

/** Solves one LP relaxation. Costs come from the node attribute `cost` or `weight`. */
export async function lp(graph: AbstractGraph, options: LpOptions = {}): Promise<LpResult> {
  const { tolerance, helpers } = options;
  if (tolerance !== undefined && !(typeof tolerance === 'number' && tolerance >= 0)) {
    throw new RangeError(`tolerance is a number such as 0.01, not ${String(tolerance)}.`);
  }
  const { instance, choices, relaxation, limits, jobs } = prepare(graph, options);
  const name = relaxation ?? DEFAULT_RELAXATION[choices.problem];
  const task: LpTask = { kind: 'lp', ...choices, relaxation: name, tolerance, helpers };
  const result = await jobs.run(instance, task, limits);
  return toJson(instance, result);
}

/** Finds a deletion set and a lower bound. Costs come from the node attribute `cost` or `weight`. */
export async function solve(
  graph: AbstractGraph,
  options: SolveOptions = {},
): Promise<SolveResult> {
  const algorithm = oneOf('algorithm', options.algorithm, ALGORITHMS) ?? DEFAULT_ALGORITHM;
  const { threads } = options;
  if (threads !== undefined && !isThreadCount(threads)) {
    throw new RangeError(
      `threads is a whole number from 1 to ${MAX_THREADS}, not ${String(threads)}.`,
    );
  }
  const { prove } = options;
  if (prove && !ALGORITHM_DEFINITIONS[algorithm].searches) {
    throw new RangeError(`prove needs the algorithm ${SEARCHING_ALGORITHMS.join(' or ')}.`);
  }
  const { instance, choices, relaxation, limits, jobs } = prepare(graph, options);
  const task: SolveTask = {
    kind: 'solve',
    ...choices,
    ...(prove && { prove, certificate: true }),
    algorithm,
    threads,
    relaxation: ALGORITHM_DEFINITIONS[algorithm].takesRelaxation ? relaxation : undefined,
  };
  const { onProgress } = options;
  const result = await jobs.run(instance, task, {
    ...limits,
    onProgress: onProgress && ((best) => onProgress(toJson(instance, best))),
  });
  return toJson(instance, result);
}

/** Finds a relaxation's extreme points, facets and worst gap. Of the costs, only `Infinity` counts. */
export async function polytope(
  graph: AbstractGraph,
  options: PolytopeOptions = {},
): Promise<PolytopeResult> {
  const { against, list, onProgress, timeLimit = Infinity, signal } = options;
  const { instance, choices, relaxation, limits, jobs } = prepare(graph, options);
  const { problem, solver } = choices;
  const task: PolytopeTask = {
    kind: 'polytope',
    problem,
    solver,
    relaxation: relaxation ?? DEFAULT_RELAXATION[problem],
    against: against && requireRelaxation(problem, against).name,
    list: list ? 'all' : undefined,
    searchSeconds: signal || timeLimit < Infinity ? Infinity : UNATTENDED_SEARCH_SECONDS,
  };
  const result = await jobs.run(instance, task, {
    ...limits,
    onProgress: onProgress && ((known) => onProgress(polytopeJson(instance, known))),
  });
  return polytopeJson(instance, result);
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- It declares a function's property.
export namespace lp {
  /** As `lp`, and sets the attribute `x` of each node. With no point, it removes the attribute. */
  export async function assign(
    graph: AbstractGraph,
    options: LpOptions & AssignOptions = {},
  ): Promise<LpResult> {
    const result = await lp(graph, options);
    const x = new Map(result.x.map(({ vertex, value }) => [vertex, value]));
    assignToNodes(graph, options.attribute ?? 'x', (node) => x.get(node));
    return result;
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- It declares a function's property.
export namespace solve {
  /** As `solve`, and sets the attribute `deleted` of each node. With no set, it removes it. */
  export async function assign(
    graph: AbstractGraph,
    options: SolveOptions & AssignOptions = {},
  ): Promise<SolveResult> {
    const result = await solve(graph, options);
    const set = result.status === 'infeasible' ? undefined : new Set(result.set);
    assignToNodes(graph, options.attribute ?? 'deleted', (node) => set?.has(node));
    return result;
  }
}

/** An older answer must not stay on a node that has no new one. */
function assignToNodes(
  graph: AbstractGraph,
  attribute: string,
  valueOf: (node: string) => unknown,
): void {
  graph.forEachNode((node) => {
    const value = valueOf(node);
    if (value === undefined) graph.removeNodeAttribute(node, attribute);
    else graph.setNodeAttribute(node, attribute, value);
  });
}

/** Reads the text or the bytes of a file, in any format, into a new undirected graphology graph. */
export async function read(
  content: string | Uint8Array,
  options: ReadOptions = {},
): Promise<AbstractGraph> {
  oneOf('value of names', options.names, ['id', 'label']);
  return graphOf(content, options);
}

/** The graph as .fvsg text, with its costs and terminals. */
export function write(graph: AbstractGraph, options: WriteOptions = {}): string {
  const problem = oneOf('problem', options.problem, PROBLEMS);
  const relaxation =
    options.relaxation && requireRelaxation(problem ?? DEFAULT_PROBLEM, options.relaxation).name;
  const { instance, notices } = instanceOf(graph, options.terminals);
  // In a file, a name is not empty, and is the same in all its Unicode forms.
  const names = new Set<string>();
  for (const key of instance.names) {
    if (key !== '' && names.size < names.add(key.normalize('NFC')).size) continue;
    throw new RangeError(`The key ${quote(key)} cannot name a vertex of its own in a file.`);
  }
  for (const { message } of notices) options.onNotice?.(message);
  return printInstance(instance, { problem, relaxation, comment: options.comment });
}

function prepare(graph: AbstractGraph, options: LpOptions): Call {
  const started = performance.now();
  const { timeLimit = Infinity, signal, certificate } = options;
  if (typeof timeLimit !== 'number' || !(timeLimit >= 0)) {
    throw new RangeError(`timeLimit is a number of seconds, not ${String(timeLimit)}.`);
  }
  const problem = oneOf('problem', options.problem, PROBLEMS) ?? DEFAULT_PROBLEM;
  const solver = oneOf('solver', options.solver, SOLVERS) ?? SOLVERS[0];
  const relaxation = options.relaxation && requireRelaxation(problem, options.relaxation).name;
  const { instance, notices } = instanceOf(graph, options.terminals);
  for (const { message } of notices) options.onNotice?.(message);
  const timeLimitSeconds = Math.max(0, timeLimit - (performance.now() - started) / 1000);
  runner ??= createJobRunner(__dirname);
  return {
    instance,
    choices: { problem, solver, certificate },
    relaxation,
    limits: { timeLimitSeconds, signal },
    jobs: runner,
  };
}

/** Callers without types get an error that names the value.  */
function oneOf<T extends string>(
  what: string,
  value: T | undefined,
  choices: readonly T[],
): T | undefined {
  if (value === undefined || choices.includes(value)) return value;
  throw new RangeError(`There is no ${what} "${value}". Use one of: ${choices.join(', ')}.`);
}
