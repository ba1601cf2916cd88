import { spawn } from 'node:child_process';

export interface Finished {
  readonly output: string;
  readonly errors: string;
  /** From start to exit. */
  readonly seconds: number;
  /** Null if it was ended at the limit, or by another signal. */
  readonly code: number | null;
}

/** Runs a program, or without `args` a shell command, and ends it and its children at the limit. */
export function runProcess(
  command: string,
  args: readonly string[] | undefined,
  { input = '', limitSeconds = 120 } = {},
): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const start = performance.now();
    // A shell gets a process group of its own, through which its children can be reached.
    const grouped = !args && process.platform !== 'win32';
    const child = spawn(command, args ?? [], { shell: !args, detached: grouped });
    const end = (): void => {
      if (grouped && child.pid) process.kill(-child.pid, 'SIGKILL');
      else child.kill('SIGKILL');
    };
    const interrupt = (): void => {
      end();
      process.exit(130);
    };
    process.once('SIGINT', interrupt);
    const timer = setTimeout(end, 1000 * limitSeconds);
    let [output, errors] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
    // A program may exit before it has read its input; its exit code shows whether it failed.
    child.stdin.on('error', () => undefined).end(input);
    child.on('error', reject);
    child.on('close', (code) => {
      clearTimeout(timer);
      process.off('SIGINT', interrupt);
      resolve({ output, errors, code, seconds: (performance.now() - start) / 1000 });
    });
  });
}
