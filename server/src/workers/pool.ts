import type { SolverName } from '../catalogue/solvers';
import { Thread, type ThreadOptions } from './thread';

const IDLE_MILLISECONDS = 60_000;
/** A pause this long ends a burst of work. */
const PAUSE_MILLISECONDS = 1000;
/** One for the next job, and a spare in case that one has to be ended. */
const KEPT_WARM = 2;

/** A bounded set of threads, lent out first come, first served. */
export class Pool {
  private readonly busy = new Set<Thread>();
  /** The last one is lent first, because V8 has optimised its code the most. */
  private idle: Thread[] = [];
  private readonly waiting = new Set<(thread: Thread) => void>();
  private warmSolver?: SolverName;
  private readonly timers = [
    setTimeout(() => this.shrinkTo(KEPT_WARM), PAUSE_MILLISECONDS).unref(),
    setTimeout(() => this.shrinkTo(this.warmSolver ? KEPT_WARM : 0), IDLE_MILLISECONDS).unref(),
  ];

  constructor(
    private readonly size: number,
    private readonly options: ThreadOptions,
  ) {}

  borrow(receive: (thread: Thread) => void): void {
    this.waiting.add(receive);
    this.lend();
  }

  withdraw(receive: (thread: Thread) => void): void {
    this.waiting.delete(receive);
  }

  giveBack(thread: Thread, reusable: boolean): void {
    this.busy.delete(thread);
    if (reusable) {
      thread.rest();
      this.idle.push(thread);
      for (const timer of this.timers) timer.refresh();
    } else {
      void thread.end();
    }
    this.lend();
  }

  keepWarm(solver: SolverName): void {
    this.warmSolver = solver;
    this.lend();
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

  private lend(): void {
    this.idle = this.idle.filter((thread) => thread.alive);
    for (const receive of this.waiting) {
      if (this.busy.size >= this.size) return;
      const thread = this.idle.pop() ?? new Thread(this.options);
      this.waiting.delete(receive);
      this.busy.add(thread);
      receive(thread);
    }
    if (!this.warmSolver) return;
    if (this.idle.length === 0 && this.busy.size < this.size) {
      this.idle.push(new Thread(this.options));
    }
    for (const thread of this.idle) thread.warmUp(this.warmSolver);
  }
}
