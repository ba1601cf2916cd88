import type { EngineStatistics } from '../../../schema/results';
import { serves, type Engine } from '../engines/table';
import type { Component } from '../model/component';
import type { Turn } from './portfolio';

type Totals = { -readonly [Key in keyof EngineStatistics]: EngineStatistics[Key] };

/** What the user may be told about a run, apart from its set and bound. */
export class EngineLog {
  /** The error that ended a further thread, if one did. */
  searchThreadError: string | undefined;
  private readonly totals = new Map<string, Totals>();

  /** A copy, with one entry for each engine that has started on each thread. */
  get statistics(): EngineStatistics[] {
    const all = Array.from(this.totals.values(), (totals) => ({ ...totals }));
    return all.sort((a, b) => a.thread - b.thread);
  }

  /** Lists the engines that serve one of the components, even if they never finish a turn. */
  register(engines: readonly Engine[], thread: number, components: readonly Component[]): void {
    for (const engine of engines) {
      if (components.some((each) => serves(engine, each))) this.totalsOf(engine.name, thread);
    }
  }

  /** Runs one turn of an engine, and credits the engine with what changed in the component. */
  record(thread: number, component: Component, takeTurn: () => Turn): void {
    const { improvements, lower, solved } = component;
    const turn = takeTurn();
    const totals = this.totalsOf(turn.engine, thread);
    totals.seconds += turn.milliseconds / 1000;
    totals.steps += turn.steps;
    if (component.improvements > improvements) totals.betterSets++;
    if (component.lower > lower) totals.betterBounds++;
    if (component.solved && !solved) totals.solved++;
  }

  private totalsOf(name: string, thread: number): Totals {
    const key = `${thread} ${name}`;
    let totals = this.totals.get(key);
    if (!totals) {
      totals = { name, thread, seconds: 0, steps: 0, betterSets: 0, betterBounds: 0, solved: 0 };
      this.totals.set(key, totals);
    }
    return totals;
  }
}
