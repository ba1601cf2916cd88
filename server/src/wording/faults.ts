// What to tell a user whose solver has failed. `reason` is the runtime's own message.

const OUT_OF_MEMORY =
  /out of memory|memory limit|allocation failed|enlarge memory|bad_alloc|\bOOM\b|(not|unable to) allocate|malloc failed/i;
/** Node could not reserve the addresses for a solver, before any graph was seen. */
const NO_RESERVATION = /Cannot allocate Wasm memory for new instance/;
/** All that a compiled solver says when an allocation fails. Any other fatal error looks the same. */
const BARE_ABORT = /^Aborted\(\)/;

const TRY_SMALLER = 'Try a smaller graph, a smaller relaxation, or primal-dual.';

/** The reason as a clause, such as "it ran out of memory". */
export function shortReason(reason: string): string {
  if (BARE_ABORT.test(reason)) return 'it most likely ran out of memory';
  if (OUT_OF_MEMORY.test(reason)) return 'it ran out of memory';
  return reason
    .split('\n', 1)[0]
    .replace(/ Build with -sASSERTIONS.*/, '')
    .replace(/\.$/, '');
}

export interface AddressSpace {
  /** In bytes, or Infinity. */
  readonly limit: number;
  /** The flag of Node that would help, unless it is set already. */
  readonly missingFlag?: string;
}

export function describeFault(reason: string, { limit, missingFlag }: AddressSpace): string {
  const isAbort = BARE_ABORT.test(reason);
  if (!isAbort && !OUT_OF_MEMORY.test(reason)) return `The solver failed: ${shortReason(reason)}.`;
  const limited =
    limit < Infinity
      ? `The address space is limited to ${(limit / 2 ** 30).toFixed(1)} GB (ulimit -v).`
      : undefined;
  if (NO_RESERVATION.test(reason)) {
    const cure = missingFlag
      ? `Set NODE_OPTIONS=${missingFlag}, which needs Node 20.15 or later, or allow more memory.`
      : 'Allow more memory.';
    return sentences('The solver could not reserve memory to start in.', limited, cure);
  }
  return sentences(
    `The solver ${isAbort ? 'most likely ' : ''}ran out of memory.`,
    limited ?? (isAbort ? 'An LP solver can use at most 2 GB, on any machine.' : undefined),
    TRY_SMALLER,
  );
}

function sentences(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
