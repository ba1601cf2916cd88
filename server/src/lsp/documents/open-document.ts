import type { TextDocument } from 'vscode-languageserver-textdocument';
import { ALGORITHM_DEFINITIONS } from '../../catalogue/algorithms';
import { edgeCount } from '../../core/graph/instance';
import { current, type DocumentState } from '../../features/state';
import type { Settings } from '../../protocol/settings';
import type { LpResult } from '../../schema/results';
import type { CompareTask, LpTask, PolytopeTask, SolveTask, Task } from '../../schema/task';
import { Background } from './background';
import type { DocumentHost } from './host';
import { JobTracker, type Assignment } from './job-tracker';
import { ParsedDocument } from './parsed-document';
import type { RunHistory } from './run-history';
import { warmStartFrom } from './warm-start';

/** Long enough to let a burst of edits pass, and too short to notice. */
const DEBOUNCE_MILLISECONDS = 5;
const MAX_DEBOUNCE_MILLISECONDS = 1000;

/** One open document and the work on it. Every edit cancels older work here, in `refresh`. */
export class OpenDocument {
  private readonly changed = (): void => this.onChange(this);
  readonly parsed: ParsedDocument;
  readonly background: Background;
  readonly lp = new JobTracker<LpTask>(this.changed);
  readonly run = new JobTracker<SolveTask>(this.changed);
  readonly comparison = new JobTracker<CompareTask>(this.changed);
  readonly polytope = new JobTracker<PolytopeTask>(this.changed);
  readonly exporting = new JobTracker<Task>(this.changed);
  history?: RunHistory;
  private timer?: NodeJS.Timeout;

  constructor(
    document: TextDocument,
    private readonly host: DocumentHost,
    private readonly onChange: (changed: OpenDocument) => void,
  ) {
    this.parsed = new ParsedDocument(document);
    this.background = new Background(this, host, this.changed);
  }

  get lpKey(): string {
    return `${this.parsed.key} ${this.parsed.relaxation} ${this.host.settings().solver}`;
  }

  get polytopeKey(): string {
    return `${this.parsed.key} ${this.parsed.relaxation}`;
  }

  /** The fields that every task has. */
  get taskFields(): Pick<Task, 'problem' | 'solver'> {
    return { problem: this.parsed.analysis.problem, solver: this.host.settings().solver };
  }

  get state(): DocumentState {
    const { analysis, document, relaxation, key } = this.parsed;
    // While the text has errors there are no keys, so every result counts as outdated.
    const graphKey = analysis.hasErrors ? undefined : key;
    const lpKey = analysis.hasErrors ? undefined : this.lpKey;
    const solving = lpKey !== undefined && (this.lp.isRunning(lpKey) || this.needsLp());
    const algorithm = this.run.runningTask?.algorithm;
    const comparing = this.comparison.runningTask && ('compare' as const);
    const enumerating = this.polytope.runningTask && ('polytope' as const);
    const activities = [
      algorithm && `Running ${ALGORITHM_DEFINITIONS[algorithm].title.toLowerCase()}`,
      comparing && 'Comparing',
      enumerating && 'Finding the polytope',
      this.exporting.runningTask && 'Exporting',
      solving ? `Solving ${relaxation}` : undefined,
    ];
    const run = this.run.computed(graphKey);
    return {
      document,
      analysis,
      problem: analysis.problem,
      relaxation,
      lp: this.lp.computed(lpKey),
      run,
      history: this.history?.leadingTo(run?.result, algorithm !== undefined),
      comparison: this.comparison.computed(graphKey),
      polytope: this.polytope.computed(graphKey && this.polytopeKey),
      ...this.background.results(graphKey),
      solving,
      running: [algorithm, comparing, enumerating].filter((each) => each !== undefined),
      activity: activities.find(Boolean),
      failure: lpKey && (this.lp.failureFor(lpKey) ?? this.background.failure),
    };
  }

  textChanged(): void {
    this.parsed.textChanged();
    this.lp.forgetFailure();
    clearTimeout(this.timer);
    // A file that is slow to parse waits longer, so that parsing does not block typing.
    const delay =
      DEBOUNCE_MILLISECONDS + Math.min(3 * this.parsed.milliseconds, MAX_DEBOUNCE_MILLISECONDS);
    this.timer = setTimeout(() => this.refresh(), delay);
  }

  /** Cancels work that no longer fits the text, choices and settings, and starts what is missing. */
  refresh(): void {
    clearTimeout(this.timer);
    const { analysis, key } = this.parsed;
    for (const tracker of [this.run, this.comparison, this.exporting]) tracker.cancel(key);
    this.polytope.cancel(this.polytopeKey);
    this.lp.cancel(analysis.hasErrors ? undefined : this.lpKey);
    if (this.needsLp()) this.solveLp().catch(() => undefined);
    else this.background.refresh();
    this.changed();
  }

  /** A failure rejects, and also shows in the state. */
  async solveLp(onProgress?: (partial: LpResult) => void): Promise<LpResult | undefined> {
    const { relaxation, analysis } = this.parsed;
    const last = this.lp.computed(undefined);
    const warmStart = warmStartFrom(last, analysis.instance, analysis.problem);
    const task: LpTask = {
      kind: 'lp',
      ...this.taskFields,
      relaxation,
      explain: true,
      keepState: true,
      warmStart,
    };
    const solved = this.lp.run({
      ...this.assign(task),
      key: this.lpKey,
      runner: this.host.runners.live,
      onProgress,
      streams: true,
      // Only the first-order method has an x that is worth reading before the end.
      isWorthShowing: (partial) => partial.state !== undefined,
    });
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
      key: this.parsed.key,
      instance: this.parsed.analysis.instance,
      task,
      runner: this.host.runners.commands,
      timeLimitSeconds: this.host.settings().timeLimit,
    };
  }

  /** Solves a stopped LP again if the new settings give it more time. */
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
    for (const tracker of this.trackers) tracker.stop();
    this.background.stop();
  }

  close(): void {
    clearTimeout(this.timer);
    for (const tracker of this.trackers) tracker.cancel();
    this.background.close();
  }

  private get trackers(): Pick<JobTracker<Task>, 'stop' | 'cancel'>[] {
    return [this.lp, this.run, this.comparison, this.polytope, this.exporting];
  }

  private needsLp(): boolean {
    const { hasErrors, instance } = this.parsed.analysis;
    const smallEnough = edgeCount(instance) <= this.host.settings().autoSolveMaxEdges;
    return !hasErrors && smallEnough && !this.lp.covers(this.lpKey);
  }
}
