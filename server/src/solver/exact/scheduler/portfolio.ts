import { edgeCount } from '../../../core/graph/instance';
import { serves, type Engine, type Share, type Tools } from '../engines/table';
import type { Component } from '../model/component';
import { runFor, type Effort, type Work } from '../model/work';

const TURN_MILLISECONDS = 2;
/** A heuristic keeps its normal share for at least this long. */
const MIN_TRIAL_MILLISECONDS = 25;
/** An engine that goes first runs alone for about one millisecond for each so many edges. */
const EDGES_FOR_EACH_MILLISECOND_AHEAD = 250;
/** An engine that expects to need less than so many seconds has its share multiplied by this. */
const BOOSTS = [
  { seconds: 10, boost: 10 },
  { seconds: 50, boost: 1 },
  { seconds: Infinity, boost: 0.25 },
];
/** On a small component the LP often finishes first, so forecasts count only after some time. */
const SMALL = { vertices: 150, milliseconds: 500 };
const MILLISECONDS_BEFORE_HANDOVER = 350;

export interface Turn extends Effort {
  readonly engine: string;
}

interface RunningEngine {
  readonly definition: Engine;
  readonly work: Work;
  readonly share: Share;
  /** Multiplies the share, once the engine has predicted how long it needs. */
  boost: number;
  milliseconds: number;
  maxMilliseconds: number;
  millisecondsAtLastBetterSet: number;
  /** The sum over its turns of time ÷ share. The engine with the least runs next. */
  virtualTime: number;
}

/** The engines at work on one component in one thread. They take turns. */
export class Portfolio {
  /** Whether an engine expects to solve the component soon. */
  expectsQuickFinish = false;
  private engines: RunningEngine[] = [];
  private milliseconds = 0;

  constructor(readonly component: Component) {}

  get isIdle(): boolean {
    return this.engines.length === 0 || this.component.solved;
  }

  /** Starts those of the engines that serve the component, and are not yet running. */
  add(engines: readonly Engine[], tools: Tools): void {
    const { component } = this;
    // From 0, a late engine would take every turn until it had caught up.
    const now = this.engines.length > 0 ? this.next().virtualTime : 0;
    const delay = Math.floor(edgeCount(component.graph) / EDGES_FOR_EACH_MILLISECOND_AHEAD);
    for (const engine of engines) {
      const share = engine.shares[component.problem];
      if (!share || !serves(engine, component)) continue;
      if (this.engines.some(({ definition }) => definition === engine)) continue;
      const running: RunningEngine = {
        definition: engine,
        work: lazily(() =>
          engine.start(component, tools, (seconds) => this.applyForecast(running, seconds)),
        ),
        share,
        boost: 1,
        milliseconds: 0,
        maxMilliseconds: Infinity,
        millisecondsAtLastBetterSet: 0,
        virtualTime: engine.goesFirst ? now : now + delay,
      };
      this.engines.push(running);
    }
  }

  /** Another thread is starting these engines. Here they go on a little, as they may be nearly done. */
  handOver(engines: readonly Engine[]): void {
    for (const running of this.engines) {
      if (engines.includes(running.definition))
        running.maxMilliseconds = MILLISECONDS_BEFORE_HANDOVER;
    }
  }

  /** Gives one engine a short turn. */
  advance(): Turn {
    const { component } = this;
    const engine = this.next();
    const { improvements } = component;
    const { milliseconds, steps, done } = runFor(
      engine.work,
      TURN_MILLISECONDS,
      () => component.solved,
    );
    this.milliseconds += milliseconds;
    engine.milliseconds += milliseconds;
    if (component.improvements > improvements) {
      engine.millisecondsAtLastBetterSet = engine.milliseconds;
    }
    engine.virtualTime += milliseconds / this.currentShare(engine);
    if (done || engine.milliseconds > engine.maxMilliseconds) {
      this.engines = this.engines.filter((other) => other !== engine);
    }
    return { engine: engine.definition.name, milliseconds, steps };
  }

  private next(): RunningEngine {
    return this.engines.reduce((a, b) => (b.virtualTime < a.virtualTime ? b : a));
  }

  private currentShare(engine: RunningEngine): number {
    const { normal, early, stalled = normal } = engine.share;
    const { n } = this.component.graph;
    const trustsForecast = n > SMALL.vertices || this.milliseconds >= SMALL.milliseconds;
    const givesWay = trustsForecast && this.expectsQuickFinish;
    if (early && engine.milliseconds < early.milliseconds && !givesWay) return early.share;
    const trial = MIN_TRIAL_MILLISECONDS + n / 50;
    const hasStalled = engine.milliseconds > trial + 3 * engine.millisecondsAtLastBetterSet;
    return (trustsForecast ? engine.boost : 1) * (hasStalled ? stalled : normal);
  }

  private applyForecast(engine: RunningEngine, seconds: number): void {
    this.expectsQuickFinish = seconds < 1 + this.component.graph.n / 5000;
    engine.boost = BOOSTS.find((each) => seconds < each.seconds)?.boost ?? 1;
  }
}

/** An engine that never gets a turn then builds nothing. */
function* lazily(start: () => Work): Work {
  yield* start();
}
