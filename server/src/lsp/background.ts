import { setTimeout as sleep } from 'node:timers/promises';
import { edgeCount } from '../core/graph/instance';
import type { RangeAnswer } from '../features/hover';
import { current, type DocumentState } from '../features/state';
import type { PointTask, RangeTask, SolveTask, Task } from '../schema/task';
import type { Session, SessionHost } from './session';
import { Slot, type Assignment } from './slot';

const OPTIMUM = { maxEdges: 1000, seconds: 2 };
/** A pause after the LP, so that steady typing does not start work only to cancel it. */
const QUIET_MILLISECONDS = 100;
/** A hover waits this long for its range, which is enough on a small graph. */
const RANGE_WAIT_MILLISECONDS = 30;

/** The work on one document that nobody asked for: the optimum, the point, and ranges of x. */
export class Background {
  private readonly optimum: Slot<SolveTask>;
  private readonly verdicts: Slot<PointTask>;
  private readonly range = new Slot<RangeTask>(() => undefined);
  private ranges = { key: '', byVertex: new Map<number, RangeAnswer>() };
  private timer?: NodeJS.Timeout;
  private stoppedKey?: string;
  private closed = false;

  constructor(
    private readonly session: Session,
    private readonly host: SessionHost,
    onChange: () => void,
  ) {
    this.optimum = new Slot(onChange);
    this.verdicts = new Slot(onChange);
  }

  get failure(): string | undefined {
    return this.verdicts.failureFor(this.pointKey);
  }

  results(graphKey: string | undefined): Pick<DocumentState, 'optimum' | 'verdicts'> {
    return {
      optimum: this.optimum.computed(graphKey),
      verdicts: this.verdicts.computed(graphKey && this.pointKey),
    };
  }

  /** Cancels what is stale, and starts the rest once it cannot slow the LP down. */
  refresh(): void {
    if (this.closed) return;
    const { reading, lp, lpKey } = this.session;
    clearTimeout(this.timer);
    this.optimum.cancel(lp.runningTask ? undefined : reading.key);
    this.verdicts.cancel(this.pointKey);
    if (this.ranges.key !== lpKey) this.range.cancel();
    this.timer = setTimeout(() => this.start(), QUIET_MILLISECONDS);
  }

  /** Undefined unless the LP is solved. Only the latest vertex asked about is worked on. */
  async rangeOf(vertex: number): Promise<RangeAnswer | undefined> {
    const { basics, lpKey, reading, state } = this.session;
    if (current(state.lp)?.status !== 'optimal') return undefined;
    if (this.ranges.key !== lpKey) this.ranges = { key: lpKey, byVertex: new Map() };
    const { byVertex } = this.ranges;
    const key = `${lpKey} ${vertex}`;
    if (!byVertex.has(vertex) && !this.range.isRunning(key)) {
      const task: RangeTask = { kind: 'range', ...basics, relaxation: reading.relaxation, vertex };
      const found = this.range.run(this.assign(task, key)).then(
        (result) => result && byVertex.set(vertex, result.range),
        () => byVertex.set(vertex, null),
      );
      if (!state.activity) await Promise.race([found, sleep(RANGE_WAIT_MILLISECONDS)]);
    }
    return byVertex.has(vertex) ? byVertex.get(vertex) : 'pending';
  }

  stop(): void {
    this.stoppedKey = this.pointKey;
    this.optimum.stop();
    this.verdicts.stop();
    this.range.cancel();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    for (const slot of [this.optimum, this.verdicts, this.range]) slot.cancel();
  }

  private get pointKey(): string {
    const { key, analysis } = this.session.reading;
    return `${key} ${String(analysis.point?.coordinates)}`;
  }

  private assign<T extends Task>(task: T, key: string): Assignment<T> {
    return { ...this.session.assign(task), key, runner: this.host.runners.background };
  }

  private start(): void {
    const { basics, reading, state } = this.session;
    const { hasErrors, instance, point } = reading.analysis;
    if (hasErrors || this.stoppedKey === this.pointKey) return;
    if (point && !this.verdicts.covers(this.pointKey)) {
      const task: PointTask = { kind: 'point', ...basics, point: point.coordinates };
      this.verdicts.runQuietly(this.assign(task, this.pointKey));
    }
    if (state.solving) return;
    const { backgroundOptimum, solver, timeLimit } = this.host.settings();
    const small = edgeCount(instance) <= OPTIMUM.maxEdges;
    if (backgroundOptimum && small && !this.optimum.covers(reading.key)) {
      const task: SolveTask = { kind: 'solve', ...basics, algorithm: 'exact' };
      const timeLimitSeconds = Math.min(OPTIMUM.seconds, timeLimit);
      this.optimum.runQuietly({ ...this.assign(task, reading.key), timeLimitSeconds });
    }
    this.host.runners.background.keepWarm(solver);
  }
}
