import { setTimeout as sleep } from 'node:timers/promises';
import { OPTIMUM_ALGORITHM } from '../../catalogue/algorithms';
import { edgeCount } from '../../core/graph/instance';
import { current, type DocumentState } from '../../features/state';
import type { LpTask, PointTask, RangeTask, SolveTask, Task } from '../../schema/task';
import type { RangeAnswer } from '../../wording/lp';
import type { DocumentHost } from './host';
import { JobTracker, type Assignment } from './job-tracker';
import { ParsedDocument } from './parsed-document';

const OPTIMUM = { maxEdges: 1000, seconds: 2 };
/** A pause after the LP, so that steady typing does not start work only to cancel it. */
const QUIET_MILLISECONDS = 100;
/** On a small graph a hover waits for its range. On a larger one it would wait in vain. */
const RANGE_WAIT = { maxEdges: 150, milliseconds: 30 };

/** What background work needs to know about its open document. */
interface Owner {
  readonly parsed: ParsedDocument;
  readonly state: DocumentState;
  readonly lp: JobTracker<LpTask>;
  readonly lpKey: string;
  readonly taskFields: Pick<Task, 'problem' | 'solver'>;
  assign<T extends Task>(task: T): Assignment<T>;
}

/** A range needs simplex, which would not end on a larger graph. */
const MAX_EDGES_FOR_RANGE = 20_000;

/** The work on one document that starts by itself: the optimum, the point, and ranges of x. */
export class Background {
  private readonly optimum: JobTracker<SolveTask>;
  private readonly verdicts: JobTracker<PointTask>;
  private readonly range = new JobTracker<RangeTask>(() => undefined);
  private ranges = { key: '', byVertex: new Map<number, RangeAnswer>() };
  private timer?: NodeJS.Timeout;
  private stoppedKey?: string;
  private closed = false;

  constructor(
    private readonly owner: Owner,
    private readonly host: DocumentHost,
    onChange: () => void,
  ) {
    this.optimum = new JobTracker(onChange);
    this.verdicts = new JobTracker(onChange);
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

  /** Cancels outdated work, and starts the rest once it cannot slow the LP down. */
  refresh(): void {
    if (this.closed) return;
    const { parsed, lp, lpKey } = this.owner;
    clearTimeout(this.timer);
    this.optimum.cancel(lp.runningTask ? undefined : parsed.key);
    this.verdicts.cancel(this.pointKey);
    if (this.ranges.key !== lpKey) this.range.cancel();
    this.timer = setTimeout(() => this.start(), QUIET_MILLISECONDS);
  }

  /** Undefined unless the LP is solved. Only the latest vertex asked about is worked on. */
  async rangeOf(vertex: number): Promise<RangeAnswer | undefined> {
    const { taskFields, lpKey, parsed, state } = this.owner;
    if (current(state.lp)?.status !== 'optimal') return undefined;
    const edges = edgeCount(parsed.analysis.instance);
    if (edges > MAX_EDGES_FOR_RANGE) return undefined;
    if (this.ranges.key !== lpKey) this.ranges = { key: lpKey, byVertex: new Map() };
    const { byVertex } = this.ranges;
    const key = `${lpKey} ${vertex}`;
    if (!byVertex.has(vertex) && !this.range.isRunning(key)) {
      const task: RangeTask = {
        kind: 'range',
        ...taskFields,
        relaxation: parsed.relaxation,
        vertex,
      };
      const found = this.range.run(this.assign(task, key)).then(
        (result) => result && byVertex.set(vertex, result.range),
        () => byVertex.set(vertex, null),
      );
      if (!state.activity && edges <= RANGE_WAIT.maxEdges)
        await Promise.race([found, sleep(RANGE_WAIT.milliseconds)]);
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
    for (const tracker of [this.optimum, this.verdicts, this.range]) tracker.cancel();
  }

  private get pointKey(): string {
    const { key, analysis } = this.owner.parsed;
    return `${key} ${String(analysis.point?.coordinates)}`;
  }

  private assign<T extends Task>(task: T, key: string): Assignment<T> {
    return { ...this.owner.assign(task), key, runner: this.host.runners.background };
  }

  private start(): void {
    const { taskFields, parsed, state } = this.owner;
    const { hasErrors, instance, point } = parsed.analysis;
    if (hasErrors || this.stoppedKey === this.pointKey) return;
    if (point && !this.verdicts.covers(this.pointKey)) {
      const task: PointTask = { kind: 'point', ...taskFields, point: point.coordinates };
      this.verdicts.runQuietly(this.assign(task, this.pointKey));
    }
    if (state.solving) return;
    const { backgroundOptimum, solver, timeLimit } = this.host.settings();
    const small = edgeCount(instance) <= OPTIMUM.maxEdges;
    if (backgroundOptimum && small && !this.optimum.covers(parsed.key)) {
      const task: SolveTask = { kind: 'solve', ...taskFields, algorithm: OPTIMUM_ALGORITHM };
      const timeLimitSeconds = Math.min(OPTIMUM.seconds, timeLimit);
      this.optimum.runQuietly({ ...this.assign(task, parsed.key), timeLimitSeconds });
    }
    this.host.runners.background.keepWarm(solver);
  }
}
