import type { SolverName } from '../catalogue/solvers';
import { Thread, type ThreadOptions } from './thread';

const IDLE_MILLISECONDS = 60_000;
/** A pause this long ends a burst of work. */
const PAUSE_MILLISECONDS = 1000;

export interface PoolSize {
  readonly most: number;
  /** After a pause. With two, one is a spare in case the other has to be ended. */
  readonly kept: number;
}

/** A bounded set of threads, lent out first come, first served. */
export class Pool {
  private readonly busy = new Set<Thread>();
  /** Busy threads that were told to stop. Waiting for one is quicker than starting another. */
  private readonly stopping = new Set<Thread>();
  /** The last one is lent first, because V8 has optimised its code the most. */
  private idle: Thread[] = [];
  private readonly waiting = new Set<(thread: Thread) => void>();
  private warmSolver?: SolverName;
  private readonly timers = [
    setTimeout(() => this.settle(), PAUSE_MILLISECONDS).unref(),
    setTimeout(
      () => this.shrinkTo(this.warmSolver ? this.size.kept : 0),
      IDLE_MILLISECONDS,
    ).unref(),
  ];

  constructor(
    private readonly size: PoolSize,
    private readonly options: ThreadOptions,
  ) {}

  borrow(receive: (thread: Thread) => void): void {
    this.waiting.add(receive);
    this.lend();
  }

  withdraw(receive: (thread: Thread) => void): void {
    this.waiting.delete(receive);
  }

  expectBack(thread: Thread): void {
    this.stopping.add(thread);
  }

  giveBack(thread: Thread, reusable: boolean): void {
    this.busy.delete(thread);
    this.stopping.delete(thread);
    if (reusable) {
      thread.rest();
      this.idle.push(thread);
    } else {
      void thread.end();
    }
    for (const timer of this.timers) timer.refresh();
    this.lend();
  }

  prepare(): void {
    if (this.idle.length + this.busy.size === 0) this.idle.push(new Thread(this.options));
  }

  keepWarm(solver: SolverName): void {
    this.warmSolver = solver;
    this.lend();
    this.timers[0].refresh();
  }

  async close(): Promise<void> {
    const threads = [...this.idle, ...this.busy];
    for (const timer of this.timers) clearTimeout(timer);
    this.idle = [];
    this.busy.clear();
    this.waiting.clear();
    this.warmSolver = undefined;
    await Promise.all(threads.map((thread) => thread.end()));
  }

  /** Gives back the memory of threads that a burst of work left behind. */
  private shrinkTo(kept: number): void {
    const surplus = this.idle.length - kept;
    for (const thread of this.idle.splice(0, surplus)) void thread.end();
  }

  /** A spare starts only now, because loading its solver would slow the first job down. */
  private settle(): void {
    this.shrinkTo(this.size.kept);
    this.warmUp(this.size.kept);
  }

  private warmUp(wanted: number): void {
    if (!this.warmSolver) return;
    while (this.idle.length + this.busy.size < wanted) this.idle.unshift(new Thread(this.options));
    for (const thread of this.idle) thread.warmUp(this.warmSolver);
  }

  private lend(): void {
    this.idle = this.idle.filter((thread) => thread.alive);
    for (const receive of this.waiting) {
      if (this.busy.size >= this.size.most) return;
      if (this.idle.length === 0 && this.waiting.size <= this.stopping.size) return;
      const thread = this.idle.pop() ?? new Thread(this.options);
      this.waiting.delete(receive);
      this.busy.add(thread);
      receive(thread);
    }
    this.warmUp(1);
  }
}
