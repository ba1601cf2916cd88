/** How long work may go on. Solving is synchronous, so it polls this. */
export interface Budget {
  /** True once time is up or the caller has cancelled. It reads the clock: batch tight loops. */
  shouldStop(): boolean;
  /** `Infinity` without a time limit. */
  secondsLeft(): number;
}

export interface Control<Result> extends Budget {
  /**
   * Hands over the best answer so far. It must be valid as it stands, because it becomes the final
   * answer if the worker has to be ended.
   */
  report(partial: Result): void;
  /** The bundle that the exact solver may start as further threads. Without it, it uses one. */
  readonly searchThreadScript?: string;
}

export const UNLIMITED: Control<unknown> = {
  shouldStop: () => false,
  secondsLeft: () => Infinity,
  report: () => undefined,
};

/** A budget that ends after `seconds`, or with `outer`. */
export function within(seconds: number, outer: Budget = UNLIMITED): Budget {
  const deadline = performance.now() + seconds * 1000;
  return {
    shouldStop: () => performance.now() >= deadline || outer.shouldStop(),
    secondsLeft: () =>
      Math.max(0, Math.min((deadline - performance.now()) / 1000, outer.secondsLeft())),
  };
}

/** A control for one part of a task, which keeps its own reports. */
export function reportingTo<Result>(
  budget: Budget,
  report: (partial: Result) => void,
  searchThreadScript?: string,
): Control<Result> {
  return {
    shouldStop: () => budget.shouldStop(),
    secondsLeft: () => budget.secondsLeft(),
    report,
    searchThreadScript,
  };
}
