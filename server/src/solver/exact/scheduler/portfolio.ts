import { edgeCount } from '../../../core/graph/instance';
import { COMBINATORIAL_ENGINES, type EngineDefinition, type Share } from '../engines/table';
import type { Component } from '../model/component';
import { runFor, type Work } from '../model/work';
import type { EngineLog } from './engine-log';

const TURN_MILLISECONDS = 2;
/** A heuristic keeps its normal share for at least this long. */
const MIN_TRIAL_MILLISECONDS = 25;
/** An engine that goes first runs alone for about one millisecond for each so many edges. */
const EDGES_FOR_EACH_MILLISECOND_AHEAD = 250;
/** An engine that expects to need longer than this gets less time. */
const MAX_PROMISING_SECONDS = 50;

interface RunningEngine {
  readonly definition: EngineDefinition;
  readonly work: Work;
  readonly share: Share;
  /** Multiplies the share, once the engine has predicted how long it needs. */
  boost: number;
  milliseconds: number;
  millisecondsAtLastBetterSet: number;
  /** The sum over its turns of time ÷ share. The engine with the least runs next. */
  virtualTime: number;
}

/** The engines at work on one component. They take turns, and share its incumbent and bound. */
export class Portfolio {
  /** Whether an engine expects to solve the component soon. */
  expectsQuickFinish = false;
  private engines: RunningEngine[] = [];

  constructor(
    private readonly component: Component,
    private readonly log: EngineLog,
  ) {
    for (const definition of COMBINATORIAL_ENGINES) {
      const onForecast = (seconds: number): void => this.applyForecast(definition, seconds);
      this.add(definition, () => definition.start(component, onForecast));
    }
    if (this.engines.some(({ definition }) => definition.goesFirst)) {
      const delay = Math.floor(edgeCount(component.graph) / EDGES_FOR_EACH_MILLISECOND_AHEAD);
      for (const engine of this.engines) {
        if (!engine.definition.goesFirst) engine.virtualTime = delay;
      }
    }
  }

  /** Starts an engine, if it serves the component's problem. */
  add(definition: EngineDefinition, start: () => Work): void {
    const share = definition.shares[this.component.problem];
    if (!share) return;
    this.log.register(definition.name, 1);
    this.engines.push({
      definition,
      work: start(),
      share,
      boost: 1,
      milliseconds: 0,
      millisecondsAtLastBetterSet: 0,
      // From 0, a late engine would take every turn until it had caught up.
      virtualTime: this.engines.length > 0 ? this.next().virtualTime : 0,
    });
  }

  /** Gives one engine a short turn. */
  advance(): void {
    const { component } = this;
    const engine = this.next();
    const upperBefore = component.upper;
    const { milliseconds, done } = this.log.record(engine.definition.name, 1, component, () =>
      runFor(engine.work, TURN_MILLISECONDS, () => component.solved),
    );
    engine.milliseconds += milliseconds;
    if (component.upper < upperBefore) engine.millisecondsAtLastBetterSet = engine.milliseconds;
    engine.virtualTime += milliseconds / this.currentShare(engine);
    if (done) this.engines = this.engines.filter((other) => other !== engine);
  }

  /** Lets the engines free what they hold outside the heap. */
  close(): void {
    for (const { work } of this.engines) work.return();
    this.engines = [];
  }

  private next(): RunningEngine {
    return this.engines.reduce((a, b) => (b.virtualTime < a.virtualTime ? b : a));
  }

  private currentShare(engine: RunningEngine): number {
    const { normal, stalled = normal } = engine.share;
    const trial = MIN_TRIAL_MILLISECONDS + this.component.graph.n / 50;
    const hasStalled = engine.milliseconds > trial + 3 * engine.millisecondsAtLastBetterSet;
    return engine.boost * (hasStalled ? stalled : normal);
  }

  private applyForecast(definition: EngineDefinition, seconds: number): void {
    const engine = this.engines.find((each) => each.definition === definition);
    if (!engine) return;
    this.expectsQuickFinish = seconds < 1 + this.component.graph.n / 5000;
    if (this.expectsQuickFinish) engine.boost = 10;
    else engine.boost = seconds < MAX_PROMISING_SECONDS ? 1 : 0.25;
  }
}
