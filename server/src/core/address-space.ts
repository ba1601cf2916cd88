// Clusters often limit a process's address space, with `ulimit -v`. Node reserves far more of it
// than it uses: about 10 GB for each WebAssembly memory, and room for each thread's compiled code.
import fs from 'node:fs';

/** Makes Node check each access to a WebAssembly memory, so that it need not reserve the 10 GB. */
export const SMALL_RESERVATIONS_FLAG = '--disable-wasm-trap-handler';

/** In bytes. Infinity if there is none; only Linux enforces one. */
export function addressSpaceLimit(): number {
  if (process.platform !== 'linux') return Infinity;
  try {
    const limits = fs.readFileSync('/proc/self/limits', 'latin1');
    return Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** For a worker's `resourceLimits`. Node ends the whole process if it cannot reserve this. */
export function codeRangeSizeMb(): number | undefined {
  return addressSpaceLimit() < Infinity ? 32 : undefined;
}
