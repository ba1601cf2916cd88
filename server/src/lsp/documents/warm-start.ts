import type { Instance } from '../../core/graph/instance';
import type { Computed } from '../../features/state';
import type { LpResult } from '../../schema/results';
import type { WarmStart } from '../../schema/warm-start';

/** Undefined if every vertex has kept its number, as after most edits. */
function renumberingOf(
  before: readonly string[],
  after: readonly string[],
): Int32Array | undefined {
  if (before.every((name, u) => name === after[u])) return undefined;
  const numberOf = new Map<string, number>();
  after.forEach((name, u) => numberOf.set(name, u));
  return Int32Array.from(before, (name) => numberOf.get(name) ?? -1);
}

/** Lets the LP of an edited graph start where the last one stood. */
export function warmStartFrom(
  last: Computed<LpResult> | undefined,
  instance: Instance,
  problem: string,
): WarmStart | undefined {
  if (!last?.result.state || last.result.problem !== problem) return undefined;
  return {
    state: last.result.state,
    renumbering: renumberingOf(last.instance.names, instance.names),
  };
}
