/** More threads than this would only use up the memory. */
export const MAX_THREADS = 64;

export function isThreadCount(count: unknown): boolean {
  return Number.isInteger(count) && Number(count) >= 1 && Number(count) <= MAX_THREADS;
}
