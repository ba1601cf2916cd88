import type { TextDocument } from 'vscode-languageserver-textdocument';
import { ALGORITHM_DEFINITIONS } from '../catalogue/algorithms';
import { edgeCount } from '../core/graph/instance';
import { current, type DocumentState } from '../features/state';
import type { Settings } from '../protocol/settings';
import type { LpResult } from '../schema/results';
import type { CompareTask, LpTask, SolveTask, Task } from '../schema/task';
import { Background } from './background';
import { Reading } from './reading';
import type { Runners } from './runners';
import { Slot, type Assignment } from './slot';

export interface SessionHost {
  readonly runners: Runners;
  settings(): Settings;
  changed(session: Session): void;
}

/** Long enough to let a burst of edits pass, and too short to notice. */
const DEBOUNCE_MILLISECONDS = 20;
const LONGEST_DEBOUNCE = 1000;

/** One open document and the work on it. Every edit cancels older work here, in `refresh`. */
export class Session {
  private readonly changed = (): void => this.host.changed(this);
  readonly reading: Reading;
  readonly background: Background;
  readonly lp = new Slot<LpTask>(this.changed);
  readonly run = new Slot<SolveTask>(this.changed);
  readonly comparison = new Slot<CompareTask>(this.changed);
  readonly exporting = new Slot<Task>(this.changed);
  private timer?: NodeJS.Timeout;

  constructor(
    document: TextDocument,
    private readonly host: SessionHost,
  ) {
    this.reading = new Reading(document);
    this.background = new Background(this, host, this.changed);
  }

  get lpKey(): string {
    return `${this.reading.key} ${this.reading.relaxation} ${this.host.settings().solver}`;
  }

  /** The fields that every task has. */
  get basics(): Pick<Task, 'problem' | 'solver'> {
    return { problem: this.reading.analysis.problem, solver: this.host.settings().solver };
  }

  get state(): DocumentState {
    const { analysis, document, relaxation, key } = this.reading;
    const [graphKey, lpKey] = analysis.hasErrors ? [] : [key, this.lpKey];
    const solving = lpKey !== undefined && (this.lp.isRunning(lpKey) || this.needsLp());
    const algorithm = this.run.runningTask?.algorithm;
    const comparing = this.comparison.runningTask && ('compare' as const);
    const activities = [
      algorithm && `Running ${ALGORITHM_DEFINITIONS[algorithm].title.toLowerCase()}`,
      comparing && 'Comparing',
      this.exporting.runningTask && 'Exporting',
      solving ? `Solving ${relaxation}` : undefined,
    ];
    return {
      document,
      analysis,
      problem: analysis.problem,
      relaxation,
      lp: this.lp.computed(lpKey),
      run: this.run.computed(graphKey),
      comparison: this.comparison.computed(graphKey),
      ...this.background.results(graphKey),
      solving,
      running: [algorithm, comparing].filter((each) => each !== undefined),
      activity: activities.find(Boolean),
      failure: lpKey && (this.lp.failureFor(lpKey) ?? this.background.failure),
    };
  }

  textChanged(): void {
    this.reading.textChanged();
    this.lp.forgetFailure();
    clearTimeout(this.timer);
    const delay = DEBOUNCE_MILLISECONDS + Math.min(3 * this.reading.milliseconds, LONGEST_DEBOUNCE);
    this.timer = setTimeout(() => this.refresh(), delay);
  }

  /** Cancels work that no longer fits the text, choices and settings, and starts what is missing. */
  refresh(): void {
    clearTimeout(this.timer);
    const { analysis, key } = this.reading;
    for (const slot of [this.run, this.comparison, this.exporting]) slot.cancel(key);
    this.lp.cancel(analysis.hasErrors ? undefined : this.lpKey);
    if (this.needsLp()) this.solveLp().catch(() => undefined);
    else this.background.refresh();
    this.changed();
  }

  /** A failure rejects, and also shows in the state. */
  async solveLp(onProgress?: (partial: LpResult) => void): Promise<LpResult | undefined> {
    const { relaxation } = this.reading;
    const task: LpTask = { kind: 'lp', ...this.basics, relaxation, explain: true };
    const runner = this.host.runners.live;
    const solved = this.lp.run({ ...this.assign(task), key: this.lpKey, runner, onProgress });
    this.background.refresh();
    try {
      return await solved;
    } finally {
      this.background.refresh();
    }
  }

  /** A task that the user started, on the present graph. */
  assign<T extends Task>(task: T): Assignment<T> {
    return {
      key: this.reading.key,
      instance: this.reading.analysis.instance,
      task,
      runner: this.host.runners.commands,
      timeLimitSeconds: this.host.settings().timeLimit,
    };
  }

  /** Gives a stopped LP another go, as the new settings may allow it more time. */
  settingsChanged(before: Settings): void {
    const moreTime = this.host.settings().timeLimit > before.timeLimit;
    this.lp.forgetFailure();
    this.refresh();
    if (moreTime && current(this.state.lp)?.stopReason === 'interrupted') {
      this.solveLp().catch(() => undefined);
    }
  }

  stop(): void {
    this.refresh();
    for (const slot of [this.lp, this.run, this.comparison, this.exporting]) slot.stop();
    this.background.stop();
  }

  close(): void {
    clearTimeout(this.timer);
    for (const slot of [this.lp, this.run, this.comparison, this.exporting]) slot.cancel();
    this.background.close();
  }

  private needsLp(): boolean {
    const { hasErrors, instance } = this.reading.analysis;
    const affordable = edgeCount(instance) <= this.host.settings().autoSolveMaxEdges;
    return !hasErrors && affordable && !this.lp.covers(this.lpKey);
  }
}
