import type { Control } from '../../../core/budget';
import { edgeCount } from '../../../core/graph/instance';
import { loadSolver } from '../../lp/load';
import { LP_ENGINE } from '../engines/table';
import type { Component } from '../model/component';
import type { EngineLog } from './engine-log';
import { Portfolio } from './portfolio';
import { SearchThread } from './search-thread';

/** Most graphs are solved before a thread and an LP solver would have loaded. */
const MILLISECONDS_BEFORE_LP = 100;
const MILLISECONDS_BEFORE_LP_IF_QUICK = 1500;
const MILLISECONDS_FOR_EACH_COMPONENT = 20;
const MAX_COMPONENTS_WITH_LP = 32;
const MAX_EDGES_FOR_LP = 200_000;

/**
 * Works on the components in turn until all are solved or time is up. `onTurn` is called after each
 * turn of an engine. The last call comes before the wait for the second thread to end.
 */
export async function solveComponents(
  components: readonly Component[],
  control: Omit<Control<unknown>, 'report'>,
  log: EngineLog,
  onTurn: (last: boolean) => void,
): Promise<void> {
  const start = performance.now();
  const portfolios = new Map<Component, Portfolio>();
  let thread: SearchThread | undefined;
  let lpStarted = false;

  function isTimeForLp(): boolean {
    const quick = [...portfolios.values()].every((portfolio) => portfolio.expectsQuickFinish);
    const delay = quick ? MILLISECONDS_BEFORE_LP_IF_QUICK : MILLISECONDS_BEFORE_LP;
    return performance.now() - start >= delay;
  }

  try {
    for (let open = components; open.length > 0; open = open.filter(({ solved }) => !solved)) {
      for (const component of open) {
        const portfolio = portfolios.get(component) ?? new Portfolio(component, log);
        portfolios.set(component, portfolio);
        const end = performance.now() + MILLISECONDS_FOR_EACH_COMPONENT;
        while (!component.solved && performance.now() < end) {
          if (control.shouldStop()) return onTurn(true);
          portfolio.advance();
          thread?.exchange();
          onTurn(false);
        }
        if (!component.solved) continue;
        portfolio.close();
        portfolios.delete(component);
      }

      if (lpStarted || !isTimeForLp()) continue;
      lpStarted = true;
      // Components come smallest first, so these are the largest that fit.
      const chosen = open.filter(suitsLp).slice(-MAX_COMPONENTS_WITH_LP);
      if (chosen.length === 0) continue;
      if (control.searchThreadScript) {
        thread = new SearchThread(control.searchThreadScript, chosen, log);
      } else {
        const solver = await loadSolver('highs');
        for (const each of chosen) {
          portfolios.get(each)?.add(LP_ENGINE, () => LP_ENGINE.start(each, solver, control));
        }
      }
    }
    onTurn(true);
  } finally {
    for (const portfolio of portfolios.values()) portfolio.close();
    await thread?.close();
  }
}

function suitsLp({ solved, problem, graph }: Component): boolean {
  return !solved && LP_ENGINE.shares[problem] !== null && edgeCount(graph) <= MAX_EDGES_FOR_LP;
}
