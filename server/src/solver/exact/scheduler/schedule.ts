import type { Control } from '../../../core/budget';
import { edgeCount } from '../../../core/graph/instance';
import { loadSolver } from '../../lp/load';
import { BranchAndCut } from '../engines/cutting/branch-and-cut';
import type { Component } from '../model/component';
import { Portfolio } from './portfolio';
import { SearchThread } from './search-thread';

/** Most graphs are solved before a thread and an LP solver would have loaded. */
const MILLISECONDS_BEFORE_LP = 100;
const MILLISECONDS_BEFORE_LP_IF_EASY = 1500;
const TURN_MILLISECONDS = 20;
const MAX_COMPONENTS_WITH_LP = 32;
const MAX_EDGES_FOR_LP = 200_000;

/**
 * Works on the components in turn until all are solved or time is up. `onTurn` is called often, and last
 * before the wait for the second thread to end.
 */
export async function solveComponents(
  components: readonly Component[],
  control: Omit<Control<unknown>, 'report'>,
  onTurn: (last: boolean) => void,
): Promise<void> {
  const start = performance.now();
  const portfolios = new Map<Component, Portfolio>();
  let thread: SearchThread | undefined;
  let lpStarted = false;
  try {
    for (
      let open = components;
      open.length > 0;
      open = open.filter((component) => !component.solved)
    ) {
      for (const component of open) {
        const portfolio = portfolios.get(component) ?? new Portfolio(component);
        portfolios.set(component, portfolio);
        const end = performance.now() + TURN_MILLISECONDS;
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
      const easy = [...portfolios.values()].every((portfolio) => portfolio.easy);
      const delay = easy ? MILLISECONDS_BEFORE_LP_IF_EASY : MILLISECONDS_BEFORE_LP;
      if (lpStarted || performance.now() - start < delay) continue;
      lpStarted = true;
      const chosen = open
        .filter((component) => !component.solved && edgeCount(component.graph) <= MAX_EDGES_FOR_LP)
        .slice(-MAX_COMPONENTS_WITH_LP);
      if (chosen.length === 0) continue;
      if (control.searchThreadScript) thread = new SearchThread(control.searchThreadScript, chosen);
      else {
        const solver = await loadSolver('highs');
        for (const component of chosen) {
          portfolios.get(component)?.add(new BranchAndCut(component, solver, control).prove());
        }
      }
    }
    onTurn(true);
  } finally {
    for (const portfolio of portfolios.values()) portfolio.close();
    await thread?.close();
  }
}
