import type { EngineStatistics } from '../../../schema/results';
import type { Component } from '../model/component';
import type { Effort } from '../model/work';

type Totals = { -readonly [Key in keyof EngineStatistics]: EngineStatistics[Key] };

/** What the user may be told about a run, apart from its set and bound. */
export class EngineLog {
  /** The error that ended the second thread, if one did. */
  searchThreadError: string | undefined;
  private readonly totals = new Map<string, Totals>();

  /** A copy, with one entry for each engine that has started. */
  get statistics(): EngineStatistics[] {
    return Array.from(this.totals.values(), (totals) => ({ ...totals }));
  }

  /** Lists an engine, even if it never finishes a turn. */
  register(name: string, thread: 1 | 2): Totals {
    let totals = this.totals.get(name);
    if (!totals) {
      totals = { name, thread, seconds: 0, steps: 0, betterSets: 0, betterBounds: 0, solved: 0 };
      this.totals.set(name, totals);
    }
    return totals;
  }

  /** Runs one turn of an engine, and credits the engine with what changed in the component. */
  record<Turn extends Effort>(
    name: string,
    thread: 1 | 2,
    component: Component,
    takeTurn: () => Turn,
  ): Turn {
    const { upper, lower, solved } = component;
    const turn = takeTurn();
    const totals = this.register(name, thread);
    totals.seconds += turn.milliseconds / 1000;
    totals.steps += turn.steps;
    if (component.upper < upper) totals.betterSets++;
    if (component.lower > lower) totals.betterBounds++;
    if (component.solved && !solved) totals.solved++;
    return turn;
  }
}
