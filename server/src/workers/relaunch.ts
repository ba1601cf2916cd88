// Under a limit on address space, the solvers need a flag that Node reads only when it starts.
import type { StdioOptions } from 'node:child_process';
import { addressSpaceLimit, SMALL_RESERVATIONS_FLAG } from '../core/address-space';

/** Holds the id of the process that started this one again. */
const PARENT_VARIABLE = 'FVSG_RELAUNCHED_BY';
const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const ORPHAN_CHECK_MILLISECONDS = 500;

/** Calls `start` here, or else runs this program again with the flag, and stands in for that process. */
export function startWithRoomForSolvers(start: () => void): void {
  const parent = process.env[PARENT_VARIABLE];
  if (parent !== undefined) endWith(Number(parent));
  const canHelp =
    parent === undefined &&
    addressSpaceLimit() < Infinity &&
    process.allowedNodeEnvironmentFlags.has(SMALL_RESERVATIONS_FLAG);
  if (canHelp) void relaunch(start);
  else start();
}

/** SIGKILL cannot be forwarded, and must not leave a solver running. */
function endWith(parent: number): void {
  setInterval(() => {
    if (process.ppid !== parent) process.exit(1);
  }, ORPHAN_CHECK_MILLISECONDS).unref();
}

/** A shell passes `<(command)` as an argument such as /dev/fd/63, which must stay open. */
function inheritedStreams(): StdioOptions {
  const named = process.argv.map((word) => Number(/\/(?:dev|self)\/fd\/(\d+)$/.exec(word)?.[1]));
  const length = Math.max(2, ...named.filter(Number.isInteger)) + 1;
  const streams = Array.from({ length }, (_, descriptor) =>
    descriptor <= 2 || named.includes(descriptor) ? descriptor : ('ignore' as const),
  );
  return process.connected ? [...streams, 'ipc'] : streams;
}

async function relaunch(orElse: () => void): Promise<void> {
  const { spawn } = await import('node:child_process');
  const args = [SMALL_RESERVATIONS_FLAG, ...process.execArgv, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, {
    stdio: inheritedStreams(),
    // glibc would reserve 64 MB for each thread.
    env: { MALLOC_ARENA_MAX: '2', ...process.env, [PARENT_VARIABLE]: String(process.pid) },
  });
  // A limit on processes may refuse it. Much still works without a solver.
  if (child.pid === undefined) return void child.on('error', orElse);
  if (process.connected) {
    process.on('message', (message: object) => child.send(message, () => undefined));
    process.on('disconnect', () => child.kill());
    child.on('message', (message) => process.send?.(message));
  }
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    process.exit(code ?? 1);
  });
}
