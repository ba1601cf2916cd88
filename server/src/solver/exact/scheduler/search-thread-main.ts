// The entry of the exact solver's second thread. The first thread ends it.
import { workerData } from 'node:worker_threads';
import { loadSolver } from '../../lp/load';
import { BranchAndCut } from '../engines/cutting/branch-and-cut';
import { Component } from '../model/component';
import { runFor } from './portfolio';
import type { SearchThreadData, SearchThreadMessage } from './search-thread';

const TURN_MILLISECONDS = 5;

async function assist({ components, incumbent, port }: SearchThreadData): Promise<void> {
  const solver = await loadSolver('highs');
  const read = (place: number): number => Number(Atomics.load(incumbent, place));
  let open = components.map(({ graph, problem }, index) => {
    const component = new Component(graph, problem);
    const settled = (): boolean => read(2 * index + 1) >= read(2 * index);
    const budget = { shouldStop: settled, secondsLeft: () => Infinity };
    return { index, component, settled, work: new BranchAndCut(component, solver, budget).prove() };
  });
  while (open.length > 0) {
    open = open.filter(({ index, component, settled, work }) => {
      component.upper = Math.min(component.upper, read(2 * index));
      const { upper, lower } = component;
      const { done } = runFor(work, TURN_MILLISECONDS, () => component.solved);
      if (component.upper < upper || component.lower > lower) {
        const set = component.upper < upper ? component.best : undefined;
        port.postMessage({
          component: index,
          lower: component.lower,
          set,
        } satisfies SearchThreadMessage);
      }
      if (!done && !component.solved && !settled()) return true;
      work.return();
      return false;
    });
  }
}

void assist(workerData as SearchThreadData);
