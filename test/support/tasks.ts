import { UNLIMITED } from '../../server/src/core/budget';
import { toJson } from '../../server/src/schema/json';
import { runTask } from '../../server/src/solver/tasks/run';

export const run = (instance, task, control = UNLIMITED) =>
  runTask(instance, { solver: 'highs', ...task }, control);

export const lp = (instance, problem, relaxation, options = {}, control = UNLIMITED) =>
  run(instance, { kind: 'lp', problem, relaxation, ...options }, control);

export const solve = (instance, problem, algorithm, options = {}, control = UNLIMITED) =>
  run(instance, { kind: 'solve', problem, algorithm, ...options }, control);

/** The result as a user's file would hold it. */
export const stored = (instance, result) => JSON.parse(JSON.stringify(toJson(instance, result)));

/** Stops at the given poll, so that a test can interrupt a solve anywhere without a clock. */
export function stoppingAt(poll, reports = []) {
  let polls = 0;
  return {
    shouldStop: () => ++polls > poll,
    secondsLeft: () => Infinity,
    report: (partial) => reports.push(partial),
  };
}
