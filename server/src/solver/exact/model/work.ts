import type { Budget } from '../../../core/budget';

/** Work that yields often, so that its caller can share out the time and stop it. */
export type Work<Result = void> = Generator<void, Result, void>;

/** What one turn used. A step is the work between two yields. */
export interface Effort {
  readonly milliseconds: number;
  readonly steps: number;
}

/** Runs work for one turn: at least one step, and then until the time is used or `isOver`. */
export function runFor(
  work: Work,
  maxMilliseconds: number,
  isOver: () => boolean,
): Effort & { readonly done: boolean } {
  const start = performance.now();
  for (let steps = 1; ; steps++) {
    const done = work.next().done === true;
    const milliseconds = performance.now() - start;
    if (done || milliseconds >= maxMilliseconds || isOver()) return { milliseconds, steps, done };
  }
}

/** Runs work to its end. Undefined if the budget ends first. */
export function runToEnd<Result>(work: Work<Result>, budget: Budget): Result | undefined {
  while (!budget.shouldStop()) {
    const step = work.next();
    if (step.done) return step.value;
  }
  return undefined;
}
