import { availableParallelism } from 'node:os';
import type { Control } from '../../../core/budget';
import { edgeCount } from '../../../core/graph/instance';
import { firstEngines, laterEngines } from '../engines/table';
import type { Component } from '../model/component';
import type { EngineLog } from './engine-log';
import { Portfolio } from './portfolio';
import { SearchThread } from './search-thread';

/** Most graphs are solved before a thread would have started. */
const MILLISECONDS_BEFORE_LATER_ENGINES = 100;
const MILLISECONDS_BEFORE_LATER_ENGINES_IF_QUICK = 1500;
const MILLISECONDS_FOR_EACH_COMPONENT = 20;
const MAX_COMPONENTS_FOR_LATER_ENGINES = 32;
/** Each thread holds a copy of the graph. By default there are no more threads, or copied edges, than this. */
const MAX_DEFAULT_THREADS = 8;
const MAX_DEFAULT_COPIED_EDGES = 3_000_000;

export interface ScheduleOptions {
  readonly control: Omit<Control<unknown>, 'report'>;
  /** The default follows the cores. Without the control's script there is always one. */
  readonly threads?: number;
  readonly log: EngineLog;
  /** Called after each turn of an engine. The last call comes before the wait for the threads to end. */
  readonly onTurn: (last: boolean) => void;
}

/** Works on the components in turn until all are solved or time is up. */
export async function solveComponents(
  components: readonly Component[],
  options: ScheduleOptions,
): Promise<void> {
  const { control, log, onTurn } = options;
  const start = performance.now();
  const portfolios = new Map<Component, Portfolio>();
  const threads: SearchThread[] = [];
  let laterStarted = false;

  function portfolioOf(component: Component): Portfolio {
    let portfolio = portfolios.get(component);
    if (!portfolio) {
      portfolio = new Portfolio(component);
      const engines = firstEngines(component);
      portfolio.add(engines, { budget: control, seed: 1 });
      log.register(engines, 1, [component]);
      portfolios.set(component, portfolio);
    }
    return portfolio;
  }

  function isTimeForLaterEngines(): boolean {
    const quick = [...portfolios.values()].every((portfolio) => portfolio.expectsQuickFinish);
    const delay = quick
      ? MILLISECONDS_BEFORE_LATER_ENGINES_IF_QUICK
      : MILLISECONDS_BEFORE_LATER_ENGINES;
    return performance.now() - start >= delay;
  }

  function startLaterEngines(chosen: readonly Component[]): void {
    const script = control.searchThreadScript;
    const count = script ? (options.threads ?? defaultThreads(chosen)) : 1;
    for (let thread = 2; script && thread <= count; thread++) {
      threads.push(new SearchThread(script, { thread, threads: count }, chosen, log));
      for (const each of chosen) portfolioOf(each).handOver(laterEngines(thread, count));
    }
    const engines = laterEngines(1, count);
    log.register(engines, 1, chosen);
    for (const each of chosen) portfolioOf(each).add(engines, { budget: control, seed: 1 });
  }

  try {
    let open = components;
    while (open.length > 0) {
      for (const component of open) {
        const end = performance.now() + MILLISECONDS_FOR_EACH_COMPONENT;
        while (!component.solved && performance.now() < end) {
          if (control.shouldStop()) {
            for (const thread of threads) thread.exchange();
            return onTurn(true);
          }
          log.record(1, component, () => portfolioOf(component).advance());
          for (const thread of threads) thread.exchange();
          onTurn(false);
        }
        if (component.solved) portfolios.delete(component);
      }
      open = open.filter(({ solved }) => !solved);
      if (laterStarted || open.length === 0 || !isTimeForLaterEngines()) continue;
      laterStarted = true;
      // Components come smallest first, so these are the largest.
      startLaterEngines(open.slice(-MAX_COMPONENTS_FOR_LATER_ENGINES));
    }
    onTurn(true);
  } finally {
    await Promise.all(threads.map((thread) => thread.close()));
  }
}

function defaultThreads(components: readonly Component[]): number {
  const edges = components.reduce((sum, { graph }) => sum + edgeCount(graph), 0);
  const copies = Math.max(2, Math.floor(MAX_DEFAULT_COPIED_EDGES / edges));
  return Math.min(availableParallelism(), MAX_DEFAULT_THREADS, copies);
}
