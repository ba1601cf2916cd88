import { edgeCount, type Instance } from '../core/graph/instance';
import type { ResultOf, Task } from '../schema/task';
import type { JobOptions, JobRunner } from '../workers/job';
import { EXIT, Failure, tell } from './terminal';

/** npm and shells may pass one key press on twice. */
const DOUBLE_PRESS_MILLISECONDS = 500;
/** Reading may pass the time limit by this much, so that a small file always gets its answer. */
const READING_GRACE_SECONDS = 0.3;
/** Node fires a longer timer at once. */
const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;
/** What a stopped job still has to do: a fallback answer, or printing an x for each vertex. */
const SECONDS_TO_FINISH = {
  set: { vertex: 1e-6, edge: 1e-6 },
  other: { vertex: 1.2e-6, edge: 2e-7 },
};

/** One call of the command line: its time limit, its Ctrl-C handler and its workers. */
export class Invocation {
  private readonly stop = new AbortController();
  private runner?: JobRunner;
  private interruptedAt?: number;
  private listening = false;

  constructor(
    private readonly timeLimit = Infinity,
    private readonly quiet = false,
  ) {
    const milliseconds = 1000 * (this.secondsLeft() + READING_GRACE_SECONDS);
    if (milliseconds < MAX_TIMER_MILLISECONDS) {
      setTimeout(() => this.stop.abort(), Math.max(milliseconds, 1000 * READING_GRACE_SECONDS));
    }
  }

  /** Aborted by Ctrl-C, or shortly after the time limit. It ends any wait for input. */
  get signal(): AbortSignal {
    return this.stop.signal;
  }

  /** Why work was cut short, as in "stopped by …". */
  get stoppedBy(): string {
    return this.interruptedAt === undefined ? 'the time limit' : 'Ctrl-C';
  }

  /** Counted from the start of the process. */
  secondsLeft(): number {
    return Math.max(0, this.timeLimit - process.uptime());
  }

  shouldStop(): boolean {
    return this.signal.aborted || this.secondsLeft() === 0;
  }

  warn(message: string): void {
    this.inform(`warning: ${message}`);
  }

  inform(line: string): void {
    if (!this.quiet) tell(line);
  }

  /** From now on there is a result to give, so Ctrl-C prints it. A second Ctrl-C exits at once. */
  catchInterrupts(): void {
    if (this.listening) return;
    this.listening = true;
    process.on('SIGINT', () => {
      this.interruptedAt ??= Date.now();
      if (Date.now() - this.interruptedAt > DOUBLE_PRESS_MILLISECONDS)
        process.exit(EXIT.interrupted);
      this.stop.abort();
    });
  }

  /** Applies the time limit to work that never checks the clock, such as a library's parser. */
  async inTime<T>(doing: string, work: () => T, minSeconds = 0): Promise<T> {
    const seconds = Math.max(minSeconds, this.secondsLeft() + READING_GRACE_SECONDS);
    const timeout = Math.ceil(1000 * seconds);
    if (timeout > MAX_TIMER_MILLISECONDS) return work();
    const { runInNewContext } = await import('node:vm');
    try {
      return runInNewContext('work()', { work }, { timeout }) as T;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw this.outOfTime(doing);
    }
  }

  outOfTime(doing: string): Failure {
    return new Failure(`error: stopped by ${this.stoppedBy} while ${doing}, with no answer yet.`);
  }

  /** Lets a worker start while the graph is read. */
  async prepareWorker(): Promise<void> {
    this.runner ??= await startRunner();
    this.runner.prepare();
  }

  async run<T extends Task>(
    instance: Instance,
    task: T,
    { onProgress, timeLimitSeconds = Infinity }: JobOptions<T> = {},
  ): Promise<ResultOf<T>> {
    this.catchInterrupts();
    this.runner ??= await startRunner();
    const { vertex, edge } = SECONDS_TO_FINISH[task.kind === 'solve' ? 'set' : 'other'];
    const reserve = vertex * instance.n + edge * edgeCount(instance);
    const seconds = Math.min(timeLimitSeconds, this.secondsLeft() - reserve);
    const signal = seconds > 0 ? this.signal : AbortSignal.abort();
    return this.runner.run(instance, task, { timeLimitSeconds: seconds, signal, onProgress });
  }
}

async function startRunner(): Promise<JobRunner> {
  (await import('../workers/tiering')).optimiseOnlyHotWebAssembly();
  return (await import('../workers/runner')).createJobRunner(__dirname);
}
