export interface Throttled<Value> {
  push(value: Value): void;
  cancel(): void;
}

/** Passes on the first value at once, and then the latest at most once in each interval. */
export function throttle<Value>(
  milliseconds: number,
  deliver: (value: Value) => void,
): Throttled<Value> {
  let timer: NodeJS.Timeout | undefined;
  let held: { value: Value } | undefined;

  function release(): void {
    const next = held;
    held = undefined;
    timer = next && setTimeout(release, milliseconds);
    if (next) deliver(next.value);
  }

  return {
    push(value) {
      held = { value };
      if (!timer) release();
    },
    cancel() {
      clearTimeout(timer);
      timer = held = undefined;
    },
  };
}
